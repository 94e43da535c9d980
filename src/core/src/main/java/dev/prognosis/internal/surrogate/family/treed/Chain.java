package dev.prognosis.internal.surrogate.family.treed;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * The reversible-jump Markov chain of Gramacy and Lee (2008). New cuts and new leaves are drawn from their priors,
 * which therefore cancel from the acceptance ratios.
 */
final class Chain {
    private static final Predicate<TreeNode> LEAF = TreeNode.Leaf.class::isInstance;
    private static final Predicate<TreeNode> BRANCH = TreeNode.Branch.class::isInstance;

    private final Leaves leaves;
    private final SplittableRandom random;
    private TreeNode tree;

    Chain(Leaves leaves, TreeNode start, SplittableRandom random) {
        this.leaves = leaves;
        this.tree = start;
        this.random = random;
    }

    TreeNode advance(int steps) {
        for (int step = 0; step < steps; step++) {
            switch (random.nextInt(12)) {
                case 0 -> grow();
                case 1 -> any(tree.paths(Chain::isTwig)).ifPresent(this::prune);
                case 2, 3, 4 -> any(tree.paths(BRANCH)).ifPresent(this::change);
                case 5 ->
                    any(tree.paths(BRANCH).stream()
                                    .filter(path -> !path.isEmpty())
                                    .toList())
                            .ifPresent(this::swap);
                default -> any(tree.paths(LEAF)).ifPresent(this::retune);
            }
        }
        return tree;
    }

    private static boolean isTwig(TreeNode node) {
        return node instanceof TreeNode.Branch branch && LEAF.test(branch.below()) && LEAF.test(branch.above());
    }

    private Optional<String> any(List<String> paths) {
        return paths.isEmpty() ? Optional.empty() : Optional.of(paths.get(random.nextInt(paths.size())));
    }

    private void consider(TreeNode proposal, double logRatio) {
        if (Math.log(random.nextDouble()) < proposal.score(0) - tree.score(0) + logRatio) {
            tree = proposal;
        }
    }

    private void retune(String path) {
        TreeNode.Leaf leaf = (TreeNode.Leaf) tree.at(path);
        LeafModel leafModel = leaf.leafModel().nudged(random);
        if (Double.isFinite(leafModel.logPrior())) {
            consider(
                    tree.with(path, leaves.leaf(leafModel, leaf.rows())),
                    leafModel.logPrior() - leaf.leafModel().logPrior());
        }
    }

    private void grow() {
        List<String> paths = tree.paths(LEAF);
        String path = any(paths).orElseThrow();
        TreeNode.Leaf leaf = (TreeNode.Leaf) tree.at(path);
        int feature = leaves.features()[random.nextInt(leaves.features().length)];
        double[] x = leaves.training().x()[feature];
        TreeNode fresh = new TreeNode.Leaf(
                LeafModel.drawn(leaves.features().length, random), new int[0], Double.NEGATIVE_INFINITY);
        boolean heirBelow = random.nextBoolean();
        double threshold = Sample.min(x) + random.nextDouble() * (Sample.max(x) - Sample.min(x));
        TreeNode grown = tree.with(
                path, branch(feature, threshold, leaf.rows(), heirBelow ? leaf : fresh, heirBelow ? fresh : leaf));
        consider(
                grown,
                Math.log((double) paths.size() / grown.paths(Chain::isTwig).size()));
    }

    private void prune(String path) {
        TreeNode.Branch twig = (TreeNode.Branch) tree.at(path);
        TreeNode pruned = tree.with(path, over(twig.rows(), random.nextBoolean() ? twig.below() : twig.above()));
        consider(
                pruned,
                Math.log((double) tree.paths(Chain::isTwig).size()
                        / pruned.paths(LEAF).size()));
    }

    /** Steps of many sizes, from within the gap between two runs to across the range. */
    private void change(String path) {
        TreeNode.Branch branch = (TreeNode.Branch) tree.at(path);
        double step = Gaussian.draw(random) * Math.pow(1.0 / branch.rows().length, random.nextDouble(0.2, 1));
        consider(
                tree.with(
                        path,
                        branch(
                                branch.feature(),
                                branch.threshold() + step,
                                branch.rows(),
                                branch.below(),
                                branch.above())),
                0);
    }

    /** Exchanges a branch's cut with its parent's. Cuts in one feature would leave a leaf empty, so those rotate. */
    private void swap(String path) {
        String parentPath = path.substring(0, path.length() - 1);
        TreeNode.Branch child = (TreeNode.Branch) tree.at(path);
        TreeNode.Branch parent = (TreeNode.Branch) tree.at(parentPath);
        boolean left = path.endsWith("l");
        TreeNode other = left ? parent.above() : parent.below();
        boolean rotate = child.feature() == parent.feature();
        TreeNode lowered = new TreeNode.Branch(
                parent.feature(),
                parent.threshold(),
                new int[0],
                !rotate ? child.below() : left ? child.above() : other,
                !rotate ? child.above() : left ? other : child.below());
        TreeNode kept = !rotate ? other : left ? child.below() : child.above();
        boolean loweredBelow = left != rotate;
        consider(
                tree.with(
                        parentPath,
                        branch(
                                child.feature(),
                                child.threshold(),
                                parent.rows(),
                                loweredBelow ? lowered : kept,
                                loweredBelow ? kept : lowered)),
                0);
    }

    private TreeNode branch(int feature, double threshold, int[] rows, TreeNode below, TreeNode above) {
        double[] x = leaves.training().x()[feature];
        return new TreeNode.Branch(
                feature,
                threshold,
                rows,
                over(Arrays.stream(rows).filter(i -> x[i] <= threshold).toArray(), below),
                over(Arrays.stream(rows).filter(i -> x[i] > threshold).toArray(), above));
    }

    /** The same cuts and distributions over other runs. */
    private TreeNode over(int[] rows, TreeNode node) {
        if (node instanceof TreeNode.Branch branch) {
            return branch(branch.feature(), branch.threshold(), rows, branch.below(), branch.above());
        }
        return Arrays.equals(rows, node.rows()) ? node : leaves.leaf(((TreeNode.Leaf) node).leafModel(), rows);
    }
}
