package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.LimitRefinement;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How often the upper bound of a probability of failure holds on untidy runs, and how far above the truth it lies. */
final class FailureBounds {
    private static final int SAMPLES = Integer.getInteger("samples", 32);
    private static final int RUNS = 80;
    private static final int BUDGET = 60;
    private static final int BATCH = 6;

    /** Gives a probability of 1e-3 to within 2%. */
    private static final int TRUTH_POINTS = 4_000_000;

    private static final InputSpace SPACE = InputSpace.independent(IntStream.rangeClosed(1, 5)
            .mapToObj(j -> Input.of("X" + j, Distributions.normal(0, 1)))
            .toList());

    /** The solver gives NaN where it fails for a design, and {@code lost} is the share of runs that are lost by accident. */
    private record Problem(
            String name, double limit, ToDoubleBiFunction<double[], SplittableRandom> solver, double lost) {
        Problem(String name, double limit, ToDoubleBiFunction<double[], SplittableRandom> solver) {
            this(name, limit, solver, 0);
        }

        double[] solve(double[][] columns, SplittableRandom random) {
            return Arrays.stream(Matrices.transpose(columns))
                    .mapToDouble(x -> random.nextDouble() < lost ? Double.NaN : solver.applyAsDouble(x, random))
                    .toArray();
        }

        Response response(double[] y) {
            return new Response("y", "", Support.NUMBER, Fields.ofNumbers(y), null, limit);
        }

        Observed extended(Observed before, List<double[]> designs, SplittableRandom random) {
            double[] added = solve(Matrices.transpose(designs.toArray(double[][]::new)), random);
            return new Observed(
                    before.runs().plus(designs, Collections.nCopies(designs.size(), "added")),
                    List.of(response(Vectors.concat(before.responses().get(0).numbers(), added))),
                    before.added() + designs.size());
        }

        double truth() {
            SplittableRandom random = Seeds.stream(0, "truth");
            return (double) IntStream.range(0, TRUTH_POINTS)
                            .filter(k -> !(solver.applyAsDouble(
                                            Vectors.tabulate(SPACE.size(), j -> Gaussian.draw(random)), random)
                                    <= limit))
                            .count()
                    / TRUTH_POINTS;
        }
    }

    private FailureBounds() {}

    /** Standard normal. */
    private static double load(double[] x) {
        return (4 * x[0] + 2 * x[1] + 2 * x[2] + x[3]) / 5;
    }

    private static double student3(SplittableRandom random) {
        return Gaussian.draw(random) / Math.sqrt(Sample.meanSquare(Vectors.tabulate(3, k -> Gaussian.draw(random))));
    }

    static void run() {
        table(
                "Sampled runs",
                false,
                List.of(
                        new Problem("No noise", 2.5, (x, r) -> Math.exp(0.3 * load(x))),
                        new Problem("Even noise", 3.3, (x, r) -> load(x) + 0.4 * Gaussian.draw(r)),
                        new Problem(
                                "Noise in proportion",
                                3,
                                (x, r) -> Math.exp(0.3 * load(x)) * (1 + 0.12 * Gaussian.draw(r))),
                        new Problem(
                                "Growing noise",
                                4.2,
                                (x, r) -> load(x) + 0.25 * Math.exp(0.45 * load(x)) * Gaussian.draw(r)),
                        new Problem("Heavy-tailed noise", 3.8, (x, r) -> load(x) + 0.3 * student3(r)),
                        new Problem("Skewed noise", 4.3, (x, r) -> load(x) - 0.5 * Math.log(r.nextDouble())),
                        new Problem(
                                "Rare jumps",
                                4,
                                (x, r) -> load(x) + 0.1 * Gaussian.draw(r) + (r.nextDouble() < 0.04 ? 3 : 0)),
                        new Problem("4% lost by accident", 3.1, (x, r) -> load(x), 0.04),
                        new Problem("Collapse", 3.1, (x, r) -> load(x) > 1.8 ? Double.NaN : load(x)),
                        new Problem(
                                "Collapse and accidents", 3.1, (x, r) -> load(x) > 1.8 ? Double.NaN : load(x), 0.04),
                        new Problem("Failure in an idle input", 3.1, (x, r) -> x[4] > 1.5 ? Double.NaN : load(x))));
        table(
                "After `refine --limits`",
                true,
                List.of(
                        new Problem("7 sd safe", 7, (x, r) -> load(x)),
                        new Problem("7 sd safe, with noise", 7.2, (x, r) -> load(x) + 0.25 * Gaussian.draw(r)),
                        new Problem(
                                "Growing noise",
                                4.2,
                                (x, r) -> load(x) + 0.25 * Math.exp(0.45 * load(x)) * Gaussian.draw(r)),
                        new Problem("4% lost by accident", 3.5, (x, r) -> load(x), 0.04),
                        new Problem("Collapse before the limit", 3.8, (x, r) -> load(x) > 2.9 ? Double.NaN : load(x)),
                        new Problem("Failure across the limit", 3.3, (x, r) -> x[0] + x[4] > 4 ? Double.NaN : load(x)),
                        new Problem(
                                "Yielding in an idle input",
                                3.6,
                                (x, r) -> load(x) + 2 * Math.max(0, load(x) - x[4] - 3.2))));
    }

    private static void table(String title, boolean refined, List<Problem> problems) {
        MarkdownTable table = new MarkdownTable(0, title, "True", "Figures", "Bound holds", "Estimate", "Upper bound");
        for (Problem problem : problems) {

            double truth = problem.truth();
            List<StatisticEstimate> found = IntStream.rangeClosed(1, refined ? SAMPLES / 4 : SAMPLES)
                    .mapToObj(seed -> estimate(problem, seed, refined))
                    .flatMap(Optional::stream)
                    .toList();
            table.row(
                    problem.name,
                    truth == 0 ? "below 1e-7" : Digits.significant(truth, 2),
                    found.size(),
                    found.stream()
                            .filter(each -> each.interval().high() >= 0.97 * truth)
                            .count(),
                    median(found, StatisticEstimate::value),
                    median(found, each -> each.interval().high()));
        }
    }

    private static String median(List<StatisticEstimate> found, ToDoubleFunction<StatisticEstimate> figure) {
        return found.isEmpty()
                ? "none"
                : Digits.significant(
                        Sample.quantile(found.stream().mapToDouble(figure).toArray(), 0.5), 2);
    }

    private static Optional<StatisticEstimate> estimate(Problem problem, long seed, boolean refined) {
        Settings settings = Settings.DEFAULTS.withSeed(seed);
        SplittableRandom random = Seeds.stream(seed, "benchmark noise");
        Runs sampled = Runs.of(
                SPACE, new Sampler(Scheme.LHS, SPACE, RUNS).draw(Seeds.stream(seed, "benchmark design")), Scheme.LHS);
        List<Observed> rounds = new ArrayList<>(List.of(
                new Observed(sampled, List.of(problem.response(problem.solve(sampled.columns(), random))), 0)));
        if (refined) {
            AdaptiveLoop.run(
                    new LimitRefinement(settings),
                    rounds.get(0),
                    designs -> {
                        rounds.add(problem.extended(rounds.get(rounds.size() - 1), designs, random));
                        return Optional.of(rounds.get(rounds.size() - 1));
                    },
                    BUDGET,
                    BATCH,
                    round -> {});
        }
        Observed last = rounds.get(rounds.size() - 1);
        Outcome outcome = Analysis.run(
                last.runs(),
                last.responses(),
                settings,
                false,
                Runtime.getRuntime().availableProcessors(),
                Progress.NONE);

        return Objects.requireNonNull(outcome.reliability().get("y")).failure().flatMap(FailureResult::probability);
    }
}
