package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.table.DecodedText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/** A template whose bytes stay as they are outside its placeholders: encoding, mark and line ends. */
record TemplateFile(Path file, Template text, Charset charset) {
    static TemplateFile read(Path file, List<StudyInput> inputs) {
        byte[] bytes =
                Limits.read(file, Limits.TABLE_BYTES, "move the mesh to a file of its own, listed under `files`");
        Charset charset = DecodedText.lossless(bytes);
        return new TemplateFile(file, Template.parse(new String(bytes, charset), file, 1, inputs), charset);
    }

    byte[] fill(DesignPoint design) {
        String filled = text.fill(design);
        if (!charset.newEncoder().canEncode(filled)) {
            throw new BadInputException(
                    file, "its encoding cannot hold a value of run " + design.id() + "; save it as UTF-8");
        }
        return filled.getBytes(charset);
    }
}
