package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Caveat;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Plan;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The statistics of one response, with the intervals of every method that applies. */
public final class Estimator {
    /** Larger studies are repeated at this size, and their intervals scaled. */
    private static final int LARGEST_VIRTUAL = 500;

    /** A quantile needs about this many runs beyond it before the runs, and not a model, bound it. */
    private static final double LEAST_BEYOND = 2;

    /** The variances of 200 virtual studies are known to a tenth, so a smaller share between two of them is chance. */
    private static final double LEAST_RESIDUAL_SHARE = 0.1;

    private static final List<Residuals.Method> METHODS = List.of(Residuals.Method.values());

    private final ResponseSample sample;
    private final Optional<ResponseSample.Validated> surrogate;
    private final VirtualDesigns designs;
    private final Estimands estimands;
    private final double confidence;
    private final Effort effort;
    private final long seed;
    private final Optional<Caveat> objection;
    private final Optional<Repetition> repetition;

    /** The virtual studies, with their responses under each method. */
    private record Repetition(
            VirtualStudies studies,
            Residuals residuals,
            VirtualIntervals intervals,
            List<double[]> responses,
            List<List<VirtualStudies.Scatter>> scatters) {}

    public Estimator(
            ResponseSample sample,
            VirtualDesigns designs,
            Optional<ResponseSample.Validated> surrogate,
            Estimands estimands,
            double confidence,
            Effort effort,
            long seed) {
        this.sample = sample;
        this.designs = designs;
        this.surrogate = surrogate;
        this.estimands = estimands;
        this.confidence = confidence;
        this.effort = effort;
        this.seed = seed;
        objection = sample.objection(surrogate);
        repetition = objection.isPresent() ? Optional.empty() : surrogate.map(this::repeat);
    }

    private int virtualSize() {
        return Math.min(LARGEST_VIRTUAL, sample.y().length);
    }

    private int repeats(int size) {
        return effort.of(1, 2, 8) * Math.max(100, Math.min(500, 25_000 / size));
    }

    private VirtualStudies studies(ResponseSample.Validated known, int size, int repeats) {
        int drawn = (int) Math.round(size * (1 + (double) sample.failed() / sample.y().length));
        return new VirtualStudies(
                sample.space(),
                designs,
                known.ensemble().best(),
                drawn,
                size,
                repeats,
                Seeds.derive(seed, "virtual", size));
    }

    private Repetition repeat(ResponseSample.Validated known) {
        VirtualStudies studies = studies(known, virtualSize(), repeats(virtualSize()));
        Residuals residuals = new Residuals(sample.y(), known.heldOut());
        List<double[]> responses = Parallel.map(METHODS.size(), m -> studies.responses(residuals, METHODS.get(m)));
        return new Repetition(
                studies,
                residuals,
                VirtualIntervals.of(sample.y().length, virtualSize(), confidence),
                responses,
                Parallel.map(METHODS.size(), m -> studies.of(estimands, responses.get(m))));
    }

    public Map<String, StatisticEstimate> statistics() {
        if (sample.scheme() == Scheme.DETERMINISTIC && surrogate.isPresent()) {
            return ModelStatistics.of(sample.space(), sample.y(), surrogate.get(), estimands, confidence, seed);
        }
        double[] y = sample.y();
        double[] values = estimands.of(y);
        List<Interval> bootstrap = bootstrap(rows -> estimands.of(Vectors.pick(y, rows)));
        Optional<double[]> onMetamodel = surrogate
                .filter(any -> sample.reused())
                .map(known -> estimands.of(known.ensemble().best().predict(sample.columns())));
        Map<String, StatisticEstimate> statistics = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            int figure = k;
            Estimands.Estimand estimand = estimands.list().get(k);
            Map<String, Interval> methods = methods(
                    AnalyticIntervals.of(estimand, values[k], y, confidence),
                    bootstrap.get(k),
                    (known, m) -> allowingForReuse(
                            known.intervals.of(
                                    estimand.kind(),
                                    values[figure],
                                    known.scatters.get(m).get(figure)),
                            known,
                            m,
                            figure,
                            values[figure],
                            onMetamodel));
            statistics.put(estimand.name(), statistic(values[k], methods, runsNeeded(estimand)));
        }
        return statistics;
    }

    /**
     * A sample with reused runs errs by more than the virtual studies of its scheme. Its error on the metamodel is known, so
     * the interval takes in the value without that error, and the part of the width that the residuals cause.
     */
    private Interval allowingForReuse(
            Interval usual, Repetition known, int method, int figure, double value, Optional<double[]> onMetamodel) {
        if (onMetamodel.isEmpty()) {
            return usual;
        }
        VirtualStudies.Scatter exact =
                known.scatters.get(METHODS.indexOf(Residuals.Method.M1)).get(figure);
        double whole = Sample.variance(known.scatters.get(method).get(figure).estimates());
        double share = Math.max(LEAST_RESIDUAL_SHARE, whole > 0 ? 1 - Sample.variance(exact.estimates()) / whole : 0);
        double corrected = value - (onMetamodel.get()[figure] - exact.truth());
        double reach = Math.sqrt(share) * usual.width() / 2;
        return estimands
                .list()
                .get(figure)
                .kind()
                .possible(usual.spanning(new Interval(corrected - reach, corrected + reach)));
    }

    /** Pearson's coefficient of each input with the response. */
    public List<StatisticEstimate> correlations() {
        double[] y = sample.y();
        double[][] columns = sample.columns();
        int[] modelled =
                surrogate.map(known -> known.ensemble().best().inputs()).orElse(new int[0]);
        int[] resampled = sample.grouped() ? IntArrays.upTo(columns.length) : modelled;
        List<Interval> bootstrap = resampled.length == 0
                ? List.of()
                : bootstrap(rows -> {
                    double[] drawn = Vectors.pick(y, rows);
                    return Vectors.tabulate(
                            resampled.length,
                            k -> Sample.correlation(Vectors.pick(columns[resampled[k]], rows), drawn));
                });
        return Parallel.map(columns.length, j -> {
            double r = Sample.correlation(columns[j], y);
            Interval analytic = AnalyticIntervals.correlation(r, y.length, confidence);
            int place = IntArrays.find(resampled, j);
            return place < 0
                    ? new StatisticEstimate(r, analytic, "analytic", Map.of("analytic", analytic), null, null)
                    : statistic(
                            r,
                            methods(
                                    analytic,
                                    bootstrap.get(place),
                                    (known, m) -> known.intervals.correlation(
                                            r, known.studies.correlation(j, known.responses.get(m)))),
                            null);
        });
    }

    private List<Interval> bootstrap(Function<int[], double[]> statistic) {
        return Bootstrap.intervals(
                sample.groups(), statistic, repeats(sample.y().length), confidence, Seeds.stream(seed, "bootstrap"));
    }

    private Map<String, Interval> methods(
            Interval analytic, Interval bootstrap, BiFunction<Repetition, Integer, Interval> virtual) {
        Map<String, Interval> methods = new LinkedHashMap<>();
        methods.put("analytic", analytic);
        methods.put("bootstrap", bootstrap);
        for (Residuals.Method method : METHODS) {
            repetition.ifPresent(known -> methods.put(method.label(), virtual.apply(known, METHODS.indexOf(method))));
        }
        return methods;
    }

    private StatisticEstimate statistic(double value, Map<String, Interval> methods, @Nullable Integer runsNeeded) {
        String method = repetition.isPresent() ? "m3" : sample.grouped() ? "bootstrap" : "analytic";
        Interval interval = Objects.requireNonNull(methods.get(method));
        if (method.equals("bootstrap") && (interval.width() == 0 || runsNeeded != null)) {
            // Resampling cannot reach beyond what the runs have shown.
            Interval analytic = Objects.requireNonNull(methods.get("analytic"));
            method = analytic.width() > interval.width() ? "analytic" : method;
            interval = Objects.requireNonNull(methods.get(method));
        }
        return interval.width() == 0
                ? new StatisticEstimate(value, interval, method, methods, null, null)
                : new StatisticEstimate(value, interval, method, methods, objection.orElse(null), runsNeeded);
    }

    /** Null unless this is a quantile that the runs are too few to bound. */
    private @Nullable Integer runsNeeded(Estimands.Estimand estimand) {
        int needed =
                (int) Math.ceil(LEAST_BEYOND / Math.min(estimand.probability(), 1 - estimand.probability()) - 1e-9);
        return estimand.kind() == Estimands.Kind.QUANTILE && sample.groups().length < needed
                ? Integer.valueOf(needed)
                : null;
    }

    /** Empty for a fixed design, which cannot be drawn again at another size. */
    public Optional<Plan> plan(Map<String, StatisticEstimate> statistics, double precision) {
        if (sample.scheme() == Scheme.DETERMINISTIC) {
            return Optional.empty();
        }
        double[] gains = Vectors.filled(statistics.size(), 1);
        int size = virtualSize();
        if (repetition.isPresent() && sample.scheme() != Scheme.RANDOM && size <= Planner.LARGEST_REPEATED) {
            VirtualStudies larger =
                    studies(surrogate.orElseThrow(), Planner.GROWTH * size, repeats(size) / Planner.GROWTH);
            List<VirtualStudies.Scatter> then =
                    larger.of(estimands, larger.responses(repetition.get().residuals, Residuals.Method.M3));
            List<VirtualStudies.Scatter> now = repetition.get().scatters.get(METHODS.indexOf(Residuals.Method.M3));
            Arrays.setAll(
                    gains, k -> Planner.gain(now.get(k).estimates(), then.get(k).estimates()));
        }
        return Optional.of(Planner.plan(sample.y().length, statistics, gains, precision));
    }
}
