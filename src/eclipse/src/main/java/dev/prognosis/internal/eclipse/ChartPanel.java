package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.report.ScreenChart;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Charts under their titles, one or two abreast as in the report, scaled to the panel's width. */
final class ChartPanel extends Canvas {
    private static final int MARGIN = 8;
    private static final int TITLE_HEIGHT = 26;

    /** Larger charts than this would show less at a glance, and no more detail. */
    private static final double MOST_SCALE = 2;

    private List<ScreenChart> charts = List.of();

    private record Placed(ScreenChart chart, Rectangle bounds, double scale) {}

    ChartPanel(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        Colours.onPaper(this);
        addPaintListener(event -> {
            for (Placed placed : layout(getClientArea().width)) {
                if (placed.bounds.intersects(event.x, event.y, event.width, event.height)) {
                    paint(event.gc, placed);
                }
            }
        });
    }

    void show(List<ScreenChart> others) {
        charts = others;
        redraw();
    }

    /** Tells of each click on a chart, in the points of its drawing. */
    void onClick(Consumer<Point2D> listener) {
        addListener(
                SWT.MouseDown,
                event -> layout(getClientArea().width).stream()
                        .filter(placed -> placed.bounds.contains(event.x, event.y))
                        .forEach(placed -> listener.accept(new Point2D.Double(
                                (event.x - placed.bounds.x) / placed.scale,
                                (event.y - placed.bounds.y - TITLE_HEIGHT) / placed.scale))));
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        int wide = width == SWT.DEFAULT ? (int) Drawing.FULL : width;
        return new Point(
                wide,
                layout(wide).stream()
                        .mapToInt(placed -> placed.bounds.y + placed.bounds.height)
                        .max()
                        .orElse(1));
    }

    private List<Placed> layout(int width) {
        double scale = Vectors.clamp((width - 2 * MARGIN) / Drawing.FULL, 0.1, MOST_SCALE);
        List<Placed> all = new ArrayList<>();
        int top = 0;
        int bottom = 0;
        boolean room = false;
        for (ScreenChart chart : charts) {
            boolean half = chart.drawing().width() <= Drawing.HALF;
            boolean beside = room && half;
            top = beside ? top : bottom;
            int left = MARGIN + (beside ? (int) (scale * (Drawing.FULL - Drawing.HALF)) : 0);
            int height = TITLE_HEIGHT + (int) Math.ceil(scale * chart.drawing().height()) + MARGIN;
            all.add(new Placed(
                    chart,
                    new Rectangle(
                            left, top, (int) Math.ceil(scale * chart.drawing().width()), height),
                    scale));
            bottom = Math.max(bottom, top + height);
            room = half && !beside;
        }
        return all;
    }

    private static void paint(GC gc, Placed placed) {
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        gc.setForeground(Colours.INK);
        gc.drawString(placed.chart.title(), placed.bounds.x, placed.bounds.y + 3, true);
        new ScreenPainter(gc, placed.bounds.x, placed.bounds.y + TITLE_HEIGHT, placed.scale)
                .paint(placed.chart.drawing());
    }
}
