package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.FailureModel;
import dev.prognosis.internal.analysis.reliability.Gap;
import dev.prognosis.internal.analysis.reliability.Margins;
import dev.prognosis.internal.analysis.reliability.Obstacle;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the runs show in one round of an optimisation: the objectives, the limits, and where the solver fails. */
public final class DesignModels {
    /** As shares of a limit and of its response's sd: what single precision may add to a result, and too little to matter. */
    private static final double ROUNDING = 1e-6;

    private static final double NEGLIGIBLE = 1e-4;

    /** The runs need not show how far a probability lies below this share of the allowed one. */
    private static final double RESOLUTION = 0.05;

    /** The share of a simulation's points that keeps its error to about a fifth of a probability. */
    private static final double EFFORT = 0.1;

    public enum Result {
        PASSES,
        VIOLATES,
        FAILED
    }

    /** The limits of one response. {@code margins} are those that a design must keep. */
    record Limit(Response response, FailureModel model, Margins margins) {}

    final DesignBox box;
    final Goal goal;
    final Settings settings;
    final Runs runs;
    final List<CostModel> costs;
    final List<Limit> limits;
    final Margins solver;
    private final List<Response> responses;
    private final Result[] results;

    /** {@code validated} has the responses' cross-validation on these very runs, or is empty. */
    DesignModels(DesignBox box, Goal goal, Settings settings, Observed observed, Map<String, ResponseFit> validated) {
        this.box = box;
        this.goal = goal;
        this.settings = settings;
        runs = observed.runs();
        responses =
                observed.responses().stream().map(DesignModels::withoutRounding).toList();
        results = results(observed.responses());
        List<Response> limited = responses.stream().filter(Response::limited).toList();
        limits = Parallel.map(limited.size(), k -> limit(limited.get(k), validated));
        costs = Parallel.map(
                goal.objectives().size(), k -> cost(goal.objectives().get(k), validated));
        solver = Margins.ofSolver(runs, IntArrays.where(runs.count(), this::failed), settings);
    }

    /** A result that passes a limit by a rounding error lies on it. */
    public static Response withoutRounding(Response response) {
        double[] results =
                Arrays.stream(response.numbers()).filter(Double::isFinite).toArray();
        double sd = results.length > 1 ? Sample.sd(results) : 0;
        return response.withValues(Fields.ofNumbers(Vectors.map(response.numbers(), value -> {
            double limit = Vectors.clamp(
                    value, response.limits().low(), response.limits().high());
            // A limit of zero has no digits to round, so its response's size stands in.
            double allowed = ROUNDING * Math.max(Math.abs(limit), NEGLIGIBLE * sd);
            return Math.abs(value - limit) <= (sd > 0 ? Math.min(allowed, NEGLIGIBLE * sd) : allowed) ? limit : value;
        })));
    }

    private CostModel cost(Objective objective, Map<String, ResponseFit> validated) {
        Response response = response(objective.response());
        Observations results = Observations.of(runs, response);
        Optional<Fitting.Whole> searched = results.size() < Blocks.LEAST || Fitting.constant(results.values())
                ? Optional.empty()
                : limits.stream()
                        .filter(limit -> limit.response.name().equals(response.name()))
                        .findFirst()
                        .flatMap(limit -> limit.model.passing())
                        .or(() -> Optional.ofNullable(validated.get(response.name()))
                                .flatMap(ResponseFit::whole))
                        .or(() -> Optional.of(new Fitting(runs, settings).train(response)));
        CostModel plain = new CostModel(objective, response, searched, box, settings.seed());
        // A front and a statistic need the poor results too.
        boolean bestAlone = validated.isEmpty()
                && searched.isPresent()
                && plain.observable()
                && goal.objectives().size() == 1;
        return plain.compressed(response)
                .filter(any -> bestAlone)
                .map(drawn -> new CostModel(
                        objective, drawn, Optional.of(new Fitting(runs, settings).train(drawn)), box, settings.seed()))
                .filter(other -> other.errorNearBest() < plain.errorNearBest())
                .orElse(plain);
    }

    private Limit limit(Response response, Map<String, ResponseFit> validated) {
        FailureModel model = FailureModel.of(
                runs,
                response,
                Optional.ofNullable(validated.get(response.name()))
                        .filter(fit -> fit.status() == Status.OK)
                        .flatMap(ResponseFit::whole),
                settings);
        return new Limit(response, model, goal.failure() == null ? model.limits() : model.limitsAndRegions());
    }

    Response response(String name) {
        return responses.stream()
                .filter(response -> response.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private boolean failed(int run) {
        return responses.stream().anyMatch(response -> response.failed(run));
    }

    /** What became of each run. A violation counts even where another response has no result. */
    public static Result[] results(List<Response> responses) {
        Result[] results = new Result[responses.get(0).values().length];
        Arrays.fill(results, Result.PASSES);
        for (Response response : responses) {
            double[] values = withoutRounding(response).numbers();
            Arrays.setAll(
                    results,
                    run -> results[run] == Result.VIOLATES || response.violates(values[run])
                            ? Result.VIOLATES
                            : response.failed(run) ? Result.FAILED : results[run]);
        }
        return results;
    }

    Result result(int run) {
        return results[run];
    }

    /** The first response whose limit a run violates. */
    public Optional<String> violated(int run) {
        return responses.stream()
                .filter(response -> !response.failed(run) && response.violates(response.values()[run][0]))
                .map(Response::name)
                .findFirst();
    }

    /** By the metamodels, in each objective. */
    double[] costs(double[] design) {
        return costs.stream()
                .mapToDouble(model -> model.costs(Matrices.column(design))[0])
                .toArray();
    }

    /** The same of a design that has been run, by the solver as far as one run tells. */
    double[] costs(double[] design, int run) {
        return Vectors.tabulate(costs.size(), k -> {
            Objective objective = goal.objectives().get(k);
            Response response = response(objective.response());
            return costs.get(k).observable() && !response.failed(run)
                    ? objective.cost(response.values()[run][0])
                    : costs.get(k).costs(Matrices.column(design))[0];
        });
    }

    /** The least probability that is told from zero. */
    public double resolution() {
        return Math.max(Settings.LEAST_PROBABILITY, RESOLUTION * Objects.requireNonNull(goal.failure()));
    }

    /** The probability that the parts made to a design violate a limit.  */
    FailureEstimate estimate(FailureModel model, double[] design) {
        return estimate(model, design, settings.effort().of(1, 2, 5) * EFFORT);
    }

    /** The same for placing runs, which needs the failing points more than the digits. */
    FailureEstimate roughly(FailureModel model, double[] design) {
        return estimate(model, design, EFFORT / 2);
    }

    private FailureEstimate estimate(FailureModel model, double[] design, double effort) {
        DecisionSpace decisions = box.decisions();
        List<String> names = runs.space().inputs().stream().map(Input::name).toList();
        // The runs need cover a design variable only at its chosen value.
        List<Gap> gaps = model.gaps(runs.space()).stream()
                .filter(gap -> {
                    int j = names.indexOf(gap.input());
                    return j < 0
                            || !decisions.design()[j]
                            || ((gap.kind() == Gap.Kind.TWO_LEVELS || gap.kind() == Gap.Kind.FEW_LEVELS)
                                    && Arrays.stream(runs.columns()[j]).noneMatch(value -> value == design[j]));
                })
                .toList();
        return FailureEstimate.ofDesign(model, decisions.about(design), gaps, settings, effort, resolution());
    }

    /** Whether a metamodel explains each limit, or else every run violates it. */
    boolean conclusive() {
        return limits.stream()
                .allMatch(limit -> limit.model
                        .obstacle()
                        .filter(obstacle -> obstacle != Obstacle.CONSTANT)
                        .isEmpty());
    }

    /** Whether a limit is violated by the same amount in every run, so that no metamodel leads anywhere. */
    boolean hopeless() {
        return limits.stream()
                .anyMatch(limit -> limit.model.limits().modes() == 0
                        && Arrays.stream(limit.response.numbers()).anyMatch(limit.response::violates));
    }
}
