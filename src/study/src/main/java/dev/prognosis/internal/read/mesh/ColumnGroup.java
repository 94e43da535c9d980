package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.read.table.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Columns that are the components of one vector or tensor.
 *
 * @param axes the direction of each column; empty where they are only numbered, and so have VTK's order
 */
record ColumnGroup(String name, List<Column> columns, List<String> axes) {
    /** ParaView's S:0 and S_0. */
    private static final Pattern NUMBERED = Pattern.compile("(?<name>.+)[:_](?<part>0|[1-9]\\d{0,3})");

    /** Such as U_x, SXY and S11, and Abaqus's S-S11, which repeats the name. */
    private static final Pattern SUFFIXED =
            Pattern.compile("(?i)(?<name>.+?)(?:[-.]\\k<name>)?[-_:. ]?(?<part>[xyz]{1,2}|(?<!\\d)[123]{1,2})");

    /** Fluent's x-velocity. */
    private static final Pattern PREFIXED = Pattern.compile("(?i)(?<part>[xyz])[- ](?<name>.+)");

    /** The order of the components, whatever that of the columns. */
    private static final List<String> AXES =
            List.of("x", "y", "z", "xx", "yy", "zz", "xy", "yz", "xz", "yx", "zy", "zx");

    /** Longer headings are sentences, on which the patterns would be slow. */
    private static final int LONGEST_NAME = 100;

    static List<ColumnGroup> among(List<Column> columns) {
        List<ColumnGroup> groups = new ArrayList<>();
        Set<Column> taken = new HashSet<>();
        for (Pattern pattern : List.of(NUMBERED, PREFIXED, SUFFIXED)) {
            Map<String, Map<String, Column>> found = new LinkedHashMap<>();
            for (Column column : columns) {
                Matcher matcher = pattern.matcher(column.name());
                if (!taken.contains(column) && column.name().length() <= LONGEST_NAME && matcher.matches()) {
                    found.computeIfAbsent(matcher.group("name"), name -> new HashMap<>())
                            .putIfAbsent(matcher.group("part"), column);
                }
            }
            found.forEach((name, parts) -> (pattern.equals(NUMBERED) ? numbered(name, parts) : directed(name, parts))
                    .filter(ColumnGroup::inOneUnit)
                    .ifPresent(group -> {
                        groups.add(group);
                        taken.addAll(group.columns);
                    }));
        }
        return groups;
    }

    private static Optional<ColumnGroup> numbered(String name, Map<String, Column> parts) {
        List<Column> columns = IntStream.range(0, parts.size())
                .mapToObj(k -> parts.get(Integer.toString(k)))
                .filter(Objects::nonNull)
                .toList();
        return columns.size() > 1 && columns.size() == parts.size()
                ? Optional.of(new ColumnGroup(name, columns, List.of()))
                : Optional.empty();
    }

    private static Optional<ColumnGroup> directed(String name, Map<String, Column> parts) {
        boolean tensor = parts.keySet().stream().anyMatch(part -> part.length() == 2);
        Map<String, Column> byAxis = new HashMap<>();
        parts.forEach((part, column) -> {
            // Ansys has SX beside SXY. A single digit beside a tensor is a principal value.
            if (!tensor || !part.matches("\\d")) {
                String axis = ComponentChoice.lettered(part);
                byAxis.put(tensor && axis.length() == 1 ? axis + axis : axis, column);
            }
        });
        List<String> axes = AXES.stream().filter(byAxis::containsKey).toList();
        return axes.containsAll(tensor ? List.of("xx", "yy") : List.of("x", "y"))
                ? Optional.of(
                        new ColumnGroup(name, axes.stream().map(byAxis::get).toList(), axes))
                : Optional.empty();
    }

    private boolean inOneUnit() {
        return columns.stream()
                        .map(column -> column.heading().statedUnit())
                        .distinct()
                        .count()
                == 1;
    }
}
