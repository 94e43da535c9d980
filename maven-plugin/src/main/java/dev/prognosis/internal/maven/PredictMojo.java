package dev.prognosis.internal.maven;

import dev.prognosis.internal.output.PredictionTable;
import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Predicts each response at a table of points, as CSV with intervals, and warns of extrapolation. */
@Mojo(name = "predict", requiresProject = false, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class PredictMojo extends ModelMojo {
    /** The table of points, with a column for each input. */
    @Parameter(property = "prognosis.points", required = true)
    File points;

    @Override
    void run() {
        PredictionTable table = PredictionTable.of(modelFile(), resolve(points));
        deliver(table.csv(), List.of(modelFile(), resolve(points)));
        table.warnings().forEach(getLog()::warn);
    }
}
