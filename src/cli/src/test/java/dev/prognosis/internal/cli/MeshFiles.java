package dev.prognosis.internal.cli;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Small meshes, and legacy VTK files of them with one array {@code y} in double precision. */
final class MeshFiles {
    private MeshFiles() {}

    static Mesh bar(int nodes) {
        return of(
                Vectors.tabulate(3 * nodes, k -> k % 3 == 0 ? k / 3 : 0),
                CellType.LINE,
                IntStream.range(1, nodes).mapToObj(k -> new int[] {k - 1, k}).toList());
    }

    /** The unit square in quadrilaterals, with each coordinate raised to a power, so that it is finer towards the origin. */
    static Mesh square(int cells, double grading) {
        int side = cells + 1;
        return of(
                Vectors.tabulate(
                        3 * side * side,
                        k -> k % 3 == 2
                                ? 0
                                : Math.pow((k % 3 == 0 ? k / 3 % side : k / 3 / side) / (double) cells, grading)),
                CellType.QUAD,
                IntStream.range(0, cells * cells)
                        .map(cell -> cell / cells * side + cell % cells)
                        .mapToObj(k -> new int[] {k, k + 1, k + side + 1, k + side})
                        .toList());
    }

    private static Mesh of(double[] points, CellType type, List<int[]> cells) {
        byte[] types = new byte[cells.size()];
        Arrays.fill(types, (byte) type.code());
        return new Mesh(
                points,
                new int[0],
                types,
                IntStream.rangeClosed(0, cells.size())
                        .map(cell -> cell * cells.get(0).length)
                        .toArray(),
                cells.stream().flatMapToInt(Arrays::stream).toArray());
    }

    static Mesh stretched(Mesh mesh, double factor) {
        return new Mesh(
                Vectors.map(mesh.points(), coordinate -> factor * coordinate),
                mesh.ids(),
                mesh.types(),
                mesh.offsets(),
                mesh.connectivity());
    }

    static void write(Path file, Mesh mesh, boolean onCells, double[] values) {
        StringBuilder text = new StringBuilder("# vtk DataFile Version 3.0\n\nASCII\nDATASET UNSTRUCTURED_GRID\n");
        text.append("POINTS " + mesh.nodeCount() + " double\n");
        Arrays.stream(mesh.points())
                .forEach(coordinate -> text.append(coordinate).append('\n'));
        text.append("CELLS " + mesh.cellCount() + " " + (mesh.cellCount() + mesh.connectivity().length) + "\n");
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            text.append(mesh.entries(cell).length);
            Arrays.stream(mesh.entries(cell)).forEach(node -> text.append(' ').append(node));
            text.append('\n');
        }
        text.append("CELL_TYPES " + mesh.cellCount() + "\n");
        IntStream.range(0, mesh.cellCount())
                .forEach(cell -> text.append(mesh.types()[cell]).append('\n'));
        text.append((onCells ? "CELL_DATA " : "POINT_DATA ") + values.length
                + "\nSCALARS y double\nLOOKUP_TABLE default\n");
        Arrays.stream(values).forEach(value -> text.append(value).append('\n'));
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
