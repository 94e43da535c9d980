package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalMeasures;

/**
 * What the runs prove of each index without a metamodel. Among independent inputs, a first-order index is at least the
 * share of the variance that a parabola in that input explains.
 */
public final class CorrelationBounds {
    /** The chance that any idle input of a study gets a bound above zero. */
    private static final double FALSE_ALARM = 0.001;

    private CorrelationBounds() {}

    /** A lower bound of each input's indices, which is 0 where the runs give none. */
    public static double[] bounds(InputSpace space, double[][] columns, double[] y, int independentRuns) {
        // For an idle input, n r² follows a chi-squared distribution with two degrees of freedom.
        double chance = Math.sqrt(-2 * Math.log(FALSE_ALARM / columns.length) / independentRuns);
        double[] ranks = Sample.ranks(y);
        return Vectors.tabulate(columns.length, j -> {
            if (space.dependent(j) || space.inputs().get(j).categorical()) {
                return 0;
            }
            // One extreme run can make up a correlation of values, but not one of ranks.
            double found = Math.min(
                    ClassicalMeasures.quadraticCorrelation(columns[j], y),
                    ClassicalMeasures.quadraticCorrelation(Sample.ranks(columns[j]), ranks));
            return Math.pow(Math.max(0, found - chance), 2);
        });
    }
}
