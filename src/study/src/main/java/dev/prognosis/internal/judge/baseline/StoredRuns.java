package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The results of one response as a results file holds them.
 *
 * @param values one array for each run of the study; empty where the file has none
 * @param complete whether every run without values has failed
 * @param exact whether the values are known to be the solver's own, and not interpolated
 */
record StoredRuns(double[] positions, double[][] values, boolean complete, boolean exact) {
    /** Empty where the file holds too few. {@code inFull} is false to see a curve as older files hold it. */
    static Optional<StoredRuns> of(Results results, String name, boolean inFull) {
        ResponseResult result = results.result(name).orElseThrow();
        Optional<CurveResult.Details> curve = results.curve(name);
        CurveResult.Table table = curve.map(details -> inFull && details.all() != null
                        ? details.all()
                        : new CurveResult.Table(details.along().positions(), details.curves(), true))
                .orElseGet(() -> numbers(result, results.data().runs()));
        double[] positions = Vectors.of(table.positions());
        double[][] values = new double[results.data().runs()][0];
        for (CurveResult.Run run : table.runs()) {
            values[run.run()] = Vectors.of(run.values());
        }
        int held = IntArrays.where(values.length, run -> values[run].length > 0).length;
        return held < (result.status().analysed() ? Blocks.LEAST : 1) || positions.length < (curve.isPresent() ? 2 : 1)
                ? Optional.empty()
                : Optional.of(
                        new StoredRuns(positions, values, held == result.runs().used(), !table.interpolated()));
    }

    private static CurveResult.Table numbers(ResponseResult result, int count) {
        Statistic mean = result.statistics().get("mean");
        // Of a constant response, older files have only the value.
        Stream<CurveResult.Run> runs = result.status() == Status.CONSTANT && result.otherRuns() == null && mean != null
                ? IntStream.range(0, count).mapToObj(run -> new CurveResult.Run(run, List.of(mean.value())))
                : Stream.concat(
                        result.heldOut().stream().map(run -> new CurveResult.Run(run.run(), List.of(run.actual()))),
                        Stream.ofNullable(result.otherRuns())
                                .flatMap(List::stream)
                                .map(run -> new CurveResult.Run(run.run(), List.of(run.value()))));
        return new CurveResult.Table(List.of(0.0), runs.toList(), false);
    }

    double start() {
        return positions[0];
    }

    double end() {
        return positions[positions.length - 1];
    }

    /** Its own positions within those of the other. */
    double[] within(StoredRuns other) {
        return Arrays.stream(positions)
                .filter(position -> other.start() <= position && position <= other.end())
                .toArray();
    }

    double[] errorAt(double[] places) {
        return Axis.interpolationError(
                positions, Arrays.stream(values).filter(run -> run.length > 0).toArray(double[][]::new), exact, places);
    }

    boolean hasAll(double[] wanted) {
        return Arrays.stream(wanted).allMatch(position -> Arrays.binarySearch(positions, position) >= 0);
    }
}
