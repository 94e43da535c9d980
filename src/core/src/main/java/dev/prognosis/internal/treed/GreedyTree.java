package dev.prognosis.internal.treed;

import dev.prognosis.internal.kriging.Tuner;
import dev.prognosis.internal.kriging.Tuning;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.predictor.Shape;
import dev.prognosis.internal.regime.AxisSplit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** A good tree to start the chain from, which would take very long to find one by chance. */
final class GreedyTree {
    private static final double LEAST_SHARE_OF_GAIN = 0.5;

    private static final int MOST_DEPTH = 3;

    /** About what the prior charges for the place of a cut and for a second leaf's parameters. */
    private static final double CUT_PRICE = 12;

    private GreedyTree() {}

    /** A chain rarely moves a cut far, so the later starts choose theirs on random halves of the runs. */
    static List<Node> starts(Leaves leaves, int count) {
        Node.Leaf whole = tuned(leaves, Indices.upTo(leaves.training().size()));
        SplittableRandom random = leaves.training().random("starts");
        Node first = divided(leaves, whole, 0, run -> true);
        List<Node> starts = new ArrayList<>(List.of(first));
        while (starts.size() < count) {
            double[] lots = random.doubles(whole.rows().length).toArray();
            Node other = divided(leaves, whole, 0, run -> lots[run] < 0.5);
            // One that has missed a clean cut is no mode of the posterior.
            starts.add(
                    other.score(0) - whole.score(0) > LEAST_SHARE_OF_GAIN * (first.score(0) - whole.score(0))
                            ? other
                            : first);
        }
        return starts;
    }

    private static Node.Leaf tuned(Leaves leaves, int[] rows) {
        Tuning tuning = new Tuner(leaves.training().rows(rows))
                .refine(Tuning.even(Shape.MATERN_52, leaves.features()))
                .tuning();
        LeafLaw law = LeafLaw.near(tuning, leaves.features());
        Node.Leaf curved = leaves.leaf(law, rows);
        Node.Leaf linear = leaves.leaf(law.asLinear(), rows);
        return linear.evidence() > curved.evidence() ? linear : curved;
    }

    private static Node divided(Leaves leaves, Node.Leaf leaf, int depth, IntPredicate heard) {
        int[] rows = leaf.rows();
        List<AxisSplit> splits = depth < MOST_DEPTH
                ? AxisSplit.best(
                        leaves.training().rows(Arrays.stream(rows).filter(heard).toArray()),
                        leaves.features(),
                        leaves.leastRuns())
                : List.of();
        for (AxisSplit split : splits.subList(0, Math.min(splits.size(), depth == 0 ? 2 : 1))) {
            double[] x = leaves.training().x()[split.feature()];
            Node.Leaf below = tuned(
                    leaves,
                    Arrays.stream(rows).filter(i -> x[i] <= split.threshold()).toArray());
            Node.Leaf above = tuned(
                    leaves,
                    Arrays.stream(rows).filter(i -> x[i] > split.threshold()).toArray());
            if (new Node.Branch(split.feature(), split.threshold(), rows, below, above).score(depth)
                    > leaf.score(depth) + CUT_PRICE) {
                return new Node.Branch(
                        split.feature(),
                        split.threshold(),
                        rows,
                        divided(leaves, below, depth + 1, heard),
                        divided(leaves, above, depth + 1, heard));
            }
        }
        return leaf;
    }
}
