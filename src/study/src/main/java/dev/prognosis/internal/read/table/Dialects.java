package dev.prognosis.internal.read.table;

import java.nio.file.Path;
import java.util.List;

/** Rewrites the files of solvers as plain tables. Each line keeps its number, for messages. */
final class Dialects {
    private Dialects() {}

    /** Each dialect leaves the files of any other as they are. */
    static void tabulate(Path file, List<String> lines, List<String> expected) {
        if (lines.isEmpty()) {
            return;
        }
        Touchstone.tabulate(file, lines, expected);
        SolverHeaders.joinProbes(lines);
        SpiceListings.tabulate(lines);
        XyPlots.tabulate(lines);
        WrappedRows.join(lines);
        WrappedNames.join(lines);
    }
}
