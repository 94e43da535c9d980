package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.format.Changes.Change;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.math.Sample;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares where the runs of a curve start and end, for a baseline in which they do so at different positions. */
final class ExtentChanges {
    /** The means of two samples differ by this many standard errors in one direction about once in 700 times. */
    private static final double STANDARD_ERRORS = 3;

    private ExtentChanges() {}

    /**
     * A later mean start and an earlier mean end.
     *
     * @param slack the share of the axis that does not count
     * @param fresh whether the designs are other ones, so that the means differ by chance
     */
    static Stream<Change> of(
            String name, CurveResult.Details before, CurveResult.Details after, double slack, boolean fresh) {
        double length = Sample.mean(edges(before, 1)) - Sample.mean(edges(before, -1));
        return IntStream.of(-1, 1)
                .mapToObj(side -> {
                    double[] old = edges(before, side);
                    double[] present = edges(after, side);
                    double allowed =
                            slack * length + (fresh ? STANDARD_ERRORS * Math.hypot(error(old), error(present)) : 0);
                    double change = Sample.mean(present) - Sample.mean(old);
                    return new Change(
                            name,
                            Change.AXIS,
                            side < 0 ? "start" : "end",
                            Sample.mean(old),
                            Sample.mean(present),
                            allowed,
                            -side * change > allowed,
                            change);
                })
                .filter(Change::significant);
    }

    private static double error(double[] edges) {
        return edges.length < 2 ? 0 : Sample.sd(edges) / Math.sqrt(edges.length);
    }

    /** The runs' starts for a {@code side} of -1, and their ends for 1. */
    private static double[] edges(CurveResult.Details curve, int side) {
        CurveResult.Coverage coverage = curve.coverage();
        if (coverage == null) {
            List<Double> positions = curve.along().positions();
            return new double[] {positions.get(side < 0 ? 0 : positions.size() - 1)};
        }
        List<Integer> runs = coverage.runs();
        return IntStream.range(0, runs.size())
                .boxed()
                .flatMap(k -> {
                    int beyond = k + side < 0 || k + side == runs.size() ? 0 : runs.get(k + side);
                    return Collections.nCopies(
                            Math.max(0, runs.get(k) - beyond),
                            coverage.positions().get(k))
                            .stream();
                })
                .mapToDouble(position -> position)
                .toArray();
    }
}
