package dev.prognosis.internal.read.table;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Ansys Workbench says in the comments of its table of design points. */
final class WorkbenchComments {
    private static final Pattern INVALIDATED =
            Pattern.compile("(?i).*\\binvalidated\\b.*\\bresults\\b.*|.*\\bresults\\b.*\\binvalidated\\b.*");

    /** Workbench's sentence is shorter, and the pattern is slow on long lines. */
    private static final int LONGEST_NOTICE = 200;

    private final Map<String, String> legend = new HashMap<>();

    /** Whether the comment says that the results above it no longer hold. */
    static boolean invalidates(Line comment) {
        String text = String.join(" ", comment.cells());
        return text.length() < LONGEST_NOTICE && INVALIDATED.matcher(text).matches();
    }

    /** Notes the names that the comment gives to parameters such as P1. */
    void readLegend(Line comment) {
        for (String cell : comment.cells()) {
            Matcher parameter = Heading.PARAMETER.matcher(cell);
            if (parameter.matches()) {
                legend.put(parameter.group(1), cell);
            }
        }
    }

    boolean hasLegend() {
        return !legend.isEmpty();
    }

    boolean explains(String cell) {
        return legend.containsKey(cell);
    }

    String named(String cell) {
        return legend.getOrDefault(cell, cell);
    }
}
