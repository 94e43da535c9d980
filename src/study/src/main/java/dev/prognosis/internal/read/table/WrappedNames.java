package dev.prognosis.internal.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The header of an XY report of Abaqus, which breaks long names over several lines beside a first column called X. */
final class WrappedNames {
    private static final Pattern FIRST = Pattern.compile(" +X {2,}(?=\\S)");

    /** Words with single spaces between them. */
    private static final Pattern PIECE = Pattern.compile("\\S++(?: \\S++)*+");

    private WrappedNames() {}

    static void join(List<String> lines) {
        for (int k = 0; k < lines.size(); k++) {
            if (FIRST.matcher(lines.get(k)).lookingAt()) {
                int indent = lines.get(k).indexOf('X') + 2;
                int from = k;
                int to = k + 1;
                while (from > 0 && continues(lines.get(from - 1), indent)) {
                    from--;
                }
                while (to < lines.size() && continues(lines.get(to), indent)) {
                    to++;
                }
                if (to - from > 1 && (to == lines.size() || lines.get(to).isBlank())) {
                    List<String> header = lines.subList(from, to);
                    String joined = joined(header);
                    Collections.fill(header, "");
                    lines.set(k, joined);
                }
            }
        }
    }

    private static boolean continues(String line, int indent) {
        return !line.isBlank() && line.startsWith(" ".repeat(indent));
    }

    /** Each piece belongs to the column whose middle is nearest. The names are quoted, as they hold numbers. */
    private static String joined(List<String> header) {
        List<List<MatchResult>> pieces = header.stream()
                .map(line -> PIECE.matcher(line).results().toList())
                .toList();
        List<MatchResult> columns = Collections.max(pieces, Comparator.comparingInt(List::size));
        List<String> names = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        pieces.stream().flatMap(List::stream).forEach(piece -> {
            int column = IntStream.range(0, columns.size())
                    .boxed()
                    .min(Comparator.comparingInt(j ->
                            Math.abs(columns.get(j).start() + columns.get(j).end() - piece.start() - piece.end())))
                    .orElseThrow();
            names.set(column, names.get(column) + piece.group());
        });
        return names.stream()
                .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining("  "));
    }
}
