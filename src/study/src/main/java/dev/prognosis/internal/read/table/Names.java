package dev.prognosis.internal.read.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Matches the names that a user gives to those that a file has. */
public final class Names {
    private Names() {}

    /** A form in which names are equal that differ only in case, spacing or Unicode composition. */
    public static String loose(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder kept = new StringBuilder();
        for (int k = 0; k < folded.length(); k++) {
            char c = folded.charAt(k);
            if (c != '_' && !blank(c)) {
                kept.append(c == 'ς' ? 'σ' : c);
            }
        }
        return kept.toString();
    }

    /** Looser still: R and MATLAB replace all that is no letter or digit in a name. */
    public static String bare(String name) {
        return loose(name).replaceAll("[^\\p{L}\\p{M}\\p{N}]", "");
    }

    /** The words of a name in lower case, however they are parted: {@code case:isConverged} has three. */
    public static List<String> words(String name) {
        return Stream.of(name.split("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .filter(word -> !word.isEmpty())
                .map(Names::loose)
                .toList();
    }

    static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && blank(text.charAt(start))) {
            start++;
        }
        while (end > start && blank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** White space, the kinds that do not break or do not show included. */
    static boolean blank(char c) {
        return c <= ' '
                || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\u200E' || c == '\u200F'));
    }
}
