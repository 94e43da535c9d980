package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.read.formula.Formula;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyConstant;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.yaml.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The {@code solver} section of a study.
 *
 * @param commands each a program and its arguments; they follow one another until one fails
 * @param parameters numbers that follow from the inputs, in this order, and are placeholders like them
 * @param timeout the seconds that all commands of one attempt may take
 * @param slurm the options for sbatch
 * @param folder where the runs and their records are kept
 */
public record Solver(
        Node place,
        List<StudyInput> inputs,
        List<StudyConstant> constants,
        Map<String, Formula> parameters,
        List<List<Template>> commands,
        Map<String, Template> environment,
        DeckFiles deck,
        Outputs outputs,
        OptionalInt parallel,
        OptionalDouble timeout,
        int retries,
        boolean onSlurm,
        List<String> slurm,
        Path folder) {
    public static final List<String> EXECUTORS = List.of("local", "slurm");

    /** A format that keeps four digits changes a number by less than this share. */
    private static final double SLIGHT_ROUNDING = 1e-3;

    public static Solver of(Study study) {
        return SolverSection.read(study);
    }

    private Stream<Slots> slots() {
        return Stream.of(
                        commands.stream().flatMap(List::stream).map(Template::slots),
                        environment.values().stream().map(Template::slots),
                        deck.templates().values().stream().map(TemplateFile::slots))
                .flatMap(slots -> slots);
    }

    /** The inputs, the constants and the parameters of a design, by name. A label has its position. */
    Map<String, Double> numbers(DesignPoint design) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        inputs.forEach(input -> numbers.put(input.name(), design.values()[numbers.size()]));
        constants.forEach(constant -> numbers.put(constant.name(), constant.isLabel() ? 0 : constant.number()));
        parameters.forEach((name, formula) -> {
            double value = formula.of(numbers);
            if (!Double.isFinite(value)) {
                throw formula.error(
                        "this is " + value + " in run " + design.id() + "; correct it, or narrow the inputs");
            }
            // Twelve digits hide the last bit's error, as in 0.1 * 3, and are more than a deck needs.
            numbers.put(name, new BigDecimal(value, new MathContext(12)).doubleValue());
        });
        return numbers;
    }

    /** The design with a value for every placeholder. */
    DesignPoint expanded(DesignPoint design) {
        return new DesignPoint(
                design.id(),
                numbers(design).values().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }

    Map<String, String> environment(DesignPoint design) {
        Map<String, String> variables = new TreeMap<>();
        environment.forEach((name, value) -> variables.put(name, value.fill(expanded(design))));
        return variables;
    }

    /** The inputs, the constants, and then the parameters. */
    static List<StudyInput> placeholders(
            List<StudyInput> inputs, List<StudyConstant> constants, Map<String, Formula> parameters) {
        Stream<StudyInput> held = constants.stream()
                .map(constant -> new StudyInput(
                        constant.name(),
                        constant.column(),
                        constant.unit(),
                        null,
                        constant.isLabel() ? List.of(constant.text()) : List.of()));
        return Stream.of(inputs.stream(), held, parameters.keySet().stream().map(StudyInput::named))
                .flatMap(names -> names)
                .toList();
    }

    /** Whether the solver gets an input or a parameter, itself or through a later parameter. */
    boolean passesOn(String name) {
        List<StudyInput> placeholders = placeholders(inputs, constants, parameters);
        Set<String> reached = new HashSet<>(Set.of(name));
        parameters.forEach((parameter, formula) -> {
            if (!Collections.disjoint(formula.names(), reached)) {
                reached.add(parameter);
            }
        });
        return IntStream.range(0, placeholders.size())
                .filter(k -> reached.contains(placeholders.get(k).name()))
                .anyMatch(k -> slots().anyMatch(slots -> slots.uses(k)));
    }

    /** Whether a command's program is found by its path from the study's folder. */
    public boolean besideStudy(String program) {
        return Programs.besideStudy(program, this).isPresent();
    }

    void requireFilled() {
        deck.requireFilled(placeholders(inputs, constants, parameters), this::passesOn);
    }

    /**
     * The design as the solver gets it: an input that is always written with the same rounding has the rounded value.
     */
    public double[] written(DesignPoint design) {
        double[] values = expanded(design).values();
        forms(design)
                .forEach((input, forms) ->
                        values[input] = forms.size() == 1 ? forms.iterator().next() : values[input]);
        return Arrays.copyOf(values, inputs.size());
    }

    /** For each numeric placeholder that is used, the numbers that its fields hold. */
    private Map<Integer, Set<Double>> forms(DesignPoint design) {
        DesignPoint expanded = expanded(design);
        Map<Integer, Set<Double>> seen = new HashMap<>();
        slots().forEach(slots -> slots.collect(expanded, seen));
        return seen;
    }

    /** The table has a constant as the study does, so the solver should get the same. */
    private Stream<String> roundedConstants(DesignPoint design) {
        Map<Integer, Set<Double>> forms = forms(design);
        return IntStream.range(0, constants.size()).boxed().flatMap(k -> {
            StudyConstant constant = constants.get(k);
            return forms.getOrDefault(inputs.size() + k, Set.of()).stream()
                    .filter(form -> Math.abs(form - constant.number()) > SLIGHT_ROUNDING * Math.abs(constant.number()))
                    .map(form -> "A number format gives the solver " + CsvWriter.number(form) + " for the constant "
                            + Wording.quoted(constant.name()) + ", which is " + constant.text()
                            + "; give it more digits.");
        });
    }

    /** What is likely a slip in the templates. A value that does not fit its field is an error. */
    List<String> check(List<DesignPoint> designs) {
        Set<String> coarse = new LinkedHashSet<>();
        for (DesignPoint design : designs) {
            double[] written = written(design);
            for (int j = 0; j < written.length; j++) {
                Distribution marginal = inputs.get(j).distribution();
                if (marginal != null && Math.abs(written[j] - design.values()[j]) > 0.1 * marginal.sd()) {
                    coarse.add(inputs.get(j).name());
                }
            }
        }
        List<String> unused = inputs.stream()
                .map(StudyInput::name)
                .filter(name -> !passesOn(name))
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!unused.isEmpty()) {
            warnings.add("No template or command uses " + Wording.listed(unused) + "; write ${" + unused.get(0)
                    + "} where the value belongs.");
        }
        if (!coarse.isEmpty()) {
            warnings.add("The number format of " + Wording.listed(coarse)
                    + " rounds away much of the variation; give it more digits.");
        }
        designs.stream().limit(1).flatMap(this::roundedConstants).forEach(warnings::add);
        return warnings;
    }
}
