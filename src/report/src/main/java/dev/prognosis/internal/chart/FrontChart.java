package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.chart.Marker.Form;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Objective;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The Pareto front of two objectives.
 *
 * @param points those of the designs whose objectives are both known
 */
public record FrontChart(Drawing drawing, List<Point> points) {
    /** Leaves room on a screen for the table of designs below. */
    private static final double HEIGHT = 210;

    /** A starting point further than this many lengths of an axis from its middle would squeeze the front. */
    private static final double NEAR = 1.2;

    /** Clears a marker. */
    private static final double RING = Marker.RADIUS + 3;

    private static final Marker START = Marker.hollow(Form.PLUS, Palette.INK);

    /** Where a design is drawn; {@code design} is its position in the result. */
    public record Point(int design, double x, double y) {}

    public static FrontChart of(Optimization result) {
        Variable first = variable(result, 0);
        Variable second = variable(result, 1);
        List<Double> start = result.start().objectives();
        boolean withStart = near(first, start.get(0)) && near(second, start.get(1));
        double top = Marker.LEGEND_ROW + 12;
        Sketch sketch = new Sketch(Drawing.FULL, HEIGHT);
        Axes axes = new Axes(
                sketch,
                new Rectangle2D.Double(0, top, Drawing.FULL, HEIGHT - top),
                Scale.of(first, withStart ? new double[] {start.get(0)} : new double[0]),
                Scale.of(second, withStart ? new double[] {start.get(1)} : new double[0]));
        axes.dashed(first.values(), second.values(), Palette.AXIS).draw();

        Map<String, Marker> legend = new LinkedHashMap<>();
        result.designs().stream()
                .map(Design::verdict)
                .sorted()
                .forEach(verdict -> legend.put(verdict.name().toLowerCase(Locale.ROOT), marker(verdict)));
        if (withStart) {
            START.draw(sketch, axes.x(start.get(0)), axes.y(start.get(1)));
            legend.put("starting point", START);
        }
        Marker.legend(sketch, legend, axes.area().getMinX(), Marker.LEGEND_ROW / 2);

        List<Point> points = new ArrayList<>();
        for (int i = 0; i < result.designs().size(); i++) {
            Point point = new Point(i, axes.x(first.values()[i]), axes.y(second.values()[i]));
            if (Double.isFinite(point.x + point.y)) {
                points.add(point);
            }
        }
        // The verified come first, so that they hide no other in a crowd.
        Function<Point, Optimization.Verdict> verdictOf =
                point -> result.designs().get(point.design).verdict();
        points.stream()
                .sorted(Comparator.comparing(verdictOf))
                .forEach(point -> marker(verdictOf.apply(point)).draw(sketch, point.x, point.y));
        number(sketch, points);
        return new FrontChart(sketch.finish(), List.copyOf(points));
    }

    /** The front as a file of its own. */
    public static String svg(Optimization result) {
        return Svg.of(of(result).drawing())
                .replaceFirst(
                        "<svg ",
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" font-family=\"Roboto, sans-serif\" width=\"720\" ");
    }

    /** The drawing with a ring around one design. */
    public Drawing picked(int design) {
        Sketch rings = new Sketch(drawing.width(), drawing.height());
        points.stream()
                .filter(point -> point.design == design)
                .map(point -> new Ellipse2D.Double(point.x - RING, point.y - RING, 2 * RING, 2 * RING))
                .forEach(ring -> rings.stroke(ring, Palette.BLUE, 1.2, false));
        List<Drawing.Mark> marks = new ArrayList<>(drawing.marks());
        marks.addAll(rings.finish().marks());
        return new Drawing(drawing.width(), drawing.height(), marks, drawing.runs());
    }

    /** The design that a click at this place of the drawing means, if any. */
    public Optional<Integer> designAt(double x, double y) {
        return points.stream()
                .min(Comparator.comparingDouble(point -> Math.hypot(point.x - x, point.y - y)))
                .filter(point -> Math.hypot(point.x - x, point.y - y) <= 2 * RING)
                .map(Point::design);
    }

    private static Variable variable(Optimization result, int index) {
        Objective objective = result.objectives().get(index);
        return new Variable(
                (objective.maximize() ? "Maximise " : "Minimise ") + objective.label(),
                objective.unit(),
                List.of(),
                result.designs().stream()
                        .mapToDouble(design -> design.objectives().get(index))
                        .toArray());
    }

    private static boolean near(Variable front, double value) {
        return Math.abs(Scale.of(front).share(value) - 0.5) < NEAR;
    }

    private static Marker marker(Optimization.Verdict verdict) {
        return switch (verdict) {
            case VERIFIED -> Marker.filled(Form.DISC, Palette.PASSED);
            case REFUTED -> Marker.hollow(Form.CROSS, Palette.ALERT);
            case UNSETTLED -> Marker.hollow(Form.DIAMOND, Palette.CAUTION);
            case INFEASIBLE -> Marker.hollow(Form.TRIANGLE, Palette.ALERT);
            case PREDICTED -> Marker.hollow(Form.SQUARE, Palette.MUTED);
        };
    }

    /** Writes each design's number above it, unless that would cover a marker or another number. */
    private static void number(Sketch sketch, List<Point> points) {
        List<Rectangle2D> taken = new ArrayList<>();
        points.forEach(point -> taken.add(new Rectangle2D.Double(
                point.x - Marker.RADIUS, point.y - Marker.RADIUS, 2 * Marker.RADIUS, 2 * Marker.RADIUS)));
        for (Point point : points) {
            String number = Integer.toString(point.design + 1);
            double width = Lettering.SMALL.width(number) + 2;
            double baseline = point.y - RING - 1.5;
            Rectangle2D box = new Rectangle2D.Double(
                    point.x - width / 2, baseline - Lettering.SMALL.size(), width, Lettering.SMALL.size());
            if (taken.stream().noneMatch(box::intersects)) {
                sketch.text(number, point.x, baseline, Lettering.SMALL, Anchor.MIDDLE);
                taken.add(box);
            }
        }
    }
}
