package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.mesh.Mesh;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gathers the nodes and cells of a legacy VTK file. */
final class LegacyGeometry {
    /** The lists of polygonal data, in the order of their cells. */
    private static final List<String> POLY_LISTS = List.of("VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS");

    private static final List<String> AXES = List.of("X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES");
    private static final Set<String> KINDS =
            Set.of("UNSTRUCTURED_GRID", "POLYDATA", "STRUCTURED_GRID", "RECTILINEAR_GRID", "STRUCTURED_POINTS");

    private final LegacyScanner scanner;
    private final Budget budget;
    private final String kind;
    private final Map<String, CellList> lists = new HashMap<>();
    private final double[][] coordinates = new double[3][0];
    private double[] points = new double[0];
    private int[] codes = new int[0];
    private double[] dimensions = new double[3];
    private double[] origin = new double[3];
    private double[] spacing = {1, 1, 1};

    /** Reads the line that names the kind of dataset. */
    LegacyGeometry(LegacyScanner scanner, Budget budget) throws NoResult {
        this.scanner = scanner;
        this.budget = budget;
        List<String> words = scanner.words();
        kind = words.get(words.get(0).equalsIgnoreCase("DATASET") ? words.size() - 1 : 0)
                .toUpperCase(Locale.ROOT);
        if (!KINDS.contains(kind)) {
            throw budget.unsupported(
                    "it holds " + Wording.quoted(kind) + ", which is not read; write an unstructured grid");
        }
    }

    static NoResult unknown(String keyword) {
        return NoResult.damaged(Wording.quoted(keyword) + " stands where a keyword is expected");
    }

    void read(String keyword, List<String> words) throws NoResult {
        switch (keyword) {
            case "POINTS" -> {
                budget.addNodes(LegacyScanner.count(words, 1));
                points = doubles(words, 3);
            }
            case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
                coordinates[AXES.indexOf(keyword)] = doubles(words, 1);
            case "CELLS", "VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS" ->
                lists.put(keyword, list(LegacyScanner.count(words, 1), LegacyScanner.count(words, 2)));
            case "CELL_TYPES" -> codes = ints("int", LegacyScanner.count(words, 1));
            case "DIMENSIONS" -> dimensions = triple(words);
            case "ORIGIN" -> origin = triple(words);
            case "SPACING", "ASPECT_RATIO" -> spacing = triple(words);
            default -> throw unknown(keyword);
        }
    }

    private static double[] triple(List<String> words) throws NoResult {
        double[] triple = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            triple[axis] = TextNumbers.parse(LegacyScanner.word(words, axis + 1));
        }
        return triple;
    }

    private double[] doubles(List<String> words, int width) throws NoResult {
        long count = width * LegacyScanner.count(words, 1);
        double[] values =
                scanner.numbers(LegacyScanner.word(words, 2), count).decode().doubles(count, budget);
        scanner.metadata(width);
        return values;
    }

    private int[] ints(String type, long count) throws NoResult {
        int[] values = scanner.numbers(type, count).decode().ints(count, budget);
        scanner.metadata(1);
        return values;
    }

    /** From version 5.1 there are offsets and nodes. Before, each cell's nodes followed their number. */
    private CellList list(long count, long length) throws NoResult {
        if (scanner.nextIs("OFFSETS")) {
            budget.addCells(Math.max(0, count - 1));
            int[] offsets = ints(LegacyScanner.word(scanner.words(), 1), count);
            int[] connectivity = ints(LegacyScanner.word(scanner.words(), 1), length);
            return CellList.checked(count == 0 ? new int[1] : offsets, connectivity);
        }
        budget.addCells(count);
        int[] stream = ints("int", length);
        if (count > length) {
            throw Numbers.wrongCount();
        }
        int[] offsets = budget.ints(count + 1);
        int[] connectivity = budget.ints(length - count);
        for (int cell = 0; cell < count; cell++) {
            int size = stream[offsets[cell] + cell];
            if (size < 0 || size > connectivity.length - offsets[cell]) {
                throw Numbers.wrongCount();
            }
            System.arraycopy(stream, offsets[cell] + cell + 1, connectivity, offsets[cell], size);
            offsets[cell + 1] = offsets[cell] + size;
        }
        return CellList.checked(offsets, connectivity);
    }

    Mesh mesh() throws NoResult {
        return switch (kind) {
            case "UNSTRUCTURED_GRID" ->
                lists.getOrDefault("CELLS", CellList.NONE).mesh(points, codes, budget);
            case "POLYDATA" ->
                CellList.polyData(
                        points,
                        POLY_LISTS.stream()
                                .map(name -> lists.getOrDefault(name, CellList.NONE))
                                .toList(),
                        budget);
            case "STRUCTURED_GRID" -> new Lattice(dimensions, budget).curvilinear(points);
            case "RECTILINEAR_GRID" -> new Lattice(dimensions, budget).rectilinear(coordinates);
            default -> new Lattice(dimensions, budget).uniform(origin, spacing);
        };
    }
}
