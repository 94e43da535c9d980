package dev.prognosis.internal.validation;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Memo;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.FieldBasis;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Gaps;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.family.regime.Separation;
import dev.prognosis.internal.surrogate.fidelity.Level;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.surrogate.model.Trainers;
import dev.prognosis.internal.surrogate.search.Trained;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Fits metamodels to a study's runs. The analysis, the adaptive loops and the test of change all fit through it. */
public final class Fitting {
    /** Fewer equal runs than this may be equal by chance. */
    public static final int LEAST_FOR_STATISTICS = 3;

    /** Differences this small beside the values themselves are rounding. */
    private static final double ROUNDING = 1e-13;

    /** With so many times the held-out error, cheaper runs mislead the searches. A smaller ratio may be the luck of the folds. */
    private static final double CLEARLY_WORSE = 2;

    private final Map<Response, ResponseFit> alone = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Runs runs;
    private final Settings settings;
    private final InputBases axes;
    private final long seed;
    private final Memo memo;
    private final Map<OtherRuns, LowFidelityFits> cheaper = Collections.synchronizedMap(new IdentityHashMap<>());

    /** A search, and the positions of the runs that it trained on, in its order. */
    public record Whole(Trained trained, int[] runs) {}

    /** A metamodel, with the mean squared error that its search expects. */
    public record Approximation(Surrogate surrogate, double error) {}

    public Fitting(Runs runs, Settings settings) {
        this(runs, settings, Memo.NONE);
    }

    public Fitting(Runs runs, Settings settings, Memo memo) {
        this.memo = memo;
        this.runs = runs;
        this.settings = settings;
        axes = InputBases.of(runs.space(), runs.columns());
        seed = Seeds.derive(settings.seed(), "response", 0);
    }

    public InputBases axes() {
        return axes;
    }

    /** Every response has the same, so that none depends on the others. */
    public long seed() {
        return seed;
    }

    /** What the work gives or gave, where it depends on no more than the response's results, the runs, the settings and the details. */
    public <T extends Record> T kept(Class<T> type, Response response, List<?> details, Supplier<T> work) {
        List<?> cheap = response.lowFidelity().stream()
                .map(other -> List.of(other.name(), other.runs().columns(), results(other.response())))
                .toList();
        return memo.of(type, List.of(results(response), cheap, details), work);
    }

    private static List<?> results(Response response) {
        Support support = response.support();
        return List.of(response.values(), support.positions(), support.weights(), support.ordered());
    }

    /** One search, without folds. */
    public Whole train(Response response) {
        Observations observations = Observations.of(runs, response);

        Whole found = training(response, observations)
                .on(Validation.trained(observations, settings.effort(), seed), Seeds.derive(seed, "search", 0));
        return new Whole(found.trained, IntArrays.pick(observations.runs(), found.runs));
    }

    private Training training(Response response, Observations observations) {
        List<Function<int[], Optional<Level>>> levels = response.lowFidelity().stream()
                .map(cheap -> fits(cheap).beside(observations))
                .toList();
        return new Training(
                rows -> Trainers.of(
                        response.support(),
                        settings,
                        levels.stream()
                                .flatMap(level -> level.apply(rows).stream())
                                .toList()),
                axes,
                observations,
                settings.effort());
    }

    private LowFidelityFits fits(OtherRuns cheap) {
        return cheaper.computeIfAbsent(cheap, unseen -> new LowFidelityFits(cheap, settings));
    }

    /** The metamodel of some cheaper runs by themselves, where they have one. */
    public Optional<Approximation> approximation(OtherRuns cheap) {
        return fits(cheap).whole();
    }

    /** The boundary between the runs of a response with two values. */
    public Separation separate(Response response) {
        Observations observations = Observations.of(runs, response);
        int[] trained = Validation.trained(observations, settings.effort(), seed);
        return Separation.of(training(response, observations).set(trained, seed));
    }

    /** The search and its cross-validation; of a field, in the coordinates of its {@link FieldBasis}. */
    public ResponseFit validate(Response given) {
        return validate(given, Validation.Extent.FOLDS, () -> {});
    }

    /** The same with more or fewer searches, after each of which {@code searched} is called. */
    public ResponseFit validate(Response given, Validation.Extent extent, Runnable searched) {
        Response response = given.support().domain().isPresent() ? FieldBasis.reduce(given) : given;
        ResponseFit fit = validate(response, response, extent, searched);
        return !response.lowFidelity().isEmpty()
                        && 1 - fit.cop() > CLEARLY_WORSE * (1 - alone(response).cop()) + Candidate.NEGLIGIBLE
                ? validate(response, response.withLowFidelity(List.of()), extent, () -> {})
                : fit;
    }

    /** The same without any cheaper run. */
    public ResponseFit alone(Response response) {
        ResponseFit known = alone.get(response);
        ResponseFit fit = known != null ? known : validate(response.withLowFidelity(List.of()));
        alone.put(response, fit);
        return fit;
    }

    /** {@code offered} is the response with the cheaper runs that its searches may use. */
    private ResponseFit validate(Response response, Response offered, Validation.Extent extent, Runnable searched) {
        Observations observations = Observations.of(runs, response);
        double[][] values = observations.sampledValues();
        int[][] blocks = observations.blocks();
        Interval none = new Interval(0, 0);
        if (values.length >= LEAST_FOR_STATISTICS && constant(values)) {
            return new ResponseFit(
                    response,
                    observations,
                    Status.CONSTANT,
                    0,
                    none,
                    Optional.empty(),
                    Optional.of(ResponseModel.constant(response, values[0])));
        }
        if (blocks.length < Blocks.LEAST) {
            return new ResponseFit(
                    response, observations, Status.TOO_FEW_RUNS, 0, none, Optional.empty(), Optional.empty());
        }
        Validation validation = kept(
                Validation.class,
                offered,
                List.of(extent),
                () -> Validation.of(training(offered, observations), seed, extent, searched));
        Trained whole = validation.whole();
        CopEstimate estimate = estimate(response, observations, validation);
        if (!estimate.explained() || whole.surrogate().inputs().length == 0) {
            return new ResponseFit(
                    response,
                    observations,
                    Status.UNEXPLAINED,
                    0,
                    new Interval(0, estimate.interval().high()),
                    Optional.of(validation),
                    Optional.empty());
        }
        Interval interval = estimate.delivered(whole.leastError());
        ResponseFit fit = new ResponseFit(
                response,
                observations,
                Status.OK,
                estimate.cop(),
                // Where held-out runs do not stand for new designs, the CoP and the error there may be anything.
                runs.blocks().validated() ? interval : new Interval(0, interval.high()),
                Optional.of(validation),
                Optional.empty());
        return fit.with(calibrated(response, fit, whole.surrogate(), fit.residuals(), validation.variance()));
    }

    /** What was filled into the gaps of a field is no result, so such a field is scored on its mesh. */
    private CopEstimate estimate(Response response, Observations observations, Validation validation) {
        double[][] values = observations.sampledValues();
        if (!response.gaps().any()) {
            return CopEstimate.of(
                    response.support(),
                    values,
                    validation.predicted(),
                    validation.baseline(),
                    observations.blocks(),
                    settings.confidence());
        }
        FieldBasis basis = response.support().basis().orElseThrow();
        Gaps gaps = response.gaps().among(IntArrays.pick(observations.runs(), observations.sampled()));
        double[][] actual = basis.lift(values);
        double[] mean = gaps.mean(actual);
        return CopEstimate.of(
                basis.field().support().bySize(),
                gaps.holding(actual, mean),
                gaps.holding(basis.lift(validation.predicted()), mean),
                gaps.holding(basis.lift(validation.baseline()), mean),
                observations.blocks(),
                settings.confidence());
    }

    /** The metamodel of a fit with its prediction intervals, from the held-out errors and the variances that came with them. */
    public ResponseModel calibrated(
            Response response, ResponseFit fit, Surrogate surrogate, double[][] residuals, double[][] variances) {
        ResponseModel model = ResponseModel.calibrated(
                response,
                fit.validation().orElseThrow().whole().metamodel(),
                surrogate,
                fit.cop(),
                residuals,
                variances,
                settings.confidence());
        return runs.blocks().validated()
                ? model
                : model.widened(
                        Fields.variance(Matrices.select(response.values(), fit.sampledRuns())),
                        Student.factor(settings.confidence(), fit.observations().blocks().length - 1));
    }

    /** Whether the runs differ by no more than rounding. */
    public static boolean constant(double[][] values) {
        double allowed = ROUNDING * Sample.max(Vectors.map(values[0], Math::abs));
        return IntStream.range(0, values[0].length)
                .mapToObj(p -> Fields.output(values, p))
                .allMatch(output -> Sample.max(output) - Sample.min(output) <= allowed);
    }
}
