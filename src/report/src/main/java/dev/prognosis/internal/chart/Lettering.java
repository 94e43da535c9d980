package dev.prognosis.internal.chart;

import java.util.Collection;

/** The size, weight and colour of a chart's text. */
public record Lettering(double size, boolean strong, int colour) {
    static final Lettering SMALL = new Lettering(7, false, Palette.MUTED);
    static final Lettering PLAIN = new Lettering(7.5, false, Palette.INK);
    static final Lettering STRONG = new Lettering(7.5, true, Palette.INK);

    Lettering in(int other) {
        return new Lettering(size, strong, other);
    }

    public double width(String text) {
        return size * (strong ? Typeface.MEDIUM : Typeface.REGULAR).width(text);
    }

    double widest(Collection<String> texts) {
        return texts.stream().mapToDouble(this::width).max().orElse(0);
    }

    /** The text, cut in the middle where it is too wide: long names tend to differ at their start or their end. */
    String fitted(String text, double room) {
        String line = text.replaceAll("\\p{Cc}", " ");
        if (width(line) <= room + 1e-6) {
            return line;
        }
        int[] letters = line.codePoints().toArray();
        for (int kept = Math.min(letters.length - 1, (int) room); kept > 0; kept--) {
            int tail = kept / 2;
            String cut = new String(letters, 0, kept - tail) + "…" + new String(letters, letters.length - tail, tail);
            if (width(cut) <= room) {
                return cut;
            }
        }
        return "…";
    }
}
