package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts tables one below the other. Columns are matched by name, never by position. */
final class Concatenation {
    /** A table of earlier runs need not have the columns that `run` adds to its own. */
    private static final Set<String> BOOKKEEPING = Set.of("", "run", "status", "placement", "reason");

    private Concatenation() {}

    static Table of(List<Table> tables) {
        if (tables.size() == 1) {
            return tables.get(0);
        }
        List<Table.Place> places =
                tables.stream().flatMap(table -> table.places().stream()).toList();
        Map<String, Map<Integer, Column>> pieces = new LinkedHashMap<>();
        for (int t = 0; t < tables.size(); t++) {
            Map<String, Integer> seen = new HashMap<>();
            Set<String> own = tables.get(t).columns().stream().map(Column::name).collect(Collectors.toSet());
            for (Column column : tables.get(t).columns()) {
                String loose = Names.loose(column.name());
                String name = column.name();
                if (!pieces.containsKey(name) && t > 0) {
                    name = pieces.keySet().stream()
                            .filter(known ->
                                    !own.contains(known) && Names.loose(known).equals(loose))
                            .findFirst()
                            .orElse(name);
                }
                pieces.computeIfAbsent(
                                name + "\n".repeat(seen.merge(name, 1, Integer::sum) - 1), key -> new TreeMap<>())
                        .put(t, column);
            }
            if (pieces.size() > Limits.COLUMNS || (long) pieces.size() * places.size() > Limits.CELLS) {
                throw Limits.passed(
                        tables.get(t).places().get(0).file(),
                        Limits.CELLS,
                        "cells together with the other tables",
                        "give all tables the same columns");
            }
        }
        int[] starts = new int[tables.size() + 1];
        Arrays.setAll(
                starts, t -> t == 0 ? 0 : starts[t - 1] + tables.get(t - 1).size());
        List<String> warnings = new ArrayList<>(named(tables, Table::warnings));
        Set<String> notes = new LinkedHashSet<>(named(tables, Table::notes));
        List<Column> columns = new ArrayList<>();
        for (Map<Integer, Column> parts : pieces.values()) {
            applySuffixes(parts, notes::add);
            Column column = stacked(tables, parts, starts, notes::add);
            columns.add(column);
            IntStream.range(0, tables.size())
                    .filter(t -> !parts.containsKey(t) && !BOOKKEEPING.contains(column.name()))
                    .findFirst()
                    .ifPresent(t -> {
                        Table.Place place = tables.get(t).places().get(0);
                        warnings.add("The rows from line " + place.line() + " of "
                                + place.file().getFileName() + " have no column " + Wording.quoted(column.name())
                                + ", which others have.");
                    });
        }
        return new Table(
                columns,
                places,
                tables.stream().flatMap(table -> table.sources().stream()).toList(),
                tables.stream().flatMap(table -> table.skipped().stream()).toList(),
                List.copyOf(notes),
                warnings,
                tables.stream().allMatch(Table::headed));
    }

    /** 950m in one table and 1.2 in another mean what they would in one column. */
    private static void applySuffixes(Map<Integer, Column> parts, Consumer<String> notes) {
        if (parts.values().stream().noneMatch(column -> column.heading().suffix())) {
            return;
        }
        Map<String, List<Double>> sizes = new TreeMap<>();
        parts.values()
                .forEach(column -> sizes.computeIfAbsent(column.heading().unit(), unseen -> new ArrayList<>())
                        .addAll(column.sizes()));
        sizes.values().removeIf(List::isEmpty);
        if (Suffixes.of(sizes).filter(meaning -> meaning.unit().isEmpty()).isPresent()) {
            parts.replaceAll((table, column) -> Conversion.withSuffixApplied(column, Heading.ONE, notes));
        }
    }

    private static Column stacked(
            List<Table> tables, Map<Integer, Column> parts, int[] starts, Consumer<String> notes) {
        double[] numbers = Vectors.filled(starts[tables.size()], Double.NaN);
        Heading heading = parts.values().iterator().next().heading();
        for (Map.Entry<Integer, Column> part : parts.entrySet()) {
            heading = heading.withUnit(part.getValue().heading().statedUnit());
            Column column = Conversion.to(
                    tables.get(part.getKey()), part.getValue(), heading.statedUnit(), "the rows before", notes);

            if (column.heading().letters() == Heading.Letters.FACTORS) {
                heading = heading.withLetters(Heading.Letters.FACTORS);
            }
            for (int i = 0; i < column.size(); i++) {
                numbers[starts[part.getKey()] + i] = column.number(i);
            }
        }
        IntUnaryOperator tableOf = row -> {
            int found = Arrays.binarySearch(starts, row);
            return found >= 0 ? found : -found - 2;
        };
        return new Column(
                        heading,
                        numbers,
                        row -> {
                            int t = tableOf.applyAsInt(row);
                            Column part = parts.get(t);
                            return part == null ? "" : part.text(row - starts[t]);
                        },
                        row -> !parts.containsKey(tableOf.applyAsInt(row)))
                .as(parts.values().iterator().next().origin());
    }

    /** Each sentence once, with the files that it concerns. */
    private static List<String> named(List<Table> tables, Function<Table, List<String>> sentences) {
        Map<String, List<String>> files = new LinkedHashMap<>();
        tables.forEach(table -> sentences
                .apply(table)
                .forEach(sentence -> files.computeIfAbsent(sentence, key -> new ArrayList<>())
                        .add(String.valueOf(table.file().getFileName()))));
        return files.entrySet().stream()
                .map(entry -> Wording.listed(entry.getValue()) + ": " + entry.getKey())
                .toList();
    }
}
