package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.baseline.Baseline;
import dev.prognosis.internal.distribution.Distributions;
import dev.prognosis.internal.distribution.Input;
import dev.prognosis.internal.distribution.InputSpace;
import dev.prognosis.internal.gate.Gates;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.results.Results;
import dev.prognosis.internal.sampling.Scheme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How often the default rules against a baseline fail a build. Each sample goes through the whole pipeline once, and
 * every sample of an unchanged model is the baseline of every other.
 */
final class RegressionGates {
    private static final int UNCHANGED = Integer.getInteger("samples", 60);
    private static final int CHANGED = UNCHANGED / 3;
    /** The rules were developed on lower seeds. */
    private static final int FIRST_SEED = Integer.getInteger("seed", 5000);

    private static final String ONLY = System.getProperty("only", ".*");

    /** Adding one of these doubles the coefficient of the input that it is named after. */
    private static final Map<String, ToDoubleFunction<double[]>> COUPLED_TERMS =
            Map.of("X2", x -> x[1], "X3", x -> 5 * Math.sin(x[2]));

    private static final Case ISHIGAMI = new Case(
            "ishigami",
            Case.uniform(3, -Math.PI, Math.PI),
            x -> Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2),
            0);

    private static final Case FRIEDMAN = new Case(
            "friedman",
            Case.uniform(20, 0, 1),
            x -> 10 * Math.sin(Math.PI * x[0] * x[1]) + 20 * Math.pow(x[2] - 0.5, 2) + 10 * x[3] + 5 * x[4],
            0);

    /** Just enough noise that it could be taken for new: the hardest case for the rule on added noise. */
    private static final Case ROUGH_ISHIGAMI = noisier(ISHIGAMI, 0.5);

    /** The midpoint voltage of a push-pull circuit, from Ben-Ari and Steinberg (2007). */
    private static final Case CIRCUIT = new Case(
            "circuit",
            InputSpace.independent(List.of(
                    Input.of("Rb1", Distributions.uniform(50, 150)),
                    Input.of("Rb2", Distributions.uniform(25, 70)),
                    Input.of("Rf", Distributions.uniform(0.5, 3)),
                    Input.of("Rc1", Distributions.uniform(1.2, 2.5)),
                    Input.of("Rc2", Distributions.uniform(0.25, 1.2)),
                    Input.of("gain", Distributions.uniform(50, 300)))),
            x -> {
                double load = x[5] * (x[4] + 9);
                double base = 12 * x[1] / (x[0] + x[1]) + 0.74;
                return (base * load + 11.35 * x[2] + 0.74 * x[2] * load / x[3]) / (load + x[2]);
            },
            0);

    private static final Case SKEWED = new Case(
            "skewed",
            InputSpace.independent(IntStream.rangeClosed(1, 4)
                    .mapToObj(j -> Input.of("X" + j, Distributions.of("lognormal", Map.of("mean", 1.0, "sd", 0.5))))
                    .toList()),
            x -> 2 * x[0] + 1.5 * x[1] + x[2] * x[3],
            0);

    private static final Case CORRELATED = new Case(
            "correlated",
            InputSpace.correlated(Case.uniform(3, 0, 1).inputs(), new double[][] {{1, 0.6, 0}, {0.6, 1, 0}, {0, 0, 1}}),
            x -> x[0] + 0.5 * x[1] * x[1] + x[2],
            0);

    private RegressionGates() {}

    static void run() {
        Table table = table();
        Case coupled = Case.coupled(5);
        measure(table, new GateStudy("Coupled", coupled, Scheme.LHS, 100), COUPLED_TERMS);
        measure(table, new GateStudy("Coupled, random", coupled, Scheme.RANDOM, 100), COUPLED_TERMS);
        measure(table, new GateStudy("Coupled, undeclared", coupled, Scheme.UNKNOWN, 100), COUPLED_TERMS);
        measure(table, new GateStudy("Coupled, 20 inputs", Case.coupled(20), Scheme.LHS, 100), COUPLED_TERMS);
        measure(table, new GateStudy("Coupled, 8 responses", coupled, companions(), Scheme.LHS, 100), COUPLED_TERMS);
        Map<String, ToDoubleFunction<double[]>> wave = Map.of("X2", x -> 7 * Math.pow(Math.sin(x[1]), 2));
        measure(table, new GateStudy("Ishigami", ISHIGAMI, Scheme.LHS, 100), wave);
        measure(table, new GateStudy("Beam", Case.BEAM, Scheme.LHS, 50), Map.of());
        measure(table, new GateStudy("Skewed", SKEWED, Scheme.LHS, 100), Map.of("X1", x -> 2 * x[0]));
        measure(table, new GateStudy("Skewed, undeclared", SKEWED, Scheme.UNKNOWN, 100), Map.of("X1", x -> 2 * x[0]));
        measure(table, new GateStudy("Correlated", CORRELATED, Scheme.UNKNOWN, 100), Map.of("X3", x -> x[2]));
        measure(table, new GateStudy("Jump", Case.JUMPING, Scheme.LHS, 80), Map.of());
        measure(table, new GateStudy("Noisy", Case.NOISY, Scheme.LHS, 600), COUPLED_TERMS);

        measure(table, new GateStudy("Noisy", Case.NOISY, Scheme.LHS, 100), COUPLED_TERMS);
        measure(table, new GateStudy("Ishigami", ISHIGAMI, Scheme.LHS, 40), wave);
        Map<String, ToDoubleFunction<double[]>> slope = Map.of("X4", x -> 10 * x[3]);
        measure(table, new GateStudy("Friedman", FRIEDMAN, Scheme.LHS, 30), slope);
        measure(table, new GateStudy("Friedman", FRIEDMAN, Scheme.LHS, 100), slope);
        measure(table, new GateStudy("Coupled, scarce", coupled, Scheme.LHS, 30), COUPLED_TERMS);
        measure(table, new GateStudy("Circuit", CIRCUIT, Scheme.LHS, 20), Map.of());
        measure(table, new GateStudy("Rough Ishigami", ROUGH_ISHIGAMI, Scheme.LHS, 40), wave);
    }

    /** Responses of the coupled function's inputs, from plain to noisy and hard to fit. */
    private static List<Case> companions() {
        InputSpace space = Case.coupled(5).space();
        return List.of(
                new Case("linear", space, x -> x[0] + 2 * x[1] - x[4], 0),
                new Case("bowl", space, x -> x[0] * x[0] + 0.5 * x[3] * x[3] + x[2], 0),
                new Case("growth", space, x -> Math.exp(0.3 * x[1] + 0.2 * x[2] - 0.1 * x[3]), 0),
                new Case("kink", space, x -> Math.max(x[0], x[4]) + 0.3 * x[1], 0),
                new Case("peak", space, x -> 1 / (1 + 0.2 * Math.pow(x[0] - x[2], 2)) + 0.05 * x[3], 0),
                new Case("scattered", space, x -> x[2] + 0.4 * x[3] * x[4], 0.5),
                new Case("faint", space, x -> x[1] + 0.5 * x[4], 2));
    }

    private static void measure(Table table, GateStudy study, Map<String, ToDoubleFunction<double[]>> terms) {
        if (!study.name().matches(ONLY)) {
            return;
        }
        Case model = study.model();
        Map<String, Case> changes = new LinkedHashMap<>();
        changes.put("none", model);
        new TreeMap<>(terms).forEach((input, term) -> changes.put(input + " doubled", plus(model, term)));
        double sd = Sample.sd(model.solve(model.draw(Scheme.SOBOL, 1 << 16, -1), -1));
        changes.put("noise, 20% of the sd", noisier(model, 0.2 * sd));
        changes.put("noise, 20% of the variance", noisier(model, Math.sqrt(0.2) * sd));

        List<Results> baselines = study.samples(FIRST_SEED, UNCHANGED);
        int seed = FIRST_SEED + UNCHANGED;
        for (Map.Entry<String, Case> change : changes.entrySet()) {
            boolean same = change.getValue().equals(model);
            List<Results> judged = judge(
                    baselines, same ? baselines : study.with(change.getValue()).samples(seed, CHANGED));
            seed += CHANGED;
            report(table, study.name(), study.runs(), change.getKey(), judged);
        }
    }

    static Table table() {
        return new Table(
                1, "Study", "Runs", "Change", "Pairs", "Builds failed, %", "By CoP", "By an index", "By a statistic");
    }

    static void report(Table table, String study, int runs, String change, List<Results> judged) {
        table.row(
                study,
                runs,
                change,
                judged.size(),
                Stream.of("", "maxCopDrop", "maxIndexShift", "maxStatisticShift")
                        .mapToDouble(rule -> percentFailing(judged, rule))
                        .toArray());
    }

    private static Case plus(Case model, ToDoubleFunction<double[]> term) {
        return new Case(
                model.name(),
                model.space(),
                x -> model.function().applyAsDouble(x) + term.applyAsDouble(x),
                model.noiseSd());
    }

    private static Case noisier(Case model, double addedSd) {
        return new Case(model.name(), model.space(), model.function(), Math.hypot(model.noiseSd(), addedSd));
    }

    static List<Results> judge(List<Results> baselines, List<Results> later) {
        Gates defaults = new Gates(List.of());
        return baselines.parallelStream()
                .flatMap(before -> later.stream()
                        .filter(after -> !after.name().equals(before.name()))
                        .map(after -> defaults.judge(after, new Baseline(before.name(), before))))
                .toList();
    }

    /** An empty rule stands for any. */
    private static double percentFailing(List<Results> builds, String rule) {
        return 100.0
                * builds.stream()
                        .filter(build -> build.failedGates().stream()
                                .anyMatch(gate -> gate.rule().startsWith(rule)))
                        .count()
                / builds.size();
    }
}
