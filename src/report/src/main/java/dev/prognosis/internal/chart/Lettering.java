package dev.prognosis.internal.chart;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** The size, weight and colour of a chart's text. */
public record Lettering(double size, boolean strong, int colour) {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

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

    /** The text, cut in the middle where it is too wide. */
    String fitted(String text, double room) {
        return fitted(text, room, List.of());
    }

    /** The same, with the parts that tell it from its peers. */
    String fitted(String text, double room, Collection<String> peers) {
        return printable(
                width(printable(text)) <= room + 1e-6
                        ? text
                        : Abbreviation.of(text, peers, (int) room, form -> width(printable(form)) <= room));
    }

    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
