package dev.prognosis.internal.maven;

import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.run.campaign.Starter;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a commented study for a table of runs, and beside it a schema for editors. It replaces no file. */
@Mojo(name = "init", requiresProject = false, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class InitMojo extends PrognosisMojo {
    /** The table of runs. */
    @Parameter(property = "prognosis.table", required = true)
    File table;

    /** The responses. By default, the last column of numbers. */
    @Parameter(property = "prognosis.responses")
    List<String> responses = List.of();

    /** The folder that gets the study, which is named after the table. */
    @Parameter(property = "prognosis.studyDirectory", defaultValue = "src/studies")
    File studyDirectory;

    @Override
    void run() {
        Path study = resolve(studyDirectory).resolve(StudyFolder.name(table.toPath()) + ".yaml");
        Starter.write(resolve(table), responses, study).forEach(getLog()::warn);
        getLog().info("Wrote " + study);
    }
}
