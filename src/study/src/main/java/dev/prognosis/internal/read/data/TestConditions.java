package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.MeasurementSet;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyConstant;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.response.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inputs that a set of tests states: for all its tests under {@code at}, and for each in a column of its table. */
final class TestConditions {
    /** The squares of larger values overflow. Loggers write such numbers for a value that is missing. */
    private static final double LARGEST = 1e30;

    /** As a share of an input's sd: values that differ by less are the same but for their rounding. */
    private static final double SAME = 0.01;

    private final Study study;
    private final Runs runs;
    private final MeasurementSet set;
    private final List<Input> inputs;
    private final double[] common;

    TestConditions(Study study, MeasurementSet set, Runs runs) {
        this.study = study;
        this.set = set;
        this.runs = runs;
        inputs = runs.space().inputs();
        common = Vectors.filled(inputs.size(), Double.NaN);
        set.place().find("at").ifPresent(at -> at.allowKeys(names()));
        set.at().forEach(this::state);
    }

    /** Those of the inputs and the constants. */
    List<String> names() {
        return Stream.of(
                        inputs.stream().map(Input::name),
                        study.inputs().stream().map(StudyInput::name),
                        study.constants().stream().map(StudyConstant::name))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** The table's name for one of the {@link #names}. */
    String column(String name) {
        return set.column(
                name,
                Stream.concat(
                                study.inputs().stream()
                                        .filter(input -> input.name().equals(name))
                                        .map(StudyInput::column),
                                study.constants().stream()
                                        .filter(constant -> constant.name().equals(name))
                                        .map(StudyConstant::column))
                        .findFirst()
                        .orElse(name));
    }

    private Optional<StudyConstant> constant(String name) {
        return study.constants().stream()
                .filter(constant -> constant.name().equals(name))
                .findFirst();
    }

    private void state(String name, Node value) {
        constant(name)
                .ifPresentOrElse(
                        constant -> {
                            if (constant.isLabel()
                                    ? !value.text().strip().equalsIgnoreCase(constant.text())
                                    : value.number() != constant.number()) {
                                throw value.error("the runs hold " + Wording.quoted(name) + " at " + constant.text()
                                        + "; correct one of the two, or give the input a distribution");
                            }
                        },
                        () -> {
                            int j = position(name, value::error);
                            List<String> levels = inputs.get(j).levels();
                            common[j] = levels.isEmpty() ? value.number() : levels.indexOf(value.choice(levels));
                        });
    }

    private int position(String name, Function<String, BadInputException> error) {
        if (study.intent().unknowns().contains(name)) {
            throw error.apply(
                    Wording.quoted(name) + " has `role: unknown`, so no test can state it; remove one of the two");
        }
        int position = inputs.stream().map(Input::name).toList().indexOf(name);
        if (position < 0) {
            throw error.apply(
                    Wording.quoted(name)
                            + " is the same in every run, so the runs say nothing of other values; make it a constant, with a `value`, or vary it");
        }
        return position;
    }

    /** For each row, the value of each input, or NaN. {@code found} has the table's columns by their names there. */
    double[][] of(Table table, Map<String, Column> found, DataNotes notes) {
        double[][] rows = new double[table.size()][];
        Arrays.setAll(rows, row -> common.clone());
        for (String name : names()) {
            Column read = found.get(column(name));
            if (read != null && constant(name).isPresent()) {
                ConstantColumns.require(
                        constant(name).orElseThrow(),
                        table,
                        read,
                        IntArrays.upTo(table.size()),
                        row -> "this test",
                        "take the test out");
            } else if (read != null) {
                int j = position(name, problem -> table.error(0, problem));
                Input input = inputs.get(j);
                if (set.at().containsKey(name)) {
                    throw Objects.requireNonNull(set.at().get(name))
                            .error(table.file().getFileName()
                                    + " has a column of this input too; remove one of the two");
                }
                double[] values = input.categorical()
                        ? InputValues.read(table, read, input.levels(), false, row -> false)
                                .values()
                        : numbers(table, read, input.unit(), notes);
                IntStream.range(0, rows.length).forEach(row -> rows[row][j] = values[row]);
                if (Arrays.stream(values).anyMatch(Double::isNaN)) {
                    notes.warn("Where a test has no value of " + Wording.quoted(name)
                            + ", that input is taken to scatter as the study declares.");
                }
            }
        }
        return rows;
    }

    /** A column of a test's table in the study's unit, with NaN for an empty cell. */
    static double[] numbers(Table table, Column read, String unit, DataNotes notes) {
        Column column = Conversion.toDeclared(table, read, unit, "the study", notes::assume, notes::warn);
        return Vectors.tabulate(column.size(), row -> {
            if (!column.missing(row) && !(Math.abs(column.number(row)) < LARGEST)) {
                throw table.error(
                        row,
                        Wording.quoted(column.text(row)) + " in " + Wording.quoted(column.name())
                                + " is no measured value; correct it, or empty the cell");
            }
            return column.number(row);
        });
    }

    /** Says which inputs scatter in these tests. A design variable has no scatter to stand in for its value. */
    void describe(List<double[]> tests, DataNotes notes) {
        List<String> open = IntStream.range(0, inputs.size())
                .filter(j -> tests.stream().anyMatch(test -> Double.isNaN(test[j])))
                .mapToObj(j -> inputs.get(j).name())
                .filter(name -> !study.intent().unknowns().contains(name))
                .toList();
        open.stream()
                .filter(study.intent().forAnalysis().designVariables()::contains)
                .findFirst()
                .ifPresent(name -> {
                    throw set.place()
                            .error("these tests do not state the design variable " + Wording.quoted(name)
                                    + "; give it a column, or its value under `at`");
                });
        for (int j = 0; j < inputs.size(); j++) {
            warnOfExtrapolation(tests, j, notes);
        }
        if (!open.isEmpty()) {
            notes.assume("The tests do not state " + Wording.listed(open)
                    + ", so each test is taken for a specimen of its own, with the scatter that the study declares.");
        }
    }

    private void warnOfExtrapolation(List<double[]> tests, int input, DataNotes notes) {
        OptionalDouble first = tests.stream()
                .mapToDouble(test -> test[input])
                .filter(value -> !Double.isNaN(value))
                .filter(outsideStudy(input))
                .findFirst();
        first.ifPresent(value ->
                notes.warn("A test has " + Wording.quoted(inputs.get(input).name()) + " = "
                        + Digits.significant(value, 6)
                        + ", which neither its distribution nor any run has, so the metamodel only guesses there."
                        + " Make runs there, as `refine --measurements` does."));
    }

    /** Whether a value lies beyond the runs and the distribution, or between the values of a discrete input. */
    private DoublePredicate outsideStudy(int input) {
        Distribution declared = inputs.get(input).distribution();
        double[] seen = runs.columns()[input];
        double tolerance = SAME * declared.sd();
        if (declared.atoms().length > 0) {
            double[] levels = Vectors.concat(declared.atoms(), seen);
            return value -> Arrays.stream(levels).noneMatch(level -> Math.abs(level - value) <= tolerance);
        }
        double low = Math.min(declared.min(), Sample.min(seen));
        double high = Math.max(declared.max(), Sample.max(seen));
        return value -> Math.max(low - value, value - high) > tolerance;
    }
}
