package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/** Draws the designs of virtual studies. Those in all inputs are kept, since every response of a study can use them. */
public final class VirtualDesigns {
    private final InputSpace space;
    private final Scheme scheme;
    private final Map<List<Long>, double[][]> inAllInputs = new ConcurrentHashMap<>();

    public VirtualDesigns(InputSpace space, Scheme scheme) {
        this.space = space;
        this.scheme = scheme;
    }

    /**
     * For each of these inputs, the values in one study after another.
     *
     * @param drawn the size of each design
     * @param size how many of its runs succeed
     */
    double[][] of(int[] inputs, int drawn, int size, int studies, long seed) {
        if (2 * inputs.length <= space.size() || drawn != size) {
            return Arrays.copyOf(
                    draw(space.subspace(space.withLinked(inputs)), drawn, size, studies, seed), inputs.length);
        }
        return Matrices.select(
                inAllInputs.computeIfAbsent(
                        List.of((long) size, (long) studies, seed), key -> draw(space, drawn, size, studies, seed)),
                inputs);
    }

    private double[][] draw(InputSpace within, int drawn, int size, int studies, long seed) {
        Sampler sampler = new Sampler(scheme, within, drawn);
        SplittableRandom random = new SplittableRandom(seed);
        double[][] columns = new double[within.size()][studies * size];
        for (int study = 0; study < studies; study++) {
            double[][] design = sampler.draw(random);
            design = drawn == size
                    ? design
                    : Matrices.pick(design, IntArrays.first(Seeds.permutation(drawn, random), size));
            for (int k = 0; k < columns.length; k++) {
                System.arraycopy(design[k], 0, columns[k], study * size, size);
            }
        }
        return columns;
    }
}
