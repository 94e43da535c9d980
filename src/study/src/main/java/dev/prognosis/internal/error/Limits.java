package dev.prognosis.internal.error;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The most that is read. Each limit lies well above real use, and is met before a 512 MB heap is full. */
public final class Limits {
    public static final int MEGABYTE = 1 << 20;
    public static final int TABLE_BYTES = 100 * MEGABYTE;
    public static final int UNPACKED_WORKBOOK_BYTES = 250 * MEGABYTE;
    public static final int WORKBOOK_TEXT_BYTES = 25 * MEGABYTE;
    public static final int ROWS = 500_000;
    public static final int LINES = 1_100_000;
    public static final int LINE_CHARACTERS = 1_000_000;
    public static final int COLUMNS = 20_000;
    public static final int CELLS = 6_000_000;
    public static final int TABLE_FILES = 20_000;
    public static final int STUDY_BYTES = 2 * MEGABYTE;
    public static final int STUDY_DEPTH = 20;
    public static final int STUDY_NODES = 500_000;

    /** The heap for which the limits are made. */
    private static final long LEAST_HEAP = 512L * MEGABYTE;

    private Limits() {}

    /** How many values of curves a larger heap holds beyond {@link #CELLS}. */
    public static long spareCells() {
        return (long) (CELLS * Math.max(0, (double) Runtime.getRuntime().maxMemory() / LEAST_HEAP - 1));
    }

    public static BadInputException passed(Path file, int limit, String what, String remedy) {
        return new BadInputException(
                file,
                String.format(Locale.ROOT, "it has more than %,d %s, which is the limit; %s", limit, what, remedy));
    }

    /** The advice leaves the collector as much room again. */
    public static BadInputException heapPassed(Path file, String what, long needed, long heap, String remedy) {
        long advised = 2 * needed / MEGABYTE;
        return new BadInputException(
                file,
                what + " need a heap of about " + advised + " MB, and Java has " + heap / MEGABYTE
                        + " MB; give it more with -Xmx" + advised + "m (in MAVEN_OPTS for Maven), or " + remedy);
    }

    /** The bytes of a file, or of a pipe, that holds no more than {@code limit}. */
    public static byte[] read(Path file, int limit, String remedy) {
        try (InputStream stream = Files.newInputStream(file)) {
            if (Files.size(file) <= limit) {
                byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : stream.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    GitLeftovers.refusePointer(file, bytes);
                    return bytes;
                }
            }
            throw passed(file, limit / MEGABYTE, "MB", remedy);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }
}
