package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.formula.Inequality;
import dev.prognosis.internal.read.study.Sampling;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.run.solver.Digest;
import dev.prognosis.internal.run.solver.Solver;
import dev.prognosis.internal.run.solver.WorkFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the plan for a study as it is now: a stored one, a stored one extended, or a new one. */
final class RunPlans {
    private static final int QUANTILES = 64;

    private final Study study;
    private final Path folder;
    private final String prefix;
    private final ExistingRuns earlier;
    private final int size;
    private RunPlan plan;

    RunPlans(Study study) {
        this.study = study;
        this.folder = Solver.folder(study);
        this.earlier = ExistingRuns.of(study);
        boolean draws = earlier.sampled().isEmpty()
                || study.sampling()
                        .filter(sampling -> sampling.size().isPresent())
                        .isPresent();
        this.size = draws ? DesignDrawing.sampling(study).size().orElse(0) : 0;
        this.prefix = "plan-" + identity() + "-";
        List<RunPlan> stored = stored();
        this.plan = stored.stream()
                .filter(old -> old.sizes().contains(size))
                .findFirst()
                .orElseGet(() -> {
                    RunPlan base = stored.stream()
                            .filter(old -> Collections.max(old.sizes()) < size)
                            .max(Comparator.comparingInt(old -> Collections.max(old.sizes())))
                            .orElse(RunPlan.EMPTY);
                    List<double[]> existing = Stream.concat(
                                    earlier.sampled().stream(), base.values(Placement.SAMPLED).stream())
                            .toList();
                    return base.with(
                                    draws ? DesignDrawing.beyond(existing, study) : List.of(),
                                    Placement.SAMPLED,
                                    earlier.lastId())
                            .reaching(size);
                });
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

    private List<RunPlan> stored() {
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

    int sampled() {
        return earlier.sampled().size()
                + runs().size()
                - plan.values(Placement.REFINED).size();
    }

    /** The runs that {@code refine} has placed so far. */
    int refined() {
        return earlier.refined() + plan.values(Placement.REFINED).size();
    }

    void refine(List<double[]> rows) {
        plan = plan.with(
                RoundedDesigns.admitted(
                        study, rows, earlier.lastId() + plan.runs().size()),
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
