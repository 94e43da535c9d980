package dev.prognosis.internal.write.export;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Compiles an FMU's source for this machine. */
final class FmuBinary {
    private FmuBinary() {}

    /** The shared library; empty where no compiler on the PATH builds it. */
    static Optional<byte[]> of(String source) {
        try {
            Path folder = Files.createTempDirectory("prognosis-fmu");
            // Some compilers add an ending to a name without one.
            Path library = folder.resolve("unit.bin");
            try {
                Files.writeString(folder.resolve("unit.c"), source);
                return Stream.of("cc", "gcc", "clang").anyMatch(compiler -> compiles(compiler, folder))
                        ? Optional.of(Files.readAllBytes(library))
                        : Optional.empty();
            } finally {
                Stream.of(library, folder.resolve("unit.c"), folder).forEach(AtomicFiles::delete);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean compiles(String compiler, Path folder) {
        try {
            return new ProcessBuilder(
                                    compiler,
                                    "-std=c99",
                                    "-O2",
                                    "-ffp-contract=off",
                                    "-DFMI2_OVERRIDE_FUNCTION_PREFIX",
                                    "-shared",
                                    "-fPIC",
                                    "unit.c",
                                    "-o",
                                    "unit.bin",
                                    "-lm")
                            .directory(folder.toFile())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
