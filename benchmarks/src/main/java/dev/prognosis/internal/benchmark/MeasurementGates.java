package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.analysis.calibration.Agreement;
import dev.prognosis.internal.analysis.calibration.BenchComparison;
import dev.prognosis.internal.analysis.calibration.Posterior;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.doe.DesignMethod;
import dev.prognosis.internal.inputs.doe.Designs;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** How often a right model is called a mismatch, how often a wrong one passes, and how often the unknowns' intervals hold their true values. */
final class MeasurementGates {
    private static final int RUNS = 40;
    private static final int POINTS = 60;

    /**
     * A rig. Its tests state the inputs a and b, unless those are {@code unknown}. The third input scatters.
     *
     * @param curve whether each test measures a curve along t, or else a number at one t
     * @param memory the correlation of neighbouring errors
     * @param fault how far a wrong deck is off, in a half wave along t
     */
    private record Rig(
            String name,
            int studies,
            Law law,
            double scatter,
            boolean unknown,
            boolean curve,
            int tests,
            double sd,
            boolean stated,
            double memory,
            double fault) {}

    private interface Law {
        double at(double a, double b, double scatter, double t);
    }

    private MeasurementGates() {}

    static void run() {
        Law voce = (a, b, s, t) -> s * (1 + a * (1 - Math.exp(-4 * b * t)));
        Law kink = (a, b, s, t) -> s * Math.min(4 * t, a + 0.3 * b * t);
        Law capped = (a, b, s, t) -> Math.min(s, a) + b * t;
        MarkdownTable table = new MarkdownTable(
                3, "Tests", "Studies", "Right: no match", "Right: no verdict", "Wrong: match", "Unknowns held");
        for (Rig rig : List.of(
                new Rig("5 numbers, 3% scatter", 500, voce, 0.03, false, false, 5, 0.02, true, 0, 0.3),
                new Rig("20 numbers, skewed scatter of 30%", 500, voce, 0.3, false, false, 20, 0.02, true, 0, 1),
                new Rig("3 curves, 3% scatter", 500, voce, 0.03, false, true, 3, 0.02, true, 0, 0.05),
                new Rig("1 curve, no `sd`", 500, voce, 0.03, false, true, 1, 0.02, false, 0, 0.1),
                new Rig("2 unknowns, 12 numbers", 100, voce, 0.01, true, false, 12, 0.02, true, 0, 0.2),
                new Rig(
                        "2 unknowns, 6 numbers, skewed scatter of 30%",
                        100, voce, 0.3, true, false, 6, 0.02, true, 0, 6),
                new Rig(
                        "2 unknowns, 12 numbers, a scatter that an unknown caps",
                        100,
                        capped,
                        0.3,
                        true,
                        false,
                        12,
                        0.05,
                        true,
                        0,
                        3),
                new Rig("2 unknowns, 2 curves, 3% scatter", 100, voce, 0.03, true, true, 2, 0.02, true, 0, 0.1),
                new Rig("2 unknowns, a curve with a moving kink", 100, kink, 0.001, true, true, 1, 0.03, true, 0, 0.2),
                new Rig(
                        "2 unknowns, a curve that drifts, no `sd`",
                        100,
                        voce,
                        0.001,
                        true,
                        true,
                        1,
                        0.02,
                        false,
                        0.9,
                        0.2))) {
            List<double[]> right = Parallel.using(
                    Runtime.getRuntime().availableProcessors(),
                    () -> Parallel.map(rig.studies, seed -> study(rig, seed, 0)));
            List<double[]> wrong = Parallel.using(
                    Runtime.getRuntime().availableProcessors(),
                    () -> Parallel.map(rig.studies / 5, seed -> study(rig, seed, rig.fault)));
            double[] shares = Fields.mean(right.toArray(double[][]::new));
            table.row(
                    rig.name,
                    rig.studies,
                    shares[0],
                    1 - shares[0] - shares[1],
                    Fields.mean(wrong.toArray(double[][]::new))[1],
                    shares[2]);
        }
    }

    /** Whether it is a mismatch, whether it is a match, and the share of the unknowns whose intervals hold. */
    private static double[] study(Rig rig, int seed, double fault) {
        Distribution scatter = Distributions.of("lognormal", Map.of("mean", 1.0, "sd", rig.scatter));
        Distribution range = Distributions.uniform(0.5, 1.5);
        InputSpace space = InputSpace.independent(Stream.of(
                        Input.of("a", range),
                        Input.of("b", range),
                        Input.of("s", scatter),
                        Input.of("t", Distributions.uniform(0, 1)))
                .limit(rig.curve ? 3 : 4)
                .toList());
        double[][] columns = Designs.create(DesignMethod.LHS, space, RUNS, seed);
        double[] axis = Vectors.tabulate(POINTS, p -> p / (POINTS - 1.0));
        double[][] values = Arrays.stream(Matrices.transpose(columns))
                .map(x -> Vectors.map(
                        rig.curve ? axis : new double[] {x[3]},
                        t -> rig.law.at(x[0], x[1], x[2], t) + fault * Math.sin(Math.PI * t)))
                .toArray(double[][]::new);
        Response response =
                new Response("y", "", rig.curve ? Support.linear("t", "", axis) : Support.NUMBER, values, null, null);

        SplittableRandom random = Seeds.stream(seed, "rig");
        double[] truth = {range.quantile(random.nextDouble()), range.quantile(random.nextDouble())};
        List<Measurements.Test> tests = new ArrayList<>();
        List<Measurements.Value> measured = new ArrayList<>();
        for (int test = 0; test < rig.tests; test++) {
            double at = (test + 0.5) / rig.tests;
            double[] conditions = {
                rig.unknown ? Double.NaN : truth[0], rig.unknown ? Double.NaN : truth[1], Double.NaN, at
            };
            tests.add(new Measurements.Test("", Arrays.copyOf(conditions, space.size())));
            double specimen = scatter.quantile(random.nextDouble());
            double error = Gaussian.draw(random);
            for (double t : rig.curve ? axis : new double[] {at}) {
                error = rig.memory * error + Math.sqrt(1 - rig.memory * rig.memory) * Gaussian.draw(random);
                measured.add(Measurements.Value.of(
                        test,
                        0,
                        rig.curve ? t : 0,
                        rig.law.at(truth[0], truth[1], specimen, t) + rig.sd * error,
                        rig.stated ? rig.sd : Double.NaN,
                        0));
            }
        }
        BenchComparison comparison = BenchComparison.searching(
                Runs.of(space, columns, Scheme.LHS),
                List.of(response),
                new Measurements(
                        IntArrays.upTo(rig.unknown ? 2 : 0),
                        List.of(new Measurements.Series("rig", "y", rig.stated, 0)),
                        tests,
                        measured),
                Settings.DEFAULTS.withSeed(seed).withEffort(Effort.QUICK));
        return new double[] {
            comparison.agreement() == Agreement.MISMATCH ? 1 : 0,
            comparison.agreement() == Agreement.MATCH ? 1 : 0,
            comparison.posterior().map(posterior -> held(posterior, truth)).orElse(Double.NaN)
        };
    }

    private static double held(Posterior posterior, double[] truth) {
        return Sample.mean(Vectors.tabulate(truth.length, k -> {
            double[] draws = posterior.sample()[k];
            return new Interval(Sample.quantile(draws, 0.025), Sample.quantile(draws, 0.975)).contains(truth[k])
                    ? 1
                    : 0;
        }));
    }
}
