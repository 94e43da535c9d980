package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.chart.Drawing.Area;
import dev.prognosis.internal.chart.Drawing.Dots;
import dev.prognosis.internal.chart.Drawing.Label;
import dev.prognosis.internal.chart.Drawing.Line;
import dev.prognosis.internal.chart.Drawing.Mark;
import freemarker.template.utility.StringUtil;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a drawing as SVG for use within a page. Lengths are whole tenths of a point, which keeps it short. */
public final class Svg {
    private static final int UNITS_PER_POINT = 10;

    private final StringBuilder out = new StringBuilder(1 << 14);

    private Svg() {}

    public static String of(Drawing drawing) {
        Svg svg = new Svg();
        svg.out.append("<svg viewBox=\"0 0 " + units(drawing.width()) + " " + units(drawing.height()));
        svg.out.append("\" fill=\"none\" stroke-linejoin=\"round\"");
        svg.runs(drawing.runs());
        svg.out.append('>');
        drawing.marks().forEach(svg::write);
        return svg.out.append("</svg>").toString();
    }

    /** As JSON: for each, an array of the run and its coordinates. */
    private void runs(List<Drawing.RunPlace> places) {
        for (int k = 0; k < places.size(); k++) {
            out.append(k == 0 ? " data-runs=\"[[" : ",[").append(places.get(k).run());
            for (double coordinate : places.get(k).points()) {
                out.append(',').append(units(coordinate));
            }
            out.append(k == places.size() - 1 ? "]]\"" : "]");
        }
    }

    private void write(Mark mark) {
        if (mark instanceof Area area) {
            path(area.path()).paint("fill", area.colour());
            if (area.sealed()) {
                stroke(area.colour(), 0.4);
            }
        } else if (mark instanceof Line line) {
            path(line.path()).stroke(line.colour(), line.width());
            out.append(line.dashed() ? " stroke-dasharray=\"30 20\"" : "");
        } else if (mark instanceof Dots dots) {
            path(dots.centres()).stroke(dots.colour(), dots.diameter());
            out.append(" stroke-linecap=\"round\"");
        } else if (mark instanceof Drawing.Picture picture) {
            image(picture);
        } else if (mark instanceof Label label) {
            text(label);
            return;
        }
        out.append("/>");
    }

    private void image(Drawing.Picture picture) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        // The default stream would go through a temporary file.
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(picture.image(), "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Rectangle2D place = picture.place();
        out.append("<image x=\"" + units(place.getX()) + "\" y=\"" + units(place.getY()) + "\" width=\""
                + units(place.getWidth()) + "\" height=\"" + units(place.getHeight()));
        out.append("\" preserveAspectRatio=\"none\" href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(png.toByteArray()))
                .append('"');
    }

    private void text(Label label) {
        int x = units(label.x());
        int y = units(label.y());
        out.append("<text x=\"" + x + "\" y=\"" + y + "\" font-size=\""
                + units(label.lettering().size()) + '"');
        paint("fill", label.lettering().colour());
        out.append(label.lettering().strong() ? " font-weight=\"600\"" : "");
        if (label.anchor() != Anchor.START) {
            out.append(label.anchor() == Anchor.END ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
        }
        if (label.upright()) {
            out.append(" transform=\"rotate(-90 " + x + " " + y + ")\"");
        }
        out.append('>').append(StringUtil.XMLEnc(label.text())).append("</text>");
    }

    private Svg path(Path2D path) {
        out.append("<path d=\"");
        float[] point = new float[6];
        int x = 0;
        int y = 0;
        for (PathIterator steps = path.getPathIterator(null, 0.05); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(point);
            if (kind == PathIterator.SEG_CLOSE) {
                out.append('z');
                continue;
            }
            int nextX = units(point[0]);
            int nextY = units(point[1]);
            if (kind == PathIterator.SEG_MOVETO) {
                out.append('M').append(nextX).append(' ').append(nextY);
            } else if (nextY == y) {
                out.append('h').append(nextX - x);
            } else if (nextX == x) {
                out.append('v').append(nextY - y);
            } else {
                out.append('l').append(nextX - x).append(' ').append(nextY - y);
            }
            x = nextX;
            y = nextY;
        }
        out.append('"');
        return this;
    }

    private void stroke(int colour, double width) {
        paint("stroke", colour);
        out.append(" stroke-width=\"").append(units(width)).append('"');
    }

    private void paint(String attribute, int colour) {
        out.append(' ')
                .append(attribute)
                .append("=\"")
                .append(Palette.css(colour))
                .append('"');
    }

    private static int units(double points) {
        return (int) Math.round(UNITS_PER_POINT * points);
    }
}
