package dev.prognosis.internal.maven;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that turns a stored model into text. */
abstract class ModelMojo extends StudyMojo {
    /** The model.json to use. By default, the one that analyze wrote for the study. */
    @Parameter(property = "prognosis.model")
    @Nullable
    File model;

    /** The file to write. By default, the text goes to standard output; use mvn -q to get nothing else. */
    @Parameter(property = "prognosis.out")
    @Nullable
    File out;

    final Path modelFile() {
        if (model != null) {
            return resolve(model);
        }
        Path file = outputFolder(studyFile()).resolve(StoredFiles.MODEL);
        if (!Files.exists(file)) {
            throw new BadInputException(
                    file, "there is no model yet; run prognosis:analyze first, or set prognosis.model");
        }
        return file;
    }

    final void deliver(byte[] content, List<Path> read) {
        if (out == null) {
            // As text, a Greek name would become ? in a locale that is not UTF-8.
            System.out.write(content, 0, content.length);
            System.out.flush();
        } else {
            AtomicFiles.writeApartFrom(read, resolve(out), content);
            getLog().info("Wrote " + resolve(out));
        }
    }
}
