package dev.prognosis.internal.read.mesh;

import java.nio.file.Path;
import java.util.List;

/** Reads a result file of any known format. A file beyond the limits, or of a kind that is not read, is a bad input. */
public final class ResultFiles {
    private ResultFiles() {}

    /** {@code files} are all that were read: the file itself, and any pieces that it names. */
    public record Read(Snapshot snapshot, List<Path> files) {}

    public static Read read(Path file, Quantity quantity) throws NoResult {
        throw new NoResult("is not read yet");
    }

    /** Only the mesh and its parts, so the file needs no results. The snapshot has no values. */
    public static Read mesh(Path file, List<Part> parts) throws NoResult {
        throw new NoResult("is not read yet");
    }
}
