package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.SampleRecord;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a plan makes of the runs that its table has now. */
record PlanChange(Study study, TabledRuns tabled, RunPlans plans, Predicate<RunPlan.Entry> solved) {
    /** How many of them it does without. */
    long lost() {
        return tabled.size() - plans.runs().stream().filter(this::isTabled).count();
    }

    /** Empty unless the plan gives a run of the tables another place than it had. */
    List<String> kept() {
        Map<Long, Placement> before = tabled.rows().stream()
                .map(TabledRuns.Row::entry)
                .collect(Collectors.toMap(RunPlan.Entry::id, RunPlan.Entry::placement, (first, second) -> first));
        List<RunPlan.Entry> old = plans.runs().stream()
                .filter(run -> isTabled(run) && solved.test(run))
                .toList();
        List<String> keptBefore = tabled.sample().map(SampleRecord::keptEarlier).orElse(null);
        if (old.stream().allMatch(run -> run.placement() == before.get(run.id()))
                && Objects.equals(keptBefore, plans.plan().keptEarlier())) {
            return List.of();
        }
        int all = old.size() + plans.chosenFrom();
        long inSample = plans.chosenFrom() == 0
                ? old.stream().filter(run -> run.placement().inSample()).count()
                : plans.sample().size()
                        - plans.runs().stream()
                                .filter(run -> run.placement().inSample() && !old.contains(run))
                                .count();
        int size = study.sampling()
                .flatMap(sampling -> sampling.size().stream().boxed().findFirst())
                .orElse(0);
        return List.of("Kept " + Wording.count(all, "run") + " from before the study changed: " + inSample
                + " in the new sample of " + plans.sample().size() + " for "
                + RunsFile.path(study).getFileName()
                + ", and " + (all - inSample) + " outside it."
                + (plans.plan().credit() > 0 && plans.sample().size() < size
                        ? " Those from before an input was added count towards `size`; raise it for narrower intervals."
                        : ""));
    }

    private boolean isTabled(RunPlan.Entry run) {
        return tabled.rows().stream()
                .map(TabledRuns.Row::entry)
                .anyMatch(row -> row.id() == run.id() && Arrays.equals(row.values(), run.values()));
    }
}
