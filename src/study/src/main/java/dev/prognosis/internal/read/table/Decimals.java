package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Settles whether 1.234 and 1,234 are near one or near a thousand, from the numbers that leave no doubt. */
final class Decimals {
    private final Grid grid;
    private final @Nullable Character declared;
    private final Set<Spelling> inFile = EnumSet.noneOf(Spelling.class);
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Decimals(Grid grid, List<Layout.Block> blocks, @Nullable Character declared) {
        this.grid = grid;
        this.declared = declared;
        for (Layout.Block block : blocks) {
            for (Line row : block.rows()) {
                for (int j = 0; j < row.width(); j++) {
                    inFile.add(row.spelling(j));
                }
            }
        }
    }

    boolean usesComma() {
        return declared != null ? declared == ',' : inFile.contains(Spelling.COMMA);
    }

    Set<String> notes() {
        return notes;
    }

    Set<String> warnings() {
        return warnings;
    }

    /** The column's numbers, with NaN for all else, and the unit that its cells name, if they do. */
    record Parsed(double[] numbers, String unit, Heading.Letters letters) {
        Parsed(double[] numbers, String unit) {
            this(numbers, unit, Heading.Letters.PLAIN);
        }
    }

    Parsed parse(List<Line> rows, int column, String name) {
        String[] suffixes = new String[rows.size()];
        Arrays.fill(suffixes, "");
        String[] cells = new String[rows.size()];
        Spelling[] spellings = new Spelling[rows.size()];
        boolean touching = true;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = rows.get(i).cell(column);
            spellings[i] = rows.get(i).spelling(column);
            Optional<Units.Quantity> quantity =
                    spellings[i] == Spelling.WORD ? Units.inCell(cells[i]) : Optional.empty();
            if (quantity.isPresent()) {
                cells[i] = quantity.get().number();
                spellings[i] = Spelling.of(cells[i]);
                suffixes[i] = quantity.get().unit();
                touching &= rows.get(i).cell(column).equals(cells[i] + suffixes[i]);
            }
        }
        boolean comma = decimalComma(rows, Arrays.asList(spellings), cells, name);
        double[] numbers = new double[cells.length];
        Arrays.setAll(numbers, i -> spellings[i].value(cells[i], comma));
        boolean percentages = Arrays.stream(cells)
                .anyMatch(cell -> cell.endsWith("%") && Spelling.of(cell).number());
        if (percentages) {
            notes.add("Percentages in " + Wording.quoted(name) + " were read as fractions.");
        }
        return Arrays.stream(suffixes).allMatch(String::isEmpty)
                ? new Parsed(numbers, percentages ? Heading.ONE : "")
                : scaled(numbers, suffixes, touching, name);
    }

    private Parsed scaled(double[] numbers, String[] suffixes, boolean touching, String name) {
        Map<String, List<Double>> sizes = new TreeMap<>();
        for (int i = 0; i < numbers.length; i++) {
            // Zero is the same in every unit.
            if (Math.abs(numbers[i]) > 0) {
                sizes.computeIfAbsent(suffixes[i], unseen -> new ArrayList<>()).add(Math.abs(numbers[i]));
            }
        }
        Optional<Suffixes> meaning = Suffixes.of(sizes);
        if (meaning.isEmpty()) {
            // Labels such as 2A and 2T, or values that nobody converted: they stay text either way.
            return new Parsed(
                    Vectors.tabulate(numbers.length, i -> suffixes[i].isEmpty() ? numbers[i] : Double.NaN), "");
        }
        if (meaning.get().scales()) {
            notes.add(Suffixes.note(name));
        }
        return new Parsed(
                Vectors.tabulate(numbers.length, i -> meaning.get().value(numbers[i], suffixes[i])),
                meaning.get().unit(),
                meaning.get().letters(touching));
    }

    private boolean decimalComma(List<Line> rows, List<Spelling> spellings, String[] cells, String name) {
        Set<Spelling> own = EnumSet.copyOf(spellings);
        boolean points = own.contains(Spelling.POINT_OR_THOUSANDS);
        boolean commas = own.contains(Spelling.COMMA_OR_THOUSANDS);
        if (declared != null || !(points || commas)) {
            return usesComma();
        }
        boolean ownEvidence = own.contains(Spelling.POINT) || own.contains(Spelling.COMMA);
        Set<Spelling> evidence = ownEvidence ? own : inFile;
        boolean comma = evidence.contains(Spelling.COMMA);
        if (comma != evidence.contains(Spelling.POINT)) {
            if (comma ? points : commas) {
                String reading = "In " + Wording.quoted(name) + ", the " + (comma ? "point" : "comma")
                        + " was taken to separate thousands";
                if (ownEvidence || own.contains(Spelling.WHOLE)) {
                    notes.add(reading + ".");
                } else {
                    // The column may come from another program, and its values are then a thousand times too large.
                    warnings.add(reading
                            + ", because other columns have the other decimal mark. If that is right, confirm it with `table: {decimal: "
                            + (comma ? "comma" : "point") + "}`; if not, give all columns the same mark.");
                }
            }
            return comma;
        }
        // Three fixed decimals are common. Thousands would show themselves by smaller values without a mark.
        if (!comma
                && !commas
                && !inFile.contains(Spelling.COMMA_OR_THOUSANDS)
                && (grid.delimiter() == ','
                        || grid.delimiter() == ' '
                        || (grid.delimiter() != ';' && !own.contains(Spelling.WHOLE)))) {
            return false;
        }
        int at = spellings.indexOf(commas ? Spelling.COMMA_OR_THOUSANDS : Spelling.POINT_OR_THOUSANDS);
        throw new BadInputException(
                grid.file(),
                rows.get(at).number(),
                Wording.quoted(cells[at]) + " in " + Wording.quoted(name)
                        + " is ambiguous, as its mark may separate decimals or thousands; name the decimal mark in a study file, with `table: {decimal: point}` or `table: {decimal: comma}`");
    }
}
