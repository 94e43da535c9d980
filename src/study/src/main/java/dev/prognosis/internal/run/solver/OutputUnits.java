package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.table.Unit;
import dev.prognosis.internal.read.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The units that the study wants of the columns that a solver writes.
 *
 * @param declared by the name of a response or a curve, and by {@link #axis} for a curve's positions
 */
public record OutputUnits(Map<String, String> declared) {
    /** Starts the name under which a record keeps a suffix that was taken for a unit. */
    private static final String SUFFIX = "the suffix of ";

    /** With a {@code scale} that is more than a sign, the user converts. An integral has another unit than its column. */
    static OutputUnits of(Study study, Node outputs) {
        Map<String, String> units = new HashMap<>();
        study.tabled().forEach(response -> units.put(response.name(), response.unit()));
        study.curves().forEach(curve -> {
            units.put(curve.name(), curve.unit());
            units.put(axis(curve.name()), curve.axisUnit());
        });
        outputs.entries().forEach((name, rule) -> {
            if (rule.find("scale").filter(scale -> scale.number() != -1).isPresent()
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

    private static String suffix(String output) {
        return SUFFIX + output;
    }

    /** What was found, with a suffix of its numbers applied where the study's unit shows that to be a factor. */
    Output.Found withSuffixesApplied(String name, Output.Found found, Map<String, String> stored) {
        int along = suffixPower(axis(name), found.positions(), stored);
        int power = suffixPower(name, found.values(), stored);
        Heading plain = new Heading(name, "", name, "");
        return new Output.Found(
                new RunRecord.Series(
                        Vectors.map(found.series().positions(), value -> Unit.scaled(value, along)),
                        Vectors.map(found.series().values(), value -> Unit.scaled(value, power))),
                power == 0 ? found.values() : plain,
                along == 0 ? found.positions() : plain);
    }

    private int suffixPower(String name, Heading heading, Map<String, String> stored) {
        if (heading.suffix() && !Unit.understood(unit(name))) {
            stored.put(suffix(name), heading.unit());
        }
        return heading.suffixPower(unit(name));
    }

    private String unit(String name) {
        return declared.getOrDefault(name, "");
    }

    /** The values under a heading, in the study's unit. {@code stored} gets the unit that they then have. */
    double[] convert(String name, Heading heading, double[] values, Map<String, String> stored) throws Output.Missing {
        String unit = unit(name);
        if (heading.scaledTwice(unit)) {
            throw new Output.Missing(Conversion.scaledTwice(heading.name(), unit));
        }
        OptionalInt power = Unit.conversion(heading.statedUnit(), unit);
        if (power.isEmpty() && Conversion.contradicts(heading, unit)) {
            throw new Output.Missing(Wording.quoted(heading.name()) + " is in " + Wording.quoted(heading.statedUnit())
                    + ", but the study has " + Wording.quoted(unit)
                    + "; use the solver's unit there, or give the factor as `scale`");
        }
        // What is left of two known units that do not fit is a name in brackets, as in v(m).
        boolean named = power.isEmpty() && Unit.understood(heading.statedUnit()) && Unit.understood(unit);
        if (!heading.statedUnit().isEmpty() && !named) {
            stored.put(name, power.isEmpty() || unit.isEmpty() ? heading.statedUnit() : unit);
        }
        return Vectors.map(values, value -> Unit.scaled(value, power.orElse(0)));
    }

    /** The outputs that were stored in another unit than the study now has, or with a suffix that it now explains. */
    List<String> changed(Map<String, String> stored) {
        return stored.entrySet().stream()
                .filter(own -> Unit.understood(own.getValue()) && Unit.understood(unit(own.getKey())))
                .filter(own -> stored.containsKey(suffix(own.getKey()))
                        || !Unit.conversion(own.getValue(), unit(own.getKey())).equals(OptionalInt.of(0)))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A warning for each unit of a record that was guessed, or could not be converted. */
    Stream<String> doubts(RunRecord record) {
        return record.knownUnits().entrySet().stream().flatMap(own -> {
            String name = own.getKey();
            return name.startsWith(SUFFIX)
                    ? Stream.of(Conversion.suffixTakenForUnit(name.substring(SUFFIX.length()), own.getValue()))
                    : Unit.conversion(own.getValue(), unit(name)).isEmpty()
                            ? Stream.of(Conversion.unconverted(name, unit(name), "the study", own.getValue()))
                            : Stream.empty();
        });
    }

    /** Why the records cannot stand in one table, if they cannot. */
    public static Optional<String> conflict(List<RunRecord> records) {
        Map<String, RunRecord> first = new TreeMap<>();
        records.forEach(record -> record.knownUnits().keySet().forEach(name -> first.putIfAbsent(name, record)));
        return records.stream()
                .flatMap(record -> first.entrySet().stream()
                        .flatMap(earlier -> conflict(earlier.getKey(), earlier.getValue(), record).stream()))
                .findFirst();
    }

    private static Optional<String> conflict(String name, RunRecord earlier, RunRecord record) {
        String other = earlier.knownUnits().getOrDefault(name, "");
        String unit = record.knownUnits().getOrDefault(name, "");
        if (name.startsWith(SUFFIX) && record.complete() && !unit.equals(other)) {
            return Optional.of(Conversion.suffixInSome(
                    name.substring(SUFFIX.length()), other, "run " + earlier.id(), "run " + record.id()));
        }
        return Unit.conversion(unit, other).equals(OptionalInt.of(0))
                ? Optional.empty()
                : Optional.of(Wording.quoted(name) + " is in " + other + " in run " + earlier.id() + ", but in " + unit
                        + " in run " + record.id()
                        + "; give it a unit in the study and no `scale`, or have the solver write one unit");
    }
}
