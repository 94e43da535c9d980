package dev.prognosis.internal.read.table;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cells that hold several numbers: vectors in brackets, as OpenFOAM and NumPy write them, a magnitude with its phase, as
 * LTspice does, and complex numbers. Each number gets a column.
 */
final class Components {
    private static final String UNSIGNED = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final String NUMBER = "([-+]?" + UNSIGNED + ")";

    /** Any character may stand for the degree sign, as a wrong code page leaves it. */
    private static final Pattern POLAR =
            Pattern.compile("\\(?" + NUMBER + " ?(dB)? ?[,∠] ?" + NUMBER + " ?(?:deg|[^\\x00-\\x7F]{1,2})\\)?");

    private static final Pattern COMPLEX = Pattern.compile("\\(?" + NUMBER + " ?([-+]) ?(" + UNSIGNED + ")[ij]\\)?");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;()\\[\\]]+");

    /** A heading such as (total_x total_y total_z) or forces(pressure viscous). */
    private static final Pattern LISTED = Pattern.compile("(\\w*)\\((\\w+(?:,? +\\w+)+)\\)");

    /** OpenFOAM's order for vectors, symmetric tensors and tensors. */
    private static final Map<Integer, String> AXES =
            Map.of(3, "x y z", 6, "xx xy xz yy yz zz", 9, "xx xy xz yx yy yz zx zy zz");

    /** Two numbers in full precision are shorter, and the patterns are slow on long runs of digits. */
    private static final int LONGEST_PAIR = 80;

    private Components() {}

    /** [1] is rather a unit. */
    static boolean spelled(String cell) {
        return "([+-.0123456789".indexOf(cell.charAt(0)) >= 0
                && !cell.equals("[1]")
                && numbers(Brackets.shown(cell)).length > 0;
    }

    /** Empty for any other cell. */
    private static double[] numbers(String cell) {
        if (cell.length() <= LONGEST_PAIR) {
            double[] pair = pair(cell);
            if (pair.length > 0) {
                return pair;
            }
        }
        return vector(cell);
    }

    private static double[] pair(String cell) {
        Matcher polar = POLAR.matcher(cell);
        if (polar.matches()) {
            return new double[] {Double.parseDouble(polar.group(1)), Double.parseDouble(polar.group(3))};
        }
        Matcher complex = COMPLEX.matcher(cell);
        return complex.matches()
                ? complex(Double.parseDouble(complex.group(1)), Double.parseDouble(complex.group(2) + complex.group(3)))
                : new double[0];
    }

    private static double[] complex(double real, double imaginary) {
        return new double[] {
            real, imaginary, StrictMath.hypot(real, imaginary), Math.toDegrees(StrictMath.atan2(imaginary, real))
        };
    }

    private static double[] vector(String cell) {
        boolean square = cell.startsWith("[") && cell.endsWith("]");
        if (!(square || cell.startsWith("(")) || Brackets.closing(cell, 0) != cell.length() - 1) {
            return new double[0];
        }
        List<String> parts =
                SEPARATOR.splitAsStream(cell).filter(part -> !part.isEmpty()).toList();
        boolean numeric =
                parts.stream().allMatch(part -> Spelling.ofSingle(part).number() || part.matches("(?i)[-+]?(nan|inf)"));
        return numeric && (square || parts.size() > 1)
                ? parts.stream()
                        .mapToDouble(part -> Spelling.ofSingle(part).value(part, false))
                        .toArray()
                : new double[0];
    }

    /** The column itself, unless its cells all hold equally many numbers, or none. */
    static List<Column> of(Column column, Consumer<List<String>> spend) {
        String first = IntStream.range(0, column.size())
                .filter(row -> Double.isNaN(column.number(row)) && !column.missing(row))
                .mapToObj(column::text)
                .findFirst()
                .orElse("");
        int count = column.name().isEmpty() ? 0 : numbers(first).length;
        if (count == 0) {
            return List.of(column);
        }
        int[] filled = IntArrays.where(column.size(), row -> !column.missing(row));
        // COMSOL leaves out an imaginary part of zero.
        boolean complex = COMPLEX.matcher(first).matches();
        IntFunction<double[]> cells = row -> complex && !Double.isNaN(column.number(row))
                ? complex(column.number(row), 0)
                : numbers(column.text(row));
        double[][] parts = new double[count][];
        for (int row : filled) {
            double[] own = cells.apply(row);
            if (own.length != count) {
                return List.of(column);
            }
            spend.accept(Collections.nCopies(count - 1, ""));
        }
        Arrays.setAll(parts, k -> Vectors.filled(column.size(), Double.NaN));
        for (int row : filled) {
            double[] own = cells.apply(row);
            for (int k = 0; k < count; k++) {
                parts[k][row] = Double.isFinite(own[k]) ? own[k] : Double.NaN;
            }
        }
        List<Heading> headings = headings(column.heading(), first, count);
        boolean ownName = headings.get(0).name().equals(column.name());
        // A few tuples that recur, such as the sizes of layers, are the levels of a category.
        boolean labels = !ownName && 2 * column.texts().distinct().count() <= column.size();
        List<Column> columns = new ArrayList<>(labels ? List.of(column) : List.of());
        for (int k = 0; k < count; k++) {
            double[] part = parts[k];
            columns.add(new Column(
                            headings.get(k),
                            part,
                            row -> !Double.isNaN(part[row])
                                    ? CsvWriter.number(part[row])
                                    : column.missing(row) ? column.text(row) : "NaN")
                    .as(labels ? Column.Origin.COMPONENT : Column.Origin.PLAIN));
        }
        return columns;
    }

    private static List<Heading> headings(Heading whole, String cell, int count) {
        String name = whole.name();
        Matcher polar = POLAR.matcher(cell);
        if (polar.matches()) {
            return List.of(
                    whole.withUnit(Objects.requireNonNullElse(polar.group(2), "")), heading(name + " phase", "deg"));
        }
        if (COMPLEX.matcher(cell).matches()) {
            return Stream.of("real", "imag", "magnitude", "phase")
                    .map(part -> heading(name + " " + part, part.equals("phase") ? "deg" : whole.unit()))
                    .toList();
        }
        if (count == 1) {
            return List.of(whole);
        }
        Matcher listed = LISTED.matcher(whole.text());
        List<String> groups = listed.matches()
                ? SEPARATOR
                        .splitAsStream(listed.group(2))
                        .map(part -> listed.group(1).isEmpty() ? part : listed.group(1) + "_" + part)
                        .toList()
                : List.of(name);
        List<String> names = count % groups.size() == 0 ? groups : List.of(name);
        return names.stream()
                .flatMap(group -> suffixes(count / names.size(), cell.startsWith("("))
                        .map(suffix -> heading(group + suffix, whole.unit())))
                .toList();
    }

    private static Stream<String> suffixes(int count, boolean round) {
        String axes = round ? AXES.get(count) : null;
        return axes != null
                ? Stream.of(axes.split(" ", -1)).map(axis -> "_" + axis)
                : IntStream.range(0, count).mapToObj(k -> count == 1 ? "" : "[" + k + "]");
    }

    private static Heading heading(String name, String unit) {
        return new Heading(name, unit, name, "");
    }
}
