package dev.prognosis.internal.read.mesh;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where one array of one increment stands in an FRD file.
 *
 * @param components those that are stored
 * @param start the position of the first record
 */
record FrdBlock(
        String name, List<String> components, Increment increment, FrdLines.Encoding encoding, int start, int records) {
    /** A line of text holds so many values, and further ones follow in the next. */
    private static final int PER_LINE = 6;

    /** The types of analysis that CalculiX states for natural frequencies and for buckling. */
    private static final int FREQUENCY = 2;

    private static final int BUCKLING = 4;

    /**
     * @param mode the solver's number of a natural mode; 0 where it states none
     * @param counter counts the increments and modes of the whole file
     * @param value a time, a frequency or a buckling factor
     */
    record Increment(int step, int mode, int counter, int analysis, double value) {
        boolean modal() {
            return analysis == FREQUENCY || analysis == BUCKLING;
        }

        /** A buckling analysis first writes the state under its load, with the factor 0. */
        boolean baseState() {
            return analysis == BUCKLING && value == 0;
        }

        double time() {
            return modal() ? Double.NaN : value;
        }
    }

    /** Reads the header at the present line, and passes over the values. {@code step} and {@code mode} are 0 where the file has named none. */
    static FrdBlock scan(FrdLines lines, int step, int mode) throws NoResult {
        int counter = lines.whole(58, 63);
        Increment increment =
                new Increment(step > 0 ? step : counter, mode, counter, lines.whole(56, 58), lines.number(12, 24));
        int declared = lines.whole(24, 36);
        FrdLines.Encoding encoding = lines.encoding();
        lines.advance(" -4");
        String name = lines.text(5, 13);
        List<String> components = new ArrayList<>();
        for (int left = DataArray.width(lines.text(13, 18)); left > 0; left--) {
            lines.advance(" -5");
            // A 1 here marks a component that the viewer is to compute, such as ALL.
            if (lines.whole(33, 38) != 1) {
                components.add(lines.text(5, 13));
            }
        }
        if (components.isEmpty()) {
            throw NoResult.damaged("an array has no components");
        }
        int start = lines.position();
        if (encoding.binary()) {
            lines.binary(declared * encoding.recordBytes(components.size()));
        }
        return new FrdBlock(
                name, components, increment, encoding, start, encoding.binary() ? declared : lines.skipRecords());
    }

    /** NaN for the nodes that are not listed. */
    double[] values(byte[] bytes, FrdMesh mesh, int nodes, Budget budget) throws NoResult {
        int width = components.size();
        double[] values = budget.doubles((long) width * nodes);
        Arrays.fill(values, Double.NaN);
        FrdLines lines = new FrdLines(bytes, start);
        double[] tuple = new double[width];
        for (int record = 0; record < records; record++) {
            int node = mesh.node(encoding.binary() ? readBinary(lines, tuple) : readText(lines, tuple));
            for (int k = 0; k < width && node >= 0; k++) {
                // A node without a result is left out, so a NaN that is written shows divergence.
                values[width * node + k] = Double.isNaN(tuple[k]) ? Double.POSITIVE_INFINITY : tuple[k];
            }
        }
        return values;
    }

    /** Fills the tuple, and returns the node's id. */
    private int readBinary(FrdLines lines, double[] tuple) throws NoResult {
        ByteBuffer record = lines.binary(encoding.recordBytes(tuple.length));
        int id = record.getInt();
        Arrays.setAll(tuple, k -> encoding.number(record));
        return id;
    }

    private int readText(FrdLines lines, double[] tuple) throws NoResult {
        lines.advance(" -1");
        int id = lines.whole(FrdLines.KEY_WIDTH, encoding.idEnd());
        for (int k = 0; k < tuple.length; k += PER_LINE) {
            if (k > 0) {
                lines.advance(" -2");
            }
            lines.numbers(encoding.idEnd(), tuple, k, Math.min(PER_LINE, tuple.length - k));
        }
        return id;
    }
}
