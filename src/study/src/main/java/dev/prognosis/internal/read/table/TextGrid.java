package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.GitLeftovers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a text file into cells, with the delimiter under which its values read as numbers. */
final class TextGrid {
    private static final String DELIMITERS = "\t;|, ";
    private static final List<String> DELIMITER_NAMES =
            List.of("tabs", "semicolons", "bars", "commas", "aligned columns");
    private static final int SAMPLE_LINES = 60;
    private static final int MOST_LINES_IN_CELL = 20;
    /** Spaces also find numbers within text, so a real delimiter wins though it finds fewer. */
    private static final double SHARE_OF_BEST = 0.5;

    private static final Pattern NUMBERED = Pattern.compile("#\\d+[,;\t ]");

    private static final Pattern BARE_COMMA = Pattern.compile("(?<![^\t;])-?\\d++,(?=(?:[eE][-+]?\\d++)?(?:[\t;]|$))");

    private TextGrid() {}

    /** With {@code signals}, only the tables that have the expected columns are read from a file of several. */
    static Grid read(Path file, TableOptions options, DecodedText text, boolean signals, Grid.Budget budget) {
        List<String> lines = text.lines();
        GitLeftovers.refuseConflict(file, lines);
        unquoteLines(lines);
        Dialects.tabulate(file, lines, options.expected());
        if (signals) {
            AppendedTables.keep(lines, options.expected());
        }
        List<String> sample = sample(lines, line -> Cells.commentMark(line) == 0);
        // Ids such as #1 are no comments where there is nothing else.
        boolean hashIds = sample.size() < 2
                && lines.stream()
                                .filter(line -> NUMBERED.matcher(line).lookingAt())
                                .count()
                        > 1;
        if (hashIds) {
            sample = sample(lines, line -> NUMBERED.matcher(line).lookingAt());
        }
        boolean vectors = sample.stream().anyMatch(line -> !Brackets.shown(line).equals(line));
        Character declared = options.delimiter();
        char delimiter = declared != null ? declared : detect(sample, lines, options);
        Function<String, List<String>> splitter = delimiter == ' '
                ? new AlignedCells(sample)::split
                : line -> Cells.split(withDecimals(line, delimiter), delimiter);
        int width = commonest(sample.stream()
                .map(line -> Cells.split(line.stripTrailing(), delimiter).size()));
        List<Line> rows = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            int number = k + 1;
            String line = SolverHeaders.plain(lines.set(k, ""), delimiter);
            int mark = hashIds && NUMBERED.matcher(line).lookingAt() ? 0 : Cells.commentMark(line);
            if (mark == 0 && Cells.open(line, delimiter)) {
                int last = closingLine(lines, k, line, delimiter);
                while (k < last) {
                    line = line + " " + lines.set(++k, "");
                }
            }
            if (!line.isBlank()) {
                String unmarked = " ".repeat(delimiter == ' ' ? mark : 0) + line.substring(mark);
                List<String> cells = Brackets.split(unmarked, vectors, splitter);
                if (cells.size() == 1 && Heading.matches(cells, options.expected()) == 0) {
                    cells = spacedHeader(cells.get(0), mark > 0, width, options).orElse(cells);
                }
                Line row = new Line(number, mark > 0, cells);
                if (row.filledWidth() > 0) {
                    budget.spend(file, cells);
                    rows.add(row);
                }
            }
        }
        if (signals && !text.endsWithLineBreak()) {
            voidCutCells(rows);
        }
        List<String> notes = text.guessed()
                ? List.of("The file is not UTF-8 and was read as "
                        + text.charset().name() + "; set `encoding` under `table` if names look wrong.")
                : List.of();
        return new Grid(
                file,
                rows,
                delimiter,
                text.charset().name() + ", " + DELIMITER_NAMES.get(DELIMITERS.indexOf(delimiter)),
                notes,
                List.of());
    }

    /** NumPy writes a header as it is given, often with spaces over commas, and some solvers align theirs over tabs. */
    private static Optional<List<String>> spacedHeader(String line, boolean comment, int width, TableOptions options) {
        List<String> words = Cells.split(line, ' ');
        boolean names =
                Heading.matches(words, options.expected()) > 0 || (!comment && line.split(" {2,}", -1).length == width);
        return Optional.of(words)
                .filter(any -> words.size() == width
                        && names
                        && (comment || words.stream().allMatch(word -> Spelling.of(word) == Spelling.WORD)));
    }

    /** Ansys writes 1, and 5,e-003 where the decimal mark is a comma. Elsewhere such a comma separates cells. */
    private static String withDecimals(String line, char delimiter) {
        return (delimiter == '\t' || delimiter == ';') && line.indexOf(',') >= 0
                ? BARE_COMMA.matcher(line).replaceAll(comma -> comma.group() + "0")
                : line;
    }

    /** A solver that dies within a line leaves it short, and its last number may have lost its exponent. */
    private static void voidCutCells(List<Line> rows) {
        if (rows.size() < 2) {
            return;
        }
        Line last = rows.get(rows.size() - 1);
        Line before = rows.get(rows.size() - 2);
        if (last.spelling(0).number()
                && before.spelling(0).number()
                && last.filledWidth() < before.filledWidth()
                && last.filledWidth() >= last.width() - 1) {
            rows.set(
                    rows.size() - 1,
                    new Line(
                            last.number(),
                            false,
                            IntStream.range(0, before.filledWidth())
                                    .mapToObj(j -> j < last.width() - 1 ? last.cell(j) : "NaN")
                                    .toList()));
        }
    }

    /** A spreadsheet that did not split the lines saves each as one quoted cell. */
    private static void unquoteLines(List<String> lines) {
        List<String> quoted = lines.stream().filter(TextGrid::oneQuotedCell).toList();
        if (2L * quoted.size() > lines.stream().filter(line -> !line.isBlank()).count()
                && quoted.stream()
                        .anyMatch(line -> line.chars().anyMatch(c -> c != 'e' && c != 'E' && Character.isLetter(c)))) {
            lines.replaceAll(line -> oneQuotedCell(line)
                    ? line.substring(1, line.lastIndexOf('"')).replace("\"\"", "\"")
                    : line);
        }
    }

    private static boolean oneQuotedCell(String line) {
        int end = line.lastIndexOf('"');
        if (!line.startsWith("\"") || end < 1 || !line.substring(end + 1).matches("[,;\\s]*")) {
            return false;
        }
        String inner = line.substring(1, end).replace("\"\"", "");
        return inner.indexOf('"') < 0 && inner.chars().anyMatch(c -> ",;\t|".indexOf(c) >= 0);
    }

    /** The line in which an open quote closes. A quote that none closes soon is an ordinary character. */
    private static int closingLine(List<String> lines, int first, String start, char delimiter) {
        StringBuilder joined = new StringBuilder(start);
        for (int k = first + 1; k < Math.min(lines.size(), first + MOST_LINES_IN_CELL); k++) {
            Line alone = new Line(k, false, Cells.split(lines.get(k), delimiter));
            if (lines.get(k).indexOf('"') < 0 && alone.numbers() > 1) {
                // This is a run, which a stray quote must not swallow.
                break;
            }
            if (!Cells.open(joined.append(' ').append(lines.get(k)).toString(), delimiter)) {
                return k;
            }
        }
        return first;
    }

    /** Lines with digits, from all over the file, with the delimiters within their vectors hidden. */
    private static List<String> sample(List<String> lines, Predicate<String> wanted) {
        List<String> all = lines.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit) && wanted.test(line))
                .toList();
        int step = Math.max(1, all.size() / SAMPLE_LINES) | 1;
        return IntStream.range(0, all.size())
                .filter(k -> (all.size() - 1 - k) % step == 0)
                .mapToObj(k -> Brackets.hidden(all.get(k), false))
                .toList();
    }

    private static char detect(List<String> sample, List<String> lines, TableOptions options) {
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

    /** The most frequent value, and of those the greatest; 0 where there is none. */
    static int commonest(Stream<Integer> values) {
        Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        values.forEach(value -> counts.merge(value, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
