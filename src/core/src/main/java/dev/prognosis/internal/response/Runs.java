package dev.prognosis.internal.response;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The input values of a study's runs.
 *
 * @param columns one array an input, in the order of {@code space}, with one finite value a run
 * @param groups as the study declares them: runs with the same number belong together
 * @param added true for a run that was placed on purpose, as by {@code refine}: it trains the metamodel, but counts
 *     towards neither the CoP nor the statistics
 * @param ids what messages call each run
 * @param held the inputs that the study lets scatter, but that have one value in all runs, and so are not in {@code space}
 * @param reuse its kept runs are among the {@code added} ones
 */
public record Runs(
        InputSpace space,
        double[][] columns,
        int[] groups,
        boolean[] added,
        Scheme scheme,
        Blocks blocks,
        List<String> ids,
        List<String> held,
        Reuse reuse) {
    public static Runs of(InputSpace space, double[][] columns, Scheme scheme) {
        return of(space, columns, new boolean[columns[0].length], scheme);
    }

    public static Runs of(InputSpace space, double[][] columns, boolean[] added, Scheme scheme) {
        List<String> ids =
                IntStream.rangeClosed(1, added.length).mapToObj(String::valueOf).toList();
        return of(space, columns, IntArrays.upTo(added.length), added, scheme, ids);
    }

    public static Runs of(
            InputSpace space, double[][] columns, int[] groups, boolean[] added, Scheme scheme, List<String> ids) {
        return of(space, columns, groups, added, scheme, ids, Reuse.NONE);
    }

    /** Finds the blocks. A declared factorial or composite design shares values by nature. */
    public static Runs of(
            InputSpace space,
            double[][] columns,
            int[] groups,
            boolean[] added,
            Scheme scheme,
            List<String> ids,
            Reuse reuse) {
        Blocks blocks = scheme == Scheme.DETERMINISTIC
                ? Blocks.ofEqualDesigns(columns, groups)
                : Blocks.of(varied(space, columns, reuse), groups);
        return new Runs(space, columns, groups, added, scheme, blocks, ids, List.of(), reuse);
    }

    /** Without the inputs that were added since some kept runs were made, whose one value there would link them all. */
    private static double[][] varied(InputSpace space, double[][] columns, Reuse reuse) {
        int[] varied = IntArrays.where(
                columns.length,
                j -> space.inputs().get(j).distribution().atoms().length > 0
                        || Arrays.stream(Vectors.pick(columns[j], reuse.kept()))
                                                .distinct()
                                                .count()
                                        + Blocks.LEAST / 2
                                > reuse.kept().length);
        return varied.length == 0 ? columns : Matrices.select(columns, varied);
    }

    public Runs withScheme(Scheme other) {
        return new Runs(space, columns, groups, added, other, blocks, ids, held, reuse);
    }

    public Runs withSpace(InputSpace other) {
        return new Runs(other, columns, groups, added, scheme, blocks, ids, held, reuse);
    }

    public Runs holding(List<String> inputs) {
        return new Runs(space, columns, groups, added, scheme, blocks, ids, inputs, reuse);
    }

    /** How many runs were placed on purpose for the study as it is. */
    public int refined() {
        return count() - sampled().length - reuse.kept().length;
    }

    /** Whether a run is kept from an earlier sample, and lies where the inputs no longer reach. */
    public boolean outside(int run) {
        return reuse.isKept(run) && !space.reaches(Fields.output(columns, run), Settings.LEAST_PROBABILITY);
    }

    /** The runs that are not {@code added}. */
    public int[] sampled() {
        return IntArrays.where(count(), run -> !added[run]);
    }

    /** How many of these runs are independent of each other. */
    public int independent(int[] runs) {
        return IntArrays.members(IntArrays.pick(blocks.labels(), runs)).length;
    }

    public int count() {
        return groups.length;
    }

    /** These runs and further ones, which only train the metamodels. They lie close together on purpose, and form no blocks. */
    public Runs plus(List<double[]> points, List<String> names) {
        int total = count() + points.size();
        double[][] longer = new double[columns.length][];
        Arrays.setAll(
                longer,
                j -> Vectors.concat(
                        columns[j],
                        points.stream().mapToDouble(point -> point[j]).toArray()));
        boolean[] placed = Arrays.copyOf(added, total);
        Arrays.fill(placed, count(), total, true);
        int[] apart = IntStream.range(count(), total).toArray();
        int[] more =
                IntStream.concat(Arrays.stream(groups), Arrays.stream(apart)).toArray();
        // Further runs may mend a design that cannot be validated.
        Blocks found = blocks.validated()
                ? new Blocks(
                        IntStream.concat(Arrays.stream(blocks.labels()), Arrays.stream(apart))
                                .toArray(),
                        blocks.kind())
                : Blocks.of(longer, more);
        return new Runs(
                space,
                longer,
                more,
                placed,
                scheme,
                found,
                Stream.concat(ids.stream(), names.stream()).toList(),
                held,
                reuse);
    }
}
