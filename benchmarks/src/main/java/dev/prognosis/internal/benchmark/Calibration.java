package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.sensitivity.Ensemble;
import dev.prognosis.internal.analysis.statistics.Estimands;
import dev.prognosis.internal.analysis.statistics.Estimator;
import dev.prognosis.internal.analysis.statistics.ResponseSample;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.analysis.statistics.VirtualDesigns;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.family.polynomial.Regression;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How often the 95% intervals of repeated studies hold the true value, and whether planned studies keep their promise.
 */
final class Calibration {
    private static final int STUDIES = Integer.getInteger("studies", 400);
    private static final List<String> STATISTICS = List.of("mean", "sd", "q0.95");
    private static final List<String> METHODS = List.of("analytic", "bootstrap", "m1", "m2");

    /** Nobody acts on a difference of CoPs below this. */
    private static final double COP_SLACK = 0.002;

    private Calibration() {}

    static void coverage() {
        MarkdownTable table = new MarkdownTable(
                1,
                "Response",
                "Runs",
                "Sampling",
                "Statistic",
                "Reported",
                "Width",
                "Analytic",
                "Bootstrap",
                "M1",
                "M2");
        for (Case response : List.of(Case.BEAM, Case.NOISY, Case.JUMPING)) {
            for (Scheme scheme : List.of(Scheme.LHS, Scheme.RANDOM)) {
                int runs = response.equals(Case.BEAM) ? 50 : 80;
                cover(
                        table,
                        response,
                        scheme,
                        runs,
                        seed -> Case.number(response.analyse(scheme, runs, seed, Settings.DEFAULTS))
                                .statistics());
            }
        }
        cover(
                table,
                new Case("beam, linear metamodel", Case.BEAM.space(), Case.BEAM.function(), 0),
                Scheme.LHS,
                50,
                Calibration::onLinearMetamodel);
    }

    /** Whether the CoP's interval holds the CoP that the delivered metamodel has on fresh runs. */
    static void cop() {
        MarkdownTable table = new MarkdownTable(1, "Response", "Runs", "Interval holds it", "Lies above", "Lies below");
        for (Case response : List.of(Case.ISHIGAMI, Case.NOISY, Case.JUMPING)) {
            for (int runs : new int[] {40, 80}) {
                double[] percent = new double[3];
                for (int seed = 1; seed <= STUDIES; seed++) {
                    Outcome outcome = response.analyse(Scheme.LHS, runs, seed, Settings.DEFAULTS);
                    Interval interval = Case.result(outcome).copInterval();
                    double truth = outcome.model().responses().values().stream()
                            .mapToDouble(model -> Math.max(0, 1 - response.error(model.predictor())))
                            .sum();
                    percent[interval.low() > truth + COP_SLACK ? 1 : interval.high() < truth - COP_SLACK ? 2 : 0] +=
                            100.0 / STUDIES;
                }
                table.row(response.name(), runs, percent);
            }
        }
    }

    /** The setting of Prots et al., whose metamodel is far rougher than the one that the search finds. */
    private static Map<String, StatisticEstimate> onLinearMetamodel(int seed) {
        TrainingSet training = Case.BEAM.training(50, seed);
        Regression linear = ClassicalBasis.LINEAR.fit(training, IntArrays.upTo(training.x().length));
        ResponseSample evidence = new ResponseSample(
                Case.BEAM.space(), Scheme.LHS, training.columns(), training.y(), training.groups(), 0, false);
        ResponseSample.Validated surrogate = new ResponseSample.Validated(
                new Ensemble(linear.polynomial(), List.of(), List.of()), linear.heldOut(), linear.cod());
        return new Estimator(
                        evidence,
                        new VirtualDesigns(evidence.space(), evidence.scheme()),
                        Optional.of(surrogate),
                        Estimands.of(List.of(), null, null),
                        0.95,
                        Effort.DEFAULT,
                        seed)
                .statistics();
    }

    private static void cover(
            MarkdownTable table,
            Case response,
            Scheme scheme,
            int runs,
            IntFunction<Map<String, StatisticEstimate>> study) {
        double[] truths = figures(response.solve(response.draw(Scheme.SOBOL, 1 << 20, -1), -1));
        double[] widths = trueWidths(response, scheme, runs);
        List<Map<String, StatisticEstimate>> studies =
                IntStream.rangeClosed(1, STUDIES).mapToObj(study).toList();
        for (int k = 0; k < truths.length; k++) {
            String name = STATISTICS.get(k);
            double truth = truths[k];
            List<StatisticEstimate> found = studies.stream()
                    .map(statistics -> Objects.requireNonNull(statistics.get(name)))
                    .toList();
            double width = Sample.quantile(
                    found.stream()
                            .mapToDouble(statistic -> statistic.interval().width())
                            .toArray(),
                    0.5);
            table.row(
                    response.name(),
                    runs,
                    scheme == Scheme.LHS ? "LHS" : "random",
                    name,
                    percent(found.stream().map(StatisticEstimate::interval), truth),
                    String.format(Locale.ROOT, "%.2f", width / widths[k]),
                    METHODS.stream()
                            .mapToDouble(method -> percent(
                                    found.stream()
                                            .flatMap(statistic -> Stream.ofNullable(
                                                    statistic.methods().get(method))),
                                    truth))
                            .toArray());
        }
    }

    /** The planned size of 25 studies of the beam, and the half-width that studies of that size really have. */
    static void planning() {
        MarkdownTable table = new MarkdownTable(
                2, "Wanted half-width, %", "Planned runs", "Real over wanted: least", "Median", "Greatest");
        double mean = Sample.mean(Case.BEAM.solve(Case.BEAM.draw(Scheme.SOBOL, 1 << 18, -1), -1));
        for (double precision : new double[] {0.02, 0.01, 0.005}) {
            Settings settings =
                    new Settings(0, List.of(), Effort.DEFAULT, null, 0.95, List.of(), Map.of(), precision, null);
            double[] planned = Vectors.tabulate(
                    25,
                    seed -> Objects.requireNonNull(Case.number(Case.BEAM.analyse(Scheme.LHS, 50, seed, settings))
                            .plan()
                            .orElseThrow()
                            .runs()));
            double[] real = Vectors.map(
                    planned, runs -> trueWidths(Case.BEAM, Scheme.LHS, (int) runs)[0] / (2 * precision * mean));
            table.row(
                    100 * precision,
                    Math.round(Sample.quantile(planned, 0.5)),
                    Sample.min(real),
                    Sample.quantile(real, 0.5),
                    Sample.max(real));
        }
    }

    private static double[] trueWidths(Case response, Scheme scheme, int runs) {
        double[][] repeated = IntStream.range(0, 4000)
                .mapToObj(k -> figures(response.solve(response.draw(scheme, runs, -2 - k), -2 - k)))
                .toArray(double[][]::new);
        return Arrays.stream(Matrices.transpose(repeated))
                .mapToDouble(values -> Sample.quantile(values, 0.975) - Sample.quantile(values, 0.025))
                .toArray();
    }

    private static double[] figures(double[] y) {
        return new double[] {Sample.mean(y), Sample.sd(y), Sample.quantile(y, 0.95)};
    }

    private static double percent(Stream<Interval> intervals, double truth) {
        return intervals
                .mapToDouble(interval -> interval.contains(truth) ? 100 : 0)
                .average()
                .orElse(Double.NaN);
    }
}
