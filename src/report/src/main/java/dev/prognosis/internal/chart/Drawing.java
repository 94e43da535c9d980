package dev.prognosis.internal.chart;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** A finished chart: marks in painting order, in points from the top left corner. Colours are 0xRRGGBB. */
public record Drawing(double width, double height, List<Mark> marks, List<RunPlace> runs) {
    /** The width of the text on a page. */
    public static final double FULL = 498;

    /** The width of each of two charts side by side. */
    public static final double HALF = 242;

    /**
     * Where a run is drawn, so that a page can point at it.
     *
     * @param run its position among all runs
     * @param points x and y of its dot, or of each point of its line
     */
    public record RunPlace(int run, double[] points) {}

    /** One thing to paint. */
    public sealed interface Mark {}

    /** A filled outline. A {@code sealed} one is also stroked thinly, so that no seam shows beside its neighbours. */
    public record Area(Path2D path, int colour, boolean sealed) implements Mark {}

    public record Line(Path2D path, int colour, double width, boolean dashed) implements Mark {}

    /** A disc around each point of {@code centres}. */
    public record Dots(Path2D centres, int colour, double diameter) implements Mark {}

    /** Rows of pixels, from the top, that fill a rectangle. */
    public record Picture(Rectangle2D place, int columns, int[] pixels) implements Mark {
        public BufferedImage image() {
            BufferedImage image = new BufferedImage(columns, pixels.length / columns, BufferedImage.TYPE_INT_RGB);
            image.setRGB(0, 0, columns, image.getHeight(), pixels, 0, columns);
            return image;
        }
    }

    /** A line of text at a point of its baseline; an {@code upright} one reads from bottom to top. */
    public record Label(String text, double x, double y, Lettering lettering, Anchor anchor, boolean upright)
            implements Mark {}

    /** The part of a label that lies at its point. */
    public enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double share;

        Anchor(double share) {
            this.share = share;
        }

        /** The share of the label's width that lies before its point. */
        public double share() {
            return share;
        }
    }
}
