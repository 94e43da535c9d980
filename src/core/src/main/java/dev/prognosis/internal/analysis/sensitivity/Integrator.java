package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.SobolPoints;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import java.util.Arrays;

/** Decomposes metamodels on common points, so that their indices differ only where they do. */
public final class Integrator {
    private static final int NODES = 2048;

    private final InputSpace space;
    private final int[] inputs;
    private final double[][] nodes;
    private final double[][] a;
    private final double[][] b;

    /** For metamodels of these inputs, the most important first, on at most {@code points} points a sample. */
    public Integrator(InputSpace space, int[] inputs, int points, long seed) {
        this.space = space;
        this.inputs = inputs;
        InputSpace subspace = InputSpace.independent(
                Arrays.stream(inputs).mapToObj(space.marginals()::get).toList());
        double[][] unit = new SobolPoints(2 * inputs.length, points).shifted(Seeds.stream(seed, "indices"));
        a = subspace.values(Matrices.select(unit, IntArrays.where(unit.length, j -> j % 2 == 0)));
        b = subspace.values(Matrices.select(unit, IntArrays.where(unit.length, j -> j % 2 == 1)));
        double[][] midpoints = new double[inputs.length][];
        Arrays.fill(midpoints, Vectors.tabulate(NODES, i -> (i + 0.5) / NODES));
        nodes = Sampler.embed(subspace.values(midpoints), inputs, space.size(), NODES);
    }

    public Decomposition of(Surrogate surrogate, int points) {
        if (surrogate instanceof Polynomial polynomial) {
            return new ExactDecomposition(polynomial, nodes);
        }
        return sampled(surrogate, points);
    }

    SampledDecomposition sampled(Surrogate surrogate, int points) {
        double[][] stacked = new double[inputs.length][];
        for (int k = 0; k < inputs.length; k++) {
            stacked[k] = Arrays.copyOf(a[k], 2 * points);
            System.arraycopy(b[k], 0, stacked[k], points, points);
        }
        return new SampledDecomposition(surrogate, Sampler.embed(stacked, inputs, space.size(), 2 * points));
    }
}
