package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.data.UsableRows;
import dev.prognosis.internal.read.study.FilePattern;
import dev.prognosis.internal.read.study.OtherStudy;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.run.solver.RunOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The campaigns of a study: its own runs, and the cheaper runs and the validation runs that it has solved too. */
public final class Campaigns implements AutoCloseable {
    private final Study study;
    private final Optional<Campaign> own;
    private final Map<OtherStudy, Campaign> others = new LinkedHashMap<>();

    private Campaigns(Study study, Optional<Campaign> own) {
        this.study = study;
        this.own = own;
    }

    /** Samples, runs what is still to do, and writes the tables. A dry run only says what it would solve. */
    public static LoopOutcome run(Path file, boolean dryRun, RunOptions options) {
        Study study = StudyReader.read(file);
        boolean othersAlone = study.solver().isEmpty() && study.solves();
        try (Campaigns campaigns = open(study, !othersAlone, dryRun, options)) {
            return dryRun ? campaigns.pending() : campaigns.complete();
        }
    }

    static Campaigns open(Study study, RunOptions options) {
        return open(study, true, false, options);
    }

    private static Campaigns open(Study study, boolean withOwn, boolean dryRun, RunOptions options) {
        Campaigns campaigns = new Campaigns(
                study,
                withOwn ? Optional.of(Campaign.open(study, List.of(), true, dryRun, options)) : Optional.empty());
        try {
            for (OtherStudy other : study.others()) {
                if (other.study().solver().isPresent()) {
                    // Designs that are solved both ways show the difference between the two without a metamodel.
                    List<double[]> nested = other.validates()
                            ? List.of()
                            : campaigns
                                    .own
                                    .map(campaign -> campaign.plans().sample())
                                    .orElseGet(() -> UsableRows.read(study).sample());
                    campaigns.others.put(
                            other,
                            Campaign.open(
                                    other.study(), nested, !other.validates(), dryRun, options.about(other.name())));
                }
            }
            return campaigns;
        } catch (RuntimeException e) {
            campaigns.close();
            throw e;
        }
    }

    Campaign own() {
        return own.orElseThrow();
    }

    /** The cheaper set-ups that have a cost, by their names. */
    Map<String, Double> costs() {
        Map<String, Double> costs = new LinkedHashMap<>();
        others.keySet().forEach(other -> other.cost().ifPresent(cost -> costs.put(other.name(), cost)));
        return costs;
    }

    Campaign cheaper(String name) {
        return others.entrySet().stream()
                .filter(other ->
                        !other.getKey().validates() && other.getKey().name().equals(name))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    /** The runs so far. The last table does not exist while the plan is empty. */
    Dataset dataset() {
        List<FilePattern> tables = study.runs().files();
        return Dataset.load(own().idle() ? study.withTables(tables.subList(0, tables.size() - 1)) : study);
    }

    private List<Campaign> all() {
        return Stream.concat(own.stream(), others.values().stream()).toList();
    }

    /** Stops at the first table that gets no result. */
    LoopOutcome complete() {
        List<String> sentences = new ArrayList<>();
        for (Campaign campaign : all()) {
            LoopOutcome outcome = campaign.complete();
            sentences.addAll(campaign.kept());
            sentences.addAll(outcome.sentences());
            if (!outcome.problem().isEmpty()) {
                return LoopOutcome.saying(sentences, outcome.problem());
            }
        }
        return LoopOutcome.saying(sentences, "");
    }

    private LoopOutcome pending() {
        List<String> sentences = new ArrayList<>();
        List<Object> header = new ArrayList<>(
                RunsFile.header(study).subList(0, 1 + study.inputs().size()));
        header.addAll(List.of(RunsFile.unused("table", study), RunsFile.unused(RunsFile.REASON, study)));
        List<List<Object>> rows = new ArrayList<>(List.of(header));
        for (Campaign campaign : all()) {
            Map<RunPlan.Entry, String> pending = campaign.pending();
            Map<String, Long> reasons = pending.values().stream()
                    .collect(Collectors.groupingBy(reason -> reason, LinkedHashMap::new, Collectors.counting()));
            campaign.kept().forEach(sentence -> sentences.add(sentence.replaceFirst("^Kept", "Would keep")));
            sentences.add("Would solve " + (pending.isEmpty() ? "no run" : Wording.count(pending.size(), "run"))
                    + " for " + campaign.table()
                    + reasons.entrySet().stream()
                            .map(reason ->
                                    (reasons.size() > 1 ? reason.getValue().toString() : "each") + " because "
                                            + reason.getKey())
                            .collect(Collectors.joining(", ", pending.isEmpty() ? "" : ": ", ".")));
            pending.forEach((run, reason) -> {
                List<Object> row = new ArrayList<>(RunsFile.cells(study, String.valueOf(run.id()), run.values())
                        .subList(0, 1 + study.inputs().size()));
                row.addAll(List.of(String.valueOf(campaign.table().getFileName()), reason));
                rows.add(row);
            });
        }
        return new LoopOutcome(sentences, rows.size() > 1 ? rows : List.of(), "");
    }

    @Override
    public void close() {
        all().forEach(Campaign::close);
    }
}
