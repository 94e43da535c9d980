package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.chart.Drawing;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Transform;

/** Paints the report's drawings in a window. */
final class ScreenPainter {
    /** Text is set at this size in points and then scaled, since fonts come in whole sizes only. */
    private static final int FONT_POINTS = 24;

    private static final double SEAM = 0.4;

    private final GC gc;
    private final int left;
    private final int top;
    private final float scale;

    /** The drawing's top left corner is in pixels, and the scale in pixels to a point. */
    ScreenPainter(GC gc, int left, int top, double scale) {
        this.left = left;
        this.top = top;
        this.gc = gc;
        this.scale = (float) scale;
    }

    void paint(Drawing drawing) {
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_WINDING);
        Font regular = font(SWT.NORMAL);
        Font bold = font(SWT.BOLD);
        for (Drawing.Mark mark : drawing.marks()) {
            if (mark instanceof Drawing.Area area) {
                gc.setBackground(Colours.of(area.colour()));
                trace(area.path(), gc::fillPath);
                if (area.sealed()) {
                    stroke(area.path(), area.colour(), pen(SEAM, false));
                }
            } else if (mark instanceof Drawing.Line line) {
                stroke(line.path(), line.colour(), pen(line.width(), line.dashed()));
            } else if (mark instanceof Drawing.Dots dots) {
                dots(dots);
            } else if (mark instanceof Drawing.Picture picture) {
                show(picture);
            } else if (mark instanceof Drawing.Label label) {
                gc.setFont(label.lettering().strong() ? bold : regular);
                write(label);
            }
        }
        gc.setFont(null);
        regular.dispose();
        bold.dispose();
    }

    private void show(Drawing.Picture picture) {
        ImageData data = new ImageData(
                picture.columns(),
                picture.pixels().length / picture.columns(),
                24,
                new PaletteData(0xff0000, 0xff00, 0xff));
        data.setPixels(0, 0, picture.pixels().length, picture.pixels(), 0);
        Image image = new Image(gc.getDevice(), data);
        Rectangle2D place = picture.place();
        gc.setInterpolation(SWT.HIGH);
        gc.drawImage(
                image,
                0,
                0,
                data.width,
                data.height,
                left + (int) Math.round(scale * place.getX()),
                top + (int) Math.round(scale * place.getY()),
                (int) Math.round(scale * place.getWidth()),
                (int) Math.round(scale * place.getHeight()));
        image.dispose();
    }

    private Font font(int style) {
        return new Font(
                gc.getDevice(), gc.getDevice().getSystemFont().getFontData()[0].getName(), FONT_POINTS, style);
    }

    private LineAttributes pen(double width, boolean dashed) {
        LineAttributes pen = new LineAttributes((float) width * scale, SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (dashed) {
            pen.style = SWT.LINE_CUSTOM;
            pen.dash = new float[] {3 * scale, 2 * scale};
        }
        return pen;
    }

    private void stroke(Path2D path, int colour, LineAttributes pen) {
        gc.setForeground(Colours.of(colour));
        gc.setLineAttributes(pen);
        trace(path, gc::drawPath);
    }

    /** As discs, because not every system draws the round ends of a line without length. */
    private void dots(Drawing.Dots dots) {
        Path2D discs = new Path2D.Double();
        float[] point = new float[6];
        double size = dots.diameter();
        for (PathIterator steps = dots.centres().getPathIterator(null); !steps.isDone(); steps.next()) {
            if (steps.currentSegment(point) == PathIterator.SEG_MOVETO) {
                discs.append(
                        new java.awt.geom.Ellipse2D.Double(point[0] - size / 2, point[1] - size / 2, size, size),
                        false);
            }
        }
        gc.setBackground(Colours.of(dots.colour()));
        trace(discs, gc::fillPath);
    }

    private void trace(Path2D shape, Consumer<org.eclipse.swt.graphics.Path> use) {
        org.eclipse.swt.graphics.Path path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        float[] point = new float[6];
        for (PathIterator steps = shape.getPathIterator(null, 0.05); !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> path.moveTo(left + scale * point[0], top + scale * point[1]);
                case PathIterator.SEG_LINETO -> path.lineTo(left + scale * point[0], top + scale * point[1]);
                default -> path.close();
            }
        }
        use.accept(path);
        path.dispose();
    }

    /** The system's font may be wider than the one that the chart has allowed for, and is then squeezed. */
    private void write(Drawing.Label label) {
        float height = (float) (scale
                * label.lettering().size()
                * 72
                / (FONT_POINTS * gc.getDevice().getDPI().y));
        int natural = Math.max(1, gc.stringExtent(label.text()).x);
        int ascent = gc.getFontMetrics().getAscent() + gc.getFontMetrics().getLeading();
        float width = (float) Math.min(height, scale * label.lettering().width(label.text()) / natural);
        if (width <= 0) {
            return;
        }
        Transform place = new Transform(gc.getDevice());
        place.translate(left + scale * (float) label.x(), top + scale * (float) label.y());
        place.rotate(label.upright() ? -90 : 0);
        place.scale(width, height);
        place.translate((float) (-natural * label.anchor().share()), -ascent);
        gc.setTransform(place);
        gc.setForeground(Colours.of(label.lettering().colour()));
        gc.drawString(label.text(), 0, 0, true);
        gc.setTransform(null);
        place.dispose();
    }
}
