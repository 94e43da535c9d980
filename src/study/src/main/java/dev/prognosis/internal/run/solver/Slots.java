package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.StudyInput;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The different placeholders of one text: {@code ${h}} or {@code ${h:format}} stands for an input's value. */
final class Slots {
    static final String RUN = "run";

    /** {@code input} is -1 for the run's id, and {@code line} is the first with this placeholder. */
    private record Slot(int input, FieldFormat format, int line) {}

    private final Path file;
    private final Charset charset;
    private final List<StudyInput> inputs;
    private final List<String> names;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final Set<String> kept = new HashSet<>();

    Slots(Path file, Charset charset, List<StudyInput> inputs) {
        this.file = file;
        this.charset = charset;
        this.inputs = inputs;
        this.names = inputs.stream().map(StudyInput::name).toList();
    }

    /** A placeholder that gives no value is an error, unless it is {@code foreign}, and then it stays as it is. */
    void add(Placeholder found, Predicate<Placeholder> foreign) {
        if (found.escaped() || slots.containsKey(found.text()) || kept.contains(found.text())) {
            return;
        }
        try {
            slots.put(found.text(), slot(found));
        } catch (IllegalArgumentException e) {
            if (!foreign.test(found)) {
                throw new BadInputException(file, found.line(), String.valueOf(e.getMessage()));
            }
            kept.add(found.text());
        }
    }

    private Slot slot(Placeholder found) {
        if (!found.closed()) {
            throw new IllegalArgumentException("`${` is not closed; add `}`, or write `$${` to keep it as it is");
        }
        String name = name(found);
        int input = names.indexOf(name);
        if (!isKnown(found)) {
            throw new IllegalArgumentException("there is no input " + Wording.quoted(name)
                    + " (write `$${` to keep `${` as it is); " + Wording.suggestion(name, names)
                    + (name.matches("[A-Z][A-Z\\d_]+") ? ". If it is a variable of the environment, set it" : ""));
        }
        String inner = found.inner();
        String format = isWhole(found) || !inner.contains(":") ? "" : inner.substring(inner.lastIndexOf(':') + 1);
        boolean label = input < 0 || !inputs.get(input).levels().isEmpty();
        return new Slot(input, FieldFormat.parse(format.strip(), label), found.line());
    }

    /** Whether it names an input, a parameter or the run. */
    boolean isKnown(Placeholder found) {
        return found.closed() && (names.contains(name(found)) || name(found).equals(RUN));
    }

    /** Whether it names one of these, or is a slip of the pen away from doing so. */
    boolean isNearlyKnown(Placeholder found) {
        return isKnown(found) || Wording.nearest(name(found), names).isPresent();
    }

    String name(Placeholder found) {
        return recoded(isWhole(found) ? found.inner().strip() : found.name());
    }

    /** A name may itself hold a colon. */
    private boolean isWhole(Placeholder found) {
        return names.contains(recoded(found.inner().strip()));
    }

    /** A binary file is read as Latin-1, though the names in it may be UTF-8. */
    private String recoded(String name) {
        String utf8 = new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return charset.equals(StandardCharsets.ISO_8859_1) && names.contains(utf8) ? utf8 : name;
    }

    boolean isEmpty() {
        return slots.isEmpty();
    }

    boolean uses(int input) {
        return slots.values().stream().anyMatch(slot -> slot.input == input);
    }

    String replacement(Placeholder found, DesignPoint design) {
        Slot slot = slots.get(found.text());
        if (slot == null && !found.escaped() && !kept.contains(found.text())) {
            throw new BadInputException(file, "this template changed while the runs went on; repeat the command");
        }
        return slot != null ? field(slot, design) : found.text().substring(found.escaped() ? 1 : 0);
    }

    /** Adds, for each numeric input, the numbers that its fields hold. A value that cannot be written is an error. */
    void collect(DesignPoint design, Map<Integer, Set<Double>> seen) {
        for (Slot slot : slots.values()) {
            String field = field(slot, design);
            if (slot.input >= 0 && inputs.get(slot.input).levels().isEmpty()) {
                seen.computeIfAbsent(slot.input, input -> new HashSet<>()).add(Double.parseDouble(field) + 0.0);
            } else if (!charset.newEncoder().canEncode(field)) {
                throw new BadInputException(
                        file, "its encoding cannot hold a value of run " + design.id() + "; save it as UTF-8");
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
