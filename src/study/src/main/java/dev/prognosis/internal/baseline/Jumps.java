package dev.prognosis.internal.baseline;

import dev.prognosis.internal.numeric.Gaussian;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.result.HeldOutRun;
import dev.prognosis.internal.result.ResponseResult;
import java.util.List;

/**
 * The scatter that a jump adds to a comparison. A few runs are predicted on its wrong side, and a sample that happens
 * to have none states intervals that know nothing of them. Where neither result has regimes, nothing is added.
 */
record Jumps(ResponseResult before, ResponseResult after) {
    /** The share of the variance that one such run costs, for a jump of two standard deviations. */
    double copError() {
        return present() ? 4.0 / runs() : 0;
    }

    /**
     * Where a share m of the variance is missed, n runs give an index S a variance of about 4 S (1 - S) m / n.
     *
     * @param spreads the sum of S (1 - S) over both results
     */
    double indexError(double spreads) {
        return 2 * Math.sqrt(spreads * copError() / runs());
    }

    boolean present() {
        return before.regimes() != null || after.regimes() != null;
    }

    private int runs() {
        return Math.min(before.runs().used(), after.runs().used());
    }

    /** The CoP, were the held-out errors normal with the median that they have. Misplaced runs leave it as it is. */
    static double typicalCop(ResponseResult response) {
        List<HeldOutRun> runs = response.heldOut();
        if (runs.isEmpty()) {
            return response.cop();
        }
        double[] actual = runs.stream().mapToDouble(HeldOutRun::actual).toArray();
        double[] errors = runs.stream()
                .mapToDouble(run -> Math.abs(run.actual() - run.predicted()))
                .toArray();
        double sd = Sample.quantile(errors, 0.5) / Gaussian.quantile(0.75);
        return Math.max(0, 1 - sd * sd / Sample.centralMoment(actual, 2));
    }
}
