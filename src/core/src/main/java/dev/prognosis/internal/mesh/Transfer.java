package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A run's values on the reference mesh.
 *
 * @param values NaN where the run has no material
 * @param sources the run's own output for each of the reference's, or -1; empty where the values are interpolated
 * @param distance the farthest that a node has moved, or else that one with a value lies outside the run's mesh; 0 for a
 *     rounding
 * @param absent the outputs whose material the run's mesh lacks; by their cells where it has the reference's, wherever those lie
 */
public record Transfer(double[] values, Optional<int[]> sources, double distance, BitSet absent) {
    /** So many places are one piece of parallel work. */
    private static final int PIECE = 4096;

    /** {@code reach} is how far outside a run's mesh a node still gets its nearest value, in place of the mesh's own tolerance.
     * With {@code byPlace}, a morphed mesh is interpolated like any other. */
    public static Transfer of(Domain run, double[] values, Domain reference, OptionalDouble reach, boolean byPlace) {
        double rounding = Geometry.rounding(reference.sites());
        Optional<Transfer> matched =
                Correspondence.of(run, reference).map(sources -> matched(run, values, reference, sources));
        Transfer found = matched.filter(own -> !byPlace || own.distance <= rounding)
                .orElseGet(() -> interpolated(run, values, reference, reach));
        return new Transfer(
                found.values,
                found.sources,
                found.distance > rounding ? found.distance : 0,
                matched.orElse(found).absent);
    }

    private static Transfer matched(Domain run, double[] values, Domain reference, int[] sources) {
        return new Transfer(
                Vectors.tabulate(sources.length, p -> sources[p] < 0 ? Double.NaN : values[sources[p]]),
                Optional.of(sources),
                IntStream.range(0, sources.length)
                        .filter(p -> sources[p] >= 0)
                        .mapToDouble(p -> Geometry.distance(reference.site(p), run.site(sources[p])))
                        .max()
                        .orElse(0),
                where(sources.length, p -> sources[p] < 0));
    }

    private static BitSet where(int size, IntPredicate set) {
        return IntStream.range(0, size).filter(set).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private static Transfer interpolated(Domain run, double[] values, Domain reference, OptionalDouble reach) {
        Locator locator = run.locator();
        IntFunction<Locator.Location> located = run.onCells() || run.dimension() == 0
                ? p -> locator.locate(reference.site(p))
                : new Bodies(run, values, reference.mesh())::locate;
        double[] found = new double[reference.size()];
        double[] distances = new double[found.length];
        Parallel.map(1 + found.length / PIECE, piece -> {
            for (int p = piece * PIECE; p < Math.min(found.length, (piece + 1) * PIECE); p++) {
                Locator.Location location = located.apply(p);
                boolean near = location.distance() <= reach.orElse(location.tolerance());
                found[p] = near ? location.stencil().of(values) : Double.NaN;
                distances[p] = near ? location.distance() : -1;
            }
            return piece;
        });
        return new Transfer(
                found,
                Optional.empty(),
                Arrays.stream(distances).reduce(0, Math::max),
                where(found.length, p -> distances[p] < 0));
    }
}
