package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.sensitivity.Ensemble;
import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.family.regime.RegimeMap;
import dev.prognosis.internal.values.Plots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the numbers behind a response's figures. */
final class Plotter {
    private static final int MOST_CURVES = 6;
    private static final int CURVE_POINTS = 33;
    private static final int BACKGROUND = 64;
    private static final int SURFACE_POINTS = 31;
    private static final int BOUNDARY_POINTS = 61;

    /** Where an input has no bound, its axis ends at this tail probability. */
    private static final double TAIL = 0.005;

    private final InputSpace space;
    private final double[] y;
    private final double[] reference;

    /** {@code columns} has one array an input, with the runs of {@code y}. */
    Plotter(InputSpace space, double[][] columns, double[] y) {
        this.space = space;
        this.y = y;
        reference = Vectors.tabulate(space.size(), j -> {
            double median = space.marginals().get(j).distribution().quantile(0.5);
            return space.inputs().get(j).categorical() ? Plots.levelWithRuns(median, columns[j]) : median;
        });
    }

    Plots withoutMetamodel() {
        return new Plots(histogram(), List.of(), List.of(), null, reference);
    }

    Plots of(Ensemble ensemble, Optional<RegimeMap> regimes, Indices indices, double confidence, long seed) {
        double[] totals = indices.inputs().stream()
                .mapToDouble(effect -> effect.total().value())
                .toArray();
        Surrogate best = ensemble.best();
        int[] leading = Arrays.stream(IntArrays.descending(totals))
                .filter(j -> IntArrays.find(best.inputs(), j) >= 0)
                .limit(MOST_CURVES)
                .toArray();
        int[] inputs = ensemble.inputs();
        double[][] background =
                Matrices.select(Sampler.spanning(space, inputs, BACKGROUND, Seeds.stream(seed, "curves")), inputs);
        List<Plots.Curve> curves =
                Parallel.map(leading.length, k -> curve(ensemble, leading[k], inputs, background, confidence));
        List<Plots.Surface> surfaces = new ArrayList<>();
        for (int k = 1; k < Math.min(3, leading.length); k++) {
            surfaces.add(surface(leading[0], leading[k], SURFACE_POINTS, best::predict));
        }
        Plots.Surface boundary = regimes.filter(map -> leading.length > 1)
                .map(map -> {
                    int[] axes = IntArrays.union(map.inputs(), leading);
                    return surface(axes[0], axes[1], BOUNDARY_POINTS, map::regimeAt);
                })
                .filter(Plotter::crossesTheBoundary)
                .orElse(null);
        return new Plots(histogram(), curves, List.copyOf(surfaces), boundary, reference);
    }

    private static boolean crossesTheBoundary(Plots.Surface slice) {
        double[] regimes =
                Arrays.stream(slice.z()).flatMapToDouble(Arrays::stream).toArray();
        return Sample.max(regimes) - Sample.min(regimes) > 0.5;
    }

    private Plots.@Nullable Histogram histogram() {
        if (y.length < 2 || Sample.min(y) == Sample.max(y)) {
            return null;
        }
        int bins = (int) Vectors.clamp(Math.ceil(Math.sqrt(y.length)), 4, 40);
        double least = Sample.min(y);
        double width = (Sample.max(y) - least) / bins;
        int[] counts = new int[bins];
        for (double value : y) {
            counts[Math.min(bins - 1, (int) ((value - least) / width))]++;
        }
        return new Plots.Histogram(Vectors.tabulate(bins + 1, k -> least + k * width), counts);
    }

    private double[] axis(int input, int points) {
        Distribution declared = space.inputs().get(input).distribution();
        Distribution marginal = space.marginals().get(input).distribution();
        if (marginal.atoms().length > 0
                && (marginal.atoms().length <= 12 || space.inputs().get(input).categorical())) {
            return marginal.atoms();
        }
        boolean bounded = Double.isFinite(declared.max() - declared.min());
        double low = bounded ? marginal.min() : marginal.quantile(TAIL);
        double high = bounded ? marginal.max() : marginal.quantile(1 - TAIL);
        return Vectors.tabulate(points, k -> low + (high - low) * k / (points - 1));
    }

    private Plots.Curve curve(Ensemble ensemble, int input, int[] inputs, double[][] background, double confidence) {
        double[] x = axis(input, CURVE_POINTS);
        int size = x.length * BACKGROUND;
        double[][] own = Arrays.stream(background)
                .map(column -> Vectors.tabulate(size, i -> column[i % BACKGROUND]))
                .toArray(double[][]::new);
        double[][] points = Sampler.embed(own, inputs, space.size(), size);
        points[input] = Vectors.tabulate(size, i -> x[i / BACKGROUND]);
        double[][] means = Matrices.transpose(ensemble.all().stream()
                .map(model -> model.predict(points))
                .map(values -> Vectors.tabulate(
                        x.length, k -> Sample.mean(Arrays.copyOfRange(values, k * BACKGROUND, (k + 1) * BACKGROUND))))
                .toArray(double[][]::new));
        double foldFactor = Student.factor(confidence, ensemble.folds().size() - 1);
        double drawFactor = Student.factor(confidence, ensemble.draws().size() - 1);
        double[] mean = Vectors.tabulate(x.length, k -> means[k][0]);
        double[] reach = Vectors.tabulate(x.length, k -> ensemble.reach(means[k], foldFactor, drawFactor));
        return new Plots.Curve(
                input, x, mean, Vectors.difference(mean, reach), Vectors.tabulate(x.length, k -> mean[k] + reach[k]));
    }

    private Plots.Surface surface(int across, int along, int points, Function<double[][], double[]> height) {
        return Plots.Surface.of(across, along, axis(across, points), axis(along, points), reference, height);
    }
}
