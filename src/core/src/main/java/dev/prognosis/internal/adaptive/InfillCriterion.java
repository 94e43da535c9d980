package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.analysis.sensitivity.Decomposition;
import dev.prognosis.internal.analysis.sensitivity.Integrator;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Quadrature;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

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

    /** A response without a metamodel spreads runs evenly, and counts as one with a CoP of 0.9. */
    private static final double UNEXPLAINED_SHARE = 0.1;

    /** For the indices that weigh the distances, which need one digit. */
    private static final int INDEX_POINTS = 256;

    /** As a share of the best chance of a result, since a solver may also fail at random. The variance outweighs any mere discount. */
    private static final double LEAST_SUCCESS = 0.8;

    private final double[][] candidates;
    private final boolean[] categorical;
    private final double[] weights;
    private final double[] scores;
    private final double reach;

    InfillCriterion(Runs runs, ResponseFit fit, double[][] candidates, long seed) {
        this.candidates = candidates;
        List<Input> inputs = runs.space().inputs();
        Support support = fit.response().support();
        Quadrature quadrature = fit.quadrature();
        double[] widths = quadrature.weights();
        Optional<Surrogate> surrogate =
                fit.model().map(model -> model.surrogate().at(quadrature.outputs()));
        Optional<Decomposition> parts = surrogate.map(
                known -> new Integrator(runs.space(), known.inputs(), INDEX_POINTS, seed).of(known, INDEX_POINTS));
        categorical = new boolean[inputs.size()];
        weights = new double[inputs.size()];
        for (int j = 0; j < weights.length; j++) {
            categorical[j] = inputs.get(j).categorical();
            double variance = categorical[j] ? 0.5 : Sample.variance(candidates[j]);
            double total = parts.isPresent() ? parts.get().share(parts.get().total(j), widths) : 0;
            weights[j] = variance > 0 ? (LEAST_WEIGHT + Math.sqrt(Math.max(0, total))) / variance : 0;
        }
        double[] residuals = new double[runs.count()];
        Vectors.place(
                Vectors.map(support.norms(fit.residuals()), error -> error * error), fit.sampledRuns(), residuals);
        double[] nearest = Vectors.filled(candidates[0].length, Double.MAX_VALUE);
        int[] neighbours = new int[nearest.length];
        for (int run = 0; run < residuals.length; run++) {
            double[] distances = distances(runs.columns(), run);
            for (int i = 0; i < nearest.length; i++) {
                neighbours[i] = distances[i] < nearest[i] ? run : neighbours[i];
                nearest[i] = Math.min(nearest[i], distances[i]);
            }
        }
        reach = Math.max(Sample.mean(nearest), 1e-12);
        // The metamodel stays unsure where runs fail, which would draw one run after another there.
        double[] success = success(runs, fit.response(), candidates, seed);
        double least = LEAST_SUCCESS * Sample.max(success);
        IntPredicate futile = i -> nearest[i] == 0 || success[i] < least;
        if (surrogate.isEmpty()) {
            scores = Vectors.tabulate(nearest.length, i -> futile.test(i) ? 0 : UNEXPLAINED_SHARE * nearest[i] / reach);
            return;
        }
        double variance = Math.pow(support.sd(fit.observations().sampledValues()), 2);
        double[] own = Matrices.dots(Fields.split(surrogate.get().variance(candidates), widths.length), widths);
        double floor = Sample.mean(residuals) + 1e-12 * variance;
        scores = Vectors.tabulate(
                nearest.length,
                i -> futile.test(i)
                        ? 0
                        : (own[i]
                                        + LOCAL_SHARE
                                                * (residuals[neighbours[i]] + floor)
                                                * (1 - Math.exp(-nearest[i] / reach)))
                                / variance);
    }

    /** The chance of a result at each candidate, from a metamodel of which runs have one. */
    private static double[] success(Runs runs, Response response, double[][] candidates, long seed) {
        double[] solved = Vectors.tabulate(runs.count(), run -> response.failed(run) ? 0 : 1);
        return Sample.twoValued(solved)
                ? new Fitting(runs, Settings.DEFAULTS.withSeed(seed).withEffort(Effort.QUICK))
                        .train(Response.of("", solved))
                        .trained()
                        .surrogate()
                        .predict(candidates)
                : Vectors.filled(candidates[0].length, 1);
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
