package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Mesh;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Takes a quantity from a dataset, without its ghost cells and with no values where the material is eroded. */
final class Selection {
    static final String GHOST_TYPE = "vtkGhostType";

    /** What VTK wrote before version 6.3: 0 for a piece's own cells. */
    static final String GHOST_LEVELS = "vtkGhostLevels";

    /** Bits of {@link #GHOST_TYPE}, as vtkDataSetAttributes defines them. */
    private static final int DUPLICATE_CELL = 1;

    private static final int HIDDEN_CELL = 32;
    private static final int HIDDEN_POINT = 2;

    private final FileContents data;
    private final Mesh whole;
    private final boolean[] duplicates;

    /** Those that are kept. */
    private final int[] cells;

    private final int[] nodes;

    Selection(FileContents data) throws NoResult {
        this.data = data;
        whole = data.mesh();
        if (whole.nodeCount() == 0) {
            throw new NoResult("has no nodes");
        }
        duplicates = flagged(GHOST_TYPE, true, DUPLICATE_CELL);
        boolean[] levels = flagged(GHOST_LEVELS, true, ~0);
        for (int cell = 0; cell < levels.length; cell++) {
            duplicates[cell] |= levels[cell];
        }
        cells = IntArrays.where(duplicates.length, cell -> !duplicates[cell]);
        boolean[] dropped = onlyIn(duplicates);
        nodes = IntArrays.where(dropped.length, node -> !dropped[node]);
        if (nodes.length == 0) {
            throw new NoResult("has only ghost cells");
        }
    }

    Snapshot mesh(List<Part> parts) throws NoResult {
        return snapshot(false, new double[0], "", parts);
    }

    Snapshot values(Quantity quantity) throws NoResult {
        List<String> known = data.arrays().stream()
                .filter(array -> array.numbers() != null || !quantity.array().isEmpty())
                .map(DataArray::name)
                .distinct()
                .toList();
        DataArray array = data.require(ArrayNames.chosen(quantity, known), false);
        double[] all = new ComponentChoice(array).values(quantity.component());
        boolean[] eroded = eroded(quantity.alive(), array.onCells());
        int[] kept = array.onCells() ? cells : nodes;
        double[] values = Vectors.tabulate(kept.length, k -> eroded[kept[k]] ? Double.NaN : all[kept[k]]);
        if (Arrays.stream(values).anyMatch(value -> Math.abs(value) > ComponentChoice.LARGEST)) {
            throw new NoResult("has values in " + Wording.quoted(array.name()) + " that show that the run diverged");
        }
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new NoResult("has no value in " + Wording.quoted(array.name()));
        }
        return snapshot(array.onCells(), values, array.unit(), quantity.parts());
    }

    private Snapshot snapshot(boolean onCells, double[] values, String unit, List<Part> parts) throws NoResult {
        Map<String, int[]> members = new LinkedHashMap<>();
        int[] kept = whole.cellCount() == 0 ? nodes : cells;
        for (Part part : parts) {
            IntPredicate inside = PartMembers.of(data, part);
            int[] own = IntArrays.where(kept.length, k -> inside.test(kept[k]));
            if (own.length == 0) {
                throw new NoResult("has nothing in the part " + Wording.quoted(part.label()));
            }
            members.put(part.label(), own);
        }
        Mesh mesh = cells.length == whole.cellCount() ? whole : whole.subset(cells, nodes);
        return new Snapshot(mesh, onCells, values, data.time(), unit, members);
    }

    /** Which cells, or which nodes, are eroded or hidden. */
    private boolean[] eroded(String alive, boolean onCells) throws NoResult {
        boolean[] deadCells = flagged(GHOST_TYPE, true, HIDDEN_CELL);
        boolean[] deadNodes = flagged(GHOST_TYPE, false, HIDDEN_POINT);
        if (!alive.isEmpty()) {
            DataArray array = data.require(alive, true).scalar();
            double[] flags = array.values();
            boolean[] dead = array.onCells() ? deadCells : deadNodes;
            for (int k = 0; k < dead.length; k++) {
                dead[k] |= flags[k] == 0;
            }
        }
        if (onCells) {
            for (int cell = any(deadNodes) ? 0 : deadCells.length; cell < deadCells.length; cell++) {
                deadCells[cell] |= Arrays.stream(whole.nodes(cell)).anyMatch(node -> deadNodes[node]);
            }
            return deadCells;
        }
        // A node that a live ghost cell uses is alive in another piece, so ghost cells count here too.
        boolean[] stranded = onlyIn(deadCells);
        for (int node = 0; node < stranded.length; node++) {
            deadNodes[node] |= stranded[node];
        }
        return deadNodes;
    }

    private boolean[] flagged(String name, boolean onCells, int bits) throws NoResult {
        boolean[] flagged = new boolean[onCells ? whole.cellCount() : whole.nodeCount()];
        Optional<DataArray> array = data.find(name, onCells);
        double[] flags = array.isPresent() ? array.get().scalar().values() : new double[0];
        for (int k = 0; k < flags.length; k++) {
            flagged[k] = ((int) flags[k] & bits) != 0;
        }
        return flagged;
    }

    /** The nodes that marked cells use, and no others do. */
    private boolean[] onlyIn(boolean[] marked) {
        boolean[] only = new boolean[whole.nodeCount()];
        if (any(marked)) {
            for (int node : whole.nodesOf(IntArrays.where(marked.length, cell -> marked[cell]))) {
                only[node] = true;
            }
            for (int node : whole.nodesOf(IntArrays.where(marked.length, cell -> !marked[cell]))) {
                only[node] = false;
            }
        }
        return only;
    }

    private static boolean any(boolean[] flags) {
        return IntStream.range(0, flags.length).anyMatch(k -> flags[k]);
    }
}
