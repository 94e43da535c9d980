package dev.prognosis.internal.surrogate.family.treed;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.surrogate.family.kriging.HyperparameterOptimizer;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.regime.AxisSplit;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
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
    static List<TreeNode> starts(Leaves leaves, int count) {
        TreeNode.Leaf whole = tuned(leaves, IntArrays.upTo(leaves.training().size()));
        SplittableRandom random = leaves.training().random("starts");
        TreeNode first = divided(leaves, whole, 0, run -> true);
        List<TreeNode> starts = new ArrayList<>(List.of(first));
        while (starts.size() < count) {
            double[] lots = random.doubles(whole.rows().length).toArray();
            TreeNode other = divided(leaves, whole, 0, run -> lots[run] < 0.5);
            // One that has missed a clean cut is no mode of the posterior.
            starts.add(
                    other.score(0) - whole.score(0) > LEAST_SHARE_OF_GAIN * (first.score(0) - whole.score(0))
                            ? other
                            : first);
        }
        return starts;
    }

    private static TreeNode.Leaf tuned(Leaves leaves, int[] rows) {
        Hyperparameters hyperparameters = new HyperparameterOptimizer(
                        leaves.training().rows(rows))
                .refine(Hyperparameters.even(CorrelationFunction.MATERN_52, leaves.features()))
                .hyperparameters();
        LeafModel leafModel = LeafModel.near(hyperparameters, leaves.features());
        TreeNode.Leaf curved = leaves.leaf(leafModel, rows);
        TreeNode.Leaf linear = leaves.leaf(leafModel.asLinear(), rows);
        return linear.evidence() > curved.evidence() ? linear : curved;
    }

    private static TreeNode divided(Leaves leaves, TreeNode.Leaf leaf, int depth, IntPredicate heard) {
        int[] rows = leaf.rows();
        List<AxisSplit> splits = depth < MOST_DEPTH
                ? AxisSplit.best(
                        leaves.training().rows(Arrays.stream(rows).filter(heard).toArray()),
                        leaves.features(),
                        leaves.leastRuns())
                : List.of();
        for (AxisSplit split : splits.subList(0, Math.min(splits.size(), depth == 0 ? 2 : 1))) {
            double[] x = leaves.training().x()[split.feature()];
            TreeNode.Leaf below = tuned(
                    leaves,
                    Arrays.stream(rows).filter(i -> x[i] <= split.threshold()).toArray());
            TreeNode.Leaf above = tuned(
                    leaves,
                    Arrays.stream(rows).filter(i -> x[i] > split.threshold()).toArray());
            if (new TreeNode.Branch(split.feature(), split.threshold(), rows, below, above).score(depth)
                    > leaf.score(depth) + CUT_PRICE) {
                return new TreeNode.Branch(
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
