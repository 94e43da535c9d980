package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Network parameters in the Touchstone format, whose option line says what the columns are and is no header itself. */
final class Touchstone {
    private static final Pattern OPTIONS = Pattern.compile(
            "(?i)\\s*#(?=.*\\b(?:[kmg]?hz|ma|db|ri)\\b)(?:\\s*\\b(?:[kmg]?hz|[syzhg]|ma|db|ri|r\\s+[\\d.e+]+)\\b\\.?){3,4}\\s*");
    private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.[syz](\\d{1,2})p");
    private static final Pattern PORTS = Pattern.compile("(?i)\\[number of ports]\\s*(\\d{1,2})");

    private Touchstone() {}

    /** Rewrites such a file as a header and one line for each frequency, and leaves any other as it is. */
    static void tabulate(Path file, List<String> lines, List<String> expected) {
        int at = 0;
        while (at < lines.size()
                && (bare(lines.get(at)).isEmpty() || lines.get(at).startsWith("["))) {
            at++;
        }
        // Each option has a default, so the line may be bare where the name or the version shows the format.
        boolean known = EXTENSION.matcher(file.toString()).matches()
                || lines.subList(0, at).stream().anyMatch(line -> line.startsWith("[Version]"));
        if (at == lines.size()
                || !(OPTIONS.matcher(bare(lines.get(at))).matches()
                        || (known && bare(lines.get(at)).startsWith("#")))) {
            return;
        }
        String options = bare(lines.set(at, "")).toUpperCase(Locale.ROOT);
        // The file's own names for the columns stand in a comment.
        boolean named = lines.stream()
                .filter(line -> line.startsWith("!"))
                .map(line -> Cells.split(line.substring(1), ' '))
                .anyMatch(cells -> !expected.isEmpty() && Heading.matches(cells, expected) == expected.size());
        if (named) {
            return;
        }
        lines.replaceAll(Touchstone::bare);
        List<String> keywords = keywords(lines);
        if (keywords.stream().anyMatch(line -> line.matches("(?i)\\[matrix format]\\s*(lower|upper)"))) {
            throw new BadInputException(
                    file, "this Touchstone file holds half of the matrix; export it with `[Matrix Format] Full`");
        }
        int ports = Stream.concat(
                        Stream.of(EXTENSION.matcher(file.toString())),
                        keywords.stream().map(PORTS::matcher))
                .filter(Matcher::matches)
                .map(found -> Integer.parseInt(found.group(1)))
                .findFirst()
                .orElseGet(() -> (int) Math.sqrt(lines.stream()
                                .filter(line -> !line.isEmpty())
                                .findFirst()
                                .map(Touchstone::width)
                                .orElse(0)
                        / 2.0));
        boolean byColumns = ports == 2 && keywords.stream().noneMatch(line -> line.endsWith("12_21"));
        joinRows(lines, 1 + 2 * ports * ports);
        lines.set(at, header(options, ports, byColumns));
    }

    private static String bare(String line) {
        int comment = line.indexOf('!');
        return (comment < 0 ? line : line.substring(0, comment)).strip();
    }

    private static int width(String line) {
        return Cells.split(line, ' ').size();
    }

    /** Takes the keywords of version 2 out, with all that stands under any but that of the network's data. */
    private static List<String> keywords(List<String> lines) {
        List<String> keywords = new ArrayList<>();
        boolean data = true;
        for (int k = 0; k < lines.size(); k++) {
            boolean keyword = lines.get(k).startsWith("[");
            if (keyword) {
                keywords.add(lines.get(k));
                data = lines.get(k).equalsIgnoreCase("[Network Data]");
            }
            lines.set(k, data && !keyword ? lines.get(k) : "");
        }
        return keywords;
    }

    /** Above two ports, a frequency takes several lines. With two, lines of five numbers are noise parameters. */
    private static void joinRows(List<String> lines, int width) {
        int start = 0;
        int filled = 0;
        for (int k = 0; k < lines.size(); k++) {
            List<String> cells = Cells.split(lines.set(k, ""), ' ');
            if (!cells.isEmpty() && !(width == 9 && filled == 0 && cells.size() == 5)) {
                start = filled == 0 ? k : start;
                lines.set(start, (filled == 0 ? "" : lines.get(start) + "\t") + String.join("\t", cells));
                filled = filled + cells.size() >= width ? 0 : filled + cells.size();
            }
        }
    }

    private static String header(String options, int ports, boolean byColumns) {
        List<String> words = List.of(options.substring(1).strip().split("\\s+", -1));
        String unit = Stream.of("Hz", "kHz", "MHz")
                .filter(each -> words.contains(each.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse("GHz");
        String kind = Stream.of("Y", "Z", "H", "G")
                .filter(words::contains)
                .findFirst()
                .orElse("S");
        String linear = kind.equals("S") ? " [1]" : "";
        List<String> parts = words.contains("RI")
                ? List.of(" real" + linear, " imag" + linear)
                : List.of(words.contains("DB") ? " [dB]" : linear, " phase [deg]");
        StringJoiner header = new StringJoiner("\t").add("frequency [" + unit + "]");
        for (int k = 0; k < ports * ports; k++) {
            int row = 1 + (byColumns ? k % ports : k / ports);
            int column = 1 + (byColumns ? k / ports : k % ports);
            parts.forEach(part -> header.add(kind + row + (ports > 9 ? "," : "") + column + part));
        }
        return header.toString();
    }
}
