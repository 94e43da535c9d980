package dev.prognosis.internal.read.table;

import java.util.List;
import java.util.regex.Pattern;

/** The AC analyses of LTspice and ngspice in Cartesian form, where a comma stands between the real and the imaginary part. */
final class CartesianCells {
    private static final String NUMBER = "\\d\\.\\d+e[-+]\\d+";
    private static final Pattern CELL = Pattern.compile("(?<=\t)(-?" + NUMBER + "),\t?(-?)(" + NUMBER + ")(?=\t|$)");

    private CartesianCells() {}

    /** Rewrites them as complex numbers, and leaves any other file as it is. */
    static void spell(List<String> lines) {
        if (lines.stream().anyMatch(line -> line.startsWith("Freq.\t") || line.startsWith("Index   "))) {
            lines.replaceAll(line -> CELL.matcher(line)
                    .replaceAll(cell -> cell.group(1) + (cell.group(2).isEmpty() ? "+" : "-") + cell.group(3) + "j"));
        }
    }
}
