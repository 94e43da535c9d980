package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.StudyInput;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file of any size whose bytes stay as they are outside its placeholders: encoding, mark, line ends, binary data. */
final class TemplateFile {
    /** Bytes of a binary file are taken for a placeholder where random data of its size would hold them this rarely. */
    private static final double MOST_CHANCE = 1e-4;

    /** The shares of the 256 bytes that are printable, and that can be part of a name with its format. */
    private static final double PRINTABLE = 98 / 256.0;

    private static final double NAME_LIKE = 69 / 256.0;
    private static final Pattern NAME = Pattern.compile("[\\w:%.+ -]+");

    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(sh|bash|bat|cmd|ps1|py|pl|tcl|js|groovy|java)");

    private final DeckText text;
    private final List<StudyInput> inputs;
    private final Slots slots;

    TemplateFile(Path file, List<StudyInput> inputs) {
        this.text = DeckText.of(file);
        this.inputs = inputs;
        this.slots = new Slots(file, text.charset(), inputs);
    }

    DeckText text() {
        return text;
    }

    Path file() {
        return text.file();
    }

    Slots slots() {
        return slots;
    }

    /** Whether there is anything to fill. A program's own strings do not make it a template. */
    boolean hasPlaceholders() {
        return text.holds(found -> !text.binary()
                || (!found.escaped() && (slots.isKnown(found) || (isMeant(found) && slots.isNearlyKnown(found)))));
    }

    /** Finds and checks the placeholders. {@code variables} are the names that the study sets under {@code env}. */
    TemplateFile parse(Set<String> variables) {
        Predicate<Placeholder> foreign = OwnVariables.ofFile(file(), text.head(), inputs, variables);
        text.forEachPlaceholder(found -> {
            if (isMeant(found)) {
                slots.add(found, foreign);
            } else if (slots.isKnown(found) && !found.escaped()) {
                throw new BadInputException(
                        file(),
                        found.line(),
                        Wording.quoted(found.text()) + " may stand in this binary data by chance; write "
                                + Wording.quoted("${ " + found.inner() + " }")
                                + " if it is a placeholder, or list the folder under `files` and only its templates under `templates`");
            }
        });
        return this;
    }

    /** A warning for each variable of a script that a placeholder of its name overrides. */
    Stream<String> clashes() {
        List<String> names = Stream.concat(inputs.stream().map(StudyInput::name), Stream.of(Slots.RUN))
                .toList();
        return OwnVariables.shadowed(file(), text.head(), names).stream()
                .map(name -> file().getFileName() + " sets a variable " + Wording.quoted(name) + ", but `${" + name
                        + "}` is filled in by the study. For the script's own value, write `$" + name
                        + "` or rename it.");
    }

    /** Refuses a placeholder, as the file is only copied. A script may have a variable of that name, if it gets the value. */
    void requireNone(Predicate<String> passedOn) {
        boolean script =
                SCRIPT.matcher(file().toString()).matches() || text.head().startsWith("#!");
        text.forEachPlaceholder(found -> {
            String name = slots.name(found);
            if (!found.escaped()
                    && found.closed()
                    && inputs.stream().anyMatch(input -> input.name().equals(name))
                    && isMeant(found)
                    && !(script && passedOn.test(name))) {
                throw new BadInputException(
                        file(),
                        found.line(),
                        "the solver would read " + Wording.quoted(found.text())
                                + " unfilled, since this file is only copied; list it under `templates`");
            }
        });
    }

    /** Binary data has a dollar sign and a brace in every 64 kB, and `${t}` in every 4 GB. */
    private boolean isMeant(Placeholder found) {
        if (!text.binary()) {
            return true;
        }
        boolean known = slots.isKnown(found);
        int inner = found.inner().length();
        double chance = text.length()
                * Math.pow(PRINTABLE, (double) found.textBefore())
                * Math.pow(256, inner - found.text().length())
                * Math.pow(known ? 1 / 256.0 : NAME_LIKE, inner);
        return chance < MOST_CHANCE
                && (known || (found.closed() && NAME.matcher(found.inner()).matches()));
    }

    void fill(DesignPoint design, Path copy) throws IOException {
        try (Reader source = text.open();
                Writer target = Files.newBufferedWriter(copy, text.charset())) {
            Placeholder.rewrite(
                    source, 1, target, found -> isMeant(found) ? slots.replacement(found, design) : found.text());
        }
    }
}
