package dev.prognosis.internal.read.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the delimiter under which the values of a text file read as numbers. */
final class Delimiters {
    private static final String DELIMITERS = "\t;|, ";
    private static final List<String> DELIMITER_NAMES =
            List.of("tabs", "semicolons", "bars", "commas", "aligned columns");
    private static final int SAMPLE_LINES = 60;

    /** Spaces also find numbers within text, so a real delimiter wins though it finds fewer. */
    private static final double SHARE_OF_BEST = 0.5;

    private Delimiters() {}

    static String name(char delimiter) {
        return DELIMITER_NAMES.get(DELIMITERS.indexOf(delimiter));
    }

    /** Lines with digits, from all over the file, with the delimiters within their vectors hidden. */
    static List<String> sample(List<String> lines, Predicate<String> wanted) {
        List<String> all = lines.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit) && wanted.test(line))
                .toList();
        int step = Math.max(1, all.size() / SAMPLE_LINES) | 1;
        return IntStream.range(0, all.size())
                .filter(k -> (all.size() - 1 - k) % step == 0)
                .mapToObj(k -> Brackets.hidden(all.get(k), false))
                .toList();
    }

    static char detect(List<String> sample, List<String> lines, TableOptions options) {
        long[] digits = DELIMITERS
                .chars()
                .mapToLong(mark -> digitsInNumbers(sample, (char) mark))
                .toArray();
        long best = Arrays.stream(digits).max().orElse(0);
        for (int k = 0; k < digits.length && best > 0; k++) {
            char mark = DELIMITERS.charAt(k);
            // Between spaces, "1,5 2,5" holds two numbers under commas too.
            double share = mark == ','
                            && sample.stream().anyMatch(line -> line.matches("[-+\\d,.eE\\s]*\\d\\s+[-+]?\\d+,\\d.*"))
                    ? 1
                    : SHARE_OF_BEST;
            if (digits[k] >= share * best
                    && !(mark == ',' && oneColumn(sample, lines, options))
                    && !(mark == '\t' && tabsAlign(lines))) {
                return mark;
            }
        }
        // With no numbers to go by, or in one column, the first line decides.
        String first = lines.stream()
                .filter(line -> !line.isBlank() && Cells.commentMark(line) == 0)
                .findFirst()
                .orElse("");
        boolean single = sample.stream()
                                .filter(line -> Spelling.of(line.strip()).number())
                                .count()
                        * 2
                > sample.size();
        return single
                ? '\t'
                : (char) DELIMITERS
                        .chars()
                        .filter(mark -> first.indexOf(mark) >= 0)
                        .findFirst()
                        .orElse('\t');
    }

    private static long digitsInNumbers(List<String> sample, char delimiter) {
        long digits = 0;
        for (String line : sample) {
            List<String> cells = Cells.split(line, delimiter);
            for (String cell : cells.size() > 1 ? cells : List.<String>of()) {
                String value = Units.inCell(cell).map(Units.Quantity::number).orElse(cell);
                digits += Spelling.of(value).number()
                        ? value.chars().filter(Character::isDigit).count()
                        : 0;
            }
        }
        return digits;
    }

    /** Whether "1,5" is one value: the study says so, or no heading has a comma. */
    private static boolean oneColumn(List<String> sample, List<String> lines, TableOptions options) {
        List<String> withCommas = lines.stream()
                .filter(line -> line.indexOf(',') >= 0)
                .limit(SAMPLE_LINES)
                .toList();
        boolean headed = lines.stream()
                .limit(SAMPLE_LINES)
                .anyMatch(line -> Spelling.of(line.strip()) == Spelling.WORD && Cells.commentMark(line) == 0);
        return !sample.isEmpty()
                && withCommas.stream()
                        .allMatch(line -> Spelling.of(line.strip()).number())
                && (headed || options.expected().size() == 1 || Objects.equals(options.decimal(), ','));
    }

    /** Whether tabs are repeated to line the columns up, so that the lines agree only in their filled cells. */
    private static boolean tabsAlign(List<String> lines) {
        List<List<String>> rows = lines.stream()
                .filter(line -> line.strip().indexOf('\t') >= 0 && Cells.commentMark(line) == 0)
                .limit(SAMPLE_LINES)
                .map(line -> Cells.split(line.strip(), '\t'))
                .toList();
        return rows.stream().map(List::size).distinct().count() > 1
                && rows.stream()
                                .map(cells -> cells.stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count())
                                .distinct()
                                .count()
                        == 1;
    }
}
