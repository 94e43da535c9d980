package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.chart.Scale.Tick;
import dev.prognosis.internal.values.Plots;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Two inputs seen from above, with the runs as dots coloured by their response. */
public final class MapChart {
    private static final int BANDS = 14;
    private static final int MOST_BANDS = 60;
    private static final int[] REGIMES = {0xffffff, 0xf6dfc0, 0xcfd6dd, 0xe7d0e2, 0xcfe8f7, 0xf7f2b8, 0xc6e6da};

    private final Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
    private final Plots.Surface surface;
    private final Variable across;
    private final Variable up;
    private final Variable response;
    private final Scale heights;
    private final double step;
    private final List<Tick> keyTicks;
    private final Axes axes;

    private MapChart(
            Plots.Surface surface, List<Variable> inputs, Variable response, Scale span, double step, double top) {
        this.surface = surface;
        this.response = response;
        across = inputs.get(surface.xInput());
        up = inputs.get(surface.yInput());
        this.step = step;
        heights = new Scale(
                response, Math.floor(span.min() / step) * step, Math.ceil(span.max() / step) * step, Scale.Kind.LINEAR);
        keyTicks = heights.stacked(RunCharts.HEIGHT - top - Axes.BELOW);
        double key =
                24 + Lettering.SMALL.widest(keyTicks.stream().map(Tick::label).toList());
        Rectangle2D frame = new Rectangle2D.Double(0, top, Drawing.HALF - key, RunCharts.HEIGHT - top);
        axes = new Axes(sketch, frame, edges(across, surface.x()), edges(up, surface.y())).withoutGrid();
    }

    /** The metamodel as filled contours. */
    public static Drawing contours(Plots.Surface surface, List<Variable> inputs, Variable response) {
        Scale span = Scale.tight(response, surface.z());
        // Where the two inputs cause little of the runs' spread, it takes finer bands to show their pattern.
        double fine = Scale.tight(Variable.named("", ""), surface.z()).step(BANDS);
        double step = Math.min(span.step(BANDS), Math.max(fine, span.step(MOST_BANDS)));
        MapChart chart = new MapChart(surface, inputs, response, span, step, 4);
        int bands = chart.bands();
        chart.paint(
                IntStream.range(0, bands)
                        .mapToDouble(band -> chart.heights.min() + band * chart.step)
                        .toArray(),
                chart::bandColour);
        return chart.finish();
    }

    /** The regimes as plain grounds, named by letters in their order. */
    public static Drawing regimes(Plots.Surface boundary, int count, List<Variable> inputs, Variable response) {
        Scale span = Scale.tight(response);
        MapChart chart = new MapChart(boundary, inputs, response, span, span.step(BANDS), 16);
        chart.paint(
                IntStream.range(0, count).mapToDouble(regime -> regime - 0.5).toArray(),
                regime -> REGIMES[regime % REGIMES.length]);
        double x = chart.axes.area().getMinX();
        for (int regime = 0; regime < Math.min(count, REGIMES.length); regime++) {
            String name = (count > 3 ? "" : "Regime ") + (char) ('A' + regime);
            chart.sketch.box(x, 1, 9, 8, Palette.AXIS);
            chart.sketch.box(x + 0.5, 1.5, 8, 7, REGIMES[regime]);
            chart.sketch.text(name, x + 12, 7.6, Lettering.SMALL.in(Palette.INK), Anchor.START);
            x += (count > 3 ? 17 : 22) + Lettering.SMALL.width(name);
        }
        return chart.finish();
    }

    private static Scale edges(Variable input, double[] grid) {
        return input.levels().isEmpty() ? Scale.tight(input.withoutRuns(), grid) : Scale.of(input, grid);
    }

    /** Paints each level's region over those of the lower levels. */
    private void paint(double[] levels, IntUnaryOperator colours) {
        int[] columns = lines(across, surface.x().length);
        int[] rows = lines(up, surface.y().length);
        double[] x = IntStream.range(0, columns.length)
                .mapToDouble(i -> axes.x(surface.x()[columns[i]] + offset(across, i)))
                .toArray();
        double[] y = IntStream.range(0, rows.length)
                .mapToDouble(j -> axes.y(surface.y()[rows[j]] + offset(up, j)))
                .toArray();
        double[][] z = Arrays.stream(columns)
                .mapToObj(i ->
                        Arrays.stream(rows).mapToDouble(j -> surface.z()[i][j]).toArray())
                .toArray(double[][]::new);
        sketch.fill(axes.area(), colours.applyAsInt(0), false);
        for (int i = 1; i < levels.length; i++) {
            sketch.fill(Contours.above(x, y, z, levels[i]), colours.applyAsInt(i), true);
        }
    }

    /** Nothing lies between the levels of a categorical input, so each gets two grid lines and a flat strip. */
    private static int[] lines(Variable input, int count) {
        int copies = input.levels().isEmpty() ? 1 : 2;
        return IntStream.range(0, copies * count).map(line -> line / copies).toArray();
    }

    private static double offset(Variable input, int line) {
        return input.levels().isEmpty() ? 0 : line % 2 - 0.5;
    }

    private int bands() {
        return Math.max(1, (int) Math.round((heights.max() - heights.min()) / step));
    }

    private int bandColour(int band) {
        return Palette.height((band + 0.5) / bands());
    }

    private Drawing finish() {
        double diameter = RunCharts.diameter(response.values().length);
        double[] drawnX = across.places();
        double[] drawnY = up.places();
        for (int run = 0; run < drawnX.length; run++) {
            drawnX[run] = Double.isNaN(response.values()[run]) ? Double.NaN : drawnX[run];
        }
        axes.dots(drawnX, drawnY, Palette.INK, diameter + 0.9).locate(response.runs(), drawnX, drawnY);
        for (int band = 0; band < bands(); band++) {
            double[] inBand = drawnX.clone();
            for (int run = 0; run < inBand.length; run++) {
                int own = Math.min(bands() - 1, (int) (heights.share(response.values()[run]) * bands()));
                inBand[run] = own == band ? inBand[run] : Double.NaN;
            }
            axes.dots(inBand, drawnY, bandColour(band), diameter + 0.2);
        }
        axes.draw();
        key();
        return sketch.finish();
    }

    private void key() {
        Rectangle2D area = axes.area();
        double left = area.getMaxX() + 8;
        double height = area.getHeight() / bands();
        for (int band = 0; band < bands(); band++) {
            sketch.fill(
                    new Rectangle2D.Double(left, area.getMaxY() - (band + 1) * height, 7, height),
                    bandColour(band),
                    true);
        }
        for (Tick tick : keyTicks) {
            double y = area.getMaxY() - heights.share(tick.position()) * area.getHeight();
            sketch.line(left + 7, y, left + 9, y, Palette.AXIS, 0.5);
            sketch.text(tick.label(), left + 10.5, y + 2.4, Lettering.SMALL, Anchor.START);
        }
        sketch.upright(
                response.title(area.getHeight()), Drawing.HALF - 3, area.getCenterY(), Lettering.PLAIN, Anchor.MIDDLE);
    }
}
