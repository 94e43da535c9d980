package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.SearchPolicy;
import dev.prognosis.internal.values.Skipped;
import java.lang.management.ManagementFactory;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What each rule of the search earns: the error and the time with that rule switched off, over those with all. */
final class SearchRules {
    private static final int SEEDS = Integer.getInteger("samples", 8);
    private static final int RUNS = 100;

    /** Nobody acts on an error below this. */
    private static final double LEAST_ERROR = 0.002;

    private static final Case STEP = new Case(
            "step", Case.uniform(6, 0, 1), x -> x[0] < 0.4 ? Math.sin(4 * x[1]) + x[0] : 3 + 2 * x[2] * x[2] - x[1], 0);
    private static final Case PLANE = new Case("plane", Case.uniform(20, 0, 1), Sample::sum, 0);

    private SearchRules() {}

    static void run() {
        MarkdownTable table = new MarkdownTable(2, "Rule switched off", "Error", "Time");
        measure(EnumSet.allOf(Skipped.Reason.class));
        double[] usual = measure(EnumSet.allOf(Skipped.Reason.class));
        for (Skipped.Reason rule : Skipped.Reason.values()) {
            double[] without = measure(EnumSet.complementOf(EnumSet.of(rule)));
            table.row(
                    rule.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    without[0] / usual[0],
                    without[1] / usual[1]);
        }
    }

    /** The geometric means of the error and of the processor time. */
    private static double[] measure(Set<Skipped.Reason> rules) {
        SearchPolicy policy = new SearchPolicy(SearchPolicy.of(List.of()).steps(), rules);
        List<Case> cases = List.of(PLANE, Case.BEAM, Case.NOISY, Case.ISHIGAMI, Case.FRIEDMAN, Case.JUMPING, STEP);
        double[] logarithms = new double[2];
        for (Case model : cases) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                Predictor found =
                        policy.choose(model.training(RUNS, seed), null).predictor();
                logarithms[1] +=
                        Math.log((double) ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
                logarithms[0] += Math.log(Math.max(LEAST_ERROR, model.error(found)));
            }
        }
        return Vectors.map(logarithms, sum -> Math.exp(sum / (cases.size() * SEEDS)));
    }
}
