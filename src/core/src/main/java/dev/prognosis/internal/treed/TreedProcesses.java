package dev.prognosis.internal.treed;

import dev.prognosis.internal.kriging.GaussianProcesses;
import dev.prognosis.internal.kriging.KrigingPilotFit;
import dev.prognosis.internal.metamodel.Effort;
import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.TrainingSet;
import dev.prognosis.internal.numeric.IntArrays;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.polynomial.Screening;
import dev.prognosis.internal.predictor.Boundary;
import dev.prognosis.internal.regime.DiscontinuityEvidence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The Bayesian treed Gaussian process: a posterior over cuts parallel to the axes, with a process or a plane in each
 * leaf.
 */
public final class TreedProcesses implements Family {
    public static final String NAME = "treed-gp";

    private static final int MOST_FEATURES = 20;

    private static final int FEW_FEATURES = 5;
    private static final double SPIKED_KURTOSIS = 12;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean followsJumps() {
        return true;
    }

    @Override
    public void propose(Shortlist shortlist) {
        boolean wanted = shortlist.everyFamilyWanted();
        if (!wanted && !promising(shortlist)) {
            return;
        }
        TrainingSet all = shortlist.training();
        Effort effort = all.effort();
        KrigingPilotFit.Finding smooth = KrigingPilotFit.of(shortlist).best();
        int[] features = IntArrays.union(
                smooth.hyperparameters().features(),
                IntArrays.first(Screening.of(shortlist).plain().ranking(), 6));
        Leaves leaves = new Leaves(all.head(effort.of(250, 400, 800)), IntArrays.first(features, MOST_FEATURES));
        List<TreeNode> starts = GreedyTree.starts(leaves, wanted ? effort.of(2, 4, 8) : 1);
        if (!wanted && starts.get(0) instanceof TreeNode.Leaf) {
            return;
        }
        List<TreeNode> trees =
                sample(leaves, starts, effort.of(3, 5, 8), wanted ? effort.of(40, 80, 200) : effort.of(20, 30, 100));
        List<TreeNode.Leaf> typical = trees.get(0).leaves();
        long linear =
                typical.stream().filter(leaf -> leaves.flat(leaf.leafModel())).count();
        List<TreeNode> planes = trees.stream()
                .filter(tree -> tree instanceof TreeNode.Leaf leaf && leaves.flat(leaf.leafModel()))
                .toList();
        if (typical.size() > 1) {
            String description = "treed Gaussian process with " + typical.size() + " leaves"
                    + (linear > 0 ? ", " + linear + " of them linear" : "");
            shortlist.add(
                    this, all, TreeFits.average(leaves, trees, description).extendedTo(all));
        } else if (wanted && 2 * planes.size() >= trees.size()) {
            shortlist.add(
                    this,
                    all,
                    TreeFits.average(leaves, planes, "treed Gaussian process without a split: a linear model")
                            .extendedTo(all));
        } else if (wanted) {
            shortlist.add(
                    this,
                    smooth.training(),
                    GaussianProcesses.fit(smooth.training(), smooth.optimizer(), smooth.hyperparameters())
                            .described("treed Gaussian process without a split: a single process"));
        }
    }

    /** Cuts parallel to the axes cannot follow a boundary that has been found to be oblique. */
    private static boolean promising(Shortlist shortlist) {
        return (DiscontinuityEvidence.of(shortlist).raised() || spiked(shortlist))
                && shortlist
                        .best()
                        .filter(best -> best.predictor() instanceof Boundary boundary
                                && boundary.surface().inputs().length > 1)
                        .isEmpty();
    }

    /** A jump in a strongly curved response escapes the cheap test, but leaves a few residuals far beyond the rest. */
    private static boolean spiked(Shortlist shortlist) {
        KrigingPilotFit.Finding smooth = KrigingPilotFit.of(shortlist).best();
        return smooth.hyperparameters().size() <= FEW_FEATURES
                && shortlist.leastError() > DiscontinuityEvidence.LEAST_ERROR
                && Sample.kurtosis(smooth.candidate().residuals()) > SPIKED_KURTOSIS;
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
