package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Chooses runs that settle a probability of failure: where the margin's sign is least sure, and where no run has looked. */
public final class LimitInfill {
    /** One run in so many explores, since a metamodel can be sure of itself in a region that it has never seen. */
    private static final int EXPLORING = 4;

    /** How far out to explore while no probability is known, as a reliability index. */
    private static final double FIRST_REACH = 3.5;

    private static final int DIRECTIONS = 2000;

    private LimitInfill() {}

    /** One array an input. {@code estimate} is empty where no metamodel explains the runs, and all new runs then explore. */
    public static double[][] propose(
            InputSpace space, double[][] runs, Optional<FailureEstimate> estimate, int count, long seed) {
        SplittableRandom random = Seeds.stream(seed, "limits");
        List<double[]> taken = new ArrayList<>(List.of(Matrices.transpose(scores(space, runs))));
        List<double[]> chosen = new ArrayList<>();
        estimate.ifPresent(found -> {
            double[][] z = found.doubtful().failing();
            double[][] columns = filled(space, found.domain(), z, random);
            double[] margins = found.domain().margins(z, 0);
            double[] errors = Vectors.difference(found.domain().margins(z, 1), margins);
            // The chance of the wrong sign, where some doubt is needed to rank the points that surely pass.
            double[] worth = Vectors.tabulate(
                    margins.length,
                    i -> Gaussian.cdf(-Math.abs(margins[i]) / (errors[i] + Double.MIN_NORMAL))
                            + 0.01 / (1 + Math.abs(margins[i])));
            choose(space, columns, worth, count - (count + random.nextInt(EXPLORING)) / EXPLORING, taken, chosen);
        });
        double reach = estimate.map(found -> -Gaussian.quantile(
                        Vectors.clamp(found.expected().probability() / 10, Settings.LEAST_PROBABILITY, 0.05)))
                .orElse(FIRST_REACH);
        choose(
                space,
                space.ofNormal(shell(space.size(), reach, random)),
                Vectors.filled(DIRECTIONS, 1),
                count - chosen.size(),
                taken,
                chosen);
        return chosen.isEmpty() ? new double[space.size()][0] : Matrices.transpose(chosen.toArray(double[][]::new));
    }

    /** The inputs that no metamodel reads get values of their own, so that the run can still show an effect of them. */
    private static double[][] filled(InputSpace space, FailureDomain domain, double[][] z, SplittableRandom random) {
        double[][] known = domain.columns(z);
        double[][] columns = new Sampler(Scheme.UNKNOWN, space, z[0].length).draw(random);
        Arrays.stream(domain.inputs()).forEach(j -> columns[j] = known[j]);
        return columns;
    }

    /** Points as far out as a typical one that lies {@code reach} along one direction. */
    private static double[][] shell(int inputs, double reach, SplittableRandom random) {
        double radius = Math.sqrt(inputs - 1 + reach * reach);
        return Matrices.transpose(Stream.generate(() -> Vectors.tabulate(inputs, j -> random.nextGaussian()))
                .limit(DIRECTIONS)
                .map(z -> Vectors.map(z, value -> value * radius / Math.sqrt(Vectors.dot(z, z))))
                .toArray(double[][]::new));
    }

    /** Takes, one after another, the candidate with the most worth times its distance from all runs. */
    private static void choose(
            InputSpace space,
            double[][] columns,
            double[] worth,
            int count,
            List<double[]> taken,
            List<double[]> chosen) {
        double[][] points = Matrices.transpose(scores(space, columns));
        double[][] values = Matrices.transpose(columns);
        double[] nearest = Vectors.tabulate(
                points.length,
                i -> taken.stream()
                        .mapToDouble(run -> Vectors.squaredDistance(run, points[i]))
                        .min()
                        .orElseThrow());
        for (int k = 0; k < count; k++) {
            int best = IntArrays.descending(Vectors.tabulate(points.length, i -> worth[i] * Math.sqrt(nearest[i])))[0];
            if (nearest[best] == 0) {
                return;
            }
            chosen.add(values[best]);
            taken.add(points[best]);
            Arrays.setAll(nearest, i -> Math.min(nearest[i], Vectors.squaredDistance(points[best], points[i])));
        }
    }

    private static double[][] scores(InputSpace space, double[][] columns) {
        double[][] scores = new double[columns.length][];
        Arrays.setAll(scores, j -> {
            Distribution marginal = space.inputs().get(j).distribution();
            return Vectors.map(
                    columns[j],
                    x -> marginal.atoms().length > 0 ? (x - marginal.mean()) / marginal.sd() : marginal.normalScore(x));
        });
        return scores;
    }
}
