package dev.prognosis.internal.inputs.doe;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How much likelier a design is under a study's present distributions than under earlier ones. */
final class DensityRatio {
    /** Half the step of a difference quotient, in sd: far above a double's rounding, and as wide as a table's. */
    private static final double STEP = 1e-4;

    /** Two distributions are the same where so many quantiles are. */
    private static final int QUANTILES = 256;

    private final InputSpace before;
    private final InputSpace now;
    private final int[] changed;
    private final Cholesky copulaBefore;
    private final Cholesky copulaNow;

    DensityRatio(InputSpace before, InputSpace now) {
        this.before = before;
        this.now = now;
        int[] own = IntArrays.where(
                now.size(),
                j -> !same(marginal(before, j), marginal(now, j))
                        || IntStream.range(0, now.size())
                                .anyMatch(k -> Math.abs(before.copula(j, k) - now.copula(j, k)) > STEP));
        IntPredicate tied = j -> before.dependent(j) || now.dependent(j) || IntArrays.find(now.conditioned(), j) >= 0;
        changed = Arrays.stream(own).anyMatch(tied)
                        || before.constraints().size() != now.constraints().size()
                ? IntArrays.union(own, IntArrays.where(now.size(), tied))
                : own;
        copulaBefore = copula(before);
        copulaNow = copula(now);
    }

    /** The inputs that the ratio depends on. */
    int[] changed() {
        return changed;
    }

    /** Infinite for a design that the earlier distributions never give, and 0 for one that the present ones never give. */
    double at(double[] point) {
        double present = density(now, copulaNow, point);
        return present > 0 ? present / density(before, copulaBefore, point) : 0;
    }

    /** False where an input had fixed values and is now continuous, or the other way round. No run then fits both. */
    boolean exists() {
        return Arrays.stream(changed)
                .allMatch(j -> (marginal(before, j).atoms().length == 0)
                        == (marginal(now, j).atoms().length == 0));
    }

    private double density(InputSpace space, Cholesky copula, double[] point) {
        double density = space.admitsPoint(point) ? 1 / space.admittedShare() : 0;
        double[] scores = new double[changed.length];
        for (int k = 0; k < changed.length; k++) {
            int j = changed[k];
            Distribution marginal = marginal(space, j);
            // Each factor is over the same step, in both spaces, and is scaled so that the product stays within range.
            double step = STEP * marginal(now, j).sd();
            double below = marginal.cdf(point[j] - step);
            double above = marginal.cdf(point[j] + step);
            density *= (above - below) / (marginal.atoms().length > 0 ? 1 : STEP);
            scores[k] = Gaussian.quantile(Vectors.clamp((below + above) / 2, 1e-15, 1 - 1e-15));
        }
        double[] white = copula.forward(scores);
        return density
                * Math.exp((Vectors.dot(scores, scores) - Vectors.dot(white, white) - copula.logDeterminant()) / 2);
    }

    private Cholesky copula(InputSpace space) {
        return Cholesky.ofNearlySingular(Arrays.stream(changed)
                .mapToObj(j -> Vectors.tabulate(changed.length, k -> space.copula(j, changed[k])))
                .toArray(double[][]::new));
    }

    private static Distribution marginal(InputSpace space, int input) {
        return space.inputs().get(input).distribution();
    }

    private static boolean same(Distribution one, Distribution other) {
        return Arrays.equals(one.atoms(), other.atoms())
                && IntStream.range(0, QUANTILES)
                        .mapToDouble(k -> (k + 0.5) / QUANTILES)
                        .allMatch(p -> Math.abs(one.quantile(p) - other.quantile(p)) <= STEP * other.sd());
    }
}
