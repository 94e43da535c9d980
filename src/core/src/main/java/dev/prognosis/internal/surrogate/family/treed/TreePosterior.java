package dev.prognosis.internal.surrogate.family.treed;

import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Effort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Samples the posterior over trees, and averages the sampled trees into one metamodel. */
public final class TreePosterior {
    public static final String FAMILY = "treed-gp";

    private TreePosterior() {}

    /** Empty where the runs are best described by a single process that is no plane. */
    public static Optional<Fit> fit(TrainingSet training, int[] features) {
        Effort effort = training.effort();
        Leaves leaves = new Leaves(training, features);
        List<TreeNode> starts = GreedyTree.starts(leaves, effort.of(1, 1, 4));
        // A chain seldom finds a split that the greedy search has not.
        List<TreeNode> trees = starts.get(0) instanceof TreeNode.Leaf
                ? starts.subList(0, 1)
                : sample(leaves, starts, effort.of(3, 5, 8), effort.of(20, 30, 100));
        List<TreeNode.Leaf> typical = trees.get(0).leaves();
        long linear =
                typical.stream().filter(leaf -> leaves.flat(leaf.leafModel())).count();
        if (typical.size() > 1) {
            return Optional.of(TreeFits.average(
                    leaves,
                    trees,
                    "treed Gaussian process with " + typical.size() + " leaves"
                            + (linear > 0 ? ", " + linear + " of them linear" : "")));
        }
        return linear > 0
                ? Optional.of(TreeFits.average(
                        leaves, trees.subList(0, 1), "treed Gaussian process without a split: a linear model"))
                : Optional.empty();
    }

    /**
     * Some trees of a chain from each start, after a third of its steps as burn-in; the trees of the most frequent size
     * come first.
     */
    private static List<TreeNode> sample(Leaves leaves, List<TreeNode> starts, int count, int thinning) {
        SplittableRandom random = leaves.training().random("trees");
        List<TreeNode> trees = new ArrayList<>();
        for (TreeNode start : starts) {
            Chain chain = new Chain(leaves, start, random);
            chain.advance(count * thinning / 2);
            IntStream.range(0, count).forEach(k -> trees.add(chain.advance(thinning)));
        }
        List<Integer> sizes = trees.stream().map(tree -> tree.leaves().size()).toList();
        return trees.stream()
                .sorted(Comparator.comparingInt(
                        tree -> -Collections.frequency(sizes, tree.leaves().size())))
                .toList();
    }
}
