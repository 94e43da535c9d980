package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.StudyInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text in which {@code ${h}} or {@code ${h:format}} stands for an input's value, and {@code $$}{ for itself. */
final class Template {
    static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\$?)\\{(?:([^{}\\r\\n$]*+)})?");
    private static final String RUN = "run";

    /** {@code input} is -1 for the run's id. */
    private record Slot(String before, int input, FieldFormat format, int line) {}

    private final String source;
    private final Path file;
    private final List<StudyInput> inputs;
    private final List<Slot> slots = new ArrayList<>();
    private final String tail;

    private Template(String source, Path file, int firstLine, List<StudyInput> inputs) {
        this.source = source;
        this.file = file;
        this.inputs = inputs;
        StringBuilder text = new StringBuilder();
        int line = firstLine;
        int end = 0;
        for (Matcher found = PLACEHOLDER.matcher(source); found.find(); end = found.end()) {
            String between = source.substring(end, found.start());
            line += (int) (between + ".").lines().count() - 1;
            text.append(between);
            if (found.group(1).isEmpty()) {
                slots.add(slot(text.toString(), found.group(2), line));
                text.setLength(0);
            } else {
                text.append(found.group().substring(1));
            }
        }
        this.tail = text + source.substring(end);
    }

    static Template parse(String source, Path file, int firstLine, List<StudyInput> inputs) {
        return new Template(source, file, firstLine, inputs);
    }

    private Slot slot(String before, @Nullable String inner, int line) {
        if (inner == null) {
            throw new BadInputException(file, line, "`${` is not closed; add `}`, or write `$${` to keep it as it is");
        }
        List<String> names = inputs.stream().map(StudyInput::name).toList();
        int colon = names.contains(inner.strip()) ? -1 : inner.lastIndexOf(':');
        String name = (colon < 0 ? inner : inner.substring(0, colon)).strip();
        int input = names.indexOf(name);
        if (input < 0 && !name.equals(RUN)) {
            throw new BadInputException(
                    file,
                    line,
                    "there is no input " + Wording.quoted(name) + " (write `$${` to keep `${` as it is); "
                            + Wording.suggestion(name, names));
        }
        try {
            boolean label = input < 0 || !inputs.get(input).levels().isEmpty();
            return new Slot(
                    before,
                    input,
                    FieldFormat.parse(
                            colon < 0 ? "" : inner.substring(colon + 1).strip(), label),
                    line);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file, line, String.valueOf(e.getMessage()));
        }
    }

    String source() {
        return source;
    }

    boolean varies() {
        return !slots.isEmpty();
    }

    boolean uses(int input) {
        return slots.stream().anyMatch(slot -> slot.input == input);
    }

    String fill(DesignPoint design) {
        StringBuilder text = new StringBuilder();
        slots.forEach(slot -> text.append(slot.before).append(field(slot, design)));
        return text.append(tail).toString();
    }

    /** Adds, for each numeric input, the numbers that its fields hold. */
    void collect(DesignPoint design, Map<Integer, Set<Double>> seen) {
        for (Slot slot : slots) {
            String field = field(slot, design);
            if (slot.input >= 0 && inputs.get(slot.input).levels().isEmpty()) {
                seen.computeIfAbsent(slot.input, input -> new HashSet<>()).add(Double.parseDouble(field) + 0.0);
            }
        }
    }

    private String field(Slot slot, DesignPoint design) {
        try {
            if (slot.input < 0) {
                return slot.format.label(design.id());
            }
            double value = design.values()[slot.input];
            List<String> levels = inputs.get(slot.input).levels();
            return levels.isEmpty() ? slot.format.number(value) : slot.format.label(levels.get((int) value));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file, slot.line, "in run " + design.id() + ", " + e.getMessage());
        }
    }
}
