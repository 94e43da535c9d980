package dev.prognosis.internal.read.table;

import java.util.ArrayList;
import java.util.List;

/** HSPICE's measurements, whose header and rows each run over several lines. */
final class WrappedRows {
    private static final String LAST_NAME = "alter#";

    private WrappedRows() {}

    static void join(List<String> lines) {
        if (!lines.get(0).startsWith("$DATA1")
                || lines.stream().noneMatch(line -> line.strip().endsWith(LAST_NAME))) {
            return;
        }
        List<String> cells = new ArrayList<>();
        int width = Integer.MAX_VALUE;
        int start = 0;
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.set(k, "").strip();
            if (line.isEmpty() || line.startsWith("$") || line.startsWith(".TITLE")) {
                continue;
            }
            start = cells.isEmpty() ? k : start;
            cells.addAll(Cells.split(line, ' '));
            width = line.endsWith(LAST_NAME) ? cells.size() : width;
            lines.set(start, String.join("\t", cells));
            if (cells.size() >= width) {
                cells.clear();
            }
        }
    }
}
