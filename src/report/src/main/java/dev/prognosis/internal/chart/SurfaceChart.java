package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.chart.Scale.Tick;
import dev.prognosis.internal.values.Plots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A metamodel over two inputs in parallel projection, with the runs drawn in, painted from back to front. */
public final class SurfaceChart {
    private static final int MOST_LINES = 19;

    /** How far each floor axis runs across and up the page, and the height of the box, in points. */
    private static final double RISE = 30;

    private static final double WALL = 84;
    private static final double FRONT = 150;

    private static final double RIBBON = 0.3;

    private record Piece(double depth, Runnable paint) {}

    /** One side of a facet: the grid line that gives its heights, and where it is drawn. */
    private record Side(int line, double at) {}

    private final Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
    private final Scale x;
    private final Scale y;
    private final Scale z;
    private final boolean flipX;
    private final boolean flipY;
    private final double run;
    private final double centre;

    private SurfaceChart(Plots.Surface surface, List<Variable> inputs, Variable response) {
        x = floorScale(inputs.get(surface.xInput()), surface.x());
        y = floorScale(inputs.get(surface.yInput()), surface.y());
        z = Scale.tight(response, surface.z());
        // The surface is turned to rise away from the reader, so that it hides little of itself.
        double[][] heights = surface.z();
        int lastY = surface.y().length - 1;
        flipX = Arrays.stream(heights[0]).sum()
                > Arrays.stream(heights[heights.length - 1]).sum();
        flipY = Arrays.stream(heights)
                        .mapToDouble(line -> line[0] - line[lastY])
                        .sum()
                > 0;
        double left = 18 + Math.max(widest(z), widest(y) - 4);
        run = (Drawing.HALF - left - Math.max(24, widest(x) + 2)) / 2;
        centre = left + run;
    }

    private static Scale floorScale(Variable input, double[] grid) {
        return input.levels().isEmpty() ? Scale.tight(input, grid) : Scale.of(input, grid);
    }

    private static double widest(Scale scale) {
        return Lettering.SMALL.widest(
                scale.stacked(WALL).stream().map(Tick::label).toList());
    }

    public static Drawing of(Plots.Surface surface, List<Variable> inputs, Variable response) {
        SurfaceChart chart = new SurfaceChart(surface, inputs, response);
        chart.box();
        List<Piece> pieces = chart.facets(surface);
        pieces.addAll(chart.runs(surface));
        pieces.sort(Comparator.comparingDouble(Piece::depth).reversed());
        pieces.forEach(piece -> piece.paint.run());
        return chart.sketch.finish();
    }

    /** The page position of a point of the unit box, whose origin is its nearest lower corner. */
    private double[] project(double u, double v, double w) {
        return new double[] {centre + run * (u - v), FRONT - RISE * (u + v) - WALL * w};
    }

    private double u(double value) {
        return flipX ? 1 - x.share(value) : x.share(value);
    }

    private double v(double value) {
        return flipY ? 1 - y.share(value) : y.share(value);
    }

    private void box() {
        sketch.fill(
                Sketch.polygon(List.of(project(0, 0, 0), project(1, 0, 0), project(1, 1, 0), project(0, 1, 0))),
                Palette.PANEL,
                false);
        for (Tick tick : z.stacked(WALL)) {
            double w = z.share(tick.position());
            edge(project(0, 1, w), project(1, 1, w), Palette.GRID);
            edge(project(1, 1, w), project(1, 0, w), Palette.GRID);
            label(tick, project(0, 1, w), -3, w < 0.05 ? 0.5 : 2.4, Anchor.END);
        }
        for (Tick tick : x.stacked(WALL)) {
            double u = u(tick.position());
            edge(project(u, 0, 0), project(u, 1, 0), Palette.GRID);
            edge(project(u, 1, 0), project(u, 1, 1), Palette.GRID);
            label(tick, project(u, 0, 0), 2, 8, Anchor.START);
        }
        for (Tick tick : y.stacked(WALL)) {
            double v = v(tick.position());
            edge(project(0, v, 0), project(1, v, 0), Palette.GRID);
            edge(project(1, v, 0), project(1, v, 1), Palette.GRID);
            label(tick, project(0, v, 0), -2, 8, Anchor.END);
        }
        edge(project(0, 1, 1), project(0, 1, 0), Palette.AXIS);
        edge(project(0, 1, 0), project(0, 0, 0), Palette.AXIS);
        edge(project(0, 0, 0), project(1, 0, 0), Palette.AXIS);
        double baseline = RunCharts.HEIGHT - 4;
        sketch.text(x.variable().title(run + 10), centre + 0.65 * run, baseline, Lettering.PLAIN, Anchor.MIDDLE);
        sketch.text(y.variable().title(run + 10), centre - 0.65 * run, baseline, Lettering.PLAIN, Anchor.MIDDLE);
        sketch.upright(z.variable().title(1.6 * WALL), 7.5, FRONT - RISE - WALL / 2, Lettering.PLAIN, Anchor.MIDDLE);
    }

    private void edge(double[] from, double[] to, int colour) {
        sketch.line(from[0], from[1], to[0], to[1], colour, 0.5);
    }

    private void label(Tick tick, double[] at, double right, double down, Anchor anchor) {
        sketch.text(tick.label(), at[0] + right, at[1] + down, Lettering.SMALL, anchor);
    }

    private List<Piece> facets(Plots.Surface surface) {
        boolean fine = jumps(surface.z());
        List<Side[]> rows = strips(y.variable(), surface.y(), fine);
        List<Piece> pieces = new ArrayList<>();
        for (Side[] columnSides : strips(x.variable(), surface.x(), fine)) {
            for (Side[] rowSides : rows) {
                List<double[]> corners = new ArrayList<>();
                double depth = 0;
                double height = 0;
                for (int corner = 0; corner < 4; corner++) {
                    Side column = columnSides[corner == 1 || corner == 2 ? 1 : 0];
                    Side row = rowSides[corner / 2];
                    double u = u(column.at);
                    double v = v(row.at);
                    double w = z.share(surface.z()[column.line][row.line]);
                    corners.add(project(u, v, w));
                    depth += (u + v) / 4;
                    height += w / 4;
                }
                int colour = Palette.height(height);
                pieces.add(new Piece(
                        depth,
                        () -> sketch.facet(Sketch.polygon(corners), colour, Palette.mix(colour, Palette.WHITE, 0.35))));
            }
        }
        return pieces;
    }

    private List<Piece> runs(Plots.Surface surface) {
        double[] values = z.variable().values();
        double[] xs = x.variable().places();
        double[] ys = y.variable().places();
        double diameter = 0.75 * RunCharts.diameter(values.length);
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                double across = xs[i];
                double along = ys[i];
                double[] at = project(u(across), v(along), z.share(values[i]));
                sketch.locate(z.variable().runs()[i], at[0], at[1]);
                // A run on or above the surface must not be covered by the facet under it.
                boolean above = z.share(values[i]) + 0.02
                        >= z.share(surface.z()[nearest(surface.x(), across)][nearest(surface.y(), along)]);
                double depth = u(across) + v(along) + (above ? -2.0 : 1.0) / MOST_LINES;
                pieces.add(new Piece(depth, () -> sketch.dot(at[0], at[1], Palette.INK, diameter)));
            }
        }
        return pieces;
    }

    private static int nearest(double[] grid, double value) {
        int best = 0;
        for (int i = 1; i < grid.length; i++) {
            best = Math.abs(grid[i] - value) < Math.abs(grid[best] - value) ? i : best;
        }
        return best;
    }

    /** A jump drawn on a thinned grid looks like a row of teeth. */
    private boolean jumps(double[][] heights) {
        for (int i = 1; i < heights.length; i++) {
            for (int j = 1; j < heights[i].length; j++) {
                double rise = Math.abs(heights[i][j] - heights[i - 1][j]) + Math.abs(heights[i][j] - heights[i][j - 1]);
                if (rise > (z.max() - z.min()) / 4) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The facets along one input. Nothing lies between the levels of a categorical one, so each gets a ribbon. */
    private static List<Side[]> strips(Variable input, double[] grid, boolean fine) {
        List<Side[]> strips = new ArrayList<>();
        if (!input.levels().isEmpty()) {
            for (int i = 0; i < grid.length; i++) {
                strips.add(new Side[] {new Side(i, grid[i] - RIBBON), new Side(i, grid[i] + RIBBON)});
            }
            return strips;
        }
        int stride = fine ? 1 : (grid.length - 1) / MOST_LINES + 1;
        for (int i = 0; i + 1 < grid.length; i += stride) {
            int next = Math.min(grid.length - 1, i + stride);
            strips.add(new Side[] {new Side(i, grid[i]), new Side(next, grid[next])});
        }
        return strips;
    }
}
