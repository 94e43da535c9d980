package dev.prognosis.internal.validation;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.blocks.Twins;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.fidelity.Level;
import dev.prognosis.internal.surrogate.search.Trained;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The metamodels of some cheaper runs. A search that holds out accurate runs gets one without their cheaper twins. */
final class LowFidelityFits {
    /** {@code heldOut} has an entry for each cheaper run, which is empty unless the run trained. */
    private record Fitted(Surrogate surrogate, double[][] heldOut, double error, double noise) {}

    private final OtherRuns cheap;
    private final Fitting fitting;

    /** By the runs that are left out. Two threads may fit the same, with the same result. */
    private final Map<BitSet, Optional<Fitted>> fits = new ConcurrentHashMap<>();

    LowFidelityFits(OtherRuns cheap, Settings settings) {
        this.cheap = cheap;
        fitting = new Fitting(cheap.runs(), settings);
    }

    /** The level for each choice of the accurate runs that train; empty where the cheaper runs explain nothing. */
    Function<int[], Optional<Level>> beside(Observations accurate) {
        int[][] twins =
                Twins.of(cheap.runs().space(), accurate.columns(), cheap.runs().columns());
        return trained -> {
            Set<Integer> groups = Arrays.stream(trained)
                    .mapToObj(run -> accurate.groups()[run])
                    .collect(Collectors.toSet());
            BitSet left = new BitSet();
            Arrays.stream(twins).flatMapToInt(Arrays::stream).forEach(left::set);
            IntStream.range(0, twins.length)
                    .filter(run -> groups.contains(accurate.groups()[run]))
                    .flatMap(run -> Arrays.stream(twins[run]))
                    .forEach(left::clear);
            return without(left)
                    .map(fitted -> level(
                            fitted,
                            Matrices.pick(accurate.columns(), trained),
                            Arrays.stream(trained).mapToObj(run -> twins[run]).toList()));
        };
    }

    private Level level(Fitted fitted, double[][] columns, List<int[]> twins) {
        Support support = cheap.response().support();
        double[][] predicted = Fields.split(fitted.surrogate.predict(columns), support.size());
        for (int run = 0; run < predicted.length; run++) {
            for (int twin : IntArrays.first(
                    Arrays.stream(twins.get(run))
                            .filter(each -> fitted.heldOut[each].length > 0)
                            .toArray(),
                    1)) {
                // The twin's design may differ by a rounding, so only the change of its prediction carries over.
                double[] with =
                        fitted.surrogate.predict(Matrices.pick(cheap.runs().columns(), new int[] {twin}));
                Vectors.addScaled(predicted[run], 1, Vectors.difference(fitted.heldOut[twin], with));
            }
        }
        return new Level(
                cheap.name(),
                support,
                fitted.surrogate,
                Matrices.select(cheap.response().values(), cheap.solved()),
                predicted,
                Math.max(0, fitted.error - fitted.noise));
    }

    /** The metamodel of all the cheaper runs. */
    Optional<Fitting.Approximation> whole() {
        return without(new BitSet()).map(fitted -> new Fitting.Approximation(fitted.surrogate, fitted.error));
    }

    private Optional<Fitted> without(BitSet left) {
        // A search shares its thread with others, so a lock held during it could stop them all.
        Optional<Fitted> known = fits.containsKey(left)
                ? fits.getOrDefault(left, Optional.empty())
                : fit(cheap.with(cheap.response().without(left.stream().toArray())));
        fits.put(left, known);
        return known;
    }

    private Optional<Fitted> fit(OtherRuns some) {
        double[][] values = Matrices.select(some.response().values(), some.solved());
        if (values.length < Blocks.LEAST / 2 || Fitting.constant(values)) {
            return Optional.empty();
        }
        Fitting.Whole whole = fitting.train(some.response());
        Trained trained = whole.trained();
        double[][] heldOut = new double[some.runs().count()][0];
        IntStream.range(0, whole.runs().length).forEach(k -> heldOut[whole.runs()[k]] = trained.heldOut()[k]);
        double variance = some.response().support().variance(values);
        return Optional.of(new Fitted(
                        trained.surrogate(), heldOut, trained.leastError() * variance, trained.noise() * variance))
                .filter(any -> trained.surrogate().inputs().length > 0);
    }
}
