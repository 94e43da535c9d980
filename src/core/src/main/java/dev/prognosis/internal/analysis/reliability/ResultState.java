package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How far a number lies within its limits, by its metamodel and its noise, and how sure that is. */
final class ResultState implements LimitState {
    /** The error near the limits is judged on this many of the nearest runs. */
    private static final int NEAREST_RUNS = 12;

    /** A violation is missed where the prediction was within the limits by this many times the usual error there. */
    private static final double SURPRISE = 3;

    /** In sd. A smaller miss moves a probability by a factor of about two, and is left to the noise and the standard error. */
    static final double LEAST_MISS = 0.3;

    /** A violation at random would lie among this share of the runs, nearest to the limits, too seldom to be taken for one. */
    static final double LEADING = 0.1;

    /** Gives the response's sd to two digits. */
    private static final int POINTS = 1024;

    /** A bend of this many sd moves a probability of 1e-4 by a fifth. It is sought as far out as such failures lie. */
    private static final double LEAST_BEND = 0.05;

    private static final int TAIL = 4;

    private final Predictor mean;
    private final MetamodelError error;
    private final NoiseModel noise;
    private final ResultLimits limits;
    private final double factor;

    private final double missedShare;
    private final double worstResult;
    private final double worstPrediction;
    private final int[] missed;
    private final int[] erratic;
    private final int trained;
    private final double[] residuals;
    private final Fitting.Whole whole;

    ResultState(Runs runs, Response response, Fitting.Whole whole, Settings settings) {
        factor = Gaussian.quantile(0.5 + settings.confidence() / 2);
        this.whole = whole;
        trained = whole.runs().length;
        Choice choice = whole.trained().choice().orElseThrow();
        double[] all = response.numbers();
        double[] y = Vectors.pick(all, whole.runs());
        double sd = Math.sqrt(Sample.centralMoment(y, 2));
        int[] used = IntArrays.where(choice.weights().length, k -> choice.weights()[k] > 0);
        // Unlike the delivered metamodel, this one is free to leave the range of the results.
        mean = used.length == 0
                ? choice.predictor()
                : new Blend(
                        Arrays.stream(used)
                                .mapToObj(k -> choice.candidates().get(k).predictor())
                                .toList(),
                        Vectors.pick(choice.weights(), used));
        double[] heldOut = choice.asFit(y).heldOut();
        residuals = Vectors.difference(y, heldOut);
        missedShare = sd > 0 ? Sample.meanSquare(residuals) / (sd * sd) : 0;
        double spread = Math.sqrt(Sample.meanSquare(residuals)
                + Sample.variance(mean.predict(Sampler.spanning(
                        runs.space(), mean.inputs(), POINTS, Seeds.stream(settings.seed(), "spread")))));
        double scale = spread > 0 && Double.isFinite(spread) ? spread : sd > 0 ? sd : 1;

        int[] solved = IntArrays.where(all.length, run -> !response.failed(run) && !runs.outside(run));
        double[] results = Vectors.pick(all, solved);
        limits = ResultLimits.of(response, results, Math.sqrt(Sample.meanSquare(residuals)), scale);

        double[] near = Vectors.pick(
                residuals,
                IntArrays.first(
                        Sample.order(Vectors.map(heldOut, value -> Math.abs(limits.margin(value)))), NEAREST_RUNS));
        error = MetamodelError.of(choice, missedShare, near);

        // A run that was placed on purpose may be the first in its region, so only the metamodel of all runs must
        // predict it.
        double[] judged = mean.predict(runs.columns());
        worstPrediction = Sample.min(Vectors.map(Vectors.pick(judged, solved), limits::margin));
        worstResult = Sample.min(Vectors.map(results, limits::margin));
        int[] sampled = IntArrays.where(trained, i -> !runs.added()[whole.runs()[i]]);
        Vectors.place(Vectors.pick(heldOut, sampled), IntArrays.pick(whole.runs(), sampled), judged);
        // So few residuals may all be small by chance, which would make ordinary noise a surprise.
        double usual = Math.max(MetamodelError.robustSd(near), MetamodelError.robustSd(residuals)) / scale;
        missed = Arrays.stream(solved)
                .filter(run -> limits.margin(all[run]) < 0
                        && limits.margin(judged[run]) > Math.max(LEAST_MISS, SURPRISE * usual))
                .toArray();

        double[] within = Arrays.stream(solved)
                .filter(run -> !runs.added()[run])
                .mapToDouble(run -> limits.margin(judged[run]))
                .filter(margin -> margin > 0)
                .toArray();
        boolean leading = Arrays.stream(missed)
                .filter(run -> !runs.added()[run])
                .allMatch(run -> Arrays.stream(within)
                                .filter(margin -> margin <= limits.margin(judged[run]))
                                .count()
                        <= LEADING * within.length);
        erratic = Arrays.stream(missed)
                .filter(run -> runs.added()[run] || !leading)
                .toArray();
        int[] ordinary = IntArrays.where(trained, i -> Arrays.binarySearch(missed, whole.runs()[i]) < 0);
        noise = new NoiseModel(
                Vectors.pick(heldOut, ordinary),
                Vectors.pick(residuals, ordinary),
                sampled.length < Blocks.LEAST ? heldOut : Vectors.pick(heldOut, sampled),
                used.length == 0 || missedShare == 0 ? 1 : Math.sqrt(Math.min(1, choice.noise() / missedShare)),
                settings.confidence());
    }

    @Override
    public int[] inputs() {
        return IntArrays.sorted(IntArrays.union(mean.inputs(), error.inputs()));
    }

    @Override
    public int[] effective() {
        return mean.inputs();
    }

    @Override
    public double[] margins(double[][] columns, double[] draws, Reading reading) {
        double[] predicted = mean.predict(columns);
        double[] errors = reading == Reading.EXPECTED || reading == Reading.LASTING
                ? new double[predicted.length]
                : error.at(columns, predicted);
        return Vectors.tabulate(predicted.length, i -> {
            double usual = noise.at(predicted[i], draws[i], NoiseModel.MEDIAN);
            double value = predicted[i] + usual;
            if (reading == Reading.EXPECTED) {
                return limits.margin(value);
            }
            double least = noise.at(predicted[i], draws[i], NoiseModel.LEAST) - usual;
            double most = noise.at(predicted[i], draws[i], NoiseModel.MOST) - usual;
            // The two uncertainties are independent, so they add in squares.
            double higher = value + Math.hypot(factor * errors[i], Math.max(least, most));
            double lesser = value - Math.hypot(factor * errors[i], Math.min(least, most));
            return reading == Reading.FAVOURABLE ? limits.margin(higher, lesser) : limits.margin(lesser, higher);
        });
    }

    /** Whether the prediction leaves a straight line along an input, within {@link #TAIL} sd of its median. */
    @Override
    public boolean bends(Runs runs, int input) {
        Distribution marginal = runs.space().inputs().get(input).distribution();
        double[] at = Vectors.tabulate(2 * TAIL + 1, k -> marginal.quantile(Gaussian.cdf(k - TAIL)));
        double[][] values = Arrays.stream(at)
                .mapToObj(x -> mean.predict(Matrices.holding(runs.columns(), input, x)))
                .toArray(double[][]::new);
        int last = at.length - 1;
        return IntStream.range(1, last).anyMatch(k -> {
            double share = (at[k] - at[0]) / (at[last] - at[0]);
            double[] chord =
                    Matrices.combine(new double[] {1 - share, share}, new double[][] {values[0], values[last]});
            return Math.sqrt(Sample.meanSquare(Vectors.difference(values[k], chord))) > LEAST_BEND * limits.scale();
        });
    }

    @Override
    public List<Covariate> towardsLimits() {
        return DoubleStream.of(limits.passing().low(), limits.passing().high())
                .filter(limit -> Double.isFinite(limit) && mean.inputs().length > 0)
                .mapToObj(limit ->
                        Covariate.towardsLimit(mean, (limit == limits.passing().high() ? 1 : -1) / limits.scale()))
                .toList();
    }

    @Override
    public int[] missed() {
        return missed;
    }

    @Override
    public int[] erratic() {
        return erratic;
    }

    @Override
    public double missedShare() {
        return missedShare;
    }

    @Override
    public double worstResult() {
        return worstResult;
    }

    @Override
    public double worstPrediction() {
        return worstPrediction;
    }

    @Override
    public int trained() {
        return trained;
    }

    /** The held-out residuals of the runs that it was trained on. */
    double[] residuals() {
        return residuals;
    }

    double[] predict(double[][] columns) {
        return mean.predict(columns);
    }

    Fitting.Whole search() {
        return whole;
    }
}
