package dev.prognosis.internal.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.geom.Rectangle2D;

/** A font that answers JFreeChart's questions about size itself. AWT's own would fail on a machine without fonts. */
final class SketchFont extends Font {
    private static final long serialVersionUID = 1;

    /** The height of a digit and the depth of a descender, in ems. */
    private static final double ASCENT = 0.95;

    private static final double DESCENT = 0.24;

    private final transient Lettering lettering;

    SketchFont(Lettering lettering) {
        super(lettering.toString(), PLAIN, (int) lettering.size());
        this.lettering = lettering;
    }

    Lettering lettering() {
        return lettering;
    }

    FontMetrics metrics() {
        return new FontMetrics(this) {
            private static final long serialVersionUID = 1;

            @Override
            public int getAscent() {
                return (int) Math.round(ASCENT * lettering.size());
            }

            @Override
            public int getDescent() {
                return (int) Math.round(DESCENT * lettering.size());
            }

            @Override
            public int stringWidth(String text) {
                return (int) Math.round(lettering.width(text));
            }

            @Override
            public Rectangle2D getStringBounds(String text, Graphics context) {
                return new Rectangle2D.Double(0, -getAscent(), lettering.width(text), getHeight());
            }
        };
    }

    @Override
    public LineMetrics getLineMetrics(String text, FontRenderContext context) {
        return new Lines(text.length(), lettering.size());
    }

    private static final class Lines extends LineMetrics {
        private final int length;
        private final double size;

        Lines(int length, double size) {
            this.length = length;
            this.size = size;
        }

        @Override
        public int getNumChars() {
            return length;
        }

        @Override
        public float getAscent() {
            return (float) (ASCENT * size);
        }

        @Override
        public float getDescent() {
            return (float) (DESCENT * size);
        }

        @Override
        public float getLeading() {
            return 0;
        }

        @Override
        public float getHeight() {
            return getAscent() + getDescent();
        }

        @Override
        public int getBaselineIndex() {
            return ROMAN_BASELINE;
        }

        @Override
        public float[] getBaselineOffsets() {
            return new float[3];
        }

        @Override
        public float getStrikethroughOffset() {
            return 0;
        }

        @Override
        public float getStrikethroughThickness() {
            return 0;
        }

        @Override
        public float getUnderlineOffset() {
            return 0;
        }

        @Override
        public float getUnderlineThickness() {
            return 0;
        }
    }
}
