package dev.prognosis.internal.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits lines of aligned columns, where a space may also lie within a cell and an empty cell leaves no trace. */
final class AlignedCells {
    private static final Pattern TOKEN = Pattern.compile("[^ \t]+");
    private static final Pattern WIDE_GAP = Pattern.compile("[ \t]*\t[ \t]*| {2,}");
    private static final Pattern WIDE_GAP_OR_UNIT = Pattern.compile("[ \t]*\t[ \t]*| {2,}|(?<=[)\\]]) (?![@(\\[])");
    /** A full Fortran field leaves no space before the next one's minus sign. */
    private static final Pattern TOUCHING = Pattern.compile("(?<=\\.\\d{1,20}(?:[EeDd][-+]\\d{2,3})?)(?=-\\d*\\.\\d)");

    /** Numbers and stars, of which some touch. */
    private static final Pattern OVERFLOWED = Pattern.compile("(?=.*\\d)(?=.*(?:[\\d.]\\*|\\*[-\\d]))[-+.\\deED *]+");

    private final boolean wide;
    private final int width;
    /** Where the cells of a full row of values start. */
    private final int[] starts;

    private String lastFull = "";

    /** {@code sample} holds lines of values. */
    AlignedCells(List<String> sample) {
        int wideWidth = TextGrid.commonest(
                sample.stream().map(line -> at(WIDE_GAP, line).size()));
        this.wide = wideWidth > 1
                && sample.stream()
                        .map(line -> at(WIDE_GAP, line))
                        .filter(cells -> cells.size() == wideWidth)
                        .allMatch(cells -> cells.stream().allMatch(AlignedCells::oneValue));
        this.width = wide
                ? wideWidth
                : TextGrid.commonest(sample.stream().map(line -> apart(line).size()));
        sample.stream()
                .filter(line -> Cells.split(line, ' ').size() == width)
                .findFirst()
                .ifPresent(line -> lastFull = line);
        starts = TOKEN.matcher(lastFull).results().mapToInt(MatchResult::start).toArray();
    }

    /** The first way of splitting that gives as many cells as the table has columns. */
    List<String> split(String line) {
        if (line.contains("***") && OVERFLOWED.matcher(line).matches()) {
            return overflowed(line);
        }
        List<String> tokens = Cells.split(line, ' ');
        boolean values = tokens.stream().anyMatch(token -> Spelling.of(token).number());
        List<String> gaps = wide || tokens.size() != width || !values ? at(WIDE_GAP, line) : tokens;
        if (values
                && tokens.size() == width
                && (gaps.size() == width || !gaps.stream().allMatch(AlignedCells::oneValue))) {
            lastFull = line;
            return tokens;
        }
        Optional<List<String>> above = gaps.size() == width ? Optional.empty() : startingAboveCells(line);
        if (above.isPresent()) {
            return above.get();
        }
        List<String> named = withUnits(tokens);
        List<List<String>> ways = List.of(gaps, named, at(WIDE_GAP_OR_UNIT, line), apart(line));
        for (List<String> cells : ways) {
            if (cells.size() == width && cells.stream().allMatch(cell -> !twoNumbers(cell))) {
                return cells;
            }
        }
        if (!values) {
            // R and pandas give the column of row names no heading.
            return gaps.size() == width - 1 ? gaps : named;
        }
        List<String> singlySpaced = List.of(line.split(" ", -1));
        return byPosition(line)
                .orElse(singlySpaced.size() == width ? singlySpaced : wide && gaps.size() > 1 ? gaps : tokens);
    }

    /** Fortran fills a field with stars where its number does not fit, so that they touch their neighbours. */
    private List<String> overflowed(String line) {
        List<String> cells = new ArrayList<>(apart(line.substring(0, line.indexOf('*'))));
        List<String> after = apart(line.substring(line.lastIndexOf('*') + 1));
        cells.addAll(Collections.nCopies(Math.max(1, width - cells.size() - after.size()), "***"));
        cells.addAll(after);
        return cells;
    }

    /** COMSOL leaves a single space after a long name, and starts each name where its values start. */
    private Optional<List<String>> startingAboveCells(String line) {
        boolean aligned = wide
                && starts.length == width
                && line.indexOf('"') < 0
                && Arrays.stream(starts)
                        .skip(1)
                        .allMatch(at -> at < line.length() && line.charAt(at - 1) == ' ' && line.charAt(at) != ' ');
        if (!aligned) {
            return Optional.empty();
        }
        List<String> names = IntStream.range(0, width)
                .mapToObj(j -> line.substring(j == 0 ? 0 : starts[j], j + 1 == width ? line.length() : starts[j + 1]))
                .map(String::strip)
                .toList();
        return names.stream().allMatch(name -> Spelling.of(name) == Spelling.WORD && !name.contains("  "))
                ? Optional.of(names)
                : Optional.empty();
    }

    /** Places the cells of a short line under those of a full one, where each starts or ends with one of them. */
    private Optional<List<String>> byPosition(String line) {
        List<MatchResult> full = TOKEN.matcher(lastFull).results().toList();
        if (full.size() != width || !lastFull.strip().contains("  ")) {
            return Optional.empty();
        }
        List<String> cells = new ArrayList<>(Collections.nCopies(width, ""));
        int column = 0;
        for (MatchResult token : TOKEN.matcher(line).results().toList()) {
            while (column < width
                    && full.get(column).start() != token.start()
                    && full.get(column).end() != token.end()) {
                column++;
            }
            if (column == width) {
                return Optional.empty();
            }
            cells.set(column++, token.group());
        }
        return Optional.of(cells);
    }

    private static List<String> apart(String line) {
        return Cells.split(TOUCHING.matcher(line).replaceAll(" "), ' ');
    }

    private static List<String> at(Pattern gap, String line) {
        return Cells.split(gap.matcher(line.strip()).replaceAll("\t"), '\t');
    }

    /** Joins a unit in brackets to the name before it. A line of units alone stays as it is. */
    private static List<String> withUnits(List<String> tokens) {
        List<String> cells = new ArrayList<>();
        boolean within = false;
        for (String token : tokens) {
            boolean opens = token.startsWith("(") || token.startsWith("[");
            String last = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
            if (within || (opens && !last.isEmpty() && !last.endsWith(")") && !last.endsWith("]"))) {
                cells.set(cells.size() - 1, last + " " + token);
            } else {
                cells.add(token);
            }
            within = (within || opens) && !token.endsWith(")") && !token.endsWith("]");
        }
        return cells;
    }

    /** One token, or words such as "DP 12". */
    private static boolean oneValue(String cell) {
        String[] tokens = cell.split(" ", -1);
        for (int k = 0; k < tokens.length && tokens.length > 1; k++) {
            if (Spelling.of(tokens[k]) != Spelling.WORD && !(k == tokens.length - 1 && tokens[k].matches("\\d+"))) {
                return false;
            }
        }
        return !TOUCHING.matcher(cell).find();
    }

    private static boolean twoNumbers(String cell) {
        return Stream.of(cell.split(" ", -1))
                                .filter(token -> Spelling.of(token).number())
                                .count()
                        > 1
                || TOUCHING.matcher(cell).find();
    }
}
