package dev.prognosis.internal.read.field;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.read.study.StudyField;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a good run of a field has, by the example of the others. A solver that diverges closes its file as after any other step.
 *
 * @param time at which good runs are read; NaN where the files name none, or any will do
 * @param sizes of the outputs of the whole field
 * @param known the outputs where any run has a value
 */
public record Completeness(double time, boolean erodes, double[] sizes, BitSet known) {
    /** As a share of the time: a last step may be rounded in its sixth digit. */
    private static final double SAME_TIME = 1e-4;

    /** Runs that end where they happen to seldom end together in this share. */
    private static final double LEAST_SHARING = 0.1;

    /** Erosion takes a small part. A run that has lost more than this has diverged or is destroyed. */
    private static final double MOST_LOST = 0.5;

    static Completeness of(StudyField.Source source, List<ReferenceMesh.Run> runs, ReferenceMesh reference) {
        double time = source.anyTime()
                ? Double.NaN
                : end(
                        source,
                        runs.stream()
                                .mapToDouble(ReferenceMesh.Run::time)
                                .filter(Double::isFinite)
                                .toArray());
        return new Completeness(
                        time, source.erodes(), reference.domain(source.name()).sizes(), new BitSet())
                .among(runs);
    }

    /** Only the latest will do, since a run that ends later than the others has not diverged. */
    private static double end(StudyField.Source source, double[] times) {
        double latest = Arrays.stream(times).max().orElse(Double.NaN);
        if (Arrays.stream(times).filter(own -> same(latest, own)).count()
                < Math.min(times.length, Math.max(2, LEAST_SHARING * times.length))) {
            throw source.from()
                    .error(
                            "the runs end at different times, from " + Wording.rounded(Sample.min(times)) + " to "
                                    + Wording.rounded(latest)
                                    + "; give the field the `time` that a good run reaches, or `time: last` if each is to be read at its own end");
        }
        return latest;
    }

    /** With the outputs that these runs have. */
    Completeness among(List<ReferenceMesh.Run> runs) {
        BitSet found = new BitSet();
        runs.forEach(run -> IntStream.range(0, sizes.length)
                .filter(p -> !Double.isNaN(run.values()[p]))
                .forEach(found::set));
        return new Completeness(time, erodes, sizes, found);
    }

    private static boolean same(double time, double other) {
        return Math.abs(time - other) <= SAME_TIME * Math.abs(time);
    }

    /** Why a run has failed, to follow "the file"; else empty. */
    String fault(ReferenceMesh.Run run) {
        if (!Double.isNaN(time + run.time()) && !same(time, run.time())) {
            return "ends " + (run.time() < time ? "before" : "after") + " the time " + Wording.rounded(time);
        }
        return run.match().holed() && size(p -> Double.isNaN(run.values()[p])) > MOST_LOST * size(p -> true)
                ? "lacks values on most of the part"
                : "";
    }

    /** Of some of the known outputs. */
    private double size(IntPredicate among) {
        return known.stream().filter(among).mapToDouble(p -> sizes[p]).sum();
    }

    /** Whether a run has lost any of these outputs. What no run has may be the very hot spot, unless it is no material. */
    boolean lacksAny(ReferenceMesh.Run run, int[] outputs) {
        return Arrays.stream(outputs).anyMatch(p -> run.lost().get(p) && (known.get(p) || (erodes && sizes[p] > 0)));
    }
}
