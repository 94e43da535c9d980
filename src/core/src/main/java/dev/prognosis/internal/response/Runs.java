package dev.prognosis.internal.response;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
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
 */
public record Runs(
        InputSpace space,
        double[][] columns,
        int[] groups,
        boolean[] added,
        Scheme scheme,
        Blocks blocks,
        List<String> ids,
        List<String> held) {
    public static Runs of(InputSpace space, double[][] columns, Scheme scheme) {
        return of(space, columns, new boolean[columns[0].length], scheme);
    }

    public static Runs of(InputSpace space, double[][] columns, boolean[] added, Scheme scheme) {
        List<String> ids =
                IntStream.rangeClosed(1, added.length).mapToObj(String::valueOf).toList();
        return of(space, columns, IntArrays.upTo(added.length), added, scheme, ids);
    }

    /** Finds the blocks. A declared factorial or composite design shares values by nature. */
    public static Runs of(
            InputSpace space, double[][] columns, int[] groups, boolean[] added, Scheme scheme, List<String> ids) {
        Blocks blocks =
                scheme == Scheme.DETERMINISTIC ? Blocks.ofEqualDesigns(columns, groups) : Blocks.of(columns, groups);
        return new Runs(space, columns, groups, added, scheme, blocks, ids, List.of());
    }

    public Runs withScheme(Scheme other) {
        return new Runs(space, columns, groups, added, other, blocks, ids, held);
    }

    public Runs holding(List<String> inputs) {
        return new Runs(space, columns, groups, added, scheme, blocks, ids, inputs);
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
                held);
    }
}
