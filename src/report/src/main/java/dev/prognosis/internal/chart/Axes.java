package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.chart.Scale.Tick;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.math.Vectors;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** A JFreeChart plot of two scales within a sketch. {@link #draw} paints its layers in the order of their adding. */
final class Axes {
    /** The height that the lower axis takes with its labels and title. */
    static final double BELOW = 27;

    private static final double TITLE = 12;

    private final Sketch sketch;
    private final Scale x;
    private final Scale y;
    private final Rectangle2D frame;
    private final Rectangle2D area;
    private final XYPlot plot = new XYPlot();
    private int layers;

    /** The frame includes the labels and titles. */
    Axes(Sketch sketch, Rectangle2D frame, Scale x, Scale y) {
        this(sketch, frame, x, y, y.stacked(frame.getHeight() - BELOW), 0);
    }

    /** A plot of rows, which its user labels in the {@code left} points beside it. */
    static Axes ofRows(Sketch sketch, Rectangle2D frame, double left, Scale x, int rows) {
        Rectangle2D rest =
                new Rectangle2D.Double(frame.getX() + left, frame.getY(), frame.getWidth() - left, frame.getHeight());
        return new Axes(sketch, rest, x, new Scale(Variable.named("", ""), 0, rows, Scale.Kind.LINEAR), List.of(), 0);
    }

    /** Two plots of one horizontal scale, whose areas start equally far in. The lower takes so much of the frame's height. */
    static List<Axes> stacked(Sketch sketch, Rectangle2D frame, Scale x, Scale upper, Scale lower, double height) {
        double rest = frame.getHeight() - height;
        List<Tick> above = upper.stacked(rest - BELOW);
        List<Tick> below = lower.stacked(height - BELOW);
        double left = Math.max(room(above), room(below));
        return List.of(
                new Axes(
                        sketch,
                        new Rectangle2D.Double(frame.getX(), frame.getY(), frame.getWidth(), rest),
                        x,
                        upper,
                        above,
                        left),
                new Axes(
                        sketch,
                        new Rectangle2D.Double(frame.getX(), frame.getY() + rest, frame.getWidth(), height),
                        x,
                        lower,
                        below,
                        left));
    }

    private static double room(List<Tick> ticks) {
        return ticks.isEmpty()
                ? 0
                : TITLE
                        + 7
                        + Lettering.SMALL.widest(ticks.stream().map(Tick::label).toList());
    }

    private Axes(Sketch sketch, Rectangle2D frame, Scale x, Scale y, List<Tick> yTicks, double leastLeft) {
        this.sketch = sketch;
        this.x = x;
        this.y = y;
        this.frame = frame;
        double left = Math.max(leastLeft, room(yTicks));
        double right = 8;
        area = new Rectangle2D.Double(
                frame.getX() + left, frame.getY(), frame.getWidth() - left - right, frame.getHeight() - BELOW);
        plot.setDomainAxis(axis(x, x.abreast(area.getWidth()), TextAnchor.TOP_CENTER));
        plot.setRangeAxis(axis(y, yTicks, TextAnchor.CENTER_RIGHT));
        AxisSpace space = new AxisSpace();
        space.setLeft(left);
        space.setRight(right);
        plot.setFixedRangeAxisSpace(space);
        AxisSpace below = new AxisSpace();
        below.setBottom(BELOW);
        plot.setFixedDomainAxisSpace(below);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(new Color(Palette.GRID));
        plot.setRangeGridlinePaint(new Color(Palette.GRID));
        plot.setDomainGridlineStroke(new BasicStroke(0.5f));
        plot.setRangeGridlineStroke(new BasicStroke(0.5f));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        layer(new DefaultXYDataset(), new XYLineAndShapeRenderer(), Palette.INK);
    }

    Rectangle2D area() {
        return area;
    }

    double x(double value) {
        return area.getMinX() + x.share(value) * area.getWidth();
    }

    double y(double value) {
        return area.getMaxY() - y.share(value) * area.getHeight();
    }

    /** For plots whose area is already painted. */
    Axes withoutGrid() {
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        return this;
    }

    private Axes layer(XYDataset data, XYItemRenderer renderer, int colour) {
        renderer.setSeriesPaint(0, new Color(colour));
        plot.setDataset(layers, data);
        plot.setRenderer(layers++, renderer);
        return this;
    }

    /** Points with a missing value are left out. */
    private XYDataset points(double[] xs, double[] ys, IntPredicate shown) {
        int[] kept = IntArrays.where(xs.length, i -> Double.isFinite(xs[i] + ys[i]) && shown.test(i));
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries(0, new double[][] {
            Vectors.map(Vectors.pick(xs, kept), x::position), Vectors.map(Vectors.pick(ys, kept), y::position)
        });
        return data;
    }

    Axes curve(double[] xs, double[] ys, int colour) {
        return line(xs, ys, colour, new BasicStroke(1.4f));
    }

    Axes dashed(double[] xs, double[] ys, int colour) {
        return line(xs, ys, colour, new BasicStroke(0.7f, 0, 0, 1, new float[] {3}, 0));
    }

    Axes line(double[] xs, double[] ys, int colour, BasicStroke stroke) {
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        lines.setSeriesStroke(0, stroke);
        int[] kept = outline(xs, ys);
        return layer(points(Vectors.pick(xs, kept), Vectors.pick(ys, kept), i -> true), lines, colour);
    }

    /** The points of a line that make a difference at the chart's size, which include every peak. */
    private int[] outline(double[] xs, double[] ys) {
        return xs.length <= 2 * area.getWidth() ? IntArrays.upTo(xs.length) : Thinning.outline(ys, i -> (int) x(xs[i]));
    }

    /** The curve of a run. */
    Axes lineOf(int run, double[] xs, double[] ys, int colour, BasicStroke stroke) {
        sketch.locate(
                run,
                Arrays.stream(outline(xs, ys))
                        .mapToObj(i -> new double[] {x(xs[i]), y(ys[i])})
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        return line(xs, ys, colour, stroke);
    }

    /** Notes which run each of some {@link #dots} is. */
    Axes locate(int[] runs, double[] xs, double[] ys) {
        for (int k : IntArrays.where(runs.length, i -> onScales(xs[i], ys[i]))) {
            sketch.locate(runs[k], x(xs[k]), y(ys[k]));
        }
        return this;
    }

    private boolean onScales(double across, double up) {
        return Math.abs(x.share(across) - 0.5) <= 0.501 && Math.abs(y.share(up) - 0.5) <= 0.501;
    }

    Axes band(double[] xs, double[] low, double[] high, int colour) {
        YIntervalSeries series = new YIntervalSeries(0);
        IntStream.range(0, xs.length)
                .forEach(i ->
                        series.add(x.position(xs[i]), y.position(low[i]), y.position(low[i]), y.position(high[i])));
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        DeviationRenderer band = new DeviationRenderer(false, false);
        band.setSeriesFillPaint(0, new Color(colour));
        return layer(data, band, colour);
    }

    /** Points off the scales are left out. */
    Axes dots(double[] xs, double[] ys, int colour, double diameter) {
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        dots.setSeriesShape(0, new Ellipse2D.Double(-diameter / 2, -diameter / 2, diameter, diameter));
        dots.setDrawOutlines(false);
        return layer(points(xs, ys, i -> onScales(xs[i], ys[i])), dots, colour);
    }

    /** Rectangles between two values on each scale. */
    Axes bars(double[] left, double[] right, double[] bottom, double[] top, int colour) {
        DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
        data.addSeries(0, new double[][] {left, left, right, top, bottom, top});
        XYBarRenderer bars = new XYBarRenderer();
        bars.setUseYInterval(true);
        bars.setShadowVisible(false);
        bars.setBarPainter(new StandardXYBarPainter());
        return layer(data, bars, colour);
    }

    /** A dashed line through the whole height. */
    void rule(double value, int colour) {
        sketch.stroke(new Line2D.Double(x(value), area.getMinY(), x(value), area.getMaxY()), colour, 0.7, true);
    }

    void draw() {
        plot.draw(new SketchGraphics(sketch), (Rectangle2D) frame.clone(), null, null, null);
        sketch.text(
                x.variable().title(area.getWidth()),
                area.getCenterX(),
                frame.getMaxY() - 4,
                Lettering.PLAIN,
                Anchor.MIDDLE);
        if (!y.variable().name().isEmpty()) {
            sketch.upright(
                    y.variable().title(area.getHeight()),
                    frame.getX() + 7.5,
                    area.getCenterY(),
                    Lettering.PLAIN,
                    Anchor.MIDDLE);
        }
    }

    private static NumberAxis axis(Scale scale, List<Tick> ticks, TextAnchor anchor) {
        NumberAxis axis = new NumberAxis() {
            private static final long serialVersionUID = 1;

            @Override
            public List<NumberTick> refreshTicks(
                    Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return ticks.stream()
                        .map(tick -> new NumberTick(tick.position(), tick.label(), anchor, anchor, 0))
                        .toList();
            }
        };
        axis.setRange(scale.min(), scale.max());
        axis.setTickLabelFont(new SketchFont(Lettering.SMALL));
        axis.setTickLabelInsets(new RectangleInsets(1.5, 2, 1.5, 2));
        axis.setAxisLinePaint(new Color(Palette.AXIS));
        axis.setAxisLineStroke(new BasicStroke(0.5f));
        axis.setTickMarkPaint(new Color(Palette.AXIS));
        axis.setTickMarkStroke(new BasicStroke(0.5f));
        return axis;
    }
}
