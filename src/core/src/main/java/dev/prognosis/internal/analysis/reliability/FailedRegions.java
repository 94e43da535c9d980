package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests whether failed runs depend on the inputs or lie towards a limit, by permuting which runs failed, and finds where. */
public final class FailedRegions {
    /** The chances of a false alarm: for a rate that rises towards a limit, along one input, and for each of two other shapes. */
    private static final double TOWARDS_LIMIT = 0.02;

    private static final double ALONG_INPUT = 0.01;
    private static final double OTHER_SHAPE = 0.004;

    /**
     * Failed runs nearer to a limit than all others are what a collapse looks like, and are too few for a test. They count
     * unless failures are so common that one would lie there more often than this.
     */
    private static final double LEADING = 0.1;

    private static final int PERMUTATIONS = 1000;

    /** A likelihood ratio's tail falls exponentially, so one that beats so many permutations by this much would beat all. */
    private static final int FIRST_PERMUTATIONS = 30;

    private static final double OVERWHELMING = 12;

    /** The tests look at no more failed runs than this, and no more others. A sample of each keeps them exact. */
    private static final int MOST_TESTED = 1000;

    /** A band needs a sort for each input and permutation, so with more inputs than this none is sought. */
    private static final int MOST_BANDS = 50;

    private static final int MOST_REGIONS = 3;

    private final double[][] columns;
    private final boolean[] failed;
    private final SplittableRandom random;

    private FailedRegions(double[][] columns, boolean[] failed, SplittableRandom random) {
        this.columns = columns;
        this.failed = failed;
        this.random = random;
    }

    /** By the inputs alone. */
    public static List<FailedRegion> of(Runs runs, int[] failed, Settings settings) {
        return of(runs, IntArrays.upTo(runs.count()), failed, List.of(), settings);
    }

    /** Each region is sought among the runs that the earlier ones leave. {@code failed} rises. */
    static List<FailedRegion> of(Runs runs, int[] among, int[] failed, List<Covariate> limits, Settings settings) {
        List<FailedRegion> regions = new ArrayList<>();
        SplittableRandom random = Seeds.stream(settings.seed(), "failed runs");
        int[] rest = among;
        while (regions.size() < MOST_REGIONS) {
            int[] rows = rest;
            boolean[] labels = new boolean[rows.length];
            IntStream.range(0, rows.length).forEach(i -> labels[i] = Arrays.binarySearch(failed, rows[i]) >= 0);
            int count = IntArrays.where(labels.length, i -> labels[i]).length;
            if (count == 0 || count == rows.length) {
                break;
            }
            List<Covariate> inputs = Covariate.of(runs.space());
            double[][] columns = Matrices.pick(runs.columns(), rows);
            List<Covariate> suspected = new FailedRegions(columns, labels, random).suspected(limits, inputs);
            if (suspected.isEmpty()) {
                break;
            }
            FailedRegion region = new PlaneSearch(
                            columns,
                            labels,
                            suspected,
                            Stream.concat(limits.stream(), inputs.stream()).toList())
                    .region(rows, settings.confidence(), random);
            regions.add(region);
            rest = Arrays.stream(rows)
                    .filter(run -> Arrays.binarySearch(region.runs(), run) < 0)
                    .toArray();
        }
        return regions;
    }

    /** The covariates of the shapes that chance does not explain. */
    private List<Covariate> suspected(List<Covariate> limits, List<Covariate> inputs) {
        List<Covariate> suspected = new ArrayList<>(limits.stream()
                .filter(limit -> Scan.of(limit.values(columns)).chanceOfLead(failed) <= LEADING)
                .toList());
        int[] lost = IntArrays.where(failed.length, i -> failed[i]);
        int[] kept = IntArrays.where(failed.length, i -> !failed[i]);
        int[] some = IntArrays.pick(lost, IntArrays.spread(lost.length, MOST_TESTED));
        double[][] tested = Matrices.pick(
                columns, IntArrays.union(some, IntArrays.pick(kept, IntArrays.spread(kept.length, MOST_TESTED))));
        boolean[] labels = new boolean[tested[0].length];
        Arrays.fill(labels, 0, some.length, true);

        if (significant(strongest(limits, tested), labels, TOWARDS_LIMIT)) {
            suspected.addAll(limits);
        }
        List<Covariate> rising = inputs.stream()
                .filter(input -> input.scale() > 0 && input.kind() != Covariate.Kind.ENDS)
                .toList();
        double[][] values = rising.stream().map(input -> input.values(tested)).toArray(double[][]::new);
        if (significant(strongest(inputs, tested), labels, ALONG_INPUT)
                || (values.length > 1 && significant(shuffled -> alongMeans(values, shuffled), labels, OTHER_SHAPE))) {
            suspected.addAll(inputs);
        }
        if (rising.size() <= MOST_BANDS
                && significant(
                        shuffled -> strongest(bands(rising, tested, shuffled), tested)
                                .applyAsDouble(shuffled),
                        labels,
                        OTHER_SHAPE)) {
            suspected.addAll(bands(rising, columns, failed));
        }
        return suspected.stream()
                .distinct()
                .filter(covariate ->
                        Scan.of(covariate.values(columns)).best(failed).runs() > 0)
                .toList();
    }

    private static ToDoubleFunction<boolean[]> strongest(List<Covariate> covariates, double[][] columns) {
        List<Scan> scans = covariates.stream()
                .map(covariate -> Scan.of(covariate.values(columns)))
                .toList();
        return labels -> scans.stream()
                .mapToDouble(scan -> scan.best(labels).evidence())
                .max()
                .orElse(0);
    }

    private static double alongMeans(double[][] values, boolean[] labels) {
        return Scan.of(Matrices.combine(PlaneSearch.towardsFailures(values, labels), values))
                .best(labels)
                .evidence();
    }

    private static List<Covariate> bands(List<Covariate> inputs, double[][] columns, boolean[] labels) {
        int[] lost = IntArrays.where(labels.length, i -> labels[i]);
        return inputs.stream()
                .filter(input -> input.kind() == Covariate.Kind.INPUT)
                .map(input -> input.band(Vectors.pick(columns[input.inputs()[0]], lost)))
                .toList();
    }

    /** Stops as soon as too many permutations have done as well (Besag and Clifford, 1991). */
    private boolean significant(ToDoubleFunction<boolean[]> statistic, boolean[] labels, double level) {
        double found = statistic.applyAsDouble(labels);
        int allowed = (int) (level * PERMUTATIONS);
        double most = 0;
        for (int k = 0; k < (found > most + OVERWHELMING ? FIRST_PERMUTATIONS : PERMUTATIONS) && allowed > 0; k++) {
            int[] order = Seeds.permutation(labels.length, random);
            boolean[] shuffled = new boolean[labels.length];
            IntStream.range(0, order.length).forEach(i -> shuffled[i] = labels[order[i]]);
            double byChance = statistic.applyAsDouble(shuffled);
            most = Math.max(most, byChance);
            allowed -= byChance >= found ? 1 : 0;
        }
        return allowed > 0;
    }
}
