package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Appends the pieces of a mesh to one another. Nodes that several pieces share stay apart. */
final class Pieces {
    private Pieces() {}

    static FileContents joined(List<FileContents> all, Budget budget) throws NoResult {
        List<FileContents> pieces =
                all.stream().filter(piece -> piece.mesh().nodeCount() > 0).toList();
        if (pieces.size() <= 1) {
            return pieces.isEmpty()
                    ? new FileContents(Mesh.cloud(new double[0], new int[0]), List.of(), Double.NaN)
                    : pieces.get(0);
        }
        Map<List<Object>, DataArray> arrays = new LinkedHashMap<>();
        for (FileContents piece : pieces) {
            for (DataArray array : piece.arrays()) {
                arrays.computeIfAbsent(
                        List.of(array.name(), array.onCells()),
                        key -> array.numbers() == null
                                ? array.with(null, () -> texts(pieces, array))
                                : array.with(() -> numbers(pieces, array, budget), null));
            }
        }
        return new FileContents(
                mesh(pieces.stream().map(FileContents::mesh).toList(), budget),
                List.copyOf(arrays.values()),
                pieces.get(0).time());
    }

    private static Mesh mesh(List<Mesh> meshes, Budget budget) {
        CellList cells = CellList.joined(
                meshes.stream()
                        .map(mesh -> new CellList(mesh.offsets(), mesh.connectivity()))
                        .toList(),
                budget);
        double[] points = budget.doubles(
                meshes.stream().mapToLong(mesh -> mesh.points().length).sum());
        byte[] types = new byte[cells.count()];
        int node = 0;
        int cell = 0;
        for (Mesh mesh : meshes) {
            System.arraycopy(mesh.points(), 0, points, 3 * node, mesh.points().length);
            for (byte type : mesh.types()) {
                types[cell] = type;
                shift(cells, cell++, type == CellType.POLYHEDRON.code(), node);
            }
            node += mesh.nodeCount();
        }
        return new Mesh(points, new int[0], types, cells.offsets(), cells.connectivity());
    }

    private static void shift(CellList cells, int cell, boolean faced, int by) {
        int[] entries = cells.connectivity();
        int from = cells.offsets()[cell];
        int nextFace = faced ? from + 1 : -1;
        for (int k = faced ? from + 1 : from; k < cells.offsets()[cell + 1]; k++) {
            if (k == nextFace) {
                nextFace += entries[k] + 1;
            } else {
                entries[k] += by;
            }
        }
    }

    private static int length(FileContents piece, DataArray array) {
        return array.onCells() ? piece.mesh().cellCount() : piece.mesh().nodeCount();
    }

    private static double[] numbers(List<FileContents> pieces, DataArray array, Budget budget) throws NoResult {
        double[] values = budget.doubles(array.width()
                * pieces.stream().mapToLong(piece -> length(piece, array)).sum());
        // A piece without ghosts need not say so.
        boolean optional = List.of(Selection.GHOST_TYPE, Selection.GHOST_LEVELS).contains(array.name());
        int at = 0;
        for (FileContents piece : pieces) {
            int length = array.width() * length(piece, array);
            if (length > 0
                    && (!optional || piece.find(array.name(), array.onCells()).isPresent())) {
                System.arraycopy(counterpart(piece, array).values(), 0, values, at, length);
            }
            at += length;
        }
        return values;
    }

    private static List<String> texts(List<FileContents> pieces, DataArray array) throws NoResult {
        List<String> texts = new ArrayList<>();
        for (FileContents piece : pieces) {
            if (length(piece, array) > 0) {
                texts.addAll(counterpart(piece, array).strings());
            }
        }
        return texts;
    }

    private static DataArray counterpart(FileContents piece, DataArray array) throws NoResult {
        return piece.find(array.name(), array.onCells())
                .filter(own ->
                        own.width() == array.width() && own.componentNames().equals(array.componentNames()))
                .orElseThrow(() -> new NoResult(
                        "has a piece that lacks " + Wording.quoted(array.name()) + ", or has other components in it"));
    }
}
