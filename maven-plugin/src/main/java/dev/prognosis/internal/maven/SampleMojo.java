package dev.prognosis.internal.maven;

import dev.prognosis.internal.run.campaign.DesignTable;
import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Draws the runs that the study's sampling asks for, as CSV. */
@Mojo(name = "sample", requiresProject = false, threadSafe = true)
public final class SampleMojo extends StudyMojo {
    /** A design whose runs are kept, and added to until there are as many as the study asks for. */
    @Parameter(property = "prognosis.extend")
    @Nullable
    File extend;

    /** The file to write. By default, design.csv in the study's folder of results. */
    @Parameter(property = "prognosis.out")
    @Nullable
    File out;

    @Override
    void run() {
        Path file = studyFile();
        DesignTable design = DesignTable.of(file, extend == null ? null : resolve(extend));
        design.warnings().forEach(getLog()::warn);
        getLog().info(design.writeTo(out == null ? outputFolder(file).resolve("design.csv") : resolve(out)));
    }
}
