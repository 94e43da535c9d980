package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;

/**
 * Records what JFreeChart paints as marks of a sketch, once for both reports. It knows only what the charts use: plain
 * colours, level text and no clipping, since every scale spans its data.
 */
final class SketchGraphics extends AbstractGraphics2D {
    private final Sketch sketch;

    SketchGraphics(Sketch sketch) {
        super(false);
        this.sketch = sketch;
        gc = new GraphicContext();
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        sketch.stroke(placed(shape), colour(), stroke.getLineWidth(), stroke.getDashArray() != null);
    }

    @Override
    public void fill(Shape shape) {
        Rectangle2D box = placed(shape).getBounds2D();
        PathIterator outline = shape.getPathIterator(null);
        outline.next();
        // The only curved shapes are dots, which take a tenth of the bytes as points of a line.
        if (!outline.isDone() && outline.currentSegment(new double[6]) == PathIterator.SEG_CUBICTO) {
            sketch.dot(box.getCenterX(), box.getCenterY(), colour(), Math.round(10 * box.getWidth()) / 10.0);
        } else {
            sketch.fill(placed(shape), colour(), false);
        }
    }

    @Override
    public void drawString(String text, float x, float y) {
        Lettering lettering = ((SketchFont) getFont()).lettering();
        // A browser's font may be a little wider, which shows least in centred text.
        sketch.text(text, x + lettering.width(text) / 2, y, lettering, Anchor.MIDDLE);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return (font instanceof SketchFont own ? own : new SketchFont(Lettering.PLAIN)).metrics();
    }

    @Override
    public void clip(Shape shape) {}

    @Override
    public void setRenderingHint(RenderingHints.Key key, Object value) {}

    @Override
    public void dispose() {}

    private Shape placed(Shape shape) {
        return getTransform().createTransformedShape(shape);
    }

    private int colour() {
        return ((Color) getPaint()).getRGB() & 0xffffff;
    }

    @Override
    public Graphics create() {
        throw unsupported();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw unsupported();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unsupported();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unsupported();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unsupported();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unsupported();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unsupported();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unsupported();
    }

    private static UnsupportedOperationException unsupported() {
        return new UnsupportedOperationException("charts are made of shapes and text alone");
    }
}
