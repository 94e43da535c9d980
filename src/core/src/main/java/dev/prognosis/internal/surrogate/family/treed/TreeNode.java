package dev.prognosis.internal.surrogate.family.treed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** An immutable tree over some runs. A path names a node by its turns from the root: 'l' for below, 'r' for above. */
sealed interface TreeNode {
    int[] rows();

    /** {@code evidence} is the logarithm of its runs' marginal likelihood. */
    record Leaf(LeafModel leafModel, int[] rows, double evidence) implements TreeNode {}

    record Branch(int feature, double threshold, int[] rows, TreeNode below, TreeNode above) implements TreeNode {}

    /** The prior chance that a node at this depth is split. */
    static double splitChance(int depth) {
        return 0.5 / ((1.0 + depth) * (1.0 + depth));
    }

    /** The log likelihood plus the log prior of the tree's shape. */
    default double score(int depth) {
        return this instanceof Branch branch
                ? Math.log(splitChance(depth)) + branch.below.score(depth + 1) + branch.above.score(depth + 1)
                : Math.log1p(-splitChance(depth)) + ((Leaf) this).evidence;
    }

    default TreeNode at(String path) {
        return path.isEmpty()
                ? this
                : (path.charAt(0) == 'l' ? ((Branch) this).below : ((Branch) this).above).at(path.substring(1));
    }

    default TreeNode with(String path, TreeNode replacement) {
        if (path.isEmpty()) {
            return replacement;
        }
        Branch branch = (Branch) this;
        boolean left = path.charAt(0) == 'l';
        TreeNode changed = (left ? branch.below : branch.above).with(path.substring(1), replacement);
        return new Branch(
                branch.feature,
                branch.threshold,
                branch.rows,
                left ? changed : branch.below,
                left ? branch.above : changed);
    }

    default List<String> paths(Predicate<TreeNode> wanted) {
        List<String> paths = new ArrayList<>(wanted.test(this) ? List.of("") : List.of());
        if (this instanceof Branch branch) {
            branch.below.paths(wanted).forEach(path -> paths.add("l" + path));
            branch.above.paths(wanted).forEach(path -> paths.add("r" + path));
        }
        return paths;
    }

    default List<Leaf> leaves() {
        return paths(Leaf.class::isInstance).stream()
                .map(path -> (Leaf) at(path))
                .toList();
    }
}
