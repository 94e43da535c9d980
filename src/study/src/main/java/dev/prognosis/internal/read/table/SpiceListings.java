package dev.prognosis.internal.read.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What LTspice exports and ngspice prints. Both put a comma between a real and an imaginary part. */
final class SpiceListings {
    private static final String NUMBER = "\\d\\.\\d+e[-+]\\d+";
    private static final Pattern CARTESIAN =
            Pattern.compile("(?<=\t)(-?" + NUMBER + "),\t?(-?)(" + NUMBER + ")(?=\t|$)");
    private static final String NGSPICE_HEADER = "Index   ";
    private static final Pattern NGSPICE_ROW = Pattern.compile("\\d+\t");

    private SpiceListings() {}

    static void tabulate(List<String> lines) {
        boolean ngspice = IntStream.range(2, lines.size())
                .anyMatch(k -> lines.get(k - 2).startsWith(NGSPICE_HEADER)
                        && lines.get(k - 1).startsWith("---")
                        && NGSPICE_ROW.matcher(lines.get(k)).lookingAt());
        if (ngspice) {
            // The tables stand within a log, whose lines can outnumber their rows.
            lines.replaceAll(line -> line.startsWith(NGSPICE_HEADER)
                    ? line.strip().replaceAll(" +", "\t")
                    : NGSPICE_ROW.matcher(line).lookingAt() ? line.strip() : "");
        }
        if (ngspice || lines.get(0).startsWith("Freq.\t")) {
            lines.replaceAll(line -> CARTESIAN
                    .matcher(line)
                    .replaceAll(cell -> cell.group(1) + (cell.group(2).isEmpty() ? "+" : "-") + cell.group(3) + "j"));
        }
    }
}
