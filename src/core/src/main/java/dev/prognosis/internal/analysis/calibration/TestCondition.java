package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.SobolPoints;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The inputs that some tests state, and the scatter of the others given those.
 *
 * @param centre each input's value, or its median where it scatters
 * @param draws one array an input, with {@link #DRAWS} values of it
 * @param scattering the inputs that are neither stated nor unknown
 */
record TestCondition(int[] unknowns, double[] centre, double[][] draws, int[] scattering) {
    /** Sobol' points, which give the variance of the scatter to about 1%. */
    static final int DRAWS = 512;

    /** {@code stated} has a value for each input, or NaN. The scatter is that of the copula, given the stated inputs. */
    static TestCondition of(InputSpace space, int[] unknowns, double[] stated, long seed) {
        int[] given = IntArrays.where(stated.length, j -> !Double.isNaN(stated[j]));
        int[] free = IntArrays.where(stated.length, j -> Double.isNaN(stated[j]) && IntArrays.find(unknowns, j) < 0);
        int count = (int) (DRAWS / space.admittedShare());
        double[][] normal = Matrices.map(
                new SobolPoints(free.length, count).shifted(Seeds.stream(seed, "specimens")), Gaussian::quantile);
        double[][] drawn = conditional(space, stated, given, free, normal, count);
        double[][] centre = conditional(space, stated, given, free, new double[free.length][1], 1);
        InputSpace ruled = space.constrained(space.constraints().stream()
                .filter(constraint ->
                        Arrays.stream(space.positions(constraint)).anyMatch(j -> IntArrays.find(free, j) >= 0))
                .toList());
        boolean[] admits = ruled.admits(drawn);
        int[] admitted = IntArrays.where(count, i -> admits[i]);
        int[] kept = IntStream.range(0, DRAWS)
                .map(i -> admitted.length == 0 ? i : admitted[i % admitted.length])
                .toArray();
        return new TestCondition(
                unknowns,
                ruled.admits(centre)[0] ? Fields.output(centre, 0) : Fields.output(drawn, kept[0]),
                Matrices.pick(drawn, kept),
                free);
    }

    private static double[][] conditional(
            InputSpace space, double[] stated, int[] given, int[] free, double[][] normal, int count) {
        double[][] columns = new double[stated.length][];
        Arrays.setAll(
                columns,
                j -> Vectors.filled(
                        count,
                        Double.isNaN(stated[j])
                                ? space.inputs().get(j).distribution().quantile(0.5)
                                : stated[j]));
        InputSpace ordered = space.subspace(IntArrays.union(given, free));
        double[] scores = space.subspace(given).normalOf(Vectors.pick(stated, given));
        double[][] values = ordered.ofNormal(Fields.concat(
                Arrays.stream(scores)
                        .mapToObj(score -> Vectors.filled(count, score))
                        .toArray(double[][]::new),
                normal));
        IntStream.range(0, free.length).forEach(k -> columns[free[k]] = values[given.length + k]);
        return columns;
    }

    /** The points with these values of the unknowns, one array each, and no scatter. */
    double[][] centred(double[][] values, int count) {
        return with(values, j -> Vectors.filled(count, centre[j]));
    }

    /** The same with the draws of the scatter in turn. */
    double[][] scattered(double[][] values, int count) {
        return with(values, j -> Vectors.tabulate(count, i -> draws[j][i % DRAWS]));
    }

    /** The same with one draw in all points. */
    double[][] drawn(double[][] values, int count, int draw) {
        return with(values, j -> Vectors.filled(count, draws[j][draw]));
    }

    private double[][] with(double[][] values, IntFunction<double[]> others) {
        double[][] columns = new double[centre.length][];
        Arrays.setAll(
                columns, j -> IntArrays.find(unknowns, j) < 0 ? others.apply(j) : values[IntArrays.find(unknowns, j)]);
        return columns;
    }
}
