package dev.prognosis.internal.read.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The plots that Fluent and LS-PrePost save: the titles of two axes, and then one or more labelled lists of points. */
final class XyPlots {
    private static final Pattern FLUENT_TITLES = Pattern.compile("\\(labels \"(.*)\" \"(.*)\"\\)\\s*");
    private static final Pattern FLUENT_LABEL = Pattern.compile("\\(\\(xy/key/label \"(.*)\"\\)\\s*");
    private static final Pattern PREPOST_LABEL = Pattern.compile("(.*?)\\s*#pts=\\d+\\s*");
    private static final Pattern FRAME = Pattern.compile("\\s*(?:\\)|endcurve|\\* M(?:in|ax)val=.*)\\s*");

    /** LS-PrePost starts with its mark, a title, those of the axes and that of the legend. */
    private static final int PREPOST_LINES = 5;

    private XyPlots() {}

    static void tabulate(List<String> lines) {
        if (lines.size() > PREPOST_LINES && lines.get(0).strip().equals("Curveplot")) {
            tabulate(lines, lines.get(2).strip(), lines.get(3).strip(), PREPOST_LABEL);
        } else if (lines.size() > 1 && lines.get(0).startsWith("(title ")) {
            Matcher titles = FLUENT_TITLES.matcher(lines.get(1));
            if (titles.matches()) {
                tabulate(lines, titles.group(1), titles.group(2), FLUENT_LABEL);
            }
        }
    }

    /** Each list becomes a table. Its values go by the title of their axis, or by its label where there are several. */
    private static void tabulate(List<String> lines, String across, String up, Pattern label) {
        long lists = lines.stream().filter(label.asMatchPredicate()).count();
        boolean started = lists == 0;
        for (int k = 0; k < lines.size(); k++) {
            Matcher labelled = label.matcher(lines.get(k));
            if (labelled.matches()) {
                started = true;
                lines.set(
                        k, across + "\t" + (lists == 1 ? up : labelled.group(1).strip()));
            } else {
                boolean point = started && !FRAME.matcher(lines.get(k)).matches();
                lines.set(k, point ? lines.get(k).strip().replaceAll("\\s+", "\t") : "");
            }
        }
    }
}
