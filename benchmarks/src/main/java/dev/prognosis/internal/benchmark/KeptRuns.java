package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.analysis.change.RunSample;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.doe.DesignMethod;
import dev.prognosis.internal.inputs.doe.Designs;
import dev.prognosis.internal.inputs.doe.Resampling;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Reuse;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How often the intervals of a sample with reused runs hold the true value, and how many runs it saves. */
final class KeptRuns {
    private static final int STUDIES = 100;
    private static final int SIZE = 60;

    /** {@code now} has the distributions after the change. */
    private record Change(String name, InputSpace before, Case now) {}

    private KeptRuns() {}

    private static List<Change> changes() {
        InputSpace beam = Case.BEAM.space();
        double[][] correlated = Matrices.identity(3);
        correlated[0][1] = 0.5;
        correlated[1][0] = 0.5;
        Case additive = new Case("additive", Case.uniform(3, 0, 1), x -> Math.exp(2 * x[0]) + x[1], 0);
        Case product = new Case("product", Case.uniform(3, 0, 1), x -> x[0] * x[1] * x[2], 0);
        Distribution half = Distributions.uniform(0, 0.6);
        return List.of(
                new Change("beam, a range narrowed", beam.with(Map.of("a", Distributions.uniform(0, 8000))), Case.BEAM),
                new Change("beam, a range widened", beam.with(Map.of("a", Distributions.uniform(0, 5000))), Case.BEAM),
                new Change(
                        "beam, two distributions changed",
                        beam.with(Map.of("F", Distributions.normal(2300, 200), "h", Distributions.normal(100, 2))),
                        Case.BEAM),
                new Change(
                        "additive, a range narrowed",
                        additive.space().with(Map.of("X1", Distributions.uniform(-0.1, 1))),
                        additive),
                new Change(
                        "product, three ranges widened",
                        product.space().with(Map.of("X1", half, "X2", half, "X3", half)),
                        product),
                new Change(
                        "product, a correlation removed",
                        InputSpace.correlated(product.space().inputs(), correlated),
                        product),
                new Change(
                        "noisy, a range shifted",
                        Case.NOISY.space().with(Map.of("X2", Distributions.uniform(-2, 4))),
                        Case.NOISY));
    }

    static void run() {
        MarkdownTable table =
                new MarkdownTable(3, "Change", "New runs", "Mean", "Sd", "95% quantile", "Width against a new sample");
        for (Change change : changes()) {
            double[] population = change.now.solve(change.now.draw(Scheme.SOBOL, 1 << 20, -1), -1);
            double[] truths = {Sample.mean(population), Sample.sd(population), Sample.quantile(population, 0.95)};
            table.row(
                    change.name,
                    Fields.mean(IntStream.rangeClosed(1, STUDIES)
                            .mapToObj(seed -> study(change, truths, seed))
                            .toArray(double[][]::new)));
        }
    }

    private static double[] study(Change change, double[] truths, int seed) {
        InputSpace space = change.now.space();
        double[][] old = Designs.create(DesignMethod.LHS, change.before, SIZE, seed);
        Resampling found = Resampling.of(DesignMethod.LHS, change.before, old, space, SIZE, -seed);
        double[][] columns = new double[old.length][];
        Arrays.setAll(columns, j -> Vectors.concat(old[j], found.fresh()[j]));
        int count = columns[0].length;
        Reuse reuse = new Reuse(IntArrays.where(SIZE, run -> Arrays.binarySearch(found.reused(), run) < 0), true);
        Runs runs = Runs.of(
                space,
                columns,
                IntArrays.upTo(count),
                RunSample.flags(count, reuse::isKept),
                Scheme.LHS,
                Collections.nCopies(count, ""),
                reuse);
        List<Interval> intervals = intervals(runs, change.now, seed);
        Interval anew = intervals(
                        Runs.of(space, Designs.create(DesignMethod.LHS, space, SIZE, seed), Scheme.LHS),
                        change.now,
                        seed)
                .get(0);
        return Vectors.concat(
                new double[] {count - SIZE},
                Vectors.concat(
                        Vectors.tabulate(truths.length, k -> intervals.get(k).contains(truths[k]) ? 1 : 0),
                        new double[] {intervals.get(0).width() / anew.width()}));
    }

    private static List<Interval> intervals(Runs runs, Case solver, int seed) {
        Map<String, StatisticEstimate> statistics = Case.number(Case.analyse(
                        runs,
                        solver.solve(runs.columns(), seed),
                        Settings.DEFAULTS.withSeed(seed).withEffort(Effort.QUICK)))
                .statistics();
        return Stream.of("mean", "sd", "q0.95")
                .map(name -> Objects.requireNonNull(statistics.get(name)).interval())
                .toList();
    }
}
