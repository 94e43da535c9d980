package dev.prognosis.internal.surrogate.family.treed;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Split;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;

/** Turns the trees of a chain into one metamodel. */
final class TreeFits {
    private final Leaves leaves;
    private final boolean[] supported;

    private TreeFits(Leaves leaves, List<TreeNode> trees) {
        this.leaves = leaves;
        // A chain tries every feature now and then; only those in most trees count as selected.
        supported = new boolean[leaves.features().length];
        for (int f = 0; f < supported.length; f++) {
            int feature = f;
            supported[f] = 2
                            * trees.stream()
                                    .filter(tree -> tree.leaves().stream()
                                            .anyMatch(leaf -> leaf.leafModel().on()[feature]))
                                    .count()
                    > trees.size();
        }
    }

    /** The mean of the trees, of which the first is of the most frequent size. */
    static Fit average(Leaves leaves, List<TreeNode> trees, String description) {
        TreeFits fitter = new TreeFits(leaves, trees);
        List<Fit> fits = trees.stream().map(fitter::fit).toList();
        double[] weights = Vectors.filled(fits.size(), 1.0 / fits.size());
        double parameters = trees.get(0).leaves().size()
                * (2.0 + IntArrays.where(fitter.supported.length, f -> fitter.supported[f]).length);
        return new Fit(
                description,
                new Blend(fits.stream().map(Fit::predictor).toList(), weights),
                Matrices.combine(weights, fits.stream().map(Fit::heldOut).toArray(double[][]::new)),
                Fit.optimism(leaves.training(), 0, parameters),
                Sample.mean(fits.stream().mapToDouble(Fit::noise).toArray()));
    }

    /** Its held-out predictions are by run of the whole training, and zero outside the node. */
    private Fit fit(TreeNode node) {
        TrainingSet training = leaves.training();
        double[] heldOut = new double[training.size()];
        if (!(node instanceof TreeNode.Branch branch)) {
            Fit fit = leaves.fit(((TreeNode.Leaf) node).leafModel().within(supported), node.rows());
            Vectors.place(fit.heldOut(), node.rows(), heldOut);
            return new Fit("", fit.predictor(), heldOut, 1, fit.noise());
        }
        Fit below = fit(branch.below());
        Fit above = fit(branch.above());
        Vectors.addScaled(heldOut, 1, below.heldOut());
        Vectors.addScaled(heldOut, 1, above.heldOut());
        double[] x = training.x()[branch.feature()];
        blur(Vectors.map(x, t -> -t), branch.below().rows(), branch.above().rows(), above.predictor(), heldOut);
        blur(x, branch.above().rows(), branch.below().rows(), below.predictor(), heldOut);
        double share = (double) branch.above().rows().length / node.rows().length;
        return new Fit(
                "",
                new Split(
                        training.bases().get(branch.feature()).feature(),
                        branch.threshold(),
                        below.predictor(),
                        above.predictor()),
                heldOut,
                1,
                (1 - share) * below.noise() + share * above.noise());
    }

    /** Without the lowest run above a cut, the cut could lie anywhere up to the next run, and so beyond that one. */
    private void blur(double[] x, int[] own, int[] others, Predictor other, double[] heldOut) {
        int[] lowest = IntArrays.pick(own, IntArrays.first(Sample.order(Vectors.pick(x, own)), 2));
        double wrong = (x[lowest[1]] - x[lowest[0]]) / (x[lowest[1]] - Sample.max(Vectors.pick(x, others)));
        double across = other.predict(Matrices.pick(leaves.training().columns(), IntArrays.first(lowest, 1)))[0];
        heldOut[lowest[0]] += wrong * (across - heldOut[lowest[0]]);
    }
}
