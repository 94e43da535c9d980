package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses a table that has its runs as columns and the names of its quantities at the start of its rows. */
final class Transposed {
    private static final Pattern RUN_NAME =
            Pattern.compile("(?i)(scenario|run|design( point)?|case|dp|sample|iteration)[ _]?\\d+");

    private Transposed() {}

    static void refuse(Grid grid, List<String> header, List<String> expected) {
        List<String> firsts = grid.lines().stream()
                .filter(line -> line.numbers() > 2 && line.spelling(0) == Spelling.WORD && !line.comment())
                .map(line -> line.cell(0))
                .toList();
        long inHeader = Heading.matches(header, expected);
        boolean runsAcross =
                header.stream().filter(RUN_NAME.asMatchPredicate()).count() > Math.max(2, header.size() / 2);
        if (Heading.matches(firsts, expected) > inHeader || (firsts.size() > 1 && runsAcross && inHeader == 0)) {
            throw new BadInputException(
                    grid.file(),
                    "the table is transposed: its runs are columns, and names such as " + Wording.quoted(firsts.get(0))
                            + " start its rows; transpose it, so that each run is a row");
        }
    }
}
