package dev.prognosis.internal.run.solver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The end of what a solver printed, where it usually says why it stopped. */
final class LogTail {
    /** About a hundred lines, of a log that may have gigabytes. */
    private static final int BYTES = 8192;

    /** Holds an error's message with a path, and still suits a cell of the table. */
    private static final int LONGEST_LINE = 200;

    private LogTail() {}

    /** The last line with a letter or a digit, as plain text without a terminal's colours. */
    static Optional<String> lastLine(Path log) {
        try (InputStream stream = Files.newInputStream(log)) {
            stream.skipNBytes(Math.max(0, Files.size(log) - BYTES));
            return new String(stream.readNBytes(BYTES), StandardCharsets.UTF_8)
                    .replaceAll("\\e\\[[\\d;?]*[A-Za-z]|\\x00", "")
                    .lines()
                    .filter(line -> line.codePoints().anyMatch(Character::isLetterOrDigit))
                    .reduce((earlier, later) -> later)
                    .map(line -> line.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip())
                    .map(line -> line.replaceFirst("^(.{" + LONGEST_LINE + "}).+", "$1..."));
        } catch (IOException noLog) {
            return Optional.empty();
        }
    }
}
