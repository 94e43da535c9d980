package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.analysis.result.HeldOutRun;
import dev.prognosis.internal.analysis.result.InputEffect;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The share of one response's variance that is expected to be missed at each candidate point: the metamodel's own
 * variance, which peaks along an uncertain regime boundary, plus the held-out error of the nearest run.
 */
final class InfillCriterion {
    /** In mean squared distances to the nearest run. */
    private static final int SETTLED_REACH = 4;

    /** An input with no known effect still counts a little, since the metamodel may be wrong about it. */
    private static final double LEAST_WEIGHT = 0.002;

    private static final double LOCAL_SHARE = 0.1;

    private final double[][] candidates;
    private final boolean[] categorical;
    private final double[] weights;
    private final double[] scores;
    private final double reach;

    InfillCriterion(Runs runs, ResponseResult result, @Nullable ResponseModel model, double[][] candidates) {
        this.candidates = candidates;
        List<Input> inputs = runs.space().inputs();
        List<InputEffect> effects = List.copyOf(result.inputs().values());
        categorical = new boolean[inputs.size()];
        weights = new double[inputs.size()];
        for (int j = 0; j < weights.length; j++) {
            categorical[j] = inputs.get(j).categorical();
            double variance = categorical[j] ? 0.5 : Sample.variance(candidates[j]);
            weights[j] = variance > 0 ? (LEAST_WEIGHT + Math.sqrt(effects.get(j).total())) / variance : 0;
        }
        double[] residuals = new double[runs.count()];
        result.heldOut().forEach(run -> residuals[run.run()] = Math.pow(run.actual() - run.predicted(), 2));
        double[] nearest = Vectors.filled(candidates[0].length, Double.MAX_VALUE);
        double[] local = new double[nearest.length];
        for (int run = 0; run < residuals.length; run++) {
            double[] distances = distances(runs.columns(), run);
            for (int i = 0; i < nearest.length; i++) {
                local[i] = distances[i] < nearest[i] ? residuals[run] : local[i];
                nearest[i] = Math.min(nearest[i], distances[i]);
            }
        }
        reach = Math.max(Sample.mean(nearest), 1e-12);
        if (model == null || result.status() != Status.OK) {
            double urgency = result.status() == Status.CONSTANT ? 1e-9 : 0.1;
            scores = Vectors.map(nearest, distance -> urgency * distance / reach);
            return;
        }
        double variance = Sample.variance(
                result.heldOut().stream().mapToDouble(HeldOutRun::actual).toArray());
        double[] own = model.predictor().variance(candidates);
        double floor = Sample.mean(residuals) + 1e-12 * variance;
        scores = Vectors.tabulate(
                nearest.length,
                i -> nearest[i] == 0
                        ? 0
                        : (own[i] + LOCAL_SHARE * (local[i] + floor) * (1 - Math.exp(-nearest[i] / reach))) / variance);
    }

    double[] scores() {
        return scores;
    }

    /** A run at this candidate also settles its surroundings. */
    void meetAt(int candidate) {
        double[] distances = distances(candidates, candidate);
        for (int i = 0; i < scores.length; i++) {
            scores[i] *= 1 - Math.exp(-distances[i] / (SETTLED_REACH * reach));
        }
    }

    /** The squared distance of each candidate from one of the given points. */
    private double[] distances(double[][] points, int point) {
        double[] distances = new double[candidates[0].length];
        for (int j = 0; j < weights.length; j++) {
            for (int i = 0; i < distances.length; i++) {
                double gap = candidates[j][i] - points[j][point];
                distances[i] += weights[j] * (categorical[j] ? Math.abs(Math.signum(gap)) : gap * gap);
            }
        }
        return distances;
    }
}
