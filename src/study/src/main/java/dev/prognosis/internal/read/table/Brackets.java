package dev.prognosis.internal.read.table;

import java.util.List;
import java.util.function.Function;

/** Keeps a vector in brackets in one cell, by hiding the delimiters within it while its line is split. */
final class Brackets {
    private static final String DELIMITERS = " \t,;";

    /** Characters for private use, one for each delimiter. */
    private static final String STAND_INS = "\uE000\uE001\uE002\uE003";

    private Brackets() {}

    /** Hides those within vectors and, with {@code names}, the spaces within the lists of names that head them. */
    static String hidden(String line, boolean names) {
        if (line.indexOf('(') < 0 && line.indexOf('[') < 0) {
            return line;
        }
        char[] text = line.toCharArray();
        int start = 0;
        while (start < text.length) {
            int end = text[start] == '(' || text[start] == '[' ? closing(line, start) : start;
            if (start < end && end < text.length) {
                String group = line.substring(start, end + 1);
                if (Spelling.of(group) == Spelling.COMPOSITE || (names && group.matches("\\([\\w ]+\\)"))) {
                    swap(text, start, end, DELIMITERS, STAND_INS);
                }
            }
            start = end + 1;
        }

        return new String(text);
    }

    /** Where the bracket at {@code start} closes, or else the length of the text. */
    static int closing(String text, int start) {
        int depth = 0;
        for (int k = start; k < text.length(); k++) {
            depth += "([".indexOf(text.charAt(k)) >= 0 ? 1 : ")]".indexOf(text.charAt(k)) >= 0 ? -1 : 0;
            if (depth == 0) {
                return k;
            }
        }
        return text.length();
    }

    /** The cells of a line, with its vectors whole. */
    static List<String> split(String line, boolean names, Function<String, List<String>> splitter) {
        String hidden = hidden(line, names);
        List<String> cells = splitter.apply(hidden);
        return hidden.equals(line) ? cells : cells.stream().map(Brackets::shown).toList();
    }

    static String shown(String cell) {
        char[] text = cell.toCharArray();
        swap(text, 0, text.length, STAND_INS, DELIMITERS);
        return new String(text);
    }

    private static void swap(char[] text, int from, int to, String these, String those) {
        for (int k = from; k < to; k++) {
            int found = these.indexOf(text[k]);
            text[k] = found < 0 ? text[k] : those.charAt(found);
        }
    }
}
