package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.judge.baseline.Baseline;
import dev.prognosis.internal.judge.gate.Gates;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How often the default rules against a baseline fail a build. Each sample goes through the whole pipeline once, and
 * serves in several pairs.
 */
final class RegressionGates {
    private static final int UNCHANGED = Integer.getInteger("samples", 20);
    private static final int CHANGED = UNCHANGED / 2;

    /** Each changed sample meets this many baselines. */
    private static final int BASELINES = 2;

    /** The rules were developed on lower seeds. */
    private static final int FIRST_SEED = Integer.getInteger("seed", 5000);

    private static final String ONLY = System.getProperty("only", ".*");

    /** Just enough noise that it could be taken for new: the hardest case for the rule on added noise. */
    private static final Case ROUGH_ISHIGAMI = noisier(Case.ISHIGAMI, 0.5);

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
        MarkdownTable table = new MarkdownTable(
                1,
                "Study",
                "Runs",
                "Unchanged",
                "Same design again",
                "Same design, raised",
                "Reversed",
                "Doubled",
                "Noise, 20% of the sd");
        Case coupled = Case.coupled(5);
        // Adding one of these terms doubles a coefficient.
        ToDoubleFunction<double[]> second = x -> x[1];
        measure(table, new GateStudy("Coupled", coupled, Scheme.LHS, 100), second);
        measure(table, new GateStudy("Coupled, random", coupled, Scheme.RANDOM, 100), second);
        measure(table, new GateStudy("Coupled, undeclared", coupled, Scheme.UNKNOWN, 100), second);
        measure(table, new GateStudy("Coupled, 20 inputs", Case.coupled(20), Scheme.LHS, 100), second);
        measure(table, new GateStudy("Coupled, 8 responses", coupled, companions(), Scheme.LHS, 100), second);
        ToDoubleFunction<double[]> wave = x -> 7 * Math.pow(Math.sin(x[1]), 2);
        measure(table, new GateStudy("Ishigami", Case.ISHIGAMI, Scheme.LHS, 100), wave);
        measure(table, new GateStudy("Beam", Case.BEAM, Scheme.LHS, 50), null);
        measure(table, new GateStudy("Skewed", SKEWED, Scheme.LHS, 100), x -> 2 * x[0]);
        measure(table, new GateStudy("Skewed, undeclared", SKEWED, Scheme.UNKNOWN, 100), x -> 2 * x[0]);
        measure(table, new GateStudy("Correlated", CORRELATED, Scheme.UNKNOWN, 100), x -> x[2]);
        measure(table, new GateStudy("Jump", Case.JUMPING, Scheme.LHS, 80), null);
        measure(table, new GateStudy("Noisy", Case.NOISY, Scheme.LHS, 600), second);

        measure(table, new GateStudy("Noisy", Case.NOISY, Scheme.LHS, 100), second);
        measure(table, new GateStudy("Ishigami", Case.ISHIGAMI, Scheme.LHS, 40), wave);
        ToDoubleFunction<double[]> slope = x -> 10 * x[3];
        measure(table, new GateStudy("Friedman", Case.FRIEDMAN, Scheme.LHS, 30), slope);
        measure(table, new GateStudy("Friedman", Case.FRIEDMAN, Scheme.LHS, 100), slope);
        measure(table, new GateStudy("Coupled, scarce", coupled, Scheme.LHS, 30), second);
        measure(table, new GateStudy("Circuit", CIRCUIT, Scheme.LHS, 20), null);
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

    private static void measure(MarkdownTable table, GateStudy study, @Nullable ToDoubleFunction<double[]> doubling) {
        if (!study.name().matches(ONLY)) {
            return;
        }
        Case model = study.model();
        double sd = Sample.sd(model.solve(model.draw(Scheme.SOBOL, 1 << 16, -1), -1));
        List<Results> baselines = study.samples(FIRST_SEED, UNCHANGED, 0);
        // Even a solver without noise differs in its last digits on another machine.
        Case again = noisier(model, 1e-6 * sd);
        table.row(study.name(), study.runs(), new double[] {
            percentFailing(everyPair(baselines)),
            sameDesign(study.with(again), baselines),
            sameDesign(study.with(plus(again, x -> 0.2 * sd)), baselines.subList(0, CHANGED)),
            fresh(study.with(reversed(model)), baselines),
            doubling == null ? Double.NaN : fresh(study.with(plus(model, doubling)), baselines),
            fresh(study.with(noisier(model, 0.2 * sd)), baselines)
        });
    }

    private static double sameDesign(GateStudy study, List<Results> baselines) {
        List<Results> later = study.samples(FIRST_SEED, baselines.size(), 1);
        return percentFailing(IntStream.range(0, later.size())
                .mapToObj(k -> new Build(baselines.get(k), later.get(k)))
                .toList());
    }

    private static double fresh(GateStudy study, List<Results> baselines) {
        List<Results> later = study.samples(FIRST_SEED + UNCHANGED, CHANGED, 0);
        return percentFailing(IntStream.range(0, BASELINES * CHANGED)
                .mapToObj(k -> new Build(baselines.get(k % UNCHANGED), later.get(k / BASELINES)))
                .toList());
    }

    /** The model with the opposite main effect of the input that has the largest. */
    private static Case reversed(Case model) {
        double[][] points = Matrices.transpose(model.draw(Scheme.SOBOL, 256, -1));
        double mean =
                Sample.mean(Arrays.stream(points).mapToDouble(model.function()).toArray());
        ToDoubleFunction<double[]> leading = IntStream.range(0, points[0].length)
                .<ToDoubleFunction<double[]>>mapToObj(j -> x -> Sample.mean(Vectors.tabulate(points.length, i -> {
                    double[] held = points[i].clone();
                    held[j] = x[j];
                    return model.function().applyAsDouble(held) - mean;
                })))
                .max(Comparator.comparingDouble(effect ->
                        Sample.sd(Arrays.stream(points).mapToDouble(effect).toArray())))
                .orElseThrow();
        return plus(model, x -> -2 * leading.applyAsDouble(x));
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

    record Build(Results baseline, Results now) {}

    /** Each two samples once. */
    static List<Build> everyPair(List<Results> samples) {
        return IntStream.range(0, samples.size())
                .boxed()
                .flatMap(k -> samples.stream().limit(k).map(earlier -> new Build(earlier, samples.get(k))))
                .toList();
    }

    static double percentFailing(List<Build> builds) {
        Gates defaults = new Gates(List.of());
        long failed = builds.parallelStream()
                .filter(build -> !defaults.judge(build.now, new Baseline("baseline", build.baseline))
                        .passed())
                .count();
        return 100.0 * failed / builds.size();
    }
}
