package dev.prognosis.internal.read.mesh;

import java.nio.file.Path;

final class PointTable {
    private PointTable() {}

    static Dataset read(Path file, byte[] bytes, Quantity quantity, Budget budget) throws NoResult {
        throw Format.unknown(file);
    }
}
