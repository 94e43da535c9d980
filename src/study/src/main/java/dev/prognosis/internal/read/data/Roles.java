package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.DataSummary.ColumnUse;
import dev.prognosis.internal.format.DataSummary.Role;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.study.RunTables;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each column of a table is taken for. */
final class Roles {

    private static final int MOST_LEVELS = 50;

    /** A column of more values is a quantity, which may match the empty cells of another by chance. */
    private static final int MOST_KINDS = 12;

    final Map<StudyInput, Column> inputs = new LinkedHashMap<>();
    final Map<StudyResponse, Column> responses = new LinkedHashMap<>();
    final List<StatusColumn> statuses = new ArrayList<>();
    final ConstantColumns constants;
    final Optional<Column> id;
    final Optional<Column> group;
    final Optional<Column> placement;

    private final Table table;
    private final DataNotes findings;
    private final Map<Column, ColumnUse> uses = new HashMap<>();

    /** {@code wanted} are the responses that the table has by now. */
    Roles(Study study, List<StudyResponse> wanted, Table table, DataNotes findings) {
        this.table = table;
        this.findings = findings;
        RunTables runs = study.runs();
        List<String> names =
                new ArrayList<>(study.inputs().stream().map(StudyInput::column).toList());
        wanted.forEach(response -> names.add(response.column()));
        runs.status().ifPresent(names::add);
        runs.groupBy().ifPresent(names::add);
        names.addAll(runs.ignored());
        Map<String, Column> found = table.require(names);
        Function<String, Column> named = name -> Objects.requireNonNull(found.get(name));
        study.inputs()
                .forEach(input -> inputs.put(input, claim(named.apply(input.column()), input.column(), Role.INPUT)));
        wanted.forEach(response ->
                responses.put(response, claim(named.apply(response.column()), response.column(), Role.RESPONSE)));
        runs.ignored().forEach(name -> claim(named.apply(name), name, Role.IGNORED));
        this.constants = new ConstantColumns(study, table, names);
        constants.columns().forEach((constant, column) -> {
            if (!uses.containsKey(column)) {
                use(column, Role.CONSTANT, "always " + constant.text());
            }
        });
        this.group = runs.groupBy().map(named);
        group.filter(column -> !uses.containsKey(column)).ifPresent(column -> use(column, Role.GROUP, ""));
        this.id = Ids.find(table, runs.id(), uses.keySet());
        id.ifPresent(column -> {
            if (inputs.containsValue(column)) {
                throw new BadInputException(
                        study.file(),
                        Wording.quoted(column.name()) + " is both the id and an input; keep it as one or the other");
            }
            use(column, Role.ID, "");
        });
        this.placement = free().filter(Placement::fills).findFirst();
        placement.ifPresent(column -> use(column, Role.STATUS, "tells sampled runs from added ones"));
        for (Column column : free().toList()) {
            boolean declared = runs.status().map(named).equals(Optional.of(column));
            Optional<StatusColumn> status = declared || runs.status().isEmpty()
                    ? StatusColumn.of(table, column, declared, runs.succeeded(), List.copyOf(responses.values()))
                    : Optional.empty();
            if (status.isPresent()) {
                statuses.add(status.get());
                use(column, Role.STATUS, "");
            } else if (Ids.names(table, column)) {
                use(column, Role.ID, "");
            } else if (column.origin() == Column.Origin.AMONG_RESPONSES) {
                use(column, Role.IGNORED, "stands among the responses");
            } else if (column.origin() == Column.Origin.CURVE) {
                use(column, Role.IGNORED, "a position of a curve");
            } else if (column.origin() == Column.Origin.COMPONENT) {
                use(column, Role.IGNORED, "a part of a label");
            } else if (study.inputs().isEmpty() && Bookkeeping.ofDesign(table, column)) {
                use(column, Role.IGNORED, "the design's bookkeeping, not a setting of the run");
            } else if (study.inputs().isEmpty()) {
                adopt(column);
            } else {
                use(column, Role.IGNORED, "not in the study");
            }
        }
    }

    List<ColumnUse> uses() {
        return table.columns().stream()
                .map(column -> Objects.requireNonNull(uses.get(column)))
                .toList();
    }

    void use(Column column, Role role, String note) {
        uses.put(
                column,
                new ColumnUse(
                        column.name().isEmpty()
                                ? "(column " + (table.columns().indexOf(column) + 1) + ")"
                                : column.name(),
                        column.heading().unit(),
                        role,
                        note));
    }

    private Stream<Column> free() {
        return table.columns().stream().filter(column -> !uses.containsKey(column));
    }

    private Column claim(Column column, String name, Role role) {
        if (uses.containsKey(column)
                && !(role == Role.IGNORED && uses.get(column).role() == role)) {
            throw new BadInputException(
                    table.file(),
                    "the column " + Wording.quoted(column.name())
                            + " is asked for twice; keep it as one input, one response, or ignored");
        }
        Heading heading = column.heading();
        use(column, role, name.equals(heading.name()) || name.equals(heading.text()) ? "" : "taken for " + name);

        return column;
    }

    /** With no inputs declared, a column is one unless it plainly cannot be. */
    private void adopt(Column column) {
        int numbers = column.countNumbers();
        int words = column.countWords();
        long levels = words > numbers ? column.texts().distinct().count() : 0;
        if (numbers + words == 0) {
            use(column, Role.IGNORED, "empty");
        } else if (levels == 1) {
            use(column, Role.CONSTANT, "always " + column.text(0));
        } else if (words == 0 && numbers < column.size() && oneNumber(column)) {
            // As an input, it would explain nothing and cost the rows in which it is empty.
            ignore(column, "has one value only, or none");
        } else if (words > numbers && Bookkeeping.label(column)) {

            use(column, Role.IGNORED, "a label, not a setting of the run");
        } else if (column.name().isEmpty()) {
            ignore(column, "has no heading");
        } else if (2 * (numbers + words) < column.size()
                && words <= numbers
                && governing(column).isEmpty()) {
            ignore(column, "is mostly empty");
        } else if (levels > MOST_LEVELS
                || (levels > 2 && 2 * levels > column.size())
                || (words > numbers
                        && 2 * column.texts().filter(String::isEmpty).count() > column.size())) {
            ignore(
                    column,
                    "holds free text, such as "
                            + Wording.quoted(column.texts()
                                    .filter(cell -> !cell.isEmpty())
                                    .findFirst()
                                    .orElse("")));
        } else {
            if (inputs.put(StudyInput.named(column.name()), column) != null) {
                throw new BadInputException(
                        table.file(), "two columns are called " + Wording.quoted(column.name()) + "; rename one");
            }
            use(column, Role.INPUT, "");
        }
    }

    /** The column of kinds of design, where this one is empty for some kinds and filled for all others. */
    Optional<Column> governing(Column column) {
        int[] empty = IntArrays.where(column.size(), column::missing);
        boolean solved = Arrays.stream(empty)
                .anyMatch(row -> responses.values().stream().anyMatch(response -> !response.missing(row)));
        return table.columns().stream()
                .filter(kind -> solved && !kind.equals(column) && !responses.containsValue(kind))
                .filter(kind -> {
                    Set<String> without =
                            Arrays.stream(empty).mapToObj(kind::text).collect(Collectors.toSet());
                    return !without.contains("")
                            && 2 * without.size() <= empty.length
                            && kind.texts().distinct().limit(MOST_KINDS + 1).count() <= MOST_KINDS
                            && kind.texts().filter(without::contains).count() == empty.length;
                })
                .findFirst();
    }

    private static boolean oneNumber(Column column) {
        return IntStream.range(0, column.size())
                        .mapToDouble(column::number)
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                == 1;
    }

    private void ignore(Column column, String reason) {
        use(column, Role.IGNORED, reason);
        findings.warn("The column "
                + Wording.quoted(uses.getOrDefault(column, new ColumnUse("", "", Role.IGNORED, ""))
                        .name()) + " " + reason + ", and is not used as an input.");
    }
}
