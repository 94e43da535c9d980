package dev.prognosis.internal.maven;

import dev.prognosis.internal.write.PredictionTable;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Predicts each response at a table of points, as CSV with intervals, and warns of extrapolation. */
@Mojo(name = "predict", requiresProject = false, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class PredictMojo extends ModelMojo {
    /** The table of points, with a column for each input. */
    @Parameter(property = "prognosis.points", required = true)
    File points;

    /** A curve to predict instead of the responses: one point a row, under a header of positions. */
    @Parameter(property = "prognosis.curve")
    @Nullable
    String curve;

    /** A field to predict instead of the responses: one point a row, and a column for each node of its mesh. */
    @Parameter(property = "prognosis.field")
    @Nullable
    String field;

    /** With a curve or a field, low or high: that end of the range in which a solver run is expected at each position. */
    @Parameter(property = "prognosis.bound")
    @Nullable
    String bound;

    @Override
    void run() {
        PredictionTable table = PredictionTable.of(modelFile(), resolve(points), curve, field, bound);
        deliver(table.csv().getBytes(StandardCharsets.UTF_8), List.of(modelFile(), resolve(points)));
        table.warnings().forEach(getLog()::warn);
    }
}
