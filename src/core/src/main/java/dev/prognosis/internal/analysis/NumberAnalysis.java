package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.FailureModel;
import dev.prognosis.internal.analysis.sensitivity.Ensemble;
import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.analysis.sensitivity.LocalEffects;
import dev.prognosis.internal.analysis.statistics.Estimands;
import dev.prognosis.internal.analysis.statistics.Estimator;
import dev.prognosis.internal.analysis.statistics.ResponseSample;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalMeasures;
import dev.prognosis.internal.surrogate.family.regime.RegimeMap;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.CandidateScore;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Subspace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The statistics, correlations and plots of a response that is a number. */
record NumberAnalysis(
        Runs runs,
        DesignDiagnostics diagnostics,
        ResponseFit fit,
        ResponseSample sample,
        Fitting fitting,
        Settings settings) {
    /** What is known of a response with a metamodel. */
    record Explained(Ensemble ensemble, List<int[]> rankings, Indices indices, Optional<RegimeMap> regimes) {}

    NumberFindings run(Optional<Explained> explained, boolean withPlots) {
        Response response = fit.response();
        Optional<ResponseSample.Validated> surrogate = explained.map(known -> new ResponseSample.Validated(
                known.ensemble, Fields.output(fit.validation().orElseThrow().predicted(), 0), fit.cop()));
        Estimands estimands = Estimands.of(settings.quantiles(), response.lowerLimit(), response.upperLimit());
        Estimator estimator = new Estimator(
                sample,
                diagnostics.designs(),
                surrogate,
                estimands,
                settings.confidence(),
                settings.effort(),
                fitting.seed());
        Map<String, StatisticEstimate> ofRuns =
                sample.groups().length >= Fitting.LEAST_FOR_STATISTICS ? estimator.statistics() : Map.of();
        Optional<FailureModel> failure = Optional.of(response)
                .filter(Response::limited)
                .map(limited -> FailureModel.of(runs, limited, explained.flatMap(any -> fit.whole()), settings));
        Map<String, StatisticEstimate> statistics =
                new SampleBias(runs, diagnostics, sample, surrogate, settings).allowedFor(ofRuns, estimands);
        failure.ifPresent(
                model -> statistics.computeIfPresent(Estimands.PASS, (name, pass) -> model.counting(pass, settings)));
        Optional<Plots> plots = Optional.of(new Plotter(sample.space(), sample.columns(), sample.y()))
                .filter(any -> withPlots)
                .map(plotter -> explained
                        .map(known -> fitting.kept(
                                Plots.class,
                                response,
                                List.of(),
                                () -> plotter.of(
                                        known.ensemble,
                                        known.regimes,
                                        known.indices,
                                        settings.confidence(),
                                        fitting.seed())))
                        .orElseGet(plotter::withoutMetamodel));
        if (fit.validation().isEmpty()) {
            return new NumberFindings(
                    statistics,
                    Optional.empty(),
                    Map.of(),
                    new ClassicalMeasures(List.of(), new double[0]),
                    List.of(),
                    Optional.empty(),
                    failure,
                    plots);
        }
        Choice choice = fit.validation().get().whole().choice().orElseThrow();
        int[] groups =
                IntArrays.pick(fit.observations().groups(), fit.observations().sampled());
        return new NumberFindings(
                statistics,
                estimator.plan(ofRuns, settings.precision()),
                correlations(estimator.correlations()),
                ClassicalMeasures.of(new TrainingSet(
                        fitting.axes(), sample.columns(), sample.y(), groups, settings.effort(), fitting.seed())),
                candidates(choice, explained.isPresent()),
                explained.map(known -> explanation(known, choice)),
                failure,
                plots);
    }

    private Map<Integer, NumberFindings.Correlation> correlations(List<StatisticEstimate> pearson) {
        Map<Integer, NumberFindings.Correlation> correlations = new HashMap<>();
        for (int j : IntArrays.where(
                pearson.size(), k -> !sample.space().inputs().get(k).categorical())) {
            double[] x = sample.columns()[j];
            correlations.put(
                    j,
                    new NumberFindings.Correlation(
                            pearson.get(j),
                            Sample.rankCorrelation(x, sample.y()),
                            ClassicalMeasures.quadraticCorrelation(x, sample.y())));
        }
        return correlations;
    }

    /** Where nothing is explained, no candidate names an input. */
    private List<CandidateScore> candidates(Choice choice, boolean explained) {
        List<String> descriptions = choice.descriptions();
        return IntStream.range(0, choice.weights().length)
                .mapToObj(k -> {
                    Candidate candidate = choice.candidates().get(k);
                    List<String> inputs = Arrays.stream(candidate.predictor().inputs())
                            .filter(j -> explained)
                            .mapToObj(j -> sample.space().inputs().get(j).name())
                            .toList();
                    return new CandidateScore(
                            candidate.metamodel(),
                            descriptions.get(k),
                            inputs,
                            Math.max(0, 1 - candidate.error()),
                            explained ? choice.weights()[k] : 0);
                })
                .toList();
    }

    private NumberFindings.Explanation explanation(Explained known, Choice choice) {
        Map<Integer, LocalEffects.Direction> directions = new LinkedHashMap<>();
        Map<Integer, LocalEffects.Level> levels = new LinkedHashMap<>();
        for (int j : known.indices.leading()) {
            if (sample.space().inputs().get(j).categorical()) {
                LocalEffects.extremeLevel(choice.predictor(), sample.columns(), j)
                        .ifPresent(level -> levels.put(j, level));
            } else {
                LocalEffects.direction(choice.predictor(), sample.columns(), j)
                        .ifPresent(direction -> directions.put(j, direction));
            }
        }
        return new NumberFindings.Explanation(
                directions,
                levels,
                known.regimes.map(RegimeMap::outline),
                choice.skipped(),
                fitting.kept(
                        Subspace.class,
                        fit.response(),
                        List.of(),
                        () -> SubspaceCurve.of(
                                fit.validation().orElseThrow(),
                                fit.observations(),
                                known.rankings,
                                sample.space(),
                                fit.cop(),
                                fitting.seed())));
    }
}
