package dev.prognosis.internal.baseline;

import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.result.HeldOutRun;
import dev.prognosis.internal.result.ResponseResult;
import java.util.List;

/**
 * How far the CoP of one model differs between two samples. The missed share 1 - CoP, which is the held-out error over
 * the response's variance, scatters by a factor and not by an amount. So all errors here are those of logarithms.
 */
record CopScatter(Side before, Side after) {
    /** Near a CoP of 1 the error varies severalfold between samples, by amounts that nobody acts on. */
    static final double LEAST_CHANGE = 0.01;

    /** Variances that differ by more standard errors than this are no longer taken for one. */
    private static final double SAME_VARIANCE = 3;

    /** A CoP, and the standard errors of the missed share, of its numerator and of its denominator. */
    record Side(double cop, double variance, double shareError, double missError, double varianceError) {
        /** {@code score} is the number of standard errors in each arm of the result's intervals. */
        static Side of(ResponseResult response, double score) {
            // The lower arm may be cut off at a CoP of 0.
            double least = missed(response.copInterval().high());
            double error = Math.max(
                            Math.log(missed(response.cop()) / least),
                            Math.log(missed(response.copInterval().low()) / least) / 2)
                    / score;
            List<HeldOutRun> runs = response.heldOut();
            double[] actual = runs.stream().mapToDouble(HeldOutRun::actual).toArray();
            double[] predicted =
                    runs.stream().mapToDouble(HeldOutRun::predicted).toArray();
            double mean = Sample.mean(actual);
            double[] misses = relativeSquares(Vectors.difference(actual, predicted));
            double[] spreads = relativeSquares(Vectors.map(actual, value -> value - mean));
            // The stated interval knows of grouped runs and shared folds; its parts inherit that.
            double unit = error / Sample.sd(Vectors.difference(misses, spreads));
            return new Side(
                    response.cop(),
                    Sample.centralMoment(actual, 2),
                    error,
                    unit * Sample.sd(misses),
                    unit * Sample.sd(spreads));
        }

        private static double[] relativeSquares(double[] values) {
            double mean = Vectors.dot(values, values) / values.length;
            return Vectors.map(values, value -> value * value / mean);
        }
    }

    static double missed(double cop) {
        return 1 - cop + LEAST_CHANGE / 4;
    }

    /** The change of the CoP, in the direction that it took, which lies {@code score} standard errors out. */
    double allowance(double score) {
        double direction = after.cop <= before.cop ? 1 : -1;
        return missed(before.cop) * Math.abs(Math.expm1(direction * logAllowance(score, direction)));
    }

    /**
     * An unchanged model has one variance, so where the two agree, only the held-out errors need comparing. That spares
     * the variances' own scatter. The CoP must still move by half its plain allowance.
     */
    private double logAllowance(double score, double direction) {
        double plain = score * Math.hypot(before.shareError, after.shareError);
        double ofMisses = score * Math.hypot(before.missError, after.missError);
        double growth = Math.log(after.variance / before.variance);
        // Both comparisons are false where a result has no held-out error to divide by.
        boolean sharper = ofMisses < plain
                && Math.abs(growth) < SAME_VARIANCE * Math.hypot(before.varianceError, after.varianceError);
        return sharper ? Math.max(plain / 2, ofMisses - direction * growth) : plain;
    }
}
