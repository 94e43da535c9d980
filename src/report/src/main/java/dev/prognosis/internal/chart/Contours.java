package dev.prognosis.internal.chart;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/** Cuts a grid of heights into the regions at or above given levels. */
final class Contours {
    private Contours() {}

    /**
     * The region where the grid, taken as linear along the edges of its cells, is at least {@code level}. Cells that
     * lie wholly within it are joined into strips.
     */
    static Path2D above(double[] x, double[] y, double[][] z, double level) {
        Path2D region = new Path2D.Float();
        for (int i = 0; i + 1 < x.length; i++) {
            int stripStart = 0;
            for (int j = 0; j < y.length; j++) {
                boolean lastRow = j + 1 == y.length;
                if (!lastRow
                        && Math.min(Math.min(z[i][j], z[i + 1][j]), Math.min(z[i][j + 1], z[i + 1][j + 1])) >= level) {
                    continue;
                }
                if (stripStart < j) {
                    region.append(Sketch.polygon(cell(x, y, z, i, stripStart, j)), false);
                }
                stripStart = j + 1;
                List<double[]> part = lastRow ? List.of() : clipped(cell(x, y, z, i, j, j + 1), level);
                if (!part.isEmpty()) {
                    region.append(Sketch.polygon(part), false);
                }
            }
        }
        return region;
    }

    private static List<double[]> cell(double[] x, double[] y, double[][] z, int i, int from, int to) {
        return List.of(
                new double[] {x[i], y[from], z[i][from]},
                new double[] {x[i + 1], y[from], z[i + 1][from]},
                new double[] {x[i + 1], y[to], z[i + 1][to]},
                new double[] {x[i], y[to], z[i][to]});
    }

    private static List<double[]> clipped(List<double[]> corners, double level) {
        List<double[]> kept = new ArrayList<>();
        for (int k = 0; k < corners.size(); k++) {
            double[] from = corners.get(k);
            double[] to = corners.get((k + 1) % corners.size());
            if (from[2] >= level) {
                kept.add(from);
            }
            if ((from[2] >= level) != (to[2] >= level)) {
                double share = (level - from[2]) / (to[2] - from[2]);
                kept.add(new double[] {from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])});
            }
        }
        return kept;
    }
}
