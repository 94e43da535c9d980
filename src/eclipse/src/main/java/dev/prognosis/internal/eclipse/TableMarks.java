package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.DataSummary.Role;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.run.campaign.Starter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A table as it was read, and what each of its columns is to be in a new study. */
final class TableMarks {
    final dev.prognosis.internal.read.table.Table table;
    private final List<Role> roles;

    /** Starts from what the analysis of a bare table would take each column for. */
    TableMarks(Path file) {
        table = new TableReader().read(file, TableOptions.DETECT);
        roles = new ArrayList<>(Collections.nCopies(table.columns().size(), Role.IGNORED));
        try {
            List<DataSummary.ColumnUse> uses = Dataset.of(Studies.ofTable(file, Starter.guess(table), List.of()), table)
                    .summary()
                    .columns();
            IntStream.range(0, roles.size())
                    .forEach(column -> roles.set(column, uses.get(column).role()));
        } catch (BadInputException e) {
            // The guess does not fit this table, so the user marks its responses unaided.
            IntStream.range(0, roles.size()).forEach(column -> mark(column, Role.INPUT));
        }
    }

    Role role(int column) {
        return roles.get(column);
    }

    /** A study cannot name a column without a heading, so that keeps its role. One column at most is the id. */
    void mark(int column, Role role) {
        if (!name(column).isEmpty()) {
            roles.replaceAll(other -> role == Role.ID && other == Role.ID ? Role.IGNORED : other);
            roles.set(column, role);
        }
    }

    Starter.Answers answers(boolean latinHypercube, OptionalDouble minCop) {
        Optional<String> id = Collections.frequency(roles, Role.ID) == 1
                ? named(Role.ID).stream().findFirst()
                : Optional.empty();
        return new Starter.Answers(
                table.file(), named(Role.INPUT), named(Role.RESPONSE), id, named(Role.IGNORED), latinHypercube, minCop);
    }

    private List<String> named(Role role) {
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column) == role)
                .mapToObj(this::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private String name(int column) {
        return table.columns().get(column).name();
    }
}
