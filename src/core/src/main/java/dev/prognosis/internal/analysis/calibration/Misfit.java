package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Simulation less measurement beside its uncertainties, after ASME V&amp;V 20. The arrays have an entry for each measured value.
 *
 * @param simulated the mean over the scatter, at the best fit of any unknowns
 * @param largest the largest misfit among the readings that a value is the mean of
 * @param measurement the sd of the measurement: as stated, or else its pure error
 * @param scatter the sd that the inputs' scatter gives, and {@code metamodel} that of the metamodel's error
 * @param series one verdict for each
 */
public record Misfit(
        double[] simulated,
        double[] largest,
        double[] measurement,
        double[] scatter,
        double[] metamodel,
        List<Verdict> series) {
    /** Beyond so many times all uncertainties, a misfit is shown even by a poor metamodel, whose errors have long tails. */
    private static final double PLAIN = 4;

    /** A value counts as at most this ratio of variances, so a metamodel may be blind to a tenth of a curve, as at a kink. */
    private static final double BLIND = 10;

    /** Keeps the covariance regular where nothing is known of an error, as a share of a notable one. */
    private static final double LEAST_ERROR = 1e-4;

    /**
     * One series.
     *
     * @param probability that of so large a misfit if the model is right, allowing for the number of series
     * @param errorRatio the metamodel's error over that of the measurement and the scatter, as a root mean square
     * @param reducibleRatio the same without the part that comes of a curve's steps, which no run mends
     * @param inDetail whether the misfit that decides lies within the bins of a long curve
     */
    public record Verdict(
            Agreement agreement, double probability, double errorRatio, double reducibleRatio, boolean inDetail) {
        /** Whether most of the metamodel's error comes of the long steps of the simulated curve. */
        public boolean coarse() {
            return 2 * reducibleRatio * reducibleRatio < errorRatio * errorRatio;
        }
    }

    /** At one value of each unknown. {@code obstacles} gives what else stands against each series. */
    static Misfit of(
            UncertaintyBudget budget,
            double[] unknowns,
            double determined,
            int[] solved,
            IntFunction<Agreement> obstacles) {
        Measurements measurements = budget.bench.measurements;
        Simulation simulation = budget.simulate(unknowns);
        double[] residuals = simulation.residuals();
        double[] scatter = simulation.scatter();
        double[] scales = budget.bench.scales;
        double[] variance = simulation
                .relative(MeasurementErrors.independent(Vectors.product(scales, scales)))
                .independent();
        int count = measurements.series().size();
        double[] freedom = Vectors.filled(count, MisfitTest.KNOWN);
        for (int s : IntArrays.where(count, k -> !measurements.series().get(k).stated())) {
            PureError pure = PureError.of(simulation, measurements.of(s));
            Arrays.stream(measurements.of(s)).forEach(i -> variance[i] = pure.variance());
            freedom[s] = pure.freedom() > 0 ? pure.freedom() : MisfitTest.KNOWN;
        }
        double[] regular =
                Vectors.tabulate(variance.length, i -> Math.max(variance[i], Math.pow(LEAST_ERROR * scales[i], 2)));
        MisfitTest test = new MisfitTest(
                simulation, simulation.normalised(MeasurementErrors.independent(regular)), regular, determined);
        BinDetail detail = BinDetail.of(simulation, unknowns, solved, regular);
        // The noise of a series without a stated error is whatever its readings do from one to the next.
        double[] within = Vectors.tabulate(
                count, s -> measurements.series().get(s).stated() ? detail.probability(measurements, s) : 1);
        int tests = 2 * count + (count > 1 ? 1 : 0) + IntArrays.where(count, s -> within[s] < 1).length;
        double[] own = Vectors.tabulate(
                count,
                s -> tests
                        * Math.min(
                                test.ofSquares(measurements.of(s), freedom[s]),
                                test.ofWindows(measurements.of(s), freedom[s])));
        // Series that fit one by one may contradict each other, and then none is to blame alone.
        double joint = count > 1 && Sample.min(own) >= Settings.FALSE_MISMATCH
                ? tests * test.ofSquares(IntArrays.upTo(residuals.length), Sample.min(freedom))
                : 1;
        double[] metamodel = simulation.metamodel();
        List<Verdict> verdicts = new ArrayList<>();
        for (int s = 0; s < count; s++) {
            int[] values = measurements.of(s);
            double probability = Math.min(Math.min(1, tests * within[s]), Math.min(own[s], joint));
            boolean unmeasurable = Arrays.stream(values)
                    .allMatch(i -> variance[i] + scatter[i] < Math.pow(scales[i], 2) && variance[i] == 0);
            IntToDoubleFunction others = i -> unmeasurable ? scales[i] * scales[i] : regular[i] + scatter[i];
            double ratio = rootMean(values, i -> Math.min(BLIND, metamodel[i] / others.applyAsDouble(i)));
            double reducible = rootMean(
                    values,
                    i -> Math.min(
                            BLIND, Math.max(0, metamodel[i] - budget.interpolation[i]) / others.applyAsDouble(i)));
            boolean plain =
                    rootMean(values, i -> residuals[i] * residuals[i] / (regular[i] + scatter[i] + metamodel[i]))
                            > PLAIN;
            Agreement found = ratio > 1 && !plain
                    ? Agreement.POOR_METAMODEL
                    : probability >= Settings.FALSE_MISMATCH
                            ? Agreement.MATCH
                            : measurements.series().get(s).stated() ? Agreement.MISMATCH : Agreement.ERROR_NOT_STATED;
            verdicts.add(new Verdict(
                    Collections.max(List.of(found, obstacles.apply(s))),
                    probability,
                    ratio,
                    reducible,
                    Math.min(own[s], joint) >= Settings.FALSE_MISMATCH && probability < Settings.FALSE_MISMATCH));
        }
        return new Misfit(
                simulation.mean(),
                detail.largest(),
                Vectors.map(variance, Math::sqrt),
                Vectors.map(scatter, Math::sqrt),
                Vectors.map(metamodel, Math::sqrt),
                verdicts);
    }

    private static double rootMean(int[] values, IntToDoubleFunction square) {
        return Math.sqrt(Arrays.stream(values).mapToDouble(square).average().orElseThrow());
    }

    /** The sd of all errors of a value together. */
    public double uncertainty(int value) {
        return Math.sqrt(Math.pow(measurement[value], 2) + Math.pow(scatter[value], 2) + Math.pow(metamodel[value], 2));
    }

    /** The worst of all series. */
    public Agreement agreement() {
        return Collections.max(series.stream().map(Verdict::agreement).toList());
    }
}
