package dev.prognosis.internal.report;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.write.RunTable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which runs a chart draws where there are too many, and how it says so. */
final class DrawnRuns {
    /** More dots than this add nothing to a chart but bytes. */
    static final int MOST = 1000;

    private DrawnRuns() {}

    /** An even sample, with the extremes of each input and what is notable in any response. */
    static int[] of(RunTable runs) {
        return Thinning.keeping(
                runs.ids().size(),
                MOST,
                IntStream.concat(
                        Arrays.stream(runs.inputs()).flatMapToInt(Thinning::extremes),
                        runs.responses().values().stream().flatMapToInt(DrawnRuns::notable)));
    }

    /** For the plots that mark failures: these, and every run that lacks a response which others have. */
    static int[] withFailed(RunTable runs, int[] drawn) {
        return IntStream.concat(
                        Arrays.stream(drawn),
                        runs.responses().values().stream()
                                .map(response -> IntArrays.where(
                                        response.values().length, run -> Double.isNaN(response.values()[run])))
                                .filter(failed -> failed.length < runs.ids().size())
                                .flatMapToInt(Arrays::stream))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The extremes of the results and of their errors, the wild runs and the outliers. */
    static IntStream notable(RunTable.Outcomes response) {
        return IntStream.concat(
                Stream.of(response.values(), response.predicted(), response.residuals())
                        .flatMapToInt(Thinning::extremes),
                Stream.concat(response.wild().stream(), response.outliers().stream())
                        .mapToInt(Integer::intValue));
    }

    /** For a caption; empty where all are drawn. */
    static String note(int drawn, int all) {
        return drawn < all
                ? "Thinned to " + drawn + " of " + all
                        + " runs: the extreme and worst predicted ones, and an even sample."
                : "";
    }
}
