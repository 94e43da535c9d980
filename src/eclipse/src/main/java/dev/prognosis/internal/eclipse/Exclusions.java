package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.read.yaml.YamlText;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and edits the {@code exclude} section in a study's text, and leaves the rest as the user wrote it. */
final class Exclusions {
    private static final String KEY = "exclude";

    /** Text to be put in at an offset. */
    record Insertion(int offset, String text) {
        String into(String study) {
            return study.substring(0, offset) + text + study.substring(offset);
        }
    }

    private Exclusions() {}

    /** The reason for each excluded run, by its id. */
    static Map<String, String> of(String study, Path file) {
        Map<String, String> reasons = new LinkedHashMap<>();
        Node.parse(study, file)
                .find(KEY)
                .ifPresent(section -> section.entries().forEach((id, reason) -> reasons.put(id, reason.text())));
        return reasons;
    }

    static Insertion adding(String study, Path file, String id, String reason) {
        Map<String, String> expected = of(study, file);
        if (reason.isBlank()) {
            throw new BadInputException("Say why the run is left out. The report prints the reason.");
        }
        if (expected.put(id, reason) != null) {
            throw new BadInputException("The study already excludes run " + Wording.quoted(id) + ".");
        }
        Insertion insertion = place(study, YamlText.scalar(id) + ": " + YamlText.scalar(reason));
        if (!reads(insertion.into(study), file, expected)) {
            throw new BadInputException(
                    "This study's layout is unusual, so add the run under `exclude` in the editor.");
        }
        return insertion;
    }

    private static Insertion place(String study, String entry) {
        Matcher flow = Pattern.compile("(?m)^" + KEY + " *:\\s*\\{").matcher(study);
        if (flow.find()) {
            return new Insertion(flow.end(), entry + ", ");
        }
        Matcher block = Pattern.compile("(?m)^" + KEY + " *:.*(?=(?:\\R *(?:#.*)?)*\\R( +)\\S|)")
                .matcher(study);
        if (block.find()) {
            return new Insertion(block.end(), "\n" + Objects.requireNonNullElse(block.group(1), "  ") + entry);
        }
        return new Insertion(study.length(), "\n" + KEY + ":\n  " + entry + "\n");
    }

    private static boolean reads(String study, Path file, Map<String, String> expected) {
        try {
            return of(study, file).equals(expected);
        } catch (BadInputException e) {
            return false;
        }
    }
}
