package dev.prognosis.internal.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Headers of more than one row. */
final class HeaderLevels {
    private HeaderLevels() {}

    /** Where the upper row repeats or spans names, as "stress" does over "min" and "max", the names of both rows. */
    static Optional<List<Heading>> joined(List<String> upper, Line lower) {
        if (lower.numbers() > 0 || lower.words() < 2 || Units.fill(lower.cells())) {
            return Optional.empty();
        }
        // Aligned rows have no cell under a first name that needs no second.
        int shift = lower.width() == upper.size() - 1
                        && Collections.frequency(upper, upper.get(0)) == 1
                        && Collections.frequency(upper, upper.get(upper.size() - 1)) > 1
                ? 1
                : 0;
        List<String> spread = new ArrayList<>();
        for (int j = 0; j < upper.size(); j++) {
            boolean spanned =
                    j > 0 && upper.get(j).isEmpty() && !lower.cell(j - shift).isEmpty();
            spread.add(spanned ? spread.get(j - 1) : upper.get(j));
        }
        List<Heading> names = IntStream.range(0, spread.size())
                .mapToObj(j -> Heading.of(
                        Collections.frequency(spread, spread.get(j)) > 1
                                ? (spread.get(j) + " " + lower.cell(j - shift)).strip()
                                : spread.get(j)))
                .toList();
        return new HashSet<>(names).size() > new HashSet<>(spread).size() ? Optional.of(names) : Optional.empty();
    }

    /** Under an unnamed index, every run has a label, and only the rows of the header have none. */
    static boolean lacksIndex(Grid grid, List<String> header, Line line) {
        List<Line> below = grid.lines().stream()
                .filter(other -> other.number() > line.number() && other.numbers() > 0 && !other.comment())
                .dropWhile(other -> other.cell(0).isEmpty())
                .toList();
        return header.get(0).isEmpty()
                && line.cell(0).isEmpty()
                && line.numbers() > 0
                && below.size() > 1
                && below.stream().noneMatch(other -> other.cell(0).isEmpty())
                && IntStream.range(0, line.width())
                        .noneMatch(j -> line.spelling(j).number() && line.spelling(j) != Spelling.WHOLE);
    }

    /** The cells of a lower row, where one that is empty has the name that reaches down to it from the row above. */
    static List<String> completed(Line upper, Line lower) {
        boolean level =
                upper.number() + 1 == lower.number() && !upper.comment() && upper.numbers() == 0 && upper.words() > 1;
        return IntStream.range(0, level ? Math.max(upper.filledWidth(), lower.width()) : lower.width())
                .mapToObj(j -> level && lower.cell(j).isEmpty() ? upper.cell(j) : lower.cell(j))
                .toList();
    }
}
