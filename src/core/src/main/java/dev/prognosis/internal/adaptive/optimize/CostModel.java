package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.analysis.reliability.MetamodelError;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The cost of designs in one objective, by its metamodel, and the standard error of that. */
final class CostModel {
    /** Sobol' points for a mean or a quantile. Every design gets the same, so that the objective is smooth. */
    private static final int DRAWS = 256;

    /** The error of a statistic is taken at so many of them. */
    private static final int ERROR_DRAWS = 8;

    /** The error near the optimum is judged on this many of the best runs. */
    private static final int BEST_RUNS = 12;

    /** In scales: a cost this far above the median is of another order than the best ones. */
    private static final double FAR_OFF = 10;

    private final Objective objective;
    private final DecisionSpace decisions;
    private final Surrogate surrogate;
    private final MetamodelError error;
    private final double[][] draws;
    private final double median;
    private final double scale;

    /** {@code searched} is empty where the results are too few or all the same. */
    CostModel(Objective objective, Response response, Optional<Fitting.Whole> searched, DesignBox box, long seed) {
        this.objective = objective;
        decisions = box.decisions();
        draws = objective.measure() == Objective.Measure.NOMINAL
                ? new double[0][]
                : decisions.draws(box.start(), DRAWS, seed);
        double[] results =
                Arrays.stream(response.numbers()).filter(Double::isFinite).toArray();
        double[] costs = Vectors.map(results.length == 0 ? new double[1] : results, objective::cost);
        // The sd would follow the worst runs, which say nothing of what a gain is worth.
        median = Sample.quantile(costs, 0.5);
        double typical = median - Sample.min(costs);
        double range = Sample.max(costs) - Sample.min(costs);
        scale = range > 0 ? Math.max(typical, 1e-6 * range) : 1;
        surrogate = searched.map(whole -> whole.trained().surrogate())
                .orElse(Polynomial.constant(objective.cost(costs[0])));
        error = searched.map(whole -> error(whole, response))
                .orElse(new MetamodelError(List.of(), new double[0], scale));
    }

    private MetamodelError error(Fitting.Whole whole, Response response) {
        Choice choice = whole.trained().choice().orElseThrow();
        double[] y = Vectors.pick(response.numbers(), whole.runs());
        double[] residuals = Vectors.difference(y, Fields.output(whole.trained().heldOut(), 0));
        return MetamodelError.of(
                choice,
                Sample.meanSquare(residuals) / Sample.centralMoment(y, 2),
                Vectors.pick(residuals, IntArrays.first(Sample.order(Vectors.map(y, objective::cost)), BEST_RUNS)));
    }

    /** The response with its poor results drawn in, where they are so far off that a metamodel would follow them and miss the best. */
    Optional<Response> compressed(Response response) {
        double[] costs = Vectors.map(response.numbers(), objective::cost);
        return Optional.of(response)
                .filter(any -> Arrays.stream(costs).anyMatch(cost -> cost > median + FAR_OFF * scale))
                .map(any -> response.withValues(Fields.ofNumbers(Vectors.map(
                        costs,
                        cost -> objective.cost(new Interval(Double.NEGATIVE_INFINITY, median).drawnIn(cost, scale))))));
    }

    double errorNearBest() {
        return error.bias();
    }

    /** Whether a run at a design gives its cost. */
    boolean observable() {
        return objective.measure() == Objective.Measure.NOMINAL;
    }

    int[] inputs() {
        return surrogate.inputs();
    }

    /** The difference in cost between a typical run and the best. */
    double scale() {
        return scale;
    }

    double[] costs(double[][] designs) {
        if (observable()) {
            return Vectors.map(surrogate.predict(designs), objective::cost);
        }
        int count = draws[0].length;
        double[][] each = Fields.split(surrogate.predict(decisions.scattered(designs, draws, count)), count);
        return Vectors.tabulate(
                each.length,
                i -> objective.cost(
                        objective.measure() == Objective.Measure.MEAN
                                ? Sample.mean(each[i])
                                : Sample.quantile(each[i], objective.quantile())));
    }

    double[] errors(double[][] designs) {
        int count = observable() ? 1 : Math.min(ERROR_DRAWS, draws[0].length);
        double[][] points =
                observable() ? designs : decisions.scattered(designs, Matrices.slice(draws, 0, count), count);
        return Arrays.stream(Fields.split(error.at(points, surrogate.predict(points)), count))
                .mapToDouble(Sample::mean)
                .toArray();
    }
}
