package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.GitLeftovers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a text file into cells. */
final class TextGrid {
    private static final int MOST_LINES_IN_CELL = 20;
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
        List<String> sample = Delimiters.sample(lines, line -> Cells.commentMark(line) == 0);
        // Ids such as #1 are no comments where there is nothing else.
        boolean hashIds = sample.size() < 2
                && lines.stream()
                                .filter(line -> NUMBERED.matcher(line).lookingAt())
                                .count()
                        > 1;
        if (hashIds) {
            sample = Delimiters.sample(lines, line -> NUMBERED.matcher(line).lookingAt());
        }
        boolean vectors = sample.stream().anyMatch(line -> !Brackets.shown(line).equals(line));
        Character declared = options.delimiter();
        char delimiter = declared != null ? declared : Delimiters.detect(sample, lines, options);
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
                if (width > 1 && cells.size() == 1 && Heading.matches(cells, options.expected()) == 0) {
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
                file, rows, delimiter, text.charset().name() + ", " + Delimiters.name(delimiter), notes, List.of());
    }

    /** NumPy writes a header as it is given, often with spaces over commas, and some solvers align theirs over tabs. */
    private static Optional<List<String>> spacedHeader(String line, boolean comment, int width, TableOptions options) {
        List<String> words = Cells.split(line, ' ');
        boolean names =
                Heading.matches(words, options.expected()) > 0 || (!comment && line.split(" {2,}", -1).length == width);
        boolean header = names
                && words.size() == width
                && (comment || words.stream().allMatch(word -> Spelling.of(word) == Spelling.WORD));
        return header ? Optional.of(words) : Optional.empty();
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
