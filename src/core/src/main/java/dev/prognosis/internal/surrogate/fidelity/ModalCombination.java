package dev.prognosis.internal.surrogate.fidelity;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.modal.ModalSearch;
import dev.prognosis.internal.surrogate.search.Trained;
import dev.prognosis.internal.surrogate.search.Trainer;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * The trainer of a curve or a field that has cheaper runs. The accurate runs alone compete with each cheaper curve plus a correction.
 * The cheaper curve is taken as it is, and also scaled and moved along the axis, since a coarse mesh moves every resonance.
 */
public record ModalCombination(ModalSearch search, List<Level> levels) implements Trainer {
    /** The largest stretch or shift that is tried, as a share of the axis. A model that is further off is of other physics. */
    private static final double MOST_MOVE = 0.25;

    /** Each round tries so many moves each way, within two steps of the round before. */
    private static final int STEPS = 20;

    private static final int ROUNDS = 3;

    /** The accurate curve at each of its positions is near {@code slope} times the cheaper one at its {@code places}. */
    private record Mapping(String description, double[] places, double slope, double error, int parameters) {}

    @Override
    public Trained train(TrainingSet runs, double[][] values) {
        Trained best = search.train(runs, values);
        for (Level level : levels) {
            double[][] cheap = level.predict(runs.columns());
            Mapping scaled = fitted("scaled", level, cheap, values, support().positions(), 1);
            Mapping moved = !support().ordered()
                    ? scaled
                    : Stream.of(
                                    scaled,
                                    moved(
                                            "scaled and stretched",
                                            level,
                                            cheap,
                                            values,
                                            amount -> Vectors.map(
                                                    support().positions(),
                                                    at -> at * Math.exp(amount * relativeLength()))),
                                    moved(
                                            "scaled and shifted",
                                            level,
                                            cheap,
                                            values,
                                            amount -> Vectors.map(support().positions(), at -> at + amount * length())))
                            .min(Comparator.comparingDouble(
                                    mapping -> mapping.error * Fit.optimism(runs, 0, mapping.parameters)))
                            .orElseThrow();
            for (Mapping mapping : List.of(new Mapping("as it is", support().positions(), 1, 0, 0), moved)) {
                Trained corrected = corrected(runs, values, level, cheap, mapping);
                best = corrected.leastError() < best.leastError() - Candidate.NEGLIGIBLE ? corrected : best;
            }
        }
        return best;
    }

    private Support support() {
        return search.support();
    }

    private double length() {
        return support().positions()[support().size() - 1] - support().positions()[0];
    }

    /** So that a stretch moves the far end as much as a shift does. */
    private double relativeLength() {
        return length() / Sample.max(Vectors.map(support().positions(), Math::abs));
    }

    private Mapping moved(
            String description, Level level, double[][] cheap, double[][] values, DoubleFunction<double[]> places) {
        double amount = 0;
        double step = MOST_MOVE / STEPS;
        for (int round = 0; round < ROUNDS; round++) {
            double start = amount - STEPS * step;
            double each = step;
            amount = start
                    + step
                            * Sample.order(Vectors.tabulate(
                                    2 * STEPS + 1,
                                    k -> fitted("", level, cheap, values, places.apply(start + k * each), 2).error))[0];
            step *= 2.0 / STEPS;
        }
        return fitted(description, level, cheap, values, places.apply(amount), 2);
    }

    /** The slope by least squares about the mean curves, whose difference any correction learns. */
    private Mapping fitted(
            String description, Level level, double[][] cheap, double[][] values, double[] places, int parameters) {
        double[][] x = Fields.centred(at(level, cheap, places));
        double[][] y = Fields.centred(values);
        double covariance =
                Sample.mean(Vectors.tabulate(x.length, i -> support().dot(x[i], y[i])));
        double variance = support().variance(x);
        double slope = variance > 0 ? covariance / variance : 0;
        return new Mapping(description, places, slope, support().variance(y) - slope * covariance, parameters);
    }

    private static double[][] at(Level level, double[][] curves, double[] places) {
        return Arrays.stream(curves)
                .map(curve -> Axis.interpolate(level.support().positions(), curve, places))
                .toArray(double[][]::new);
    }

    private Trained corrected(TrainingSet runs, double[][] values, Level level, double[][] cheap, Mapping mapping) {
        double[][] rest = Fields.plus(values, run -> -mapping.slope, at(level, cheap, mapping.places));
        Trained correction = search.train(runs.with(support().means(rest)), rest);
        // A new design has no cheaper twin, so a held-out run is judged without its own.
        double[][] heldOut = Fields.plus(
                correction.heldOut(), run -> mapping.slope, at(level, level.withoutTwins(), mapping.places));
        double variance = Math.max(support().variance(values), Double.MIN_NORMAL);
        double[] misses =
                Vectors.map(support().squaredDistances(values, heldOut), square -> Math.sqrt(square / variance));
        return new Trained(
                ((ModalModel) correction.surrogate())
                        .plus(mapping.slope, ((ModalModel) level.surrogate()).resampled(mapping.places)),
                Level.METAMODEL,
                (support().ordered() ? "the curve of " : "the field of ") + level.name() + ", " + mapping.description
                        + ", with a correction that is " + correction.description(),
                heldOut,
                correction.noise() * support().variance(rest) / variance,
                Sample.meanSquare(misses) * Fit.optimism(runs, 0, mapping.parameters),
                misses,
                Optional.empty(),
                Map.of(level.name(), mapping.slope * mapping.slope * level.error() / variance));
    }
}
