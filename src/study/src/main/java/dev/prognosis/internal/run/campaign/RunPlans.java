package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.format.SampleRecord;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.formula.Inequality;
import dev.prognosis.internal.read.study.Sampling;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.run.solver.Digest;
import dev.prognosis.internal.run.solver.WorkFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the plan for a study as it is now: a stored one, one that carries on from the table, or a new one. */
final class RunPlans {
    private static final int QUANTILES = 64;

    private final Study study;
    private final Path folder;
    private final String prefix;
    private final ExistingRuns earlier;
    private final int size;
    private final boolean draws;
    private final boolean trains;
    private RunPlan plan;

    RunPlans(Study study) {
        this(study, Optional.empty(), List.of(), List.of(), true, run -> true);
    }

    /**
     * @param record of what the table is a sample of
     * @param tabled the table's runs whose results still hold
     * @param nested designs that a new sample is to start with
     * @param trains whether runs outside the sample are of use, and so may count towards its size
     * @param solved whether a run's result is at hand
     */
    RunPlans(
            Study study,
            Optional<SampleRecord> record,
            List<RunPlan.Entry> tabled,
            List<double[]> nested,
            boolean trains,
            Predicate<RunPlan.Entry> solved) {
        this.trains = trains;
        this.study = study;
        this.folder = study.workFolder();
        this.earlier = ExistingRuns.of(study);
        this.draws = earlier.sampled().isEmpty()
                || study.sampling()
                        .filter(sampling -> sampling.size().isPresent())
                        .isPresent();
        this.size = draws ? DesignDrawing.sampling(study).size().orElse(0) : 0;
        this.prefix = "plan-" + identity() + "-";
        boolean continues =
                record.map(known -> SampleRecords.continues(known, study)).orElse(true);
        List<RunPlan.Entry> rows = continues ? tabled : List.of();
        // A smaller sample that counts on kept runs does not do without their results.
        List<RunPlan> stored = stored(folder, prefix).stream()
                .filter(old -> old.credit()
                        <= earlier.sampled().size()
                                + old.runs().stream()
                                        .filter(run -> run.placement() == Placement.KEPT)
                                        .filter(solved)
                                        .count())
                .toList();
        this.plan = stored.stream()
                .filter(old -> old.sizes().contains(size))
                .findFirst()
                .or(() -> stored.stream()
                        .filter(old -> Collections.max(old.sizes()) < size)
                        .max(Comparator.comparingInt(old -> Collections.max(old.sizes())))
                        .map(this::extended))
                .flatMap(found -> record.isEmpty() ? Optional.of(found) : merged(found, rows, solved))
                .orElseGet(() -> derived(record.filter(any -> continues), rows, nested));
    }

    private RunPlan extended(RunPlan base) {
        List<double[]> existing = sample(base, base.runs());
        return base.with(
                        draws ? DesignDrawing.beyond(existing, study, base.credit()) : List.of(),
                        Placement.SAMPLED,
                        earlier.lastId())
                .reaching(size);
    }

    /**
     * With the table's further runs, as where a change was undone. Where the table gives an id to another design, only a
     * plan that needs no further run is worth more than the table.
     */
    private static Optional<RunPlan> merged(RunPlan stored, List<RunPlan.Entry> rows, Predicate<RunPlan.Entry> solved) {
        Map<Long, double[]> planned = stored.runs().stream()
                .collect(Collectors.toMap(RunPlan.Entry::id, RunPlan.Entry::values, (first, second) -> first));
        return Optional.of(stored)
                .filter(any -> rows.stream()
                                .allMatch(row ->
                                        Arrays.equals(planned.getOrDefault(row.id(), row.values()), row.values()))
                        || stored.runs().stream()
                                .filter(run -> run.placement().inSample())
                                .allMatch(solved))
                .map(plan -> plan.with(rows.stream()
                        .filter(row -> !planned.containsKey(row.id()))
                        .map(row -> row.as(Placement.KEPT))
                        .toList()));
    }

    /** The plan that carries on from the runs in the tables. */
    private RunPlan derived(Optional<SampleRecord> known, List<RunPlan.Entry> rows, List<double[]> nested) {
        // Without the table's own runs, those that were chosen from earlier tables are no whole sample.
        Optional<SampleRecord> record = known.filter(any -> !rows.isEmpty());
        List<String> keptBefore = record.map(SampleRecord::keptEarlier).orElse(null);
        List<double[]> chosen = inSample(
                earlier.sampled(),
                keptBefore,
                record.map(found -> found.inputs().keySet()).orElse(Set.of()));
        List<RunPlan.Entry> own =
                rows.stream().filter(row -> row.placement().inSample()).toList();
        List<double[]> sample = Stream.concat(chosen.stream(), own.stream().map(RunPlan.Entry::values))
                .toList();
        long lastId = RunPlan.of(rows, 0, null).lastId(earlier.lastId());
        Optional<SampleChange> found = sample.isEmpty() || !draws || (own.isEmpty() && !drawnAtRandom())
                ? Optional.empty()
                : SampleChange.of(study, record, sample, earlier.sampled().isEmpty(), trains, lastId);
        if (found.isEmpty()) {
            // A work folder from before there were records shows only that something changed, which was not the inputs.
            boolean anew = rows.isEmpty()
                    || (record.isEmpty() && !stored(folder, "plan-").isEmpty());
            return extended(
                    anew
                            ? RunPlan.EMPTY.with(
                                    drawnAtRandom() && nested.size() < size ? nested : List.of(),
                                    Placement.SAMPLED,
                                    earlier.lastId())
                            : RunPlan.of(
                                    rows, record.map(SampleRecord::credited).orElse(0), keptBefore));
        }
        SampleChange change = found.get();
        Map<Long, Placement> placements = new HashMap<>();
        IntStream.range(0, own.size())
                .forEach(k -> placements.put(own.get(k).id(), change.placement(chosen.size() + k)));
        Set<String> kept =
                earlier.sampled().stream().map(run -> key(run, names())).collect(Collectors.toCollection(TreeSet::new));
        Arrays.stream(change.reused())
                .filter(run -> run < chosen.size())
                .forEach(run -> kept.remove(key(chosen.get(run), names())));
        return RunPlan.of(
                        rows.stream()
                                .map(row -> row.as(placements.getOrDefault(row.id(), Placement.KEPT)))
                                .toList(),
                        change.credit(),
                        earlier.sampled().isEmpty() ? null : List.copyOf(kept))
                .with(change.fresh(), Placement.SAMPLED, earlier.lastId())
                .reaching(size);
    }

    private boolean drawnAtRandom() {
        return study.sampling()
                .filter(sampling -> sampling.method().scheme() != Scheme.DETERMINISTIC)
                .isPresent();
    }

    private List<String> names() {
        return study.inputs().stream().map(StudyInput::name).toList();
    }

    private String key(double[] run, Collection<String> inputs) {
        List<String> names = names();
        return SampleRecord.key(
                inputs,
                name -> names.contains(name)
                        ? study.inputs().get(names.indexOf(name)).text(run[names.indexOf(name)])
                        : "");
    }

    private List<double[]> inSample(List<double[]> runs, @Nullable List<String> kept, Collection<String> inputs) {
        Set<String> keys = kept == null ? Set.of() : Set.copyOf(kept);
        return runs.stream()
                .filter(run -> keys.isEmpty() || !keys.contains(key(run, inputs)))
                .toList();
    }

    private List<double[]> sample(RunPlan of, List<RunPlan.Entry> own) {
        return Stream.concat(
                        inSample(earlier.sampled(), of.keptEarlier(), names()).stream(),
                        own.stream().filter(run -> run.placement().inSample()).map(RunPlan.Entry::values))
                .toList();
    }

    /** The designs of the whole sample, with those in earlier tables. */
    List<double[]> sample() {
        return sample(plan, runs());
    }

    /** How many sampled runs the earlier tables have, where some had to be chosen from them; else 0. */
    int chosenFrom() {
        return plan.keptEarlier() == null ? 0 : earlier.sampled().size();
    }

    RunPlan plan() {
        return plan;
    }

    /** Of all that a design depends on, but for the size of one that can be extended. */
    private String identity() {
        Digest digest = new Digest().add(String.valueOf(study.settings().seed()), String.valueOf(earlier.lastId()));
        study.sampling()
                .map(Sampling::method)
                .ifPresent(method ->
                        digest.add(method.word(), method.scheme() == Scheme.DETERMINISTIC ? String.valueOf(size) : ""));
        for (StudyInput input : study.inputs()) {
            digest.add("input", input.name()).add(input.levels().toArray(String[]::new));
            Distribution marginal = input.distribution();
            if (marginal != null) {
                describe(marginal, digest.add(marginal.name()));
            }
        }
        study.correlations()
                .forEach(pair -> digest.add(pair.first(), pair.second()).addNumbers(pair.value()));
        study.constraints()
                .forEach(constraint -> digest.add(
                        "constraint",
                        Inequality.withoutBlanks(constraint.condition().text())));
        earlier.sampled().forEach(digest::addNumbers);
        return digest.name();
    }

    /**
     * By what the user wrote. A computed figure goes in as a float, so that a change in its last bits orphans no runs.
     */
    static void describe(Distribution marginal, Digest digest) {
        if (marginal.atoms().length > 0) {
            digest.addNumbers(marginal.atoms())
                    .addNumbers(Vectors.map(marginal.atoms(), atom -> (float) marginal.cdf(atom)));
        } else if (marginal.name().equals("empirical")) {
            digest.addNumbers(Vectors.tabulate(QUANTILES + 1, k -> (float) marginal.quantile((double) k / QUANTILES)));
        } else {
            new TreeMap<>(marginal.parameters())
                    .forEach((name, value) -> digest.add(name).addNumbers(value));
        }
    }

    /** The plans whose names start so. */
    static List<RunPlan> stored(Path folder, String prefix) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.startsWith(prefix))
                .sorted()
                .flatMap(name -> WorkFolder.read(folder.resolve(name), RunPlan.class).stream())
                .toList();
    }

    /** Whether the work folder has plans, and none that this one is or extends. */
    boolean replacesAnother() {
        return !Files.exists(file())
                && Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                        .anyMatch(name -> name.startsWith("plan-"));
    }

    List<RunPlan.Entry> runs() {
        return plan.at(size);
    }

    /** The runs that {@code refine} has placed so far. */
    int refined() {
        return earlier.refined() + plan.values(Placement.REFINED).size();
    }

    void refine(List<double[]> rows) {
        plan = plan.with(
                RoundedDesigns.admitted(study, rows, plan.lastId(earlier.lastId())),
                Placement.REFINED,
                earlier.lastId());
    }

    void store() {
        WorkFolder.write(file(), plan);
    }

    private Path file() {
        return folder.resolve(prefix + plan.sizes().get(0) + ".json");
    }
}
