package dev.prognosis.internal.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Picks from a file of several tables, such as a report that Abaqus appends to, those that have the wanted columns. */
final class AppendedTables {
    private static final Pattern VALUES = Pattern.compile("[\\s\"]*[-+]?\\.?\\d[-+.,\\deEdD]*(?:[\\s,;|\"]|$)");
    private static final Pattern GAP = Pattern.compile("\\s*[\t,;|]\\s*| {2,}");

    /** A header, from the first line of text before it, with how many of the wanted names it has. */
    private record Section(int start, long matches) {}

    private AppendedTables() {}

    /** Empties the lines of the others, so that the rest keep their numbers. */
    static void keep(List<String> lines, List<String> wanted) {
        List<Section> sections = new ArrayList<>();
        Set<String> names = new HashSet<>();
        int text = 0;
        int width = 0;
        for (int k = 0; k < lines.size(); k++) {
            if (!VALUES.matcher(lines.get(k)).lookingAt()) {
                continue;
            }
            if (text < k) {
                int own =
                        cells(lines.get(k)).stream().mapToInt(List::size).max().orElse(0);
                List<List<String>> headers = new ArrayList<>();
                for (String line : lines.subList(text, k)) {
                    headers.addAll(asHeader(line, own, own != width, names));
                }
                if (!headers.isEmpty()) {
                    sections.add(new Section(
                            text,
                            headers.stream()
                                    .mapToLong(cells -> Heading.matches(cells, wanted))
                                    .max()
                                    .orElse(0)));
                    headers.forEach(names::addAll);
                }
                width = own;
            }
            text = k + 1;
        }
        long most = sections.stream().mapToLong(Section::matches).max().orElse(0);
        for (int s = 0; s < sections.size(); s++) {
            if (sections.get(s).matches < most) {
                int end = s + 1 < sections.size() ? sections.get(s + 1).start : lines.size();
                Collections.fill(lines.subList(sections.get(s).start, end), "");
            }
        }
    }

    /**
     * The ways in which a line gives a name to each column. Words with single spaces between them may be a title within
     * a table, unless the rows change their width or a word has been a name before.
     */
    private static List<List<String>> asHeader(String line, int width, boolean otherWidth, Set<String> names) {
        List<List<String>> ways = cells(line.substring(Cells.commentMark(line)));
        return IntStream.range(0, ways.size())
                .filter(way -> way == 0 || otherWidth || ways.get(way).stream().anyMatch(names::contains))
                .mapToObj(ways::get)
                .filter(cells -> cells.size() == width
                        && !Units.fill(cells)
                        && cells.stream().allMatch(cell -> Spelling.of(cell) == Spelling.WORD && !cell.contains("=")))
                .toList();
    }

    /** Split at delimiters and wide gaps, and then at any space. */
    private static List<List<String>> cells(String line) {
        return List.of(
                Brackets.split(
                        line.strip(),
                        false,
                        text -> Cells.split(GAP.matcher(text).replaceAll("\t"), '\t')),
                Brackets.split(line, false, text -> Cells.split(text, ' ')));
    }
}
