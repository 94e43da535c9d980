package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the pieces within a VTU or a VTP file. */
final class XmlGrid {
    /** The lists of polygonal data, in the order of their cells. */
    private static final List<String> POLY_LISTS = List.of("Verts", "Lines", "Polys", "Strips");

    private final XmlArrays decoder;
    private final Budget budget;

    private XmlGrid(XmlArrays decoder, Budget budget) {
        this.decoder = decoder;
        this.budget = budget;
    }

    static FileContents read(byte[] bytes, XmlElement root, Budget budget) throws NoResult {
        XmlElement grid = root.require(root.attribute("type"));
        if (!grid.attribute("TimeValues").isEmpty()) {
            throw budget.unsupported(
                    "it holds several times in one grid; write a file for each, and list them in a PVD file");
        }
        List<XmlElement> pieces = grid.all("Piece");
        budget.addPieces(Math.max(0, pieces.size() - 1));
        for (XmlElement piece : pieces) {
            budget.addNodes(piece.count("NumberOfPoints"));
            budget.addCells(piece.count("NumberOfCells"));
            for (String list : POLY_LISTS) {
                budget.addCells(piece.count("NumberOf" + list));
            }
        }
        XmlGrid reader = new XmlGrid(new XmlArrays(bytes, root, budget), budget);
        double time = reader.time(grid);
        List<FileContents> datasets = new ArrayList<>();
        for (XmlElement piece : pieces) {
            double[] points = reader.points(piece);
            Mesh mesh =
                    grid.name.equals("PolyData") ? reader.polyData(piece, points) : reader.unstructured(piece, points);
            datasets.add(new FileContents(mesh, reader.arrays(piece, mesh), time));
        }
        return Pieces.joined(datasets, budget);
    }

    private double time(XmlElement grid) throws NoResult {
        for (XmlElement fields : grid.all("FieldData")) {
            for (XmlElement array : fields.arrays()) {
                if (Steps.namesTime(array.attribute("Name"))
                        && !XmlArrays.holdsStrings(array)
                        && array.count("NumberOfTuples") <= 1) {
                    return decoder.doubles(array, 1)[0];
                }
            }
        }
        return Double.NaN;
    }

    private double[] points(XmlElement piece) throws NoResult {
        long count = piece.count("NumberOfPoints");
        return count == 0
                ? new double[0]
                : decoder.doubles(piece.require("Points").require("DataArray"), 3 * count);
    }

    private Mesh polyData(XmlElement piece, double[] points) throws NoResult {
        List<CellList> lists = new ArrayList<>();
        for (String list : POLY_LISTS) {
            long count = piece.count("NumberOf" + list);
            lists.add(count == 0 ? CellList.NONE : list(piece.require(list), "offsets", "connectivity", count));
        }
        return CellList.polyData(points, lists, budget);
    }

    private Mesh unstructured(XmlElement piece, double[] points) throws NoResult {
        long count = piece.count("NumberOfCells");
        if (count == 0) {
            return Meshes.cloud(points, new int[0], budget);
        }
        XmlElement cells = piece.require("Cells");
        int[] codes = decoder.ints(cells.requireArray("types"), count);
        CellList list = list(cells, "offsets", "connectivity", count);
        if (IntArrays.find(codes, CellType.POLYHEDRON.code()) >= 0) {
            list = Polyhedra.merged(list, codes, faces(cells, count), budget);
        }
        return list.mesh(points, codes, budget);
    }

    /** VTK 9.4 replaced the stream of faces with two lists. */
    private CellList faces(XmlElement cells, long count) throws NoResult {
        return cells.array("polyhedron_offsets").isPresent()
                ? Polyhedra.streams(
                        list(cells, "polyhedron_offsets", "polyhedron_to_faces", count),
                        list(cells, "face_offsets", "face_connectivity", XmlArrays.ANY),
                        budget)
                : list(cells, "faceoffsets", "faces", count);
    }

    private CellList list(XmlElement cells, String endsName, String entriesName, long count) throws NoResult {
        int[] ends = decoder.ints(cells.requireArray(endsName), count);
        int[] offsets = budget.ints(ends.length + 1L);
        for (int k = 0; k < ends.length; k++) {
            // A cell that is no polyhedron has -1 for the end of its faces.
            offsets[k + 1] = ends[k] == -1 ? offsets[k] : ends[k];
        }
        Meshes.checkOffsets(offsets, ends.length, offsets[ends.length]);
        return new CellList(offsets, decoder.ints(cells.requireArray(entriesName), offsets[ends.length]));
    }

    private List<DataArray> arrays(XmlElement piece, Mesh mesh) throws NoResult {
        List<DataArray> arrays = new ArrayList<>();
        for (XmlElement section : piece.children) {
            boolean onCells = section.name.equals("CellData");
            if (onCells || section.name.equals("PointData")) {
                for (XmlElement array : section.arrays()) {
                    arrays.add(array(array, onCells, onCells ? mesh.cellCount() : mesh.nodeCount()));
                }
            }
        }
        return arrays;
    }

    private DataArray array(XmlElement array, boolean onCells, long tuples) throws NoResult {
        String name = array.attribute("Name");
        String declared = array.attribute("NumberOfComponents");
        int width = declared.isEmpty() ? 1 : DataArray.width(declared);
        if (XmlArrays.holdsStrings(array)) {
            return DataArray.ofTexts(name, onCells, width, () -> decoder.strings(array, width * tuples));
        }
        boolean named = array.attributes.keySet().stream().anyMatch(key -> key.startsWith("ComponentName"));
        budget.hold(named ? (long) DataArray.STRING_BYTES * width : 0);
        List<String> components = named
                ? IntStream.range(0, width)
                        .mapToObj(k -> array.attribute("ComponentName" + k))
                        .toList()
                : List.of();
        return new DataArray(
                name,
                onCells,
                width,
                components,
                decoder.unit(array),
                () -> decoder.doubles(array, width * tuples),
                null);
    }
}
