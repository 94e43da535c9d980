package dev.prognosis.internal.surrogate.family.mls;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.MovingLeastSquares;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.List;

/** Fits Moving Least Squares in a subspace, with the radius that predicts held-out runs best. */
public final class RadiusSearch {
    /** Every prediction visits every run. */
    public static final int MOST_RUNS = 600;

    private static final int MOST_TERMS = 45;

    private final TrainingSet training;
    private final int[] features;
    private final double[] scales;
    private final Polynomial basis;
    private final double[][] terms;

    /** The scales stretch the features before the radius applies. */
    public RadiusSearch(TrainingSet training, int[] features, double[] scales, ClassicalBasis kind) {
        this.training = training;
        this.features = features;
        this.scales = scales;
        basis = kind.fit(training, features).polynomial();
        terms = Matrices.transpose(basis.termValues(training.columns()));
    }

    public static boolean determined(TrainingSet training, int features, ClassicalBasis kind) {
        return kind.size(features) <= Math.min(MOST_TERMS, 0.6 * training.groups().length);
    }

    private record Trial(double step, MovingLeastSquares model, double[] heldOut, double error) {}

    /** Walks downhill over radii a factor of √2 apart, and tries once between the best two. */
    public Fit fit(String description, double parameters) {
        Trial best = trial(0);
        Trial rival = trial(1);
        int direction = rival.error < best.error ? 1 : -1;
        if (direction > 0) {
            Trial first = best;
            best = rival;
            rival = first;
        }
        while (Math.abs(best.step) < 7) {
            Trial next = trial(best.step + direction);
            if (!(next.error < 0.995 * best.error)) {
                rival = next.error < rival.error ? next : rival;
                break;
            }
            rival = best;
            best = next;
        }
        Trial between = trial(0.5 * (best.step + rival.step));
        best = between.error < best.error ? between : best;
        double optimism = Fit.optimism(training, features.length, parameters);
        return new Fit(description, best.model, best.heldOut, optimism, 0);
    }

    private Trial trial(double step) {
        double stretch = Math.sqrt(Math.pow(2, step) * 2 / Vectors.dot(scales, scales));
        List<Feature> scaled = new ArrayList<>();
        for (int k = 0; k < features.length; k++) {
            scaled.add(training.bases().get(features[k]).feature().times(stretch * scales[k]));
        }
        MovingLeastSquares model = new MovingLeastSquares(
                basis, List.copyOf(scaled), Feature.values(scaled, training.columns()), terms, training.y());
        double[] heldOut = model.heldOut(training.groups());
        return new Trial(step, model, heldOut, Vectors.squaredDistance(heldOut, training.y()));
    }
}
