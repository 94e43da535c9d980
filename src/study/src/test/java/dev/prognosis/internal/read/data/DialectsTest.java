package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.table.CsvWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes random tables in random dialects, and reads them back exactly. */
class DialectsTest {
    private static final List<String> WESTERN = List.of("h", "E", "Höhe", "épaisseur", "x_1", "rho", "F2", "t.web");
    private static final List<String> ANY = List.of("h", "σ", "высота", "板厚", "두께", "x_1", "سمك", "Höhe");

    @TempDir
    Path folder;

    private static <T> T any(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** One way of writing a table. */
    private static final class Dialect {
        final String charset;
        final String delimiter;
        final boolean aligned;
        final boolean comma;
        final boolean quoted;
        final String notation;
        final String index;

        Dialect(SplittableRandom random) {
            charset = any(random, List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
            delimiter = any(random, List.of(",", ", ", ";", "\t", "|", " ", "   "));
            aligned = delimiter.isBlank() && !delimiter.equals("\t");
            quoted = random.nextInt(4) == 0;
            comma = random.nextInt(3) == 0 && (quoted || !delimiter.contains(","));
            notation = any(
                    random,
                    List.of("plain", "plain", "E", "D", quoted || !delimiter.contains(",") ? "grouped" : "plain"));
            index = any(random, List.of("none", "none", "run", "short", aligned && !quoted ? "short" : ""));
        }

        String line(List<String> cells) {
            return cells.stream().map(cell -> quoted ? '"' + cell + '"' : cell).collect(Collectors.joining(delimiter));
        }

        String number(BigDecimal value) {
            String text = switch (notation) {
                case "plain" -> value.toPlainString();
                case "grouped" -> String.format(Locale.ROOT, "%,." + value.scale() + "f", value);
                default -> String.format(Locale.ROOT, "%.9E", value).replace("E", notation);
            };
            return comma ? text.replace(',', '_').replace('.', ',').replace('_', '.') : text;
        }
    }

    @Test
    void randomTablesReadBackExactly() {
        List<String> misread = new ArrayList<>();
        for (int seed = 0; seed < 1500; seed++) {
            try {
                roundTrip(new SplittableRandom(seed));
            } catch (AssertionError | BadInputException e) {
                misread.add("seed " + seed + ": " + e.getMessage());
            }
        }
        assertThat(misread).isEmpty();
    }

    private void roundTrip(SplittableRandom random) {
        Dialect dialect = new Dialect(random);
        List<String> names = new ArrayList<>(dialect.charset.startsWith("UTF") ? ANY : WESTERN);
        Collections.rotate(names, random.nextInt(8));
        names = names.subList(0, 2 + random.nextInt(6));
        int rows = 8 + random.nextInt(20);
        double[][] values = new double[names.size()][rows];
        List<String> lines = new ArrayList<>(head(random, dialect, names));
        int[] scales = random.ints(names.size(), 1, 9).toArray();
        scales[0] = 5;
        for (int i = 0; i < rows; i++) {
            List<String> cells =
                    new ArrayList<>(dialect.index.equals("none") ? List.of() : List.of(String.valueOf(i + 1)));
            for (int j = 0; j < names.size(); j++) {
                BigDecimal value = BigDecimal.valueOf(random.nextLong(-9_999_999, 99_999_999), scales[j]);
                boolean failed = j == names.size() - 1 && i > 0 && random.nextInt(12) == 0;
                values[j][i] = failed ? Double.NaN : Double.parseDouble(value.toString());
                cells.add(
                        failed
                                ? any(random, List.of("NaN", "NA", "#DIV/0!", "*******", dialect.aligned ? "nan" : ""))
                                : dialect.number(value));
            }
            lines.add(dialect.line(cells));
            if (random.nextInt(15) == 0) {
                lines.add(any(random, List.of("", "# restarted at step 12, on node 3")));
            }
        }
        String end = any(random, List.of("\n", "\r\n", "\r"));
        String text = (dialect.charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "")
                + String.join(end, lines)
                + end.repeat(random.nextInt(3));

        String shown = String.join("\n", lines.subList(0, 5));
        Dataset dataset =
                Loading.table(folder, text.getBytes(Charset.forName(dialect.charset)), names.get(names.size() - 1));

        assertThat(Loading.inputs(dataset)).as(shown).isEqualTo(names.subList(0, names.size() - 1));
        assertThat(dataset.runs().columns()).as(shown).isDeepEqualTo(Arrays.copyOf(values, names.size() - 1));
        assertThat(Loading.response(dataset)).as(shown).isEqualTo(values[names.size() - 1]);
    }

    private static List<String> head(SplittableRandom random, Dialect dialect, List<String> names) {
        List<String> lines = new ArrayList<>(any(
                random,
                List.of(
                        List.of(),
                        List.of("Beam study, March 2026", ""),
                        List.of("% Solver version 6.1", "% 2 cores"))));
        String unit = any(random, List.of("", "", " [mm]", " (MPa)", "[N]"));
        List<String> first = List.of("none", "short").contains(dialect.index) ? List.of() : List.of(dialect.index);
        String mark = first.isEmpty() && !dialect.index.equals("short") ? any(random, List.of("", "", "# ", "%")) : "";
        lines.add(mark
                + dialect.line(Stream.concat(first.stream(), names.stream().map(name -> name + unit))
                        .toList()));
        if (unit.isEmpty() && dialect.index.equals("none") && random.nextInt(3) == 0) {
            lines.add(dialect.line(Collections.nCopies(names.size(), any(random, List.of("mm", "[kg]")))));
        }
        return lines;
    }

    @Test
    void writtenCsvReadsBackAndHoldsNoFormula() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = random.longs(200)
                .mapToDouble(Double::longBitsToDouble)
                .filter(value -> Math.abs(value) <= 1e120)
                .toArray();
        CsvWriter csv = new CsvWriter().row(List.of("=1+1", "@w, \"tip\""));
        Arrays.stream(values).forEach(value -> csv.row(List.of(random.nextDouble(), value)));

        Dataset dataset = Loading.table(folder, csv.text(), "@w, \"tip\"");

        assertThat(csv.text()).startsWith("'=1+1,\"'@w");
        assertThat(Loading.inputs(dataset)).containsExactly("=1+1");
        assertThat(Loading.response(dataset)).containsExactly(values);
    }

    @Test
    void thousandsThatOnlyOtherColumnsSuggestRaiseAWarningUntilTheMarkIsDeclared(@TempDir Path scratch) {
        String table = "x;y\n" + Loading.rows(10, i -> "0," + i + "5;" + (i + 1) + ".137");
        Dataset guessed = Loading.table(scratch, table, "y");
        assertThat(Loading.response(guessed)).startsWith(1137);
        assertThat(guessed.summary().warnings())
                .anyMatch(warning -> warning.startsWith("In `y`, the point was taken to separate thousands"));
        assertThat(Loading.study(scratch, "responses: [y]\nruns: runs.csv\ntable: {decimal: comma}\n")
                        .summary()
                        .warnings())
                .isEmpty();
    }
}
