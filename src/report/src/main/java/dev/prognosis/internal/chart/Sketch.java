package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.chart.Drawing.Area;
import dev.prognosis.internal.chart.Drawing.Dots;
import dev.prognosis.internal.chart.Drawing.Label;
import dev.prognosis.internal.chart.Drawing.Line;
import dev.prognosis.internal.chart.Drawing.Mark;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A drawing in the making. Successive marks of one style become one, which keeps the files small. */
final class Sketch {
    private final double width;
    private final double height;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Drawing.RunPlace> runs = new ArrayList<>();

    Sketch(double width, double height) {
        this.width = width;
        this.height = height;
    }

    void fill(Shape shape, int colour, boolean sealed) {
        if (last() instanceof Area area && area.colour() == colour && area.sealed() == sealed) {
            area.path().append(shape, false);
        } else {
            marks.add(new Area(new Path2D.Float(shape), colour, sealed));
        }
    }

    void box(double x, double y, double wide, double high, int colour) {
        fill(new Rectangle2D.Double(x, y, wide, high), colour, false);
    }

    /** A filled polygon with an edge, which hides whatever was drawn behind it. */
    void facet(Path2D outline, int colour, int edge) {
        marks.add(new Area(outline, colour, false));
        marks.add(new Line(new Path2D.Float(outline), edge, 0.25, false));
    }

    void stroke(Shape shape, int colour, double thickness, boolean dashed) {
        if (last() instanceof Line line
                && line.colour() == colour
                && line.width() == thickness
                && line.dashed() == dashed) {
            line.path().append(shape, false);
        } else {
            marks.add(new Line(new Path2D.Float(shape), colour, thickness, dashed));
        }
    }

    void line(double x1, double y1, double x2, double y2, int colour, double thickness) {
        stroke(new Line2D.Double(x1, y1, x2, y2), colour, thickness, false);
    }

    /** A horizontal interval with a tick at each end. */
    void whisker(double from, double to, double y, int colour) {
        line(from, y, to, y, colour, 0.8);
        line(from, y - 2.2, from, y + 2.2, colour, 0.8);
        line(to, y - 2.2, to, y + 2.2, colour, 0.8);
    }

    void dot(double x, double y, int colour, double diameter) {
        if (last() instanceof Dots dots && dots.colour() == colour && dots.diameter() == diameter) {
            dots.centres().moveTo(x, y);
            dots.centres().lineTo(x, y);
        } else {
            marks.add(new Dots(new Path2D.Float(new Line2D.Double(x, y, x, y)), colour, diameter));
        }
    }

    /** Takes x and y of each point in turn. */
    void locate(int run, double... points) {
        runs.add(new Drawing.RunPlace(run, points));
    }

    void picture(Rectangle2D place, int columns, int[] pixels) {
        marks.add(new Drawing.Picture(place, columns, pixels));
    }

    void text(String text, double x, double y, Lettering lettering, Anchor anchor) {
        marks.add(new Label(text, x, y, lettering, anchor, false));
    }

    void upright(String text, double x, double y, Lettering lettering, Anchor anchor) {
        marks.add(new Label(text, x, y, lettering, anchor, true));
    }

    static Path2D polygon(List<double[]> corners) {
        Path2D path = new Path2D.Float();
        path.moveTo(corners.get(0)[0], corners.get(0)[1]);
        corners.subList(1, corners.size()).forEach(corner -> path.lineTo(corner[0], corner[1]));
        path.closePath();
        return path;
    }

    Drawing finish() {
        return new Drawing(width, height, List.copyOf(marks), List.copyOf(runs));
    }

    private @Nullable Mark last() {
        return marks.isEmpty() ? null : marks.get(marks.size() - 1);
    }
}
