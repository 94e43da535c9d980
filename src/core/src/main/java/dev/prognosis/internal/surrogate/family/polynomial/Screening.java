package dev.prognosis.internal.surrogate.family.polynomial;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.BoxCoxTransform;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The first look at a response, through sparse polynomials: which inputs act, also through squares and interactions,
 * and which transformation makes the response simplest.
 *
 * @param plain on plain axes, of the response as it is
 * @param transformed the best other view, where one is about as good
 */
public record Screening(View plain, Optional<View> transformed) {
    private static final double ABOUT_AS_GOOD = 1.1;

    private static final double[] LADDER = {-1, 0, 0.5, 1, 2};
    private static final int IDENTITY = 3;
    /** Over a narrower relative range, every power is all but linear. */
    private static final double LEAST_SPREAD = 0.02;

    /** {@code error} is on the response's own scale, and comparable only between views. */
    public record View(TrainingSet training, Regression polynomial, double error) {
        static View of(TrainingSet training) {
            Regression polynomial = TermSelection.select(training, rounds(training));
            // Each term was picked from many. Without this factor, the costly folds of a hopeless polynomial would run.
            double optimism = Math.exp(4.0 * polynomial.terms().size() / training.groups().length);
            Fit fit = new Fit("", Polynomial.constant(0), polynomial.heldOut(), optimism, 0);
            return new View(
                    training, polynomial, Candidate.of("", training, fit).error());
        }

        /** All features: those of the polynomial, then the others by their parabola's fit to its residual. */
        public int[] ranking() {
            double[] residual = polynomial.squares().residual();
            double[] hints = new double[training.x().length];
            for (int f = 0; f < hints.length; f++) {
                double[][] powers = training.powers()[f];
                for (int degree = 1; degree < Math.min(3, powers.length); degree++) {
                    hints[f] += Math.pow(Sample.correlation(powers[degree], residual), 2) / degree;
                }
            }
            return IntArrays.union(polynomial.features(), IntArrays.descending(hints));
        }
    }

    public static int rounds(TrainingSet training) {
        return training.effort().of(1, 3, 5);
    }

    public static Screening of(TrainingSet training) {
        View plain = View.of(training);
        if (plain.error() < Candidate.NEGLIGIBLE || training.twoValued()) {
            return new Screening(plain, Optional.empty());
        }
        List<View> views = new ArrayList<>();
        Optional<BoxCoxTransform> logarithm = power(training.actual(), 0);
        if (logarithm.isPresent()) {
            climb(training, plain, -1, views);
            if (views.size() == 1) {
                climb(training, plain, 1, views);
            }
        }
        if (!training.axes().logarithmic().isEmpty()) {
            views.add(View.of(training.view(true, logarithm.orElse(null))));
        }
        return new Screening(
                plain,
                views.stream()
                        .min(Comparator.comparingDouble(View::error))
                        .filter(best -> best.error() < ABOUT_AS_GOOD * plain.error()));
    }

    /** Follows the ladder of powers in one direction while the error falls. */
    private static void climb(TrainingSet training, View plain, int direction, List<View> views) {
        double before = plain.error();
        for (int rung = IDENTITY + direction; rung >= 0 && rung < LADDER.length; rung += direction) {
            View view = View.of(
                    training.view(false, power(training.actual(), LADDER[rung]).orElseThrow()));
            views.add(view);
            if (!(view.error() < before)) {
                return;
            }
            before = view.error();
        }
    }

    /** Empty where the response changes sign or hardly varies. */
    private static Optional<BoxCoxTransform> power(double[] actual, double power) {
        double scale = Sample.mean(actual);
        double[] u = Vectors.map(actual, y -> y / scale);
        double least = Sample.min(u);
        if (scale == 0 || least < 0 || Sample.sd(u) < LEAST_SPREAD) {
            return Optional.empty();
        }
        // Values at or near zero would stretch out of all proportion.
        boolean decades = Sample.spansDecades(u);
        double offset = power <= 0 && !decades && least < 1e-3 * Sample.quantile(u, 0.5) + 1e-9 ? 0.05 : 0;
        BoxCoxTransform unit = new BoxCoxTransform(power, offset, 1, 0, 0);
        double atLeast = unit.forward(power > 0 ? 0 : 0.1 * least);
        double atMost = unit.forward(Sample.max(u) * (power < 0 ? 3 : decades ? 1000 : 10));
        return Optional.of(new BoxCoxTransform(
                power, offset * scale, scale, Math.min(atLeast, atMost), Math.max(atLeast, atMost)));
    }

    /** The views worth fitting, the most promising first. */
    public List<View> views() {
        return transformed
                .map(other -> other.error() < 0.3 * plain.error()
                        ? List.of(other)
                        : other.error() < plain.error() ? List.of(other, plain) : List.of(plain, other))
                .orElse(List.of(plain));
    }
}
