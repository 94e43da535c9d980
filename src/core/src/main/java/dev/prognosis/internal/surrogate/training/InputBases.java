package dev.prognosis.internal.surrogate.training;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The standardised features of a study's inputs, with their polynomials. They follow from the inputs alone, so every
 * fold may share them, and no metamodel depends on an input's unit.
 *
 * @param logarithmic the same features, but of the logarithm where an input is positive; empty where none is
 */
public record InputBases(List<Input> inputs, List<Basis> linear, List<Basis> logarithmic) {
    private static final int HIGHEST_DEGREE = 14;
    private static final int QUANTILES = 256;

    public static InputBases of(InputSpace space, double[][] columns) {
        List<Basis> linear = new ArrayList<>();
        List<Basis> logarithmic = new ArrayList<>();
        IntStream.range(0, space.size()).forEach(j -> add(j, space.inputs().get(j), columns[j], linear, logarithmic));
        return of(space.inputs(), linear, logarithmic);
    }

    /** With a further input after the others. */
    public InputBases plus(Input input, double[] column) {
        List<Basis> plain = new ArrayList<>(linear);
        List<Basis> logs = new ArrayList<>(logarithmic.isEmpty() ? linear : logarithmic);
        add(inputs.size(), input, column, plain, logs);
        return of(Stream.concat(inputs.stream(), Stream.of(input)).toList(), plain, logs);
    }

    private static InputBases of(List<Input> inputs, List<Basis> linear, List<Basis> logarithmic) {
        boolean anyLog = logarithmic.stream().anyMatch(basis -> basis.feature().form() == Feature.Form.LOG);
        return new InputBases(inputs, List.copyOf(linear), anyLog ? List.copyOf(logarithmic) : List.of());
    }

    private static void add(int j, Input input, double[] column, List<Basis> linear, List<Basis> logarithmic) {
        if (Sample.min(column) == Sample.max(column)) {
            return;
        }
        double[] typical = typicalValues(input.distribution(), column);
        // Of two levels, the second says nothing that the first does not.
        for (int level = input.levels().size() == 2 ? 1 : 0;
                level < input.levels().size();
                level++) {
            if (Arrays.stream(column).anyMatch(Double.valueOf(level)::equals)) {
                Basis basis = basis(new Feature(j, Feature.Form.LEVEL, level, 0, 1), column, column);
                linear.add(basis);
                logarithmic.add(basis);
            }
        }
        if (!input.categorical()) {
            Basis basis = basis(new Feature(j, Feature.Form.LINEAR, 0, 0, 1), typical, column);
            boolean positive = Sample.min(column) > 0
                    && input.distribution().quantile(1e-6) > 0
                    && !reachesZero(input.distribution(), column);
            linear.add(basis);
            logarithmic.add(positive ? basis(new Feature(j, Feature.Form.LOG, 0, 0, 1), typical, column) : basis);
        }
    }

    /** An input spread evenly from about zero is positive only by accident. */
    private static boolean reachesZero(Distribution distribution, double[] column) {
        double least = Math.min(distribution.quantile(1e-6), Sample.min(column));
        return least < 0.2 * (Sample.quantile(column, 0.2) - least) && !Sample.spansDecades(column);
    }

    /** Quantiles of the distribution, unless the runs plainly follow another one. */
    private static double[] typicalValues(Distribution distribution, double[] column) {
        double[] quantiles = Vectors.tabulate(QUANTILES, k -> distribution.quantile((k + 0.5) / QUANTILES));
        double sd = Sample.sd(quantiles);
        double ratio = Sample.sd(column) / sd;
        boolean alike = ratio > 0.5 && ratio < 2 && Math.abs(Sample.mean(column) - Sample.mean(quantiles)) < sd;
        return alike ? quantiles : column;
    }

    /** Stieltjes's procedure on the typical values. */
    private static Basis basis(Feature raw, double[] typical, double[] column) {
        double[] g = Vectors.map(typical, raw::of);
        double scale = 1 / Math.sqrt(Sample.centralMoment(g, 2));
        Feature feature = new Feature(raw.input(), raw.form(), raw.level(), Sample.mean(g), scale);
        double[] t = Vectors.map(typical, feature::of);
        double[] seen = Vectors.map(column, feature::of);
        int most = (int) Math.min(HIGHEST_DEGREE, Math.min(distinct(t), distinct(seen)) - 1);
        double[] centres = new double[most];
        double[] norms = new double[most];
        double[] before = new double[t.length];
        double[] current = Vectors.filled(t.length, 1);
        int degree = 0;
        for (; degree < most; degree++) {
            double[] next = current.clone();
            Vectors.multiply(next, t, t.length);
            centres[degree] = Vectors.dot(next, current) / t.length;
            Vectors.addScaled(next, -centres[degree], current);
            Vectors.addScaled(next, degree == 0 ? 0 : -norms[degree - 1], before);
            norms[degree] = Math.sqrt(Vectors.dot(next, next) / t.length);
            if (norms[degree] < 1e-3) {
                break;
            }
            Vectors.scale(next, 1 / norms[degree], t.length);
            before = current;
            current = next;
        }
        return new Basis(feature, centres, norms, Sample.min(seen), Sample.max(seen)).upTo(degree);
    }

    private static int distinct(double[] values) {
        double[] sorted = Sample.sorted(values);
        return IntArrays.where(sorted.length, i -> i == 0 || sorted[i] != sorted[i - 1]).length;
    }
}
