package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Response;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.special.Gamma;

/**
 * The misfit of the single readings of a long curve, which the means of its bins hide.
 *
 * @param largest for each measured value, the misfit among its readings that is furthest from zero
 * @param squares for each, the sum of its readings' squared misfits about their mean, over their variance
 */
record BinDetail(double[] largest, double[] squares) {
    /** So many runs show how much the detail within a bin varies, which bounds its scatter and its metamodel's error. */
    private static final int RUNS = 30;

    /** {@code variance} is that of each value's measurement. */
    static BinDetail of(Simulation simulation, double[] unknowns, int[] solved, double[] variance) {
        TestBench bench = simulation.budget().bench;
        double[] residuals = simulation.residuals();
        BinDetail detail = new BinDetail(residuals.clone(), new double[residuals.length]);
        Map<List<Integer>, double[]> curves = new HashMap<>();
        int[] some = IntArrays.pick(solved, IntArrays.spread(solved.length, RUNS));
        for (int i : IntArrays.where(
                residuals.length, k -> bench.measurements.values().get(k).readings().length > 1)) {
            Measurements.Value value = bench.measurements.values().get(i);
            Response response = bench.probes.responseOf(bench.probes.of(i));
            UnaryOperator<double[]> within = curve -> centred(response.support().at(curve, value.positions()));
            double[] curve = curves.computeIfAbsent(
                    List.of(bench.conditionOf(i), value.series()),
                    unseen -> bench.metamodel
                            .search(response)
                            .map(surrogate -> surrogate.predict(
                                    bench.conditions.get(bench.conditionOf(i)).centred(Matrices.column(unknowns), 1)))
                            .orElse(response.values()[solved[0]]));
            double[] misfits = Vectors.difference(within.apply(curve), centred(value.readings()));
            double[] varying = Fields.variance(Arrays.stream(some)
                    .mapToObj(run -> within.apply(response.values()[run]))
                    .toArray(double[][]::new));
            double[] interpolation = Axis.interpolationVariance(
                    response.support().positions(), new double[][] {curve}, value.positions());
            detail.squares[i] = Sample.sum(Vectors.tabulate(
                    misfits.length,
                    k -> misfits[k] * misfits[k] / (misfits.length * variance[i] + varying[k] + interpolation[k])));
            double high = residuals[i] + Sample.max(misfits);
            double low = residuals[i] + Sample.min(misfits);
            detail.largest[i] = high > -low ? high : low;
        }
        return detail;
    }

    private static double[] centred(double[] values) {
        double mean = Sample.mean(values);
        return Vectors.map(values, value -> value - mean);
    }

    /** The probability of so large a sum of squares in a series. */
    double probability(Measurements measurements, int series) {
        int[] values = measurements.of(series);
        double freedom = Arrays.stream(values)
                .map(i -> measurements.values().get(i).readings().length - 1)
                .sum();
        return freedom == 0 ? 1 : Gamma.regularizedGammaQ(freedom / 2, Sample.sum(Vectors.pick(squares, values)) / 2);
    }
}
