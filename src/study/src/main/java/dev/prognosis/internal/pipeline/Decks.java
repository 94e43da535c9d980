package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.solver.DeckRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The decks that made a study's tables, held against the deck as it is now.
 *
 * @param stale a failed gate for each table that another deck made
 * @param last the deck of the last table that has a record
 */
public record Decks(List<GateResult> stale, Provenance.@Nullable Deck last) {
    static Decks of(Study study, Dataset dataset) {
        Decks own = of(study, dataset.files());
        Stream<GateResult> others = dataset.otherFiles().entrySet().stream()
                .flatMap(other -> of(other.getKey().study(), other.getValue()).stale.stream());
        return new Decks(Stream.concat(own.stale.stream(), others).toList(), own.last);
    }

    private static Decks of(Study study, List<Path> tables) {
        Optional<Node> solver = study.solver()
                .filter(node -> node.find(DeckRecord.CHECK).map(Node::bool).orElse(true));
        List<GateResult> stale = new ArrayList<>();
        Provenance.Deck last = null;
        for (Path table : tables) {
            DeckRecord record = DeckRecord.read(table).orElse(null);
            if (record == null) {
                continue;
            }
            last = record.provenance();
            List<String> differences =
                    solver.map(now -> record.differences(study, now)).orElseGet(record::faults);
            if (!differences.isEmpty()) {
                String remedy = study.runs()
                                .written()
                                .filter(written -> FilePaths.same(written, table))
                                .isPresent()
                        ? "solve again with `mvn prognosis:run` or `prognosis run "
                                + study.file().getFileName() + "`"
                        : "take this table out of `runs`";
                stale.add(new GateResult(
                        String.valueOf(table.getFileName()),
                        DeckRecord.CHECK,
                        null,
                        0,
                        (double) differences.size(),
                        false,
                        "runs of the present deck",
                        "stale runs, since " + String.join(", and ", differences) + "; " + remedy));
            }
        }
        return new Decks(stale, last);
    }
}
