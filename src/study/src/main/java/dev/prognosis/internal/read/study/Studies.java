package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.values.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Studies that no study file describes. */
public final class Studies {
    private Studies() {}

    /** The study of a bare table: every other column is an input, except ids, status columns and constants. */
    public static Study ofTable(Path table, List<String> responses, List<String> ignored) {
        return ofTable(table, List.of(), responses, Optional.empty(), ignored);
    }

    /** The same with the given inputs, unless there are none, and the column that names the runs. */
    public static Study ofTable(
            Path table, List<String> inputs, List<String> responses, Optional<String> id, List<String> ignored) {
        RunTables runs = new RunTables(
                List.of(FilePattern.of(table)),
                List.of(),
                TableOptions.DETECT,
                id,
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                List.copyOf(ignored),
                Map.of(),
                Map.of(),
                Optional.empty());
        return new Study(
                table,
                stem(table),
                Settings.DEFAULTS,
                inputs.stream().map(StudyInput::named).toList(),
                List.of(),
                List.of(),
                List.of(),
                DesignIntent.NONE,
                responses.stream().distinct().map(StudyResponse::named).toList(),
                List.of(),
                List.of(),
                Optional.empty(),
                runs,
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** A file's name without its ending. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
