package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.analysis.reliability.Reading;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses designs by their expected improvement (Jones, Schonlau and Welch, 1998), times the probability that they keep
 * the limits and that the solver gives a result. Some lie anywhere, and some in a region about the best design, which
 * shrinks as runs gather there.
 */
final class Improvement {
    /** Enough that the best lies near the true peak of the criterion, in a few inputs. As many again lie about the best design. */
    private static final int CANDIDATES = 1024;

    /** As a share of the objective's scale: a smaller improvement is not worth a run. */
    private static final double NEGLIGIBLE = 1e-5;

    /** A chance of success below this is none, though the metamodel's error is only an estimate. */
    private static final double LEAST_CHANCE = 1e-6;

    /** Of many variables, a step about the best design moves about so many. */
    private static final double MOVED = 4;

    private final DesignBox box;
    private final List<double[]> designs;
    private final List<double[]> positions;
    private final int global;
    private final double[] chances;
    private final double[] gains;
    private final double[] distances;

    /**
     * @param centre the best design so far, or the likeliest to be
     * @param toBeat the cost in the first objective; infinite where no design is known to keep the limits
     * @param cap the greatest cost in the second
     */
    Improvement(
            DesignModels models,
            Neighbours tried,
            double[] centre,
            double toBeat,
            double cap,
            SplittableRandom random) {
        box = models.box;
        int dimensions = box.dimensions();
        double[] from = box.position(centre);
        double reach = tried.reach(from, 2 * dimensions) / Math.sqrt(Math.min(MOVED, Math.max(1, dimensions)));
        // The cube is stretched, since an optimum often lies on a bound.
        List<double[]> anywhere = admitted(
                Stream.generate(() -> random.doubles(dimensions, -0.05, 1.05).toArray()));
        List<double[]> near = admitted(Stream.generate(() -> {
            double width = reach * Math.pow(0.03, random.nextDouble());
            return Vectors.map(
                    from,
                    share -> random.nextDouble() * dimensions < MOVED ? share + width * Gaussian.draw(random) : share);
        }));
        global = anywhere.size();
        designs = Stream.concat(anywhere.stream(), near.stream()).toList();
        positions = designs.stream().map(box::position).toList();
        distances = positions.stream().mapToDouble(tried::distance).toArray();
        chances = positions.stream().mapToDouble(tried::success).toArray();
        gains = designs.isEmpty() ? new double[0] : gains(models, toBeat, cap);
    }

    /** Constraints may leave a small part of the cube, so up to twenty times as many are drawn. */
    private List<double[]> admitted(Stream<double[]> drawn) {
        return drawn.limit(20L * CANDIDATES)
                .map(box::design)
                .filter(box::admits)
                .limit(CANDIDATES)
                .toList();
    }

    private double[] gains(DesignModels models, double toBeat, double cap) {
        double[][] columns = Matrices.columns(designs);
        double factor = Gaussian.quantile(0.5 + models.settings.confidence() / 2);
        Stream.concat(models.limits.stream().map(DesignModels.Limit::margins), Stream.of(models.solver))
                .filter(margins -> margins.modes() > 0)
                .forEach(margins -> {
                    double[] expected = margins.within(columns, 0, Reading.EXPECTED);
                    double[] least = margins.within(columns, factor, Reading.UNFAVOURABLE);
                    Arrays.setAll(chances, i -> chances[i] * chance(expected[i], (expected[i] - least[i]) / factor));
                });
        if (Double.isFinite(cap)) {
            double[] costs = models.costs.get(1).costs(columns);
            double[] errors = models.costs.get(1).errors(columns);
            Arrays.setAll(chances, i -> chances[i] * chance(cap - costs[i], errors[i]));
        }
        if (Double.isInfinite(toBeat)) {
            return Vectors.tabulate(chances.length, i -> models.hopeless() ? 0 : chances[i] * Math.sqrt(distances[i]));
        }
        CostModel objective = models.costs.get(0);
        double[] costs = objective.costs(columns);
        double[] errors = objective.errors(columns);
        return Vectors.tabulate(costs.length, i -> {
            double gain = toBeat - costs[i];
            double z = gain / errors[i];
            double expected =
                    errors[i] > 0 ? gain * Gaussian.cdf(z) + errors[i] * Math.exp(Gaussian.logDensity(z)) : gain;
            return expected > 0 && distances[i] > 0 ? chances[i] * expected / objective.scale() : 0;
        });
    }

    private static double chance(double margin, double error) {
        return error > 0 && Double.isFinite(error) ? Gaussian.cdf(margin / error) : margin >= 0 ? 1 : 0;
    }

    /** Whether no design is expected to gain anything. */
    boolean exhausted() {
        return Arrays.stream(gains).allMatch(gain -> gain < NEGLIGIBLE);
    }

    /** Up to so many untried designs, apart from each other and from those already {@code chosen}. Of them, {@code local} lie about the best. */
    List<double[]> next(List<double[]> chosen, int count, int local) {
        double[] novelty = Vectors.filled(gains.length, 1);
        chosen.forEach(design -> keepApart(novelty, box.position(design)));
        List<double[]> next = new ArrayList<>();
        for (int tries = 0; next.size() < count && tries < CANDIDATES; tries++) {
            boolean near = next.size() < local;
            int best =
                    best(i -> (i >= global) == near && gains[i] * novelty[i] >= NEGLIGIBLE ? gains[i] * novelty[i] : 0);
            // Where the metamodels expect nothing, they are tested where no run has been.
            best = best >= 0
                    ? best
                    : best(i ->
                            near && i < global ? 0 : distances[i] * novelty[i] * Math.max(LEAST_CHANCE, chances[i]));
            best = best >= 0 ? best : best(i -> distances[i] * novelty[i]);
            if (best < 0) {
                break;
            }
            double[] design = box.written(designs.get(best));
            keepApart(novelty, positions.get(best));
            if (box.admits(design)
                    && Stream.concat(chosen.stream(), next.stream()).noneMatch(other -> Arrays.equals(other, design))) {
                next.add(design);
            }
        }
        return next;
    }

    /** -1 where none is worth anything. */
    private int best(IntToDoubleFunction worth) {
        double[] values = Vectors.tabulate(gains.length, worth);
        return values.length == 0 || !(Sample.max(values) > 0) ? -1 : IntArrays.descending(values)[0];
    }

    /** A candidate loses its worth as far as this run will be nearer to it than all earlier ones. */
    private void keepApart(double[] novelty, double[] position) {
        for (int i = 0; i < novelty.length; i++) {
            double distance = box.distance(positions.get(i), position);
            novelty[i] *= distance == 0 ? 0 : Math.pow(Math.min(1, distance / distances[i]), 2);
        }
    }
}
