package dev.prognosis.internal.maven;

import dev.prognosis.internal.write.export.ModelExport;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes the metamodels as stand-alone source code with a function for each response, or as an FMU. */
@Mojo(name = "export", requiresProject = false, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class ExportMojo extends ModelMojo {
    /** The language to write: python, c or fmu. */
    @Parameter(property = "prognosis.language", required = true)
    String language;

    @Override
    void run() {
        ModelExport export = ModelExport.of(modelFile(), language, out != null);
        deliver(export.content(), List.of(modelFile()));
        export.warnings().forEach(getLog()::warn);
    }
}
