package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.sensitivity.CorrelationBounds;
import dev.prognosis.internal.analysis.sensitivity.Ensemble;
import dev.prognosis.internal.analysis.sensitivity.EstimatedDistributions;
import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.analysis.sensitivity.Sensitivity;
import dev.prognosis.internal.analysis.sensitivity.SensitivityResult;
import dev.prognosis.internal.analysis.statistics.ResponseSample;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.FieldBasis;
import dev.prognosis.internal.response.Quadrature;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.family.regime.RegimeMap;
import dev.prognosis.internal.surrogate.family.treed.PosteriorDraws;
import dev.prognosis.internal.surrogate.family.treed.TreePosterior;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.validation.Validation;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The analysis of a fitted response of any kind, which depends on no other response. */
record ResponseAnalysis(Runs runs, DesignDiagnostics diagnostics, Fitting fitting, Settings settings) {
    /** The largest wild run can hide lesser ones, which a further fit then finds. */
    private static final int WILD_ROUNDS = 3;

    /** Part of what passes for noise may be a pattern too fine for the runs, so this share of the error always widens an index. */
    private static final double LEAST_PATTERN = 0.25;

    ResponseFindings run(ResponseFit fit, boolean withPlots) {
        ResponseSample sample = sample(fit);
        Optional<RegimeMap> regimes = regimes(fit);
        ResidualFindings residuals = residuals(fit, regimes);
        Optional<Ensemble> ensemble = ensemble(fit);
        Optional<SensitivityResult> sensitivity = ensemble.map(known -> sensitivity(fit, sample, known, residuals));
        Indices indices = indices(fit, sensitivity);
        boolean number = fit.response().support().isNumber();
        Optional<FieldBasis> basis = fit.response().support().basis();
        Optional<FieldAnalysis> field = basis.map(known -> new FieldAnalysis(runs, fit, known));
        return new ResponseFindings(
                basis.map(FieldBasis::field).orElse(fit.response()),
                fit.status(),
                fit.runs(),
                fit.sampledRuns(),
                fit.observations().blocks().length,
                field.isPresent() ? field.get().model(fitting) : fit.model(),
                ensemble.isPresent() ? fit.validation().orElseThrow().whole().description() : "",
                fit.cop(),
                fit.copInterval(),
                indices,
                residuals,
                wild(fit, residuals, WILD_ROUNDS),
                number
                        ? Optional.of(new NumberAnalysis(runs, diagnostics, fit, sample, fitting, settings)
                                .run(
                                        sensitivity.map(known -> new NumberAnalysis.Explained(
                                                ensemble.orElseThrow(), known.rankings(), indices, regimes)),
                                        withPlots))
                        : Optional.empty(),
                number || field.isPresent()
                        ? Optional.empty()
                        : Optional.of(Profile.of(fit, sensitivity.map(SensitivityResult::along))),
                field.map(own -> own.findings(diagnostics.space(), indices, fitting, this::indices)),
                fit.validation()
                        .filter(any -> !fit.response().lowFidelity().isEmpty())
                        .map(any -> LowFidelityFindings.of(runs, fit, fitting, this::indices)));
    }

    private Indices indices(ResponseFit fit) {
        ResidualFindings residuals = residuals(fit, regimes(fit));
        ResponseSample sample = sample(fit);
        return indices(fit, ensemble(fit).map(known -> sensitivity(fit, sample, known, residuals)));
    }

    /** With each run's mean over the outputs. */
    private ResponseSample sample(ResponseFit fit) {
        int[] positions = fit.sampledRuns();
        InputSpace space = diagnostics.space();
        // Among discrete inputs alone, independent draws repeat each other by chance.
        boolean discrete = runs.blocks().kind() == Blocks.Kind.NONE
                && space.inputs().stream()
                        .allMatch(input ->
                                input.declared() && input.distribution().atoms().length > 0);
        return new ResponseSample(
                space,
                diagnostics.scheme(),
                Matrices.pick(runs.columns(), positions),
                Vectors.pick(fit.response().numbers(), positions),
                discrete
                        ? IntArrays.members(IntArrays.pick(runs.groups(), positions))
                        : fit.observations().blocks(),
                IntArrays.where(runs.count(), i -> !runs.added()[i]).length - positions.length,
                runs.reuse().inSample());
    }

    private static Optional<Validation> explained(ResponseFit fit) {
        return fit.validation().filter(any -> fit.status() == Status.OK);
    }

    private Optional<RegimeMap> regimes(ResponseFit fit) {
        return explained(fit)
                .flatMap(found -> found.whole().choice())
                .flatMap(choice -> RegimeMap.of(diagnostics.space(), choice.predictor(), fitting.seed()));
    }

    private ResidualFindings residuals(ResponseFit fit, Optional<RegimeMap> regimes) {
        double[][] columns = Matrices.pick(runs.columns(), fit.sampledRuns());
        return ResidualFindings.of(
                fit, run -> regimes.isPresent() && regimes.get().borders(columns, run));
    }

    private Optional<Ensemble> ensemble(ResponseFit fit) {
        return explained(fit)
                .map(found -> new Ensemble(
                        found.whole().surrogate(),
                        found.folds(),
                        found.whole()
                                .choice()
                                .filter(choice -> choice.weightOf(TreePosterior.FAMILY) >= 0.5)
                                .map(choice -> List.<Surrogate>copyOf(
                                        PosteriorDraws.of(choice.predictor(), diagnostics.space(), fitting.seed())))
                                .orElse(List.of())));
    }

    private SensitivityResult sensitivity(
            ResponseFit fit, ResponseSample sample, Ensemble ensemble, ResidualFindings residuals) {
        double error = 1 - fit.cop();
        // The delivered metamodel's error lies between that of the folds and the search's own estimate.
        double delivered = Math.sqrt(
                error * Math.min(error, fit.validation().orElseThrow().whole().leastError()));
        double missed = Math.max(delivered - residuals.noise().orElseThrow().share(), LEAST_PATTERN * error);
        return fitting.kept(SensitivityResult.class, fit.response(), List.of(error, missed), () -> {
            Quadrature quadrature = fit.quadrature();
            return new Sensitivity(
                            new EstimatedDistributions(
                                    diagnostics.space(),
                                    diagnostics.scheme(),
                                    sample.groups().length,
                                    diagnostics.dependent().stream().anyMatch(pair -> !pair.declared())),
                            ensemble.at(quadrature.outputs()),
                            quadrature,
                            error,
                            runs.blocks().validated() ? missed : 1,
                            settings.confidence(),
                            settings.effort(),
                            fitting.seed())
                    .result(bounds(fit, sample), groups());
        });
    }

    private Indices indices(ResponseFit fit, Optional<SensitivityResult> sensitivity) {
        return sensitivity
                .map(SensitivityResult::indices)
                .orElseGet(() -> Indices.unknown(runs.space().size(), fit.status() == Status.CONSTANT ? 0 : 1));
    }

    private Map<String, int[]> groups() {
        List<Input> inputs = runs.space().inputs();
        Map<String, int[]> groups = new LinkedHashMap<>();
        settings.groups()
                .forEach((name, members) -> groups.put(
                        name,
                        IntArrays.where(
                                inputs.size(),
                                j -> members.contains(inputs.get(j).name()))));
        return groups;
    }

    /** What the runs prove of the mean over the outputs holds for its part of the whole variance. */
    private static double[] bounds(ResponseFit fit, ResponseSample sample) {
        double part = Sample.centralMoment(sample.y(), 2)
                / fit.response().support().variance(fit.observations().sampledValues());
        return Vectors.map(
                CorrelationBounds.bounds(sample.space(), sample.columns(), sample.y(), sample.groups().length),
                bound -> part * bound);
    }

    private Optional<ResponseFindings.Wild> wild(ResponseFit fit, ResidualFindings residuals, int rounds) {
        int[] wild = rounds == 0 || fit.validation().isEmpty()
                ? new int[0]
                : IntArrays.pick(
                        fit.sampledRuns(),
                        Extremes.wild(
                                fit.response().support(),
                                fit.observations().sampledValues(),
                                fit.validation().orElseThrow().predicted(),
                                residuals.outliers(),
                                fit.status() == Status.OK));
        if (wild.length == 0) {
            return Optional.empty();
        }
        ResponseFit without = fitting.validate(fit.response().without(wild), Validation.Extent.FEW_FOLDS, () -> {});
        Optional<ResponseFindings.Wild> further = wild(without, residuals(without, regimes(without)), rounds - 1);
        if (further.isPresent() || without.cop() <= fit.cop()) {
            return further.map(
                    more -> new ResponseFindings.Wild(IntArrays.union(wild, more.runs()), more.cop(), more.indices()));
        }
        return Optional.of(new ResponseFindings.Wild(wild, without.cop(), indices(without)));
    }
}
