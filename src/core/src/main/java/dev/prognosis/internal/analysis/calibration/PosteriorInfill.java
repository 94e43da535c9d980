package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.PivotedCholesky;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.reduction.SharedFit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses runs among draws of the posterior at the tests' conditions, each where those before it leave the metamodel least sure. */
public final class PosteriorInfill {
    /** Few enough that the choice stays within the posterior, and does not seek its far tails. */
    private static final int CANDIDATES_PER_RUN = 20;

    private PosteriorInfill() {}

    public static List<double[]> propose(BenchComparison comparison, int wanted, long seed) {
        Runs runs = comparison.runs();
        if (comparison.budget().isEmpty()) {
            return List.of(Matrices.transpose(
                    new Sampler(Scheme.LHS, runs.space(), wanted).draw(Seeds.stream(seed, "spread"))));
        }
        TestBench bench = comparison.budget().orElseThrow().bench;
        int count = Math.min(TestCondition.DRAWS, Math.max(CANDIDATES_PER_RUN * wanted, bench.conditions.size()));
        double[][] drawn = bench.points(comparison.draws(count), count);
        Set<ValuesKey> seen = Arrays.stream(Matrices.transpose(runs.columns()))
                .map(ValuesKey::new)
                .collect(Collectors.toCollection(HashSet::new));
        List<double[]> untried = Arrays.stream(Matrices.transpose(drawn))
                .filter(point -> runs.space().admitsPoint(point) && seen.add(new ValuesKey(point)))
                .toList();
        if (untried.isEmpty()) {
            return untried;
        }
        List<double[]> candidates = solvable(comparison, bench.metamodel.process(), untried);
        double[][] covariance = bench.metamodel.process().covariance(Matrices.columns(candidates));
        return Arrays.stream(PivotedCholesky.of(
                                Vectors.tabulate(covariance.length, i -> covariance[i][i]),
                                i -> covariance[i],
                                wanted,
                                0)
                        .pivots())
                .mapToObj(candidates::get)
                .toList();
    }

    /** The metamodel is least sure where the solver fails, so the points whose nearest run failed are left out, unless all are such. */
    private static List<double[]> solvable(BenchComparison comparison, SharedFit process, List<double[]> points) {
        double[][] runs = process.scaled(comparison.runs().columns());
        double[][] places = process.scaled(Matrices.columns(points));
        List<double[]> kept = IntStream.range(0, places.length)
                .filter(i -> !comparison.reach().nearestFailed(runs, places[i], 1))
                .mapToObj(points::get)
                .toList();
        return kept.isEmpty() ? points : kept;
    }
}
