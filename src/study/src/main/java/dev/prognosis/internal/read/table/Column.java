package dev.prognosis.internal.read.table;

import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One column of a table: each cell as text, and as a number where it is one. */
public final class Column {
    private final Heading heading;
    private final double[] numbers;
    private final IntFunction<String> texts;

    private final IntPredicate absent;
    private final Origin origin;

    /** What reading has shown of a column, beyond its heading and cells. */
    public enum Origin {
        PLAIN,
        KEY,
        AMONG_RESPONSES,
        /** From the line before a block of a sweep. */
        STEP,
        /** A position of a curve whose table is that of the runs. */
        CURVE,
        /** A part of cells such as (64, 32) that are labels as a whole. */
        COMPONENT
    }

    Column(Heading heading, double[] numbers, IntFunction<String> texts) {
        this(heading, numbers, texts, row -> false);
    }

    Column(Heading heading, double[] numbers, IntFunction<String> texts, IntPredicate absent) {
        this(heading, numbers, texts, absent, Origin.PLAIN);
    }

    private Column(Heading heading, double[] numbers, IntFunction<String> texts, IntPredicate absent, Origin origin) {
        this.origin = origin;
        this.absent = absent;
        this.heading = heading;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** A column that is computed, with NaN for an empty cell. */
    public static Column of(String name, String unit, double[] numbers) {
        return new Column(
                new Heading(name, unit, name, ""),
                numbers,
                row -> Double.isNaN(numbers[row]) ? "" : CsvWriter.number(numbers[row]));
    }

    public Heading heading() {
        return heading;
    }

    public Origin origin() {
        return origin;
    }

    public Column as(Origin other) {
        return new Column(heading, numbers, texts, absent, other);
    }

    /** The same cells under another heading. */
    public Column called(String name, String unit) {
        return new Column(
                new Heading(name, unit, name, "")
                        .withLetters(unit.isEmpty() && heading.suffix() ? Heading.Letters.PLAIN : heading.letters()),
                numbers,
                texts,
                absent,
                origin);
    }

    public String name() {
        return heading.name();
    }

    public int size() {
        return numbers.length;
    }

    /** Finite, or NaN where the cell holds no number. */
    public double number(int row) {
        return numbers[row];
    }

    public String text(int row) {
        return texts.apply(row);
    }

    /** Whether the row comes from a table that has no such column, so that its empty cell means nothing. */
    public boolean absent(int row) {
        return absent.test(row);
    }

    public Stream<String> texts() {
        return IntStream.range(0, numbers.length).mapToObj(texts);
    }

    /** Whether the cell is empty, or holds what tools write for no value, such as NA or #DIV/0!. */
    public boolean missing(int row) {
        return Double.isNaN(numbers[row]) && !Spelling.of(text(row)).label();
    }

    /** Whether the file says that the quantity has no point in this row, which is no failure. */
    public boolean gap(int row) {
        return Double.isNaN(numbers[row]) && (absent(row) || text(row).equalsIgnoreCase(Spelling.NO_POINT));
    }

    /** Whether the cell is one of the numbers, as it was written or after a conversion of its unit. */
    public boolean isAmong(int row, double[] marks) {
        return marks.length > 0
                && Arrays.stream(marks).anyMatch(mark -> mark == numbers[row] || mark == parse(text(row)));
    }

    /** The numbers times a power of ten. The texts stay as the file has them. */
    Column scaled(int power, String unit) {
        return new Column(
                new Heading(heading.name(), unit, heading.text(), heading.code()),
                Vectors.map(numbers, value -> Unit.scaled(value, power)),
                texts,
                absent,
                origin);
    }

    boolean isCopyOf(Column other) {
        return heading.text().equals(other.heading.text())
                && texts().toList().equals(other.texts().toList());
    }

    /** The sizes of the numbers, apart from zeros, which are the same in every unit. */
    public List<Double> sizes() {
        return Arrays.stream(numbers)
                .map(Math::abs)
                .filter(size -> size > 0)
                .boxed()
                .toList();
    }

    public int countNumbers() {
        return (int) Arrays.stream(numbers).filter(Double::isFinite).count();
    }

    public int countWords() {
        return (int) IntStream.range(0, numbers.length)
                .filter(row -> Double.isNaN(numbers[row]) && !missing(row))
                .count();
    }

    /** The given rows, with an empty cell for each -1. */
    public Column pick(int[] rows) {
        return new Column(
                heading,
                Arrays.stream(rows)
                        .mapToDouble(row -> row < 0 ? Double.NaN : numbers[row])
                        .toArray(),
                at -> rows[at] < 0 ? "" : text(rows[at]),
                at -> rows[at] >= 0 && absent(rows[at]),
                origin == Origin.COMPONENT ? origin : Origin.PLAIN);
    }

    /** The number that a solver printed, with a decimal point or in Fortran's way; NaN for all else. */
    public static double parse(String text) {
        Spelling spelling = Spelling.of(text);
        return text.indexOf(',') >= 0
                ? (spelling == Spelling.COMMA ? spelling.value(text, true) : Double.NaN)
                : spelling.value(text, false);
    }
}
