package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.analysis.statistics.AnalyticIntervals;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the planes in some covariates that part the failed runs from the others about as well as the best, by a Metropolis chain. */
final class PlaneSearch {
    /** A boundary in more covariates than this is beyond what a few failed runs can show. */
    private static final int MOST_COVARIATES = 12;

    /** What a further covariate costs in log likelihood: in the chain, as in Akaike's criterion; and for the best plane, about as in Schwarz's. */
    private static final double CHAIN_PRICE = 1;

    private static final double BEST_PRICE = 3;

    /** Steps times runs, which take about a quarter of a second; and the steps after which a chain in a few inputs finds no more. */
    private static final int WORK = 2_000_000;

    private static final int MOST_STEPS = 2000;

    /** The union of so many draws leaves out about a twentieth of each direction's range. */
    private static final int MOST_PLANES = 40;

    /** Steps of all sizes down to this share, since the planes that are left may be many or nearly one. */
    private static final double LEAST_STEP = 0.003;

    private record Trial(double[] weights, Scan.Cut cut) {
        double score(double price) {
            return cut.evidence()
                    - price
                            * Arrays.stream(weights)
                                    .filter(weight -> weight != 0)
                                    .count();
        }
    }

    private final boolean[] failed;
    private final List<Covariate> covariates;
    private final int suspected;
    private final double[][] values;

    /** The chain starts from the best of the {@code suspected}, and may also draw on the {@code others}. */
    PlaneSearch(double[][] columns, boolean[] failed, List<Covariate> suspected, List<Covariate> others) {
        this.failed = failed;
        List<Covariate> first = strongest(suspected, columns, MOST_COVARIATES);

        // An input comes in its stronger direction alone, and its weight may be negative.
        Set<Integer> inputs = new HashSet<>();
        covariates = Stream.concat(first.stream(), strongest(others, columns, MOST_COVARIATES).stream())
                .distinct()
                .filter(covariate -> covariate.kind() != Covariate.Kind.INPUT
                        || inputs.add(covariate.inputs()[0]))
                .toList();
        this.suspected = (int) covariates.stream().filter(first::contains).count();
        values = covariates.stream().map(covariate -> covariate.values(columns)).toArray(double[][]::new);
    }

    /** Equally strong ones keep their order, so that a limit comes before an input. */
    private List<Covariate> strongest(List<Covariate> offered, double[][] columns, int most) {
        double[] weakness = offered.stream()
                .mapToDouble(covariate ->
                        -Scan.of(covariate.values(columns)).best(failed).evidence())
                .toArray();
        return Arrays.stream(IntArrays.first(Sample.order(weakness), most))
                .mapToObj(offered::get)
                .toList();
    }

    /** {@code rows} are the runs' positions among all, in rising order. */
    FailedRegion region(int[] rows, double confidence, SplittableRandom random) {
        List<Trial> alone =
                Arrays.stream(Matrices.identity(values.length)).map(this::trial).toList();
        Trial start = oblique()
                .filter(trial -> trial.score(BEST_PRICE) > alone.get(0).score(BEST_PRICE))
                .orElse(alone.get(0));
        List<Trial> visited = chain(start, random);
        // Two regions along single covariates also look like one oblique plane, only less clearly. The second pays for
        // its covariate and its threshold.
        double apart = alone.get(0).score(BEST_PRICE) + next(alone.get(0)) - 2 * BEST_PRICE;
        List<Trial> chain = visited.stream().anyMatch(trial -> trial.score(BEST_PRICE) >= apart) ? visited : List.of();
        Trial best = Stream.concat(alone.stream().limit(suspected), chain.stream())
                .reduce((a, b) -> b.score(BEST_PRICE) > a.score(BEST_PRICE) ? b : a)
                .orElseThrow();
        double least = best.cut.evidence() - Math.pow(Gaussian.quantile(0.5 + confidence / 2), 2) / 2;
        Predicate<Trial> plausible = trial -> trial.cut.runs() > 0 && trial.cut.evidence() >= least;
        List<Trial> drawn = chain.stream().filter(plausible).toList();
        List<FailedRegion.Plane> planes = Stream.of(
                        Stream.of(best),
                        alone.stream().filter(plausible),
                        Arrays.stream(IntArrays.spread(drawn.size(), MOST_PLANES))
                                .mapToObj(drawn::get))
                .flatMap(trials -> trials)
                .map(trial -> plane(trial, least))
                .toList();
        int[] within = IntArrays.sorted(IntArrays.first(scan(best.weights).order(), best.cut.runs()));
        double rate = (double) best.cut.failures() / within.length;
        return new FailedRegion(
                covariates,
                planes,
                IntArrays.pick(rows, within),
                Arrays.stream(within).filter(i -> failed[i]).map(i -> rows[i]).toArray(),
                rate == 1
                        ? 1
                        : AnalyticIntervals.proportion(rate, within.length, confidence)
                                .low(),
                false);
    }

    /** The line from the mean of all runs to that of the failed ones, without the parts under half the largest, which are mostly chance. */
    static double[] towardsFailures(double[][] values, boolean[] failed) {
        int[] lost = IntArrays.where(failed.length, i -> failed[i]);
        double[] shifts = Vectors.tabulate(
                values.length, c -> Sample.mean(Vectors.pick(values[c], lost)) - Sample.mean(values[c]));
        double largest = Sample.max(Vectors.map(shifts, Math::abs));
        return Vectors.map(shifts, shift -> 2 * Math.abs(shift) < largest ? 0 : shift);
    }

    /** The best evidence of one covariate among the runs that a trial leaves out. */
    private double next(Trial trial) {
        int[] rest = Arrays.copyOfRange(scan(trial.weights).order(), trial.cut.runs(), failed.length);
        boolean[] labels = new boolean[rest.length];
        IntStream.range(0, rest.length).forEach(i -> labels[i] = failed[rest[i]]);
        return Arrays.stream(values)
                .mapToDouble(covariate ->
                        Scan.of(Vectors.pick(covariate, rest)).best(labels).evidence())
                .max()
                .orElse(0);
    }

    /** That line in the inputs alone. */
    private Optional<Trial> oblique() {
        double[][] inputs = IntStream.range(0, values.length)
                .mapToObj(c -> covariates.get(c).kind() == Covariate.Kind.INPUT ? values[c] : new double[failed.length])
                .toArray(double[][]::new);
        double[] weights = towardsFailures(inputs, failed);
        double length = Math.sqrt(Vectors.dot(weights, weights));
        return length > 0 ? Optional.of(trial(Vectors.map(weights, weight -> weight / length))) : Optional.empty();
    }

    private List<Trial> chain(Trial start, SplittableRandom random) {
        List<Trial> visited = new ArrayList<>(List.of(start));
        Trial present = start;
        for (int step = Math.min(MOST_STEPS, WORK / failed.length); step > 0; step--) {
            double[] weights = present.weights.clone();
            int c = random.nextInt(weights.length);
            double moved = weights[c] + Math.pow(LEAST_STEP, random.nextDouble()) * Gaussian.draw(random);
            // A step across zero drops the covariate.
            weights[c] =
                    moved * weights[c] < 0 || (moved < 0 && covariates.get(c).kind() != Covariate.Kind.INPUT)
                            ? 0
                            : moved;
            double length = Math.sqrt(Vectors.dot(weights, weights));
            // A band or both ends would lend a plane the shape of two regions, which are better found one by one.
            boolean joins = present.weights[c] == 0
                    && Set.of(Covariate.Kind.BAND, Covariate.Kind.ENDS)
                            .contains(covariates.get(c).kind());
            if (length > 0 && weights[c] != present.weights[c] && !joins) {
                Trial next = trial(Vectors.map(weights, weight -> weight / length));
                if (Math.log(random.nextDouble()) < next.score(CHAIN_PRICE) - present.score(CHAIN_PRICE)) {
                    present = next;
                    visited.add(next);
                }
            }
        }
        return visited;
    }

    private Scan scan(double[] weights) {
        return Scan.of(Matrices.combine(weights, values));
    }

    private Trial trial(double[] weights) {
        return new Trial(weights, scan(weights).best(failed));
    }

    /** The region may begin right after the last run that it leaves out, and must have begun by the first that it holds. */
    private FailedRegion.Plane plane(Trial trial, double leastEvidence) {
        Scan scan = scan(trial.weights);
        double[] falling = scan.falling();
        IntSummaryStatistics sizes = scan.cuts(failed, true).stream()
                .filter(cut -> cut.evidence() >= leastEvidence)
                .mapToInt(Scan.Cut::runs)
                .summaryStatistics();
        int runs = trial.cut.runs();
        return new FailedRegion.Plane(
                trial.weights,
                (falling[runs - 1] + falling[runs]) / 2,
                falling[sizes.getMax()],
                Math.nextDown(falling[sizes.getMin() - 1]));
    }
}
