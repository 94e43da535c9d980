package dev.prognosis.internal.validation;

import dev.prognosis.internal.inputs.blocks.Twins;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Gaps;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.model.Prediction;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A metamodel's predictions of runs that it was never trained on. Runs are given by their positions among those.
 *
 * @param scored the runs that count, and {@code actual} their results on the metamodel's support
 * @param repeated the runs with the design of one that trained, which would flatter it
 * @param outside the runs that the study's distributions do not reach
 * @param cheapTwins the scored runs whose design was also run cheaply, which did not train
 * @param prediction of the scored runs, where there is a metamodel
 * @param cop present where the scored runs are enough, and differ
 */
public record ExternalValidation(
        OtherRuns runs,
        int[] scored,
        int[] repeated,
        int[] outside,
        int[] cheapTwins,
        double[][] actual,
        Optional<Prediction> prediction,
        Optional<CopEstimate> cop) {
    /** With fewer independent runs, their variance is uncertain by more than a factor of twenty. */
    public static final int LEAST_RUNS = 5;

    /** That of a number in single precision. */
    private static final double ROUNDING = 1e-7;

    /** {@code others} has a support that covers the response's. */
    public static ExternalValidation of(
            Runs trained, Response response, Optional<ResponseModel> model, OtherRuns others, double confidence) {
        InputSpace space = trained.space();
        double[][] columns = others.runs().columns();
        IntPredicate repeats = hasTwin(others.runs(), trained, twin -> !response.failed(twin));
        IntPredicate reached = run -> {
            double[] point = Fields.output(columns, run);
            return !others.runs().reuse().isKept(run)
                    && IntStream.range(0, point.length)
                            .allMatch(j -> !space.inputs().get(j).declared()
                                    || space.inputs()
                                            .get(j)
                                            .distribution()
                                            .reaches(point[j], Settings.LEAST_PROBABILITY));
        };
        int[] solved = others.solved();
        int[] scored =
                Arrays.stream(solved).filter(reached.and(repeats.negate())).toArray();
        double[][] actual = Arrays.stream(scored)
                .mapToObj(run -> others.response()
                        .support()
                        .interpolated(others.response().values()[run], response.support()))
                .toArray(double[][]::new);
        Optional<Prediction> prediction =
                model.filter(any -> scored.length > 0).map(known -> known.predict(Matrices.pick(columns, scored)));
        int[][] blocks = IntArrays.members(IntArrays.pick(others.runs().blocks().labels(), scored));
        return new ExternalValidation(
                others,
                scored,
                Arrays.stream(solved).filter(reached.and(repeats)).toArray(),
                Arrays.stream(solved).filter(reached.negate()).toArray(),
                Arrays.stream(scored)
                        .filter(response.lowFidelity().stream()
                                .map(cheap -> hasTwin(others.runs(), cheap.runs(), twin -> true))
                                .reduce(run -> false, IntPredicate::or))
                        .toArray(),
                actual,
                prediction,
                prediction
                        .filter(any -> blocks.length >= LEAST_RUNS && !Fitting.constant(actual))
                        .map(known -> {
                            Gaps gaps = others.response().gaps().among(scored);
                            double[] mean = gaps.mean(actual);
                            return CopEstimate.of(
                                    response.support().bySize(),
                                    gaps.holding(actual, mean),
                                    gaps.holding(
                                            Fields.split(
                                                    known.value(),
                                                    response.support().size()),
                                            mean),
                                    blocks,
                                    confidence);
                        }));
    }

    /** The response without its cheaper runs of the designs that are to check it, since a new design has none. */
    public static Response unseenBy(Runs trained, Response response, OtherRuns others) {
        IntPredicate checks = hasTwin(others.runs(), trained, twin -> !response.failed(twin))
                .negate()
                .and(run -> !others.response().failed(run));
        return response.withLowFidelity(response.lowFidelity().stream()
                .map(cheap -> {
                    int[][] twins = Twins.of(
                            trained.space(),
                            others.runs().columns(),
                            cheap.runs().columns());
                    return cheap.with(cheap.response()
                            .without(IntStream.range(0, twins.length)
                                    .filter(checks)
                                    .flatMap(run -> Arrays.stream(twins[run]))
                                    .toArray()));
                })
                .toList());
    }

    private static IntPredicate hasTwin(Runs some, Runs among, IntPredicate counts) {
        int[][] twins = Twins.of(some.space(), some.columns(), among.columns());
        return run -> Arrays.stream(twins[run]).anyMatch(counts);
    }

    /** For each scored run, the share of its outputs that lie within their prediction ranges. Gaps do not count. */
    public double[] within(Support support) {
        Prediction known = prediction.orElseThrow();
        // A range may be as narrow as the solver's last digit, whose rounding is no miss.
        double slack = ROUNDING * Sample.max(Vectors.map(Fields.joined(actual), Math::abs));
        return Vectors.tabulate(actual.length, run -> {
            double[] counted =
                    Vectors.tabulate(support.size(), p -> Double.isNaN(known.low()[run * support.size() + p]) ? 0 : 1);
            Arrays.stream(runs.response().gaps().in(scored[run])).forEach(p -> counted[p] = 0);
            double missed = support.mean(Vectors.tabulate(support.size(), p -> {
                int at = run * support.size() + p;
                return actual[run][p] >= known.low()[at] - slack && actual[run][p] <= known.high()[at] + slack
                        ? 0
                        : counted[p];
            }));
            return missed == 0 ? 1 : 1 - missed / support.mean(counted);
        });
    }
}
