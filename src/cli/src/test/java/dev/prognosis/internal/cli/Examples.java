package dev.prognosis.internal.cli;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The examples under {@code it}. */
final class Examples {
    private Examples() {}

    /** Copies one without its work folder, as a fresh clone has it, and gives the folder of its studies. */
    static Path copy(String name, Path folder) throws IOException {
        Path example = Path.of("../../it", name, "src");
        try (Stream<Path> files = Files.walk(example)) {
            files.filter(file -> Files.isRegularFile(file) && !file.toString().contains(name + ".runs"))
                    .forEach(file -> AtomicFiles.write(
                            folder.resolve(example.relativize(file).toString()), AtomicFiles.read(file)));
        }
        return folder.resolve("studies");
    }
}
