package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Curve;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.surrogate.curve.CurveModel;
import dev.prognosis.internal.surrogate.curve.CurveSearch;
import dev.prognosis.internal.surrogate.reduction.Fields;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.validation.CopEstimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The analysis of one curve. */
final class CurveAnalysis {
    record Findings(CurveResult result, Optional<CurveModel> model) {}

    /** With 400 segments, these runs add at most 2 MB to results.json. */
    private static final int MOST_STORED_RUNS = 500;

    /** Figures for charts and gates; the runs' values are kept to the digits that a solver prints. */
    private static final MathContext FIGURES = new MathContext(4);

    private static final MathContext VALUES = new MathContext(7);

    /** A CoP below this along part of the axis is worth a sentence, however good the whole is. */
    private static final double POOR_COP = 0.5;

    /** The least share of the variance in such a part. */
    private static final double NOTABLE_SHARE = 0.05;

    private final Runs runs;
    private final DesignDiagnostics diagnostics;
    private final Curve curve;
    private final Settings settings;
    private final Segments segments;
    private final int[] good;
    private final int[] sampled;
    private final double[][] rows;

    CurveAnalysis(Runs runs, DesignDiagnostics diagnostics, Curve curve, Settings settings) {
        this.runs = runs;
        this.diagnostics = diagnostics;
        this.curve = curve;
        this.settings = settings;
        segments = Segments.of(curve.positions());
        good = IntArrays.where(runs.count(), i -> curve.values()[i].length > 0);
        sampled = Arrays.stream(good).filter(i -> !runs.added()[i]).toArray();
        rows = Matrices.select(curve.values(), sampled);
    }

    Findings run(InputBases axes, Runnable searched) {
        int[][] groups = IntArrays.members(IntArrays.pick(diagnostics.groups(), sampled));
        if (groups.length < Analysis.LEAST_RUNS) {
            return unexplained(
                    Status.TOO_FEW_RUNS,
                    0,
                    "There are too few runs with a curve; it takes " + Analysis.LEAST_RUNS + " independent ones.");
        }
        if (Arrays.stream(rows).allMatch(row -> Arrays.equals(row, rows[0]))) {
            return unexplained(Status.CONSTANT, 0, "The curve is the same in every run.");
        }
        CurveValidation validation =
                CurveValidation.of(runs, diagnostics.groups(), axes, curve, good, sampled, settings, searched);
        double[] mean = Fields.mean(rows);
        double[] missed = distances(i -> validation.predicted()[i]);
        CopEstimate estimate = CopEstimate.ofSquares(
                missed, distances(i -> mean), distances(i -> validation.baseline()[i]), groups, settings.confidence());
        if (!estimate.explained()) {
            return unexplained(
                    Status.UNEXPLAINED,
                    estimate.interval().high(),
                    "No metamodel predicts the curve better than its mean does.");
        }
        double cop = estimate.cop();
        CurveEffects effects = CurveEffects.of(validation, diagnostics.space(), segments.widths(), cop, settings);
        CurveResult.Along along =
                along(segments.means(Fields.meanSquares(Fields.differences(rows, validation.predicted()))), effects);
        int[] order = Sample.order(missed);
        List<CurveResult.Example> examples = IntStream.of(order[0], order[order.length / 2], order[order.length - 1])
                .mapToObj(k -> new CurveResult.Example(
                        sampled[k], shown(rows[k]), shown(validation.predicted()[k])))
                .toList();
        String summary = "The inputs predict " + Digits.percent(cop) + " of the curve's variation." + leading(effects)
                + poorPart(along) + Verdicts.caveat(runs.blocks(), null);
        return new Findings(
                new CurveResult(
                        cop,
                        runs.blocks().validated()
                                ? estimate.interval()
                                : new Interval(0, estimate.interval().high()),
                        effects.inputs(),
                        details(Status.OK, summary, validation.whole().description(), along, examples)),
                Optional.of(validation.whole().model().withCop(cop)));
    }

    private double[] distances(IntFunction<double[]> other) {
        return Vectors.tabulate(rows.length, i -> Fields.squaredDistance(rows[i], other.apply(i), segments.weights()));
    }

    private Findings unexplained(Status status, double mostCop, String summary) {
        CurveEffects effects = CurveEffects.unknown(diagnostics.space());
        CurveResult.Along along = along(variance(), effects);
        return new Findings(
                new CurveResult(
                        0,
                        new Interval(0, mostCop),
                        effects.inputs(),
                        details(status, summary, "no metamodel", along, List.of())),
                Optional.empty());
    }

    private CurveResult.Details details(
            Status status,
            String summary,
            String metamodel,
            CurveResult.Along along,
            List<CurveResult.Example> examples) {
        List<String> warnings = new ArrayList<>();
        if (good.length > CurveSearch.mostRuns(settings.effort())) {
            warnings.add("The curve's metamodel is fitted to " + CurveSearch.mostRuns(settings.effort())
                    + " of the runs; a higher `effort` uses more.");
        }
        if (good.length < runs.count()) {
            warnings.add("There is no curve in " + Digits.count(runs.count() - good.length, "run")
                    + ", and the figures hold only for the others.");
        }
        return new CurveResult.Details(
                status,
                curve.unit(),
                summary,
                metamodel,
                new ResponseResult.RunCount(good.length, runs.count() - good.length, good.length - sampled.length),
                curve.positions().length,
                along,
                examples,
                Arrays.stream(sampled)
                        .limit(MOST_STORED_RUNS)
                        .mapToObj(run -> new CurveResult.Run(run, shown(curve.values()[run])))
                        .toList(),
                runs.space().inputs().stream()
                        .map(input -> input.distribution().quantile(0.5))
                        .toList(),
                warnings);
    }

    private double[] variance() {
        return rows.length == 0 ? new double[segments.centres().length] : segments.means(Fields.variance(rows));
    }

    private CurveResult.Along along(double[] error, CurveEffects effects) {
        double[] variance = variance();
        double[][] byPosition = rows.length == 0
                ? new double[variance.length][1]
                : Matrices.transpose(Arrays.stream(rows).map(segments::means).toArray(double[][]::new));
        Function<ToDoubleFunction<double[]>, List<Double>> figure = statistic ->
                rounded(Arrays.stream(byPosition).mapToDouble(statistic).toArray(), VALUES);
        return new CurveResult.Along(
                Arrays.stream(segments.centres()).boxed().toList(),
                rounded(segments.widths(), VALUES),
                figure.apply(Sample::mean),
                figure.apply(values -> Sample.quantile(values, 0.05)),
                figure.apply(values -> Sample.quantile(values, 0.95)),
                rounded(Vectors.map(variance, Math::sqrt), VALUES),
                rounded(Vectors.map(error, Math::sqrt), VALUES),
                rounded(
                        Vectors.tabulate(error.length, p -> error[p] < variance[p] ? 1 - error[p] / variance[p] : 0),
                        FIGURES),
                rounded(effects.first()),
                rounded(effects.total()));
    }

    private static String leading(CurveEffects effects) {
        return effects.inputs().entrySet().stream()
                .filter(entry -> entry.getValue().distinct())
                .max(Comparator.comparingDouble(entry -> entry.getValue().leading()))
                .map(entry -> " `" + entry.getKey() + "` matters most, with an index of "
                        + Digits.significant(entry.getValue().leading(), 2) + ".")
                .orElse("");
    }

    /** The unbroken stretch of poor prediction with the most variance. */
    private String poorPart(CurveResult.Along along) {
        double[] variance = variance();
        Vectors.multiply(variance, segments.widths(), variance.length);
        double most = NOTABLE_SHARE * Sample.sum(variance);
        String sentence = "";
        double sum = 0;
        for (int p = 0, from = 0; p < variance.length; p++) {
            sum += variance[p];
            if (along.cop().get(p) >= POOR_COP) {
                from = p + 1;
                sum = 0;
            } else if (sum > most) {
                most = sum;
                sentence = " From " + Digits.significant(segments.centres()[from], 3) + " to "
                        + (Digits.significant(segments.centres()[p], 3) + " " + curve.axisUnit()).strip()
                        + ", less than half of it is predicted.";
            }
        }
        return sentence;
    }

    private List<Double> shown(double[] values) {
        return rounded(segments.means(values), VALUES);
    }

    private static Map<String, List<Double>> rounded(Map<String, double[]> shares) {
        Map<String, List<Double>> rounded = new LinkedHashMap<>();
        shares.forEach((name, values) -> rounded.put(name, rounded(values, FIGURES)));
        return rounded;
    }

    private static List<Double> rounded(double[] values, MathContext digits) {
        return Arrays.stream(values)
                .mapToObj(value -> new BigDecimal(value, digits).doubleValue())
                .toList();
    }
}
