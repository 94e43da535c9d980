package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.mesh.CellType;
import java.util.stream.IntStream;

/** Puts the faces of polyhedra into the form that a mesh has. */
final class Polyhedra {
    private Polyhedra() {}

    /** For each cell, its number of faces and then each face's size and nodes, given the faces that it refers to. */
    static CellList streams(CellList cells, CellList faces, Budget budget) throws NoResult {
        long length = cells.count();
        for (int face : cells.connectivity()) {
            if (face < 0 || face >= faces.count()) {
                throw Meshes.brokenFaces();
            }
            length += 1L + faces.size(face);
        }
        int[] stream = budget.ints(length);
        int[] offsets = budget.ints(cells.count() + 1L);
        int at = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            stream[at++] = cells.size(cell);
            for (int k = cells.offsets()[cell]; k < cells.offsets()[cell + 1]; k++) {
                int face = cells.connectivity()[k];
                stream[at++] = faces.size(face);
                System.arraycopy(faces.connectivity(), faces.offsets()[face], stream, at, faces.size(face));
                at += faces.size(face);
            }
            offsets[cell + 1] = at;
        }
        return new CellList(offsets, stream);
    }

    /** The cells, with each polyhedron's stream of faces in the place of its nodes. */
    static CellList merged(CellList cells, int[] codes, CellList streams, Budget budget) {
        int[] entries = budget.ints(IntStream.range(0, codes.length)
                .mapToLong(cell -> (codes[cell] == CellType.POLYHEDRON.code() ? streams : cells).size(cell))
                .sum());
        int[] offsets = budget.ints(codes.length + 1L);
        for (int cell = 0; cell < codes.length; cell++) {
            CellList source = codes[cell] == CellType.POLYHEDRON.code() ? streams : cells;
            System.arraycopy(source.connectivity(), source.offsets()[cell], entries, offsets[cell], source.size(cell));
            offsets[cell + 1] = offsets[cell] + source.size(cell);
        }
        return new CellList(offsets, entries);
    }
}
