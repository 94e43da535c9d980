package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Geometry;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Shaded contour pictures of a part, with its views side by side and a legend. All maps share the views and their rasters. */
public final class PartPictures {
    /** 200 dots an inch. */
    private static final double PIXELS_PER_POINT = 2.8;

    /** Three figures with their captions fill a page. */
    private static final double MOST_HEIGHT = 170;

    /** The labels of the legend need this. */
    private static final double LEAST_HEIGHT = 104;

    private static final double LEGEND = 74;
    private static final double AXES = 28;
    private static final double GAP = 6;
    private static final double TITLE = 16;
    private static final double MARKER = 9;
    private static final double MINOR = 0.55;

    private record Panel(Views.View view, Raster raster, double left, double top, double height) {
        double width() {
            return height * view.camera().aspect();
        }
    }

    private final List<Panel> panels = new ArrayList<>();
    private final List<double[]> spots;
    private final double height;
    private final double legend;

    /** {@code spots} get numbered markers. */
    public PartPictures(List<Views.View> views, List<double[]> spots) {
        this.spots = spots;
        double room = Drawing.FULL - AXES - LEGEND - GAP * (views.size() - 1);

        double[] shares = views.stream()
                .mapToDouble(view -> view.minor() && views.size() > 2 ? MINOR : 1)
                .toArray();
        double tall = Math.min(
                MOST_HEIGHT,
                room
                        / IntStream.range(0, shares.length)
                                .mapToDouble(
                                        k -> shares[k] * views.get(k).camera().aspect())
                                .sum());
        height = Math.max(LEAST_HEIGHT, tall) + TITLE;
        double used = IntStream.range(0, shares.length)
                .mapToDouble(k -> tall * shares[k] * views.get(k).camera().aspect())
                .sum();
        double left = AXES + (room - used) / 2;
        for (Views.View view : views) {
            double own = tall * shares[panels.size()];
            Panel panel = new Panel(
                    view,
                    new Raster(view.skin(), view.camera(), (int) Math.round(PIXELS_PER_POINT * own)),
                    left,
                    TITLE + (height - TITLE - own) / 2,
                    own);
            panels.add(panel);
            left += panel.width() + GAP;
        }
        legend = left + GAP;
    }

    public Drawing of(double[] values, ColourScale colours, String unit) {
        Sketch sketch = new Sketch(Drawing.FULL, height + 4);
        for (Panel panel : panels) {
            sketch.picture(
                    new Rectangle2D.Double(panel.left, panel.top, panel.width(), panel.height),
                    panel.raster.width,
                    panel.raster.paint(values, colours));
            sketch.text(
                    Lettering.SMALL.fitted(panel.view.title(), panel.width() + GAP),
                    panel.left + panel.width() / 2,
                    panel.top - 3.5,
                    Lettering.SMALL,
                    Anchor.MIDDLE);
        }
        panels.forEach(panel -> mark(sketch, panel));
        axes(sketch, panels.get(0).view.camera());
        boolean gaps = Arrays.stream(values).anyMatch(Double::isNaN);
        if (colours.categorical()) {
            key(sketch, colours, gaps);
        } else {
            bar(sketch, colours, unit, gaps);
        }
        return sketch.finish();
    }

    /** A marker stands beside its spot, so as not to cover it. One that no view shows is marked in the first, with a dashed line. */
    private void mark(Sketch sketch, Panel panel) {
        List<double[]> taken = new ArrayList<>();
        for (double[] spot : spots) {
            boolean shown = panel.raster.shows(spot);
            if (shown || (panels.indexOf(panel) == 0 && panels.stream().noneMatch(other -> other.raster.shows(spot)))) {
                double[] pixel = panel.raster.pixels(spot);
                double x = panel.left + pixel[0] * panel.height / panel.raster.height;
                double y = panel.top + pixel[1] * panel.height / panel.raster.height;
                double outward =
                        Math.atan2(y - panel.top - panel.height / 2 - 1, x - panel.left - panel.width() / 2 + 1);
                double[] at = IntStream.range(0, 8)
                        .mapToDouble(turn -> outward + (turn % 2 == 0 ? 1 : -1) * ((turn + 1) / 2) * Math.PI / 4)
                        .mapToObj(angle -> new double[] {
                            Vectors.clamp(x + 1.6 * MARKER * Math.cos(angle), MARKER / 2 + 1, legend - MARKER),
                            Vectors.clamp(y + 1.6 * MARKER * Math.sin(angle), TITLE + MARKER / 2, height - MARKER / 2)
                        })
                        .max(Comparator.comparingDouble(place -> taken.stream()
                                .mapToDouble(other -> Geometry.distance(place, other))
                                .reduce(Math.min(1.2 * MARKER, Math.hypot(place[0] - x, place[1] - y)), Math::min)))
                        .orElseThrow();
                taken.add(at);
                sketch.line(x, y, at[0], at[1], Palette.WHITE, 1.3);
                sketch.stroke(new Line2D.Double(x, y, at[0], at[1]), Palette.INK, 0.6, !shown);
                sketch.dot(at[0], at[1], Palette.INK, MARKER + 1);
                sketch.dot(at[0], at[1], Palette.WHITE, MARKER);
                sketch.text(
                        String.valueOf(spots.indexOf(spot) + 1), at[0], at[1] + 2.6, Lettering.STRONG, Anchor.MIDDLE);
            }
        }
    }

    /** The directions of x, y and z in the main view. */
    private void axes(Sketch sketch, Camera camera) {
        double x = panels.get(0).left - AXES / 2 + 2;
        double y = height - 15;
        for (int axis = 0; axis < 3; axis++) {
            double across = camera.right()[axis];
            double up = camera.up()[axis];
            double length = Math.hypot(across, up);
            if (length > 0.1) {
                sketch.line(x, y, x + 10 * across, y - 10 * up, Palette.MUTED, 0.6);
                sketch.text(
                        "xyz".substring(axis, axis + 1),
                        x + (10 + 4 / length) * across,
                        y - (10 + 4 / length) * up + 2,
                        Lettering.SMALL,
                        Anchor.MIDDLE);
            }
        }
    }

    private void bar(Sketch sketch, ColourScale colours, String unit, boolean gaps) {
        double top = TITLE + 3;
        double bottom = height - (gaps ? 15 : 0);
        int bands = colours.colours().length;
        double step = (bottom - top) / bands;
        sketch.text(
                Lettering.PLAIN.fitted(unit, Drawing.FULL - legend), legend, TITLE - 4, Lettering.PLAIN, Anchor.START);
        for (int band = 0; band < bands; band++) {
            sketch.fill(
                    new Rectangle2D.Double(legend, bottom - (band + 1) * step, 8, step), colours.colours()[band], true);
        }
        for (int edge = 0; edge <= bands; edge += step < 7.4 ? 2 : 1) {
            sketch.line(legend + 8, bottom - edge * step, legend + 10, bottom - edge * step, Palette.AXIS, 0.5);
            sketch.text(
                    Lettering.SMALL.fitted(colours.labels().get(edge), Drawing.FULL - legend - 12),
                    legend + 12,
                    bottom - edge * step + 2.4,
                    Lettering.SMALL,
                    Anchor.START);
        }
        if (gaps) {
            entry(sketch, colours, height - 6, ColourScale.NONE, colours.none());
        }
    }

    private void key(Sketch sketch, ColourScale colours, boolean gaps) {
        double y = TITLE;
        for (int k = 0; k < colours.labels().size(); k++) {
            if (!colours.labels().get(k).isEmpty()) {
                entry(sketch, colours, y, colours.colours()[k], colours.labels().get(k));
                y += 11;
            }
        }
        if (gaps) {
            entry(sketch, colours, y, ColourScale.NONE, colours.none());
        }
    }

    private void entry(Sketch sketch, ColourScale colours, double top, int colour, String label) {
        sketch.box(legend, top, 8, 8, colour);
        sketch.text(
                Lettering.SMALL.fitted(label, Drawing.FULL - legend - 12, colours.labels()),
                legend + 12,
                top + 6.5,
                Lettering.SMALL.in(Palette.INK),
                Anchor.START);
    }
}
