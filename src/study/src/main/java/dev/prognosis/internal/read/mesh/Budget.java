package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The limits on one result file with its pieces, and what has been spent of them. Each is checked before memory is taken. */
final class Budget {
    /** Just under the longest array that Java has. It holds for a file, and for one array when unpacked. */
    static final int BYTES = 2000 * Limits.MEGABYTE;

    /** Four of the largest arrays: the file, its nodes, its cells and the values. */
    static final long ALL_BYTES = 4L * BYTES;

    /** An analysis holds a value for each node of every run. */
    static final int NODES = 2_000_000;

    /** A mesh of tetrahedra has about five cells for each node. */
    static final int CELLS = 10_000_000;

    /** One for each process of a large parallel job. */
    static final int PIECES = 10_000;

    /** Of XML elements, of arrays or of blocks of results: 50 for each piece, or 10 for each of 50,000 increments. */
    static final int ENTRIES = 500_000;

    /** The rest of the heap is left to the collector and to the analysis. */
    private static final double HEAP_SHARE = 0.75;

    private static final String SMALLER = "write a coarser mesh, only the region of interest, or fewer steps";

    private final Path file;
    private final long heap = Runtime.getRuntime().maxMemory();
    private final List<Path> files = new ArrayList<>();
    private long nodes;
    private long cells;
    private long pieces;
    private long held;

    Budget(Path file) {
        this.file = file;
    }

    /** All that were read. */
    List<Path> files() {
        return files.stream().distinct().toList();
    }

    /** The content of the file or of a piece. */
    byte[] read(Path path) throws NoResult {
        if (!Files.exists(path)) {
            throw new NoResult("is missing");
        }
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path, "this is a folder or a device; name a result file");
        }
        try {
            hold(Files.size(path));
        } catch (IOException e) {
            throw BadInputException.unreadable(path, e);
        }
        byte[] bytes = Limits.read(path, BYTES, SMALLER);
        if (bytes.length == 0) {
            throw new NoResult("is empty");
        }
        files.add(path);
        return bytes;
    }

    void addNodes(long count) {
        nodes += Math.min(count, NODES + 1L);
        check(nodes, NODES, "nodes");
    }

    void addCells(long count) {
        cells += Math.min(count, CELLS + 1L);
        check(cells, CELLS, "cells");
    }

    void addPieces(int count) {
        pieces += count;
        check(pieces, PIECES, "pieces");
    }

    void checkEntries(int count, String what) {
        check(count, ENTRIES, what);
    }

    private void check(long count, int limit, String what) {
        if (count > limit) {
            throw Limits.passed(file, limit, what, SMALLER);
        }
    }

    /** Accounts for an array that is about to be made. */
    void hold(long bytes) {
        if (bytes > BYTES) {
            throw Limits.passed(file, BYTES / Limits.MEGABYTE, "MB in one file or array", SMALLER);
        }
        held += bytes;
        if (held > ALL_BYTES) {
            throw Limits.passed(file, (int) (ALL_BYTES / Limits.MEGABYTE), "MB when unpacked", SMALLER);
        }
        if (held > HEAP_SHARE * heap) {
            throw heapPassed();
        }
    }

    BadInputException heapPassed() {
        return Limits.heapPassed(file, "its mesh and values", Math.max(held, heap), heap, SMALLER);
    }

    double[] doubles(long count) {
        hold(Double.BYTES * count);
        return new double[(int) count];
    }

    int[] ints(long count) {
        hold(Integer.BYTES * count);
        return new int[(int) count];
    }

    BadInputException unsupported(String problem) {
        return new BadInputException(file, problem);
    }
}
