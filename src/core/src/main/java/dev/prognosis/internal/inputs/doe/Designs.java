package dev.prognosis.internal.inputs.doe;

import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Designs of experiments, as one array of values an input. A factorial or composite design takes the size as an upper
 * bound, or 0 for its smallest form. Where a design cannot be made, an {@link IllegalArgumentException} tells the user
 * why.
 */
public final class Designs {
    private Designs() {}

    public static double[][] create(DesignMethod method, InputSpace space, int size, long seed) {
        return extend(method, space, new double[space.size()][0], size, seed);
    }

    /** The existing runs, followed by as many new ones as bring them to the size. */
    public static double[][] extend(DesignMethod method, InputSpace space, double[][] existing, int size, long seed) {
        int kept = existing[0].length;
        int fresh = Math.max(0, size - kept);
        SplittableRandom random = Seeds.stream(seed, "design", kept);
        double[][] added = switch (method) {
            case RANDOM -> new Sampler(Scheme.RANDOM, space, fresh).draw(random);
            case LHS ->
                Hypercubes.extend(space, existing, sobol(space, space.conditioned(), kept, fresh, seed), random);
            case SOBOL -> sobol(space, IntArrays.upTo(space.size()), kept, fresh, seed);
            case FULL_FACTORIAL -> without(existing, admitted(space, Factorials.full(space, size)));
            case FRACTIONAL_FACTORIAL -> without(existing, whole(space, Factorials.fractional(space, size)));
            case CENTRAL_COMPOSITE -> without(existing, whole(space, Factorials.composite(space, size)));
        };
        double[][] all = new double[existing.length][];
        Arrays.setAll(
                all,
                j -> DoubleStream.concat(Arrays.stream(existing[j]), Arrays.stream(added[j]))
                        .toArray());
        return all;
    }

    /** A factorial or composite design, with those of some earlier runs that are among its points. */
    static Resampling completing(DesignMethod method, InputSpace space, double[][] earlier, int size) {
        double[][] design = create(method, space, size, 0);
        Set<List<Float>> open = IntStream.range(0, design[0].length)
                .mapToObj(i -> rounded(design, i))
                .collect(Collectors.toSet());
        return new Resampling(
                IntArrays.where(earlier[0].length, i -> open.remove(rounded(earlier, i))), without(earlier, design));
    }

    /** The points of these inputs that follow the first {@code kept} in the study's sequence. */
    private static double[][] sobol(InputSpace space, int[] inputs, int kept, int fresh, long seed) {
        return Matrices.slice(
                Sampler.spanning(space, inputs, kept + fresh, Seeds.stream(seed, "design")), kept, kept + fresh);
    }

    /** A grid is still one without the points that break a constraint. */
    private static double[][] admitted(InputSpace space, double[][] grid) {
        boolean[] admitted = space.admits(grid);
        int[] kept = IntArrays.where(admitted.length, i -> admitted[i]);
        if (kept.length < 2) {
            throw new IllegalArgumentException("the constraints leave " + kept.length + " of the grid's "
                    + admitted.length + " points; raise the size or use lhs");
        }
        return Matrices.pick(grid, kept);
    }

    /** A fraction or a composite design needs each of its points to tell the effects apart. */
    private static double[][] whole(InputSpace space, double[][] design) {
        for (InputConstraint constraint : space.constraints()) {
            if (!Arrays.stream(space.margins(constraint, design)).allMatch(margin -> margin >= 0)) {
                throw new IllegalArgumentException("this design has points that break `" + constraint.text()
                        + "`, and cannot do without them; use lhs, sobol or full-factorial");
            }
        }
        return design;
    }

    private static double[][] without(double[][] existing, double[][] design) {
        Set<List<Float>> known = new HashSet<>();
        IntStream.range(0, existing[0].length).forEach(i -> known.add(rounded(existing, i)));
        return Matrices.pick(design, IntArrays.where(design[0].length, i -> known.add(rounded(design, i))));
    }

    /** A run that has been through a file may have lost its last digits. */
    private static List<Float> rounded(double[][] columns, int run) {
        return Arrays.stream(columns).map(column -> (float) column[run]).toList();
    }
}
