package dev.prognosis.internal.cli;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The examples under {@code it}. */
final class Examples {
    private Examples() {}

    /** Copies one without its work folder, as a fresh clone has it, and gives the folder of its studies. */
    static Path copy(String name, Path folder) throws IOException {
        copy(Path.of("../../it", name, "src"), folder, file -> !file.toString().contains(name + ".runs"));
        return folder.resolve("studies");
    }

    static void copy(Path from, Path to, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            files.filter(Files::isRegularFile)
                    .filter(wanted)
                    .forEach(file ->
                            AtomicFiles.write(to.resolve(from.relativize(file).toString()), AtomicFiles.read(file)));
        }
    }
}
