package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.blocks.Twins;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Runs that did not train the metamodel, and that violate the limits although it puts them well within. They need be no
 * sample, so their share counts in the upper bound alone.
 *
 * @param name that of their set, which {@code cheap} tells from the validation runs
 * @param among how many runs of the set were looked at
 */
public record Witnesses(String name, boolean cheap, List<String> ids, int among) {
    /** In sd of the noise or of the difference between two fidelities: what one run in a thousand exceeds. */
    private static final double SURPRISE = 3;

    /** Cheaper runs with a lower rank correlation with the metamodel say little of the accurate model. */
    private static final double LEAST_AGREEMENT = 0.9;

    public static Optional<Witnesses> ofValidation(FailureModel model, Response response, OtherRuns validation) {
        int[] reached = reached(model, validation);
        double[] margins = model.leastMargins(Matrices.pick(validation.runs().columns(), reached), SURPRISE);
        double[] results = Vectors.pick(validation.response().numbers(), reached);
        return of(
                validation, false, reached, k -> response.violates(results[k]) && margins[k] > ResultState.LEAST_MISS);
    }

    /** A cheaper result stands for an accurate one by the line through the quartiles of both. */
    public static Optional<Witnesses> ofCheaper(
            FailureModel model, Response response, Surrogate surrogate, OtherRuns cheap) {
        int[] reached = reached(model, cheap);
        if (reached.length < Blocks.LEAST) {
            return Optional.empty();
        }
        double[][] columns = Matrices.pick(cheap.runs().columns(), reached);
        double[] results = Vectors.pick(cheap.response().numbers(), reached);
        double[] predicted = surrogate.predict(columns);
        double agreement = Sample.rankCorrelation(results, predicted);
        if (Math.abs(agreement) < LEAST_AGREEMENT || spread(results) == 0) {
            return Optional.empty();
        }
        double slope = Math.signum(agreement) * spread(predicted) / spread(results);
        double offset = Sample.quantile(predicted, 0.5) - slope * Sample.quantile(results, 0.5);
        double[] implied = Vectors.map(results, value -> offset + slope * value);
        double slack = SURPRISE * MetamodelError.robustSd(Vectors.difference(implied, predicted));
        double[] margins = model.leastMargins(columns, SURPRISE);
        // The two may part from a line towards the limits, so the runs that are predicted to be nearest prove nothing.
        double least = Math.max(ResultState.LEAST_MISS, Sample.quantile(margins, ResultState.LEADING));
        return of(
                cheap,
                true,
                reached,
                k -> margins[k] > least
                        && response.violates(implied[k] - slack)
                        && response.violates(implied[k] + slack));
    }

    private static double spread(double[] values) {
        return Sample.quantile(values, 0.75) - Sample.quantile(values, 0.25);
    }

    /** Where the study has a run of the same design, that one decides. */
    private static int[] reached(FailureModel model, OtherRuns others) {
        Runs own = model.runs();
        int[][] twins = Twins.of(own.space(), others.runs().columns(), own.columns());
        return Arrays.stream(others.solved())
                .filter(run -> twins[run].length == 0
                        && own.space().reaches(Fields.output(others.runs().columns(), run), Settings.LEAST_PROBABILITY))
                .toArray();
    }

    private static Optional<Witnesses> of(OtherRuns others, boolean cheap, int[] reached, IntPredicate missed) {
        List<String> ids = IntStream.range(0, reached.length)
                .filter(missed)
                .mapToObj(k -> others.runs().ids().get(reached[k]))
                .toList();
        return Optional.of(new Witnesses(others.name(), cheap, ids, reached.length))
                .filter(any -> !ids.isEmpty());
    }

    Probability bound(double confidence) {
        return Probability.atMost(
                Probability.observed(ids.size(), among, among, confidence).high());
    }
}
