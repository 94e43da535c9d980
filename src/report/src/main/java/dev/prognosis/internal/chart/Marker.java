package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;

/** The symbol of a point. Its form and filling say what its colour says, so that it reads in grey too. */
record Marker(Form form, int colour, boolean filled, double radius) {
    enum Form {
        DISC,
        SQUARE,
        DIAMOND,
        TRIANGLE,
        CROSS,
        PLUS
    }

    /** Large enough to tell the forms apart on paper. */
    static final double RADIUS = 3;

    /** The height that a row of {@link #legend} takes. */
    static final double LEGEND_ROW = 12;

    static Marker filled(Form form, int colour) {
        return new Marker(form, colour, true, RADIUS);
    }

    static Marker hollow(Form form, int colour) {
        return new Marker(form, colour, false, RADIUS);
    }

    Marker sized(double other) {
        return new Marker(form, colour, filled, other);
    }

    void draw(Sketch sketch, double x, double y) {
        Shape outline = outline(x, y);
        if (form != Form.CROSS && form != Form.PLUS) {
            sketch.fill(outline, filled ? colour : Palette.WHITE, false);
        }
        sketch.stroke(outline, colour, 1, false);
    }

    /** One row of markers with their meanings, from {@code left} along the height {@code y}. */
    static void legend(Sketch sketch, Map<String, Marker> entries, double left, double y) {
        double x = left + RADIUS + 1;
        for (Map.Entry<String, Marker> entry : entries.entrySet()) {
            entry.getValue().draw(sketch, x, y);
            sketch.text(entry.getKey(), x + 7, y + 2.5, Lettering.PLAIN, Anchor.START);
            x += Lettering.PLAIN.width(entry.getKey()) + 22;
        }
    }

    /** The forms are scaled to look equally large. */
    private Shape outline(double x, double y) {
        return switch (form) {
            case DISC -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
            case SQUARE -> new Rectangle2D.Double(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
            case DIAMOND ->
                Sketch.polygon(List.of(at(x, y, 0, -1.25), at(x, y, 1.25, 0), at(x, y, 0, 1.25), at(x, y, -1.25, 0)));
            case TRIANGLE -> Sketch.polygon(List.of(at(x, y, 0, -1.3), at(x, y, 1.2, 0.8), at(x, y, -1.2, 0.8)));
            case CROSS -> crossing(x, y, 0.9 * radius, 0.9 * radius);
            case PLUS -> crossing(x, y, 1.3 * radius, 0);
        };
    }

    private double[] at(double x, double y, double right, double down) {
        return new double[] {x + right * radius, y + down * radius};
    }

    /** Two lines at a right angle, of which the first reaches from the centre to (dx, dy). */
    private static Shape crossing(double x, double y, double dx, double dy) {
        Path2D lines = new Path2D.Double();
        lines.moveTo(x - dx, y - dy);
        lines.lineTo(x + dx, y + dy);
        lines.moveTo(x + dy, y - dx);
        lines.lineTo(x - dy, y + dx);
        return lines;
    }
}
