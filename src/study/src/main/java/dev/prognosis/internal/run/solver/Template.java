package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.yaml.Node;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A text of the study that may hold placeholders: a word of a command, or the value of a variable. */
record Template(String source, Slots slots) {
    /** What is {@code foreign} belongs to the program that gets the text. */
    static Template parse(Node word, List<StudyInput> inputs, Predicate<Placeholder> foreign) {
        Slots slots = new Slots(word.file(), StandardCharsets.UTF_8, inputs);
        rewrite(word.text(), word.line(), found -> {
            slots.add(found, foreign);
            return "";
        });
        return new Template(word.text(), slots);
    }

    String fill(DesignPoint design) {
        return rewrite(source, 1, found -> slots.replacement(found, design));
    }

    private static String rewrite(String source, int line, Function<Placeholder, String> replacement) {
        try {
            StringWriter text = new StringWriter();
            Placeholder.rewrite(new StringReader(source), line, text, replacement);
            return text.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
