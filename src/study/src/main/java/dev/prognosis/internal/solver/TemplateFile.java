package dev.prognosis.internal.solver;

import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.problem.Limits;
import dev.prognosis.internal.study.StudyInput;
import dev.prognosis.internal.table.DecodedText;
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

    byte[] fill(Design design) {
        String filled = text.fill(design);
        if (!charset.newEncoder().canEncode(filled)) {
            throw new BadInputException(
                    file, "its encoding cannot hold a value of run " + design.id() + "; save it as UTF-8");
        }
        return filled.getBytes(charset);
    }
}
