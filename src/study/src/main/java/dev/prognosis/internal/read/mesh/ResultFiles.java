package dev.prognosis.internal.read.mesh;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Reads a result file of any known format. A file beyond the limits, or of a kind that is not read, is a bad input. */
public final class ResultFiles {
    private ResultFiles() {}

    /** {@code files} are all that were read: the file itself, and any pieces that it names. */
    public record Read(Snapshot snapshot, List<Path> files) {}

    public static Read read(Path file, Quantity quantity) throws NoResult {
        return read(file, quantity, true);
    }

    /** Only the mesh and its parts, so the file needs no results. The snapshot has no values. */
    public static Read mesh(Path file, List<Part> parts) throws NoResult {
        return read(
                file,
                new Quantity("", "", OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty(), "", parts),
                false);
    }

    private static Read read(Path file, Quantity quantity, boolean withValues) throws NoResult {
        Budget budget = new Budget(file);
        try {
            Selection selection = new Selection(dataset(file, quantity, withValues, budget));
            return new Read(withValues ? selection.values(quantity) : selection.mesh(quantity.parts()), budget.files());
        } catch (OutOfMemoryError e) {
            // The budget knows only this file, and not what the analysis and other threads hold.
            throw budget.heapPassed();
        }
    }

    private static FileContents dataset(Path file, Quantity quantity, boolean withValues, Budget budget)
            throws NoResult {
        byte[] bytes = budget.read(file);
        return switch (Format.of(file, bytes)) {
            case XML, LEGACY_VTK -> VtkFiles.read(file, bytes, quantity, budget);
            case FRD -> withValues ? new FrdFile(bytes, budget).results(quantity) : new FrdFile(bytes, budget).mesh();
            case TABLE -> PointTable.read(file, bytes, quantity, budget);
        };
    }
}
