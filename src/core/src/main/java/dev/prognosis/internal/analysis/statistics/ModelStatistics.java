package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.analysis.sensitivity.Ensemble;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.values.Caveat;
import dev.prognosis.internal.values.Interval;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Statistics taken from the metamodel, for runs that are no sample of the declared distributions. */
public final class ModelStatistics {
    private static final int POINTS = 4096;

    /** Further samples that measure the error of integration, for a Student factor near 2.4. */
    private static final int REPEATS = 8;

    private ModelStatistics() {}

    /** {@code y} are the results of the sampled runs. */
    public static Map<String, StatisticEstimate> of(
            InputSpace space,
            double[] y,
            ResponseSample.Validated surrogate,
            Estimands estimands,
            double confidence,
            long seed) {
        Ensemble ensemble = surrogate.ensemble();
        double[][] points = Sampler.spanning(space, ensemble.inputs(), POINTS, Seeds.stream(seed, "population"));
        Residuals residuals = new Residuals(y, surrogate.heldOut());
        double[][] figures = Matrices.transpose(ensemble.all().stream()
                .map(model -> estimands.of(
                        residuals.addTo(model.predict(points), Residuals.Method.M3, Seeds.stream(seed, "scatter"))))
                .toArray(double[][]::new));
        double[] alone = estimands.of(ensemble.best().predict(points));
        double[] integration = integrationReach(space, ensemble.best(), estimands, confidence, seed);
        double factor = Student.factor(confidence, ensemble.folds().size() - 1);
        Map<String, StatisticEstimate> statistics = new LinkedHashMap<>();
        for (int k = 0; k < figures.length; k++) {
            Estimands.Estimand estimand = estimands.list().get(k);
            double value = figures[k][0];
            // The residuals may be noise, which widens the distribution, or the metamodel's own error, which does not.
            double reach = Math.hypot(
                    Math.hypot(ensemble.reach(figures[k], factor, factor), value - alone[k]), integration[k]);
            reach += estimand.kind() == Estimands.Kind.PASS ? 3.0 / POINTS : 0;
            Interval interval = estimand.kind().possible(new Interval(value - reach, value + reach));
            statistics.put(
                    estimand.name(),
                    new StatisticEstimate(
                            value, interval, "metamodel", Map.of("metamodel", interval), Caveat.FROM_METAMODEL, null));
        }
        return statistics;
    }

    /** Sobol' points integrate a smooth response almost exactly, but not one that the edge of a constraint cuts off. */
    private static double[] integrationReach(
            InputSpace space, Surrogate best, Estimands estimands, double confidence, long seed) {
        if (space.constraints().isEmpty()) {
            return new double[estimands.list().size()];
        }
        double[][] figures = Matrices.transpose(IntStream.range(0, REPEATS)
                .mapToObj(k -> estimands.of(best.predict(
                        Sampler.spanning(space, best.inputs(), POINTS, Seeds.stream(seed, "integration", k)))))
                .toArray(double[][]::new));
        return Vectors.tabulate(figures.length, k -> Student.factor(confidence, REPEATS - 1) * Sample.sd(figures[k]));
    }
}
