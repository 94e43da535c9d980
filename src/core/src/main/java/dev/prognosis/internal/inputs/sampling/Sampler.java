package dev.prognosis.internal.inputs.sampling;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Draws one sample of the inputs after another, each by the same scheme. */
public final class Sampler {

    private final Function<SplittableRandom, double[][]> values;

    /** A scheme that says nothing about chance is taken for plain Monte Carlo. So is a Latin hypercube under constraints, which would break its strata. */
    public Sampler(Scheme scheme, InputSpace space, int size) {
        this.values = space.constraints().isEmpty()
                ? probabilities(scheme, space, size).andThen(space::values)
                : new Rejection(space, size, scheme == Scheme.SOBOL)::draw;
    }

    private static Function<SplittableRandom, double[][]> probabilities(Scheme scheme, InputSpace space, int size) {
        SobolPoints sequence = new SobolPoints(scheme == Scheme.SOBOL ? space.size() : 0, size);
        return switch (scheme) {
            case LHS -> random -> LatinHypercube.plain(space, size, random);
            case LHS_CONTROLLED -> random -> LatinHypercube.controlled(space, size, random);
            case SOBOL -> random -> space.couple(sequence.shifted(random));
            case RANDOM, DETERMINISTIC, UNKNOWN -> random -> space.couple(uniform(space.size(), size, random));
        };
    }

    /** The inputs' values, one array an input. Every point meets the constraints. */
    public double[][] draw(SplittableRandom random) {
        return values.apply(random);
    }

    /** Sobol' points of some inputs and those linked to them, among the columns of all as {@link #embed} has them. */
    public static double[][] spanning(InputSpace space, int[] inputs, int size, SplittableRandom random) {
        int[] drawn = space.withLinked(inputs);
        return embed(new Sampler(Scheme.SOBOL, space.subspace(drawn), size).draw(random), drawn, space.size(), size);
    }

    static double[][] uniform(int dimensions, int size, SplittableRandom random) {
        double[][] unit = new double[dimensions][];
        Arrays.setAll(unit, j -> Vectors.tabulate(size, i -> random.nextDouble()));
        return unit;
    }

    /** The columns of a subspace among those of all inputs. The others are one array of zeros, which nothing reads. */
    public static double[][] embed(double[][] columns, int[] inputs, int width, int size) {
        double[][] all = new double[width][];
        Arrays.fill(all, new double[size]);
        for (int k = 0; k < inputs.length; k++) {
            all[inputs[k]] = columns[k];
        }
        return all;
    }
}
