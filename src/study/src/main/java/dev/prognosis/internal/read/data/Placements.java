package dev.prognosis.internal.read.data;

import dev.prognosis.internal.format.SampleRecord;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.table.Table;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How each row of a study's tables came to be. */
final class Placements {
    private final Table table;
    private final Roles roles;
    private final Map<StudyInput, InputValues> inputs;
    private final Optional<Path> written;
    private final Optional<SampleRecord> record;
    private final Set<String> keptEarlier;

    /** The files whose runs all date from before an input was added, though others vary it. */
    private final Set<Path> beforeAnInput = new HashSet<>();

    Placements(Study study, Table table, Roles roles, Map<StudyInput, InputValues> inputs) {
        this.table = table;
        this.roles = roles;
        this.inputs = inputs;
        written = study.runs().written();
        record = written.flatMap(SampleRecord::read).filter(found -> found.keptEarlier() != null);
        keptEarlier = record.map(SampleRecord::keptEarlier).map(Set::copyOf).orElse(Set.of());
        inputs.forEach((input, read) -> Optional.ofNullable(
                        study.runs().previously().get(input.column()))
                .ifPresent(value -> {
                    Set<Path> varying = IntStream.range(0, table.size())
                            .filter(row -> !Double.isNaN(read.values()[row])
                                    && !read.text(row).equals(value))
                            .mapToObj(this::file)
                            .collect(Collectors.toSet());
                    IntStream.range(0, varying.isEmpty() ? 0 : table.size())
                            .mapToObj(this::file)
                            .filter(file -> !varying.contains(file))
                            .forEach(beforeAnInput::add);
                }));
    }

    /** By the table's own column alone. */
    Optional<Placement> stated(int row) {
        return roles.placement.flatMap(column -> Placement.of(column.text(row)));
    }

    Placement of(int row) {
        Optional<Placement> stated = stated(row);
        if (record.isPresent()
                && stated.map(Placement::inSample).orElse(true)
                && !FilePaths.same(file(row), written.orElseThrow())) {
            Map<String, InputValues> byName = new HashMap<>();
            inputs.forEach((input, read) -> byName.put(input.name(), read));
            String key = SampleRecord.key(
                    record.get().inputs().keySet(),
                    name -> byName.containsKey(name) ? byName.get(name).text(row) : "");
            return keptEarlier.contains(key) ? Placement.KEPT : Placement.REUSED;
        }
        return stated.orElse(beforeAnInput.contains(file(row)) ? Placement.KEPT : Placement.SAMPLED);
    }

    private Path file(int row) {
        return table.places().get(row).file();
    }
}
