package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.table.DecodedText;
import dev.prognosis.internal.read.yaml.YamlFile;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A study as it was last read or written.
 *
 * @param text with Unix line ends
 */
record StudyFile(Path path, byte[] bytes, String text) {
    static StudyFile read(Path path) {
        YamlFile read = YamlFile.read(path);
        return new StudyFile(path, read.bytes(), read.text());
    }

    boolean changedOnDisk() {
        return Files.isRegularFile(path) && !Arrays.equals(bytes, AtomicFiles.read(path));
    }

    /** As UTF-8, with the line ends that the file had, and through a link to the file itself. */
    StudyFile write(String edited) {
        boolean windows = new String(bytes, DecodedText.lossless(bytes)).contains("\r\n");
        byte[] content = edited.replaceAll("\r\n?|\n", windows ? "\r\n" : "\n").getBytes(StandardCharsets.UTF_8);
        try {
            AtomicFiles.write(Files.exists(path) ? path.toRealPath() : path, content);
        } catch (IOException e) {
            throw BadInputException.unreadable(path, e);
        }
        return new StudyFile(path, content, edited);
    }
}
