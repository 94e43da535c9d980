package dev.prognosis.internal.read.table;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites the headers that solvers wrap in keywords or brackets, or spread over two lines, as plain ones. */
final class SolverHeaders {
    private static final Pattern TECPLOT = Pattern.compile("(?i) *variables *=(.*)");
    private static final Pattern FLUENT = Pattern.compile("\\s*\\((\".*\")\\s*\\)\\s*");
    private static final Pattern NAME = Pattern.compile("\"[^\"]*\"|[^\\s,\"]+");
    private static final Pattern PROBES = Pattern.compile("#\\s*Probe(\\s[\\s\\d]+)");
    private static final Pattern TIME = Pattern.compile("#\\s*Time\\s*");

    private SolverHeaders() {}

    /** Tecplot and Fluent list the names with commas or spaces between them, whatever the rows have. */
    static String plain(String line, char delimiter) {
        for (Pattern dialect : List.of(TECPLOT, FLUENT)) {
            Matcher header = dialect.matcher(line);
            if (header.matches()) {
                return NAME.matcher(header.group(1))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.joining(String.valueOf(delimiter)));
            }
        }
        return line;
    }

    /** OpenFOAM numbers its probes on one line, and names the first column on the next. */
    static void joinProbes(List<String> lines) {
        for (int k = 1; k < lines.size() && lines.get(k).startsWith("#"); k++) {
            Matcher probes = PROBES.matcher(lines.get(k - 1));
            if (probes.matches() && TIME.matcher(lines.get(k)).matches()) {
                lines.set(k, "# Time" + probes.group(1));
                lines.set(k - 1, "");
            }
        }
    }
}
