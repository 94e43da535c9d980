package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.search.SearchPolicy;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Skipped;
import java.lang.management.ManagementFactory;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What each skip rule of the search earns: the error and the time without it, over those with it, where it applies. */
final class SearchRules {
    private static final int SEEDS = Integer.getInteger("samples", 12);
    private static final int[] SIZES = {30, 80, 160};

    /** Nobody acts on an error below this. */
    private static final double LEAST_ERROR = 0.002;

    /** Smooth, noisy, dense, skewed, kinked, jumping and two-valued responses. */
    private static final List<Case> CASES = List.of(
            Case.unit("plane", 20, Sample::sum, 0),
            Case.BEAM,
            Case.NOISY,
            Case.ISHIGAMI,
            Case.FRIEDMAN,
            Case.coupled(40),
            Case.unit("many weak", 30, x -> sum(x, j -> Math.sin(2 * x[j] + j) / (1 + 0.1 * j)), 0.2),
            Case.unit("bowl", 5, x -> Math.exp(-4 * sum(x, j -> (x[j] - 0.4) * (x[j] - 0.4))), 0),
            Case.unit("resonance", 12, x -> 1 / (1 + Math.pow(sum(x, j -> (x[j] - 0.5) * 6 / (2 + j)), 2)), 0),
            new Case("skewed", lognormal(6), x -> Math.sqrt(x[0]) * x[1] / (1 + x[2]) + Math.log(x[3]), 0.1),
            new Case("saturating", lognormal(4), x -> Math.tanh(x[0] - 1) + Math.sin(x[1]), 0.1),
            Case.KINK,
            Case.STEP,
            Case.unit("curved step", 2, x -> 3 * Math.sin(7 * x[0]) * Math.cos(4 * x[1]) + (x[1] > 0.6 ? 1.5 : 0), 0),
            Case.unit("noisy step", 5, x -> x[1] + (x[0] > 0.7 ? 2 : 0), 0.15),
            Case.JUMPING,
            Case.unit("pass or fail", 6, x -> x[0] + 0.7 * x[1] - 0.5 * x[2] > 0.6 ? 1 : 0, 0),
            Case.unit("corner", 6, x -> x[0] > 0.4 && x[1] > 0.4 ? 1 : 0, 0));

    /** The logarithms of the ratios in one search. */
    private record Effect(double error, double time) {}

    private record Timed(Choice choice, long nanos) {}

    private SearchRules() {}

    static void run() {
        MarkdownTable table =
                new MarkdownTable(2, "Rule switched off", "Searches", "Error", "Its standard error", "Time");
        int count = CASES.size() * SIZES.length * SEEDS;
        Parallel.using(Runtime.getRuntime().availableProcessors(), () -> {
            // This pass also warms the JIT.
            List<List<Skipped>> skipped = Parallel.map(
                    count,
                    k -> search(k, EnumSet.allOf(Skipped.Reason.class)).choice.skipped());
            for (Skipped.Reason rule : SearchPolicy.of(List.of()).rules()) {
                int[] applied = IntStream.range(0, count)
                        .filter(k -> skipped.get(k).stream().anyMatch(family -> family.reason() == rule))
                        .toArray();
                List<Effect> effects = Parallel.map(applied.length, k -> effect(applied[k], rule));
                double[] errors = effects.stream().mapToDouble(Effect::error).toArray();
                table.row(
                        rule.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        applied.length + " of " + count,
                        Math.exp(Sample.mean(errors)),
                        Sample.sd(errors) / Math.sqrt(errors.length),
                        Math.exp(Sample.mean(
                                effects.stream().mapToDouble(Effect::time).toArray())));
            }
            return table;
        });
    }

    private static Effect effect(int study, Skipped.Reason rule) {
        Timed with = search(study, EnumSet.allOf(Skipped.Reason.class));
        Timed without = search(study, EnumSet.complementOf(EnumSet.of(rule)));
        return new Effect(
                Math.log(error(study, without.choice.predictor()) / error(study, with.choice.predictor())),
                Math.log((double) without.nanos / with.nanos));
    }

    private static double error(int study, Predictor found) {
        Case model = CASES.get(study % CASES.size());
        return Math.max(LEAST_ERROR, new Case(model.name(), model.space(), model.function(), 0).error(found));
    }

    private static TrainingSet training(int study) {
        int repeat = study / CASES.size();
        return CASES.get(study % CASES.size()).training(SIZES[repeat % SIZES.length], 1 + repeat);
    }

    private static Timed search(int study, Set<Skipped.Reason> rules) {
        TrainingSet training = training(study);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Choice choice = new SearchPolicy(SearchPolicy.of(List.of()).steps(), rules).choose(training, null);
        return new Timed(choice, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }

    private static double sum(double[] x, IntToDoubleFunction term) {
        return Sample.sum(Vectors.tabulate(x.length, term));
    }

    private static InputSpace lognormal(int inputs) {
        return InputSpace.independent(IntStream.rangeClosed(1, inputs)
                .mapToObj(j -> Input.of("X" + j, Distributions.of("lognormal", Map.of("mean", 1.0, "sd", 0.7))))
                .toList());
    }
}
