package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.LimitState;
import dev.prognosis.internal.analysis.result.CandidateScore;
import dev.prognosis.internal.analysis.result.HeldOutRun;
import dev.prognosis.internal.analysis.result.InputEffect;
import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.analysis.result.Noise;
import dev.prognosis.internal.analysis.result.Plots;
import dev.prognosis.internal.analysis.result.PolynomialFit;
import dev.prognosis.internal.analysis.result.Regimes;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.analysis.result.Statistic;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.analysis.result.WildRuns;
import dev.prognosis.internal.analysis.sensitivity.Ensemble;
import dev.prognosis.internal.analysis.sensitivity.EstimatedDistributions;
import dev.prognosis.internal.analysis.sensitivity.Sensitivity;
import dev.prognosis.internal.analysis.statistics.Estimands;
import dev.prognosis.internal.analysis.statistics.Estimator;
import dev.prognosis.internal.analysis.statistics.ResponseSample;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalMeasures;
import dev.prognosis.internal.surrogate.family.regime.RegimeMap;
import dev.prognosis.internal.surrogate.family.treed.PosteriorDraws;
import dev.prognosis.internal.surrogate.family.treed.TreePosterior;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.validation.CopEstimate;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.validation.Validation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The analysis of one response, which depends on no other. */
final class ResponseAnalysis {
    record Findings(
            ResponseResult result, Optional<ResponseModel> model, Optional<Plots> plots, Optional<LimitState> state) {}

    /** Differences this small beside the values themselves are rounding. */
    private static final double ROUNDING = 1e-13;

    private static final int LEAST_FOR_STATISTICS = 3;

    /** The largest wild run can hide lesser ones, which a further analysis then finds. */
    private static final int WILD_ROUNDS = 3;

    private final Runs runs;
    private final DesignDiagnostics diagnostics;
    private final int rounds;
    private final InputSpace space;
    private final InputBases axes;
    private final Response response;
    private final Settings settings;
    private final long seed;
    private final Observations observations;
    private final ResponseSample evidence;
    private final EstimatedDistributions distributions;
    private final int[] positions;
    private final int[][] foldGroups;
    private final ResponseResult.RunCount count;

    ResponseAnalysis(Runs runs, DesignDiagnostics diagnostics, InputBases axes, Response response, Settings settings) {
        this(runs, diagnostics, axes, response, settings, WILD_ROUNDS);
    }

    private ResponseAnalysis(
            Runs runs,
            DesignDiagnostics diagnostics,
            InputBases axes,
            Response response,
            Settings settings,
            int rounds) {
        this.runs = runs;
        this.diagnostics = diagnostics;
        this.rounds = rounds;
        this.space = diagnostics.space();
        this.axes = axes;
        this.response = response;
        this.settings = settings;
        seed = Seeds.derive(settings.seed(), "response", 0);
        int[] used = IntArrays.where(runs.count(), i -> Double.isFinite(response.values()[i]));
        boolean[] added = new boolean[used.length];
        for (int k = 0; k < used.length; k++) {
            added[k] = runs.added()[used[k]];
        }
        observations = new Observations(
                Matrices.pick(runs.columns(), used),
                Vectors.pick(response.values(), used),
                IntArrays.pick(diagnostics.groups(), used),
                added);
        positions = IntArrays.pick(used, observations.sampled());
        foldGroups = IntArrays.members(IntArrays.pick(diagnostics.groups(), positions));
        // Among discrete inputs alone, independent draws repeat each other by chance.
        boolean discrete = runs.blocks().kind() == Blocks.Kind.NONE
                && space.inputs().stream()
                        .allMatch(input ->
                                input.declared() && input.distribution().atoms().length > 0);
        evidence = new ResponseSample(
                space,
                diagnostics.scheme(),
                Matrices.pick(runs.columns(), positions),
                Vectors.pick(response.values(), positions),
                discrete ? IntArrays.members(IntArrays.pick(runs.groups(), positions)) : foldGroups,
                IntArrays.where(runs.count(), i -> !runs.added()[i]).length - positions.length);
        distributions = new EstimatedDistributions(
                space,
                diagnostics.scheme(),
                evidence.groups().length,
                diagnostics.dependence().pairs().stream().anyMatch(pair -> !pair.declared()));
        count = new ResponseResult.RunCount(used.length, runs.count() - used.length, used.length - positions.length);
    }

    Findings run(boolean withPlots, Runnable searched) {
        double[] y = evidence.y();
        boolean constant =
                y.length >= LEAST_FOR_STATISTICS && Sample.max(y) - Sample.min(y) <= ROUNDING * Math.abs(y[0]);
        if (constant || foldGroups.length < Analysis.LEAST_RUNS) {
            return unsearched(constant ? Status.CONSTANT : Status.TOO_FEW_RUNS, withPlots);
        }
        Validation validation = Validation.of(
                new Search(settings.metamodels(), settings.tolerance()),
                axes,
                observations,
                settings.effort(),
                seed,
                searched);
        Choice choice = validation.choice();
        CopEstimate prognosis =
                CopEstimate.of(y, validation.predicted(), validation.baseline(), foldGroups, settings.confidence());
        if (!prognosis.explained() || choice.predictor().inputs().length == 0) {
            return unexplained(validation, prognosis, withPlots);
        }
        double cop = prognosis.cop();
        List<Predictor> draws = choice.weightOf(TreePosterior.FAMILY) >= 0.5
                ? PosteriorDraws.of(choice.predictor(), space, seed)
                : List.of();
        Ensemble ensemble = new Ensemble(choice.predictor(), validation.folds(), draws);
        Noise noise = ResidualDiagnostics.noise(
                validation, y, cop, count.used(), ResidualDiagnostics.replicated(observations), Extremes.tail(y) > 0);
        // Part of what passes for noise may be a pattern too fine for these runs.
        // The delivered metamodel's error lies between that of the folds and the search's own estimate.
        double unexplained = Math.sqrt((1 - cop) * Math.min(1 - cop, choice.leastError()));
        double missed = Math.max(unexplained - noise.share(), 0.25 * (1 - cop));
        Sensitivity sensitivity = new Sensitivity(
                distributions,
                ensemble,
                1 - cop,
                runs.blocks().validated() ? missed : 1,
                settings.confidence(),
                settings.effort(),
                seed);
        Estimator estimator =
                estimator(Optional.of(new ResponseSample.Surrogate(ensemble, validation.predicted(), cop)));
        ClassicalMeasures measures = measures();
        Effects effects = new Effects(evidence, estimator.correlations(), measures.importance());
        Map<String, InputEffect> inputs =
                effects.of(sensitivity, choice.predictor().inputs(), cop);
        Map<String, Statistic> statistics = estimator.statistics();
        Optional<RegimeMap> map = RegimeMap.of(space, choice.predictor(), seed);
        List<HeldOutRun> heldOut = ResidualDiagnostics.heldOut(
                validation,
                observations,
                positions,
                run -> map.isPresent() && map.get().borders(evidence.columns(), run));
        WildRuns wild = wild(heldOut, cop);
        double interactions = sensitivity.interactions();
        String directions =
                Directions.of(Verdicts.leading(inputs).keySet(), space, choice.predictor(), evidence.columns());
        Regimes regimes =
                map.map(found -> Verdicts.qualified(found.describe(), cop)).orElse(null);
        ResponseResult result = new ResponseResult(
                Status.OK,
                response.unit(),
                Verdicts.explained(cop, inputs, directions, interactions, regimes)
                        + Verdicts.caveat(runs.blocks(), wild),
                count,
                choice.metamodel(),
                choice.description(),
                cop,
                copInterval(prognosis.delivered(choice.leastError())),
                interactions,
                inputs,
                sensitivity.pairs(List.copyOf(inputs.keySet())),
                effects.groups(sensitivity, settings.groups()),
                statistics,
                response.lowerLimit(),
                response.upperLimit(),
                estimator.plan(statistics, settings.precision()).orElse(null),
                measures.fits(),
                ResidualDiagnostics.candidates(choice, space, true),
                noise,
                regimes,
                heldOut,
                Verdicts.warnings(count, y, outliers(heldOut), wild),
                wild,
                choice.skipped(),
                SubspaceCurve.of(validation, observations, sensitivity.rankings(), space, cop, seed));
        ResponseModel model = ResponseModel.calibrated(
                response.unit(),
                choice.metamodel(),
                cop,
                choice.predictor(),
                Vectors.difference(y, validation.predicted()),
                validation.variance(),
                settings.confidence());
        return new Findings(
                result,
                Optional.of(model),
                withPlots
                        ? Optional.of(new Plotter(space, y).of(ensemble, map, result, settings.confidence(), seed))
                        : Optional.empty(),
                limitState(choice, Vectors.pick(observations.y(), validation.trained())));
    }

    /** From the search on all runs alone. */
    Optional<LimitState> limitState() {
        if (foldGroups.length < Analysis.LEAST_RUNS) {
            return Optional.empty();
        }
        TrainingSet training = Validation.whole(axes, observations, settings.effort(), seed);
        return limitState(new Search(settings.metamodels(), settings.tolerance()).run(training), training.y());
    }

    private Optional<LimitState> limitState(Choice choice, double[] y) {
        return response.limited()
                ? LimitState.of(
                        choice,
                        y,
                        Objects.requireNonNullElse(response.lowerLimit(), Double.NEGATIVE_INFINITY),
                        Objects.requireNonNullElse(response.upperLimit(), Double.POSITIVE_INFINITY))
                : Optional.empty();
    }

    /** Where held-out runs do not stand for new designs, the CoP there may be anything. */
    private Interval copInterval(Interval measured) {
        return runs.blocks().validated() ? measured : new Interval(0, measured.high());
    }

    private List<String> outliers(List<HeldOutRun> heldOut) {
        return heldOut.stream()
                .filter(HeldOutRun::outlier)
                .map(run -> runs.ids().get(run.run()))
                .toList();
    }

    /** Null unless there are wild runs, and the CoP is higher without them. */
    private @Nullable WildRuns wild(List<HeldOutRun> heldOut, double cop) {
        int[] wild = rounds > 0 && !heldOut.isEmpty() ? Extremes.wild(heldOut) : new int[0];
        if (wild.length == 0) {
            return null;
        }
        double[] values = response.values().clone();
        Vectors.place(Vectors.filled(wild.length, Double.NaN), wild, values);
        ResponseResult without = new ResponseAnalysis(
                        runs, diagnostics, axes, Response.of(response.name(), values), settings, rounds - 1)
                .run(false, () -> {})
                .result();
        List<String> ids = Arrays.stream(wild).mapToObj(runs.ids()::get).toList();
        WildRuns further = without.wild();
        if (further != null) {
            return new WildRuns(
                    Stream.concat(ids.stream(), further.runs().stream()).toList(), further.cop(), further.inputs());
        }
        return without.cop() > cop ? new WildRuns(ids, without.cop(), Verdicts.leading(without.inputs())) : null;
    }

    private Findings unexplained(Validation validation, CopEstimate prognosis, boolean withPlots) {
        ResponseResult result = withoutMetamodel(
                Status.UNEXPLAINED,
                new Interval(0, prognosis.interval().high()),
                measures().fits(),
                ResidualDiagnostics.candidates(validation.choice(), space, false),
                ResidualDiagnostics.heldOut(validation, observations, positions, run -> false));
        return new Findings(result, Optional.empty(), histogram(withPlots), Optional.empty());
    }

    private Findings unsearched(Status status, boolean withPlots) {
        Optional<ResponseModel> model = status == Status.CONSTANT
                ? Optional.of(new ResponseModel(response.unit(), "none", 0, Polynomial.constant(evidence.y()[0]), 0, 0))
                : Optional.empty();
        return new Findings(
                withoutMetamodel(status, new Interval(0, 0), List.of(), List.of(), List.of()),
                model,
                histogram(withPlots),
                Optional.empty());
    }

    private ResponseResult withoutMetamodel(
            Status status,
            Interval copInterval,
            List<PolynomialFit> polynomials,
            List<CandidateScore> candidates,
            List<HeldOutRun> heldOut) {
        Estimator estimator = estimator(Optional.empty());
        WildRuns wild = wild(heldOut, 0);
        boolean described = evidence.groups().length >= LEAST_FOR_STATISTICS;
        Map<String, Statistic> statistics = described ? estimator.statistics() : Map.of();
        Effects effects =
                new Effects(evidence, status.analysed() ? estimator.correlations() : List.of(), new double[0]);
        return new ResponseResult(
                status,
                response.unit(),
                Verdicts.withoutMetamodel(
                        status, evidence.y(), foldGroups.length, ResidualDiagnostics.replicated(observations), wild),
                count,
                "none",
                "no metamodel",
                0,
                copInterval,
                0,
                effects.unknown(status == Status.CONSTANT ? 0 : 1),
                List.of(),
                Map.of(),
                statistics,
                response.lowerLimit(),
                response.upperLimit(),
                status.analysed()
                        ? estimator.plan(statistics, settings.precision()).orElse(null)
                        : null,
                polynomials,
                candidates,
                null,
                null,
                heldOut,
                Verdicts.warnings(count, evidence.y(), List.of(), wild),
                wild,
                null,
                null);
    }

    private Optional<Plots> histogram(boolean withPlots) {
        return withPlots ? Optional.of(new Plotter(space, evidence.y()).withoutMetamodel()) : Optional.empty();
    }

    private Estimator estimator(Optional<ResponseSample.Surrogate> surrogate) {
        Estimands estimands = Estimands.of(settings.quantiles(), response.lowerLimit(), response.upperLimit());
        return new Estimator(
                evidence, diagnostics.designs(), surrogate, estimands, settings.confidence(), settings.effort(), seed);
    }

    private ClassicalMeasures measures() {
        int[] groups = IntArrays.pick(observations.groups(), observations.sampled());
        return ClassicalMeasures.of(
                new TrainingSet(axes, evidence.columns(), evidence.y(), groups, settings.effort(), seed));
    }
}
