package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.Drawing.Area;
import dev.prognosis.internal.chart.Drawing.Dots;
import dev.prognosis.internal.chart.Drawing.Label;
import dev.prognosis.internal.chart.Drawing.Line;
import dev.prognosis.internal.chart.Drawing.Mark;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.util.Matrix;

/** Paints drawings onto a page as vector paths, images and selectable text. */
final class PdfPainter {
    private static final int BUTT = 0;
    private static final int ROUND = 1;

    private final PDDocument document;
    private final PDPageContentStream page;
    private final PdfFonts fonts;

    PdfPainter(PDDocument document, PDPageContentStream page, PdfFonts fonts) {
        this.document = document;
        this.page = page;
        this.fonts = fonts;
    }

    /** The place is that of the lower left corner, in the page's points. */
    void paint(Drawing drawing, float left, float bottom, float width) throws IOException {
        float scale = (float) (width / drawing.width());
        page.saveGraphicsState();
        page.transform(new Matrix(scale, 0, 0, -scale, left, (float) (bottom + scale * drawing.height())));
        page.setLineJoinStyle(ROUND);
        for (Mark mark : drawing.marks()) {
            if (mark instanceof Area area) {
                fill(area);
            } else if (mark instanceof Line line) {
                stroke(line);
            } else if (mark instanceof Dots dots) {
                page.setLineCapStyle(ROUND);
                stroke(new Line(dots.centres(), dots.colour(), dots.diameter(), false));
                page.setLineCapStyle(BUTT);
            } else if (mark instanceof Drawing.Picture picture) {
                Rectangle2D place = picture.place();
                page.drawImage(
                        LosslessFactory.createFromImage(document, picture.image()),
                        (float) place.getX(),
                        (float) place.getMaxY(),
                        (float) place.getWidth(),
                        (float) -place.getHeight());
            } else if (mark instanceof Label label) {
                write(label);
            }
        }
        page.restoreGraphicsState();
    }

    private void fill(Area area) throws IOException {
        fillColour(area.colour());
        if (area.sealed()) {
            pen(area.colour(), 0.4);
            trace(area.path());
            page.fillAndStroke();
        } else {
            trace(area.path());
            page.fill();
        }
    }

    private void stroke(Line line) throws IOException {
        pen(line.colour(), line.width());
        if (line.dashed()) {
            page.setLineDashPattern(new float[] {3, 2}, 0);
        }
        trace(line.path());
        page.stroke();
        if (line.dashed()) {
            page.setLineDashPattern(new float[0], 0);
        }
    }

    private void write(Label label) throws IOException {
        float size = (float) label.lettering().size();
        List<PdfFonts.Span> spans = fonts.spans(label.text(), label.lettering().strong());
        double natural = 0;
        for (PdfFonts.Span span : spans) {
            natural += span.font().getStringWidth(span.text()) * size / 1000;
        }
        // Text in a fallback font may be wider than the chart has allowed for, and is then squeezed.
        double width = Math.min(natural, label.lettering().width(label.text()));
        float squeeze = natural == 0 ? 1 : (float) (width / natural);
        float before = (float) (width * label.anchor().share());
        float x = (float) label.x();
        float y = (float) label.y();
        fillColour(label.lettering().colour());
        page.beginText();
        page.setTextMatrix(
                label.upright()
                        ? new Matrix(0, -squeeze, -1, 0, x, y + before)
                        : new Matrix(squeeze, 0, 0, -1, x - before, y));
        for (PdfFonts.Span span : spans) {
            page.setFont(span.font(), size);
            page.showText(span.text());
        }
        page.endText();
    }

    private void trace(Path2D path) throws IOException {
        float[] point = new float[6];
        for (PathIterator steps = path.getPathIterator(null, 0.05); !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(rounded(point[0]), rounded(point[1]));
                case PathIterator.SEG_LINETO -> page.lineTo(rounded(point[0]), rounded(point[1]));
                default -> page.closePath();
            }
        }
    }

    /** Eighths of a point are exact in binary, so they print short. */
    private static float rounded(float length) {
        return Math.round(8 * length) / 8f;
    }

    private void fillColour(int colour) throws IOException {
        page.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
    }

    private void pen(int colour, double width) throws IOException {
        page.setStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
        page.setLineWidth((float) width);
    }

    private static float part(int colour, int shift) {
        return ((colour >> shift) & 0xff) / 255f;
    }
}
