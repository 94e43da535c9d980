package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/**
 * What the engineer chooses, and what scatters.
 *
 * @param design whether each input is a design variable
 * @param tolerances the sd of each design variable about its chosen value
 */
public record DecisionSpace(InputSpace space, boolean[] design, double[] tolerances) {
    /** An input with an unbounded distribution is scatter, since its extremes are nobody's choice. */
    public static boolean designByDefault(Input input) {
        return Double.isFinite(input.distribution().max() - input.distribution().min());
    }

    /** The inputs that scatter, about their distribution or about their chosen value. */
    int[] random() {
        return IntArrays.where(design.length, j -> !design[j] || tolerances[j] > 0);
    }

    /** Every design with every draw, the draws of one design together. {@code z} has one array for each of {@link #random}. */
    public double[][] scattered(double[][] designs, double[][] z, int draws) {
        int[] random = random();
        int[] scatter = IntArrays.where(design.length, j -> !design[j]);
        double[][] values = scatter.length == 0
                ? new double[0][]
                : space.subspace(scatter)
                        .ofNormal(Arrays.stream(scatter)
                                .mapToObj(j -> z[IntArrays.find(random, j)])
                                .toArray(double[][]::new));
        double[][] columns = new double[design.length][];
        Arrays.setAll(columns, j -> {
            double[] own = !design[j]
                    ? values[IntArrays.find(scatter, j)]
                    : tolerances[j] > 0
                            ? Vectors.map(z[IntArrays.find(random, j)], score -> tolerances[j] * score)
                            : new double[draws];
            return Vectors.tabulate(
                    designs[j].length * draws, i -> (design[j] ? designs[j][i / draws] : 0) + own[i % draws]);
        });
        return columns;
    }

    public boolean scatters() {
        return random().length > 0;
    }
}
