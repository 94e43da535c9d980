package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.table.Unit;
import dev.prognosis.internal.read.yaml.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The units that the study wants of the columns that a solver writes.
 *
 * @param declared by the name of a response or a curve, and by {@link #axis} for a curve's positions
 */
record OutputUnits(Map<String, String> declared) {
    /** With a {@code scale}, the user converts. An integral has another unit than its column. */
    static OutputUnits of(Study study, Node outputs) {
        Map<String, String> units = new HashMap<>();
        study.tabled().forEach(response -> units.put(response.name(), response.unit()));
        study.curves().forEach(curve -> {
            units.put(curve.name(), curve.unit());
            units.put(axis(curve.name()), curve.axisUnit());
        });
        outputs.entries().forEach((name, rule) -> {
            if (rule.find("scale").isPresent()
                    || rule.find("take")
                            .filter(take -> take.text().equals("integral"))
                            .isPresent()) {
                units.remove(name);
            }
        });
        return new OutputUnits(units);
    }

    static String axis(String output) {
        return "the axis of " + output;
    }

    /** The values under a heading, in the study's unit. {@code stored} gets the unit that they then have. */
    double[] convert(String name, Heading heading, double[] values, Map<String, String> stored) throws Output.Missing {
        String unit = declared.getOrDefault(name, "");
        OptionalInt power = Unit.conversion(heading.statedUnit(), unit);
        if (power.isEmpty() && Conversion.contradicts(heading, unit)) {
            throw new Output.Missing(Wording.quoted(heading.name()) + " is in " + Wording.quoted(heading.statedUnit())
                    + ", but the study has " + Wording.quoted(unit)
                    + "; use the solver's unit there, or give the factor as `scale`");
        }
        if (!heading.statedUnit().isEmpty()) {
            stored.put(name, power.isEmpty() || unit.isEmpty() ? heading.statedUnit() : unit);
        }
        return Vectors.map(values, value -> Unit.scaled(value, power.orElse(0)));
    }

    /** Whether a record holds values that the study now wants with another SI prefix. */
    boolean changedSince(RunRecord record) {
        return record.knownUnits().entrySet().stream()
                .anyMatch(unit -> Unit.conversion(unit.getValue(), declared.getOrDefault(unit.getKey(), ""))
                                .orElse(0)
                        != 0);
    }
}
