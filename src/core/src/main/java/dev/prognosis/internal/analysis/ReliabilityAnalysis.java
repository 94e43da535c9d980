package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.ReliabilityResult.Moments;
import dev.prognosis.internal.analysis.ReliabilityResult.Remedy;
import dev.prognosis.internal.analysis.ReliabilityResult.ScenarioResult;
import dev.prognosis.internal.analysis.calibration.Posterior;
import dev.prognosis.internal.analysis.calibration.PredictiveFigures;
import dev.prognosis.internal.analysis.reliability.Coverage;
import dev.prognosis.internal.analysis.reliability.FailingDesigns;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.FailureModel;
import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.analysis.reliability.Gap;
import dev.prognosis.internal.analysis.reliability.Witnesses;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.distribution.JointSample;
import dev.prognosis.internal.inputs.distribution.Narrowed;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds how likely the responses are to fail, and what narrower or other distributions would give. */
record ReliabilityAnalysis(
        Runs runs,
        DesignDiagnostics diagnostics,
        Model model,
        Intent intent,
        Map<String, OtherRuns> validation,
        Settings settings) {
    private static final int MOST_REMEDIES = 4;

    /** Halving an input with a smaller share, of the variance or in the failures, changes little. */
    private static final double LEAST_SHARE = 0.05;

    /** Less of a scenario's designs than this hardly move its mean and sd, whatever they give. */
    private static final double MOST_UNKNOWN = 0.01;

    private static final int POINTS = 2048;

    ReliabilityResult of(ResponseFindings response) {
        NumberFindings number = response.number().orElseThrow();
        Optional<FailureEstimate> estimate = failure(response).map(this::estimate);
        Optional<FailureResult> failure = estimate.map(found -> result(found, Map.of()));
        List<String> designed = number.failure().map(intent::ranging).orElse(List.of());
        List<ScenarioResult> scenarios = new ArrayList<>();
        List<Remedy> remedies = List.of();
        if (response.status() == Status.OK) {
            if (!intent.scenarios().isEmpty()) {
                scenarios.add(new ScenarioResult(
                        Optional.of(moments(response, diagnostics.space())),
                        failure,
                        List.of(),
                        outside(response, Map.of())));
            }
            intent.scenarios().forEach(scenario -> scenarios.add(scenario(response, scenario.inputs())));
            remedies =
                    remedies(response, estimate.filter(found -> found.failing().isPresent()));
        }
        return new ReliabilityResult(
                failure,
                designed,
                failure.filter(any -> designed.isEmpty() && response.status().analysed())
                        .flatMap(any -> Capability.of(response.response(), number.statistics())),
                remedies,
                scenarios);
    }

    /** For the limits of these responses together. {@code each} has the results of the single responses. */
    ReliabilityResult ofAll(List<ResponseFindings> limited, Collection<ReliabilityResult> each) {
        FailureModel all = limited.stream()
                .map(response -> failure(response).orElseThrow())
                .reduce(FailureModel::or)
                .orElseThrow();
        return new ReliabilityResult(
                Optional.of(each.stream()
                        .flatMap(single -> single.failure().stream())
                        .reduce(result(estimate(all), Map.of()), FailureResult::including)),
                intent.ranging(all),
                Optional.empty(),
                List.of(),
                List.of());
    }

    /** Under the posterior of some unknowns. The interval also holds the error of its sample, which its replicates show. */
    Optional<FailureResult> under(ResponseFindings response, int[] unknowns, Posterior posterior) {
        Function<double[][], JointSample> ordered =
                draws -> PredictiveFigures.ordered(runs.space(), unknowns, draws, surrogate(response), settings.seed());
        return failure(response).map(known -> {
            FailureEstimate estimate = FailureEstimate.under(known, ordered.apply(posterior.sample()), settings);
            return estimate.obstacle().isPresent()
                    ? estimate.figure()
                    : estimate.figure()
                            .widened(Student.factor(settings.confidence(), Posterior.REPLICATES - 1)
                                    * Sample.standardError(Vectors.tabulate(
                                            Posterior.REPLICATES,
                                            k -> estimate.roughly(ordered.apply(posterior.replicate(k))))));
        });
    }

    private Optional<FailureModel> failure(ResponseFindings found) {
        Response response = found.response();
        return found.number()
                .flatMap(NumberFindings::failure)
                .map(known -> known.contradictedBy(Stream.concat(
                                Stream.ofNullable(validation.get(response.name()))
                                        .map(others -> Witnesses.ofValidation(known, response, others)),
                                response.lowFidelity().stream()
                                        .map(cheap -> found.model()
                                                .flatMap(fitted -> Witnesses.ofCheaper(
                                                        known, response, fitted.surrogate(), cheap))))
                        .flatMap(Optional::stream)
                        .toList()));
    }

    private FailureEstimate estimate(FailureModel failure) {
        boolean sample = runs.scheme() != Scheme.DETERMINISTIC && diagnostics.contradicted().length == 0;
        return new FailureEstimate(failure, runs.space(), failure.gaps(runs.space()), sample, settings, 1);
    }

    /** Where the runs are correlated and the study is not, either may be right, so the interval holds for both. */
    private FailureResult result(FailureEstimate estimate, Map<String, Distribution> changed) {
        int[] effective = estimate.model().effective();
        List<Integer> correlated = diagnostics.dependent().stream()
                .filter(pair -> !pair.declared()
                        && IntArrays.find(effective, pair.first()) >= 0
                        && IntArrays.find(effective, pair.second()) >= 0)
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .distinct()
                .toList();
        FailureResult declared = estimate.result();
        return correlated.isEmpty() || declared.probability().isEmpty()
                ? declared
                : declared.orCorrelated(
                        correlated,
                        new FailureEstimate(
                                        estimate.model(),
                                        diagnostics.space().with(changed),
                                        declared.gaps(),
                                        false,
                                        settings,
                                        1)
                                .interval());
    }

    private String name(int input) {
        return runs.space().inputs().get(input).name();
    }

    private Surrogate surrogate(ResponseFindings response) {
        return model.response(response.response().name()).surrogate();
    }

    private ScenarioResult scenario(ResponseFindings response, Map<String, Distribution> changed) {
        InputSpace other = runs.space().with(changed);
        Set<String> read =
                Arrays.stream(surrogate(response).inputs()).mapToObj(this::name).collect(Collectors.toSet());
        int[] solved = IntArrays.where(runs.count(), run -> !response.response().failed(run));
        // A metamodel says how unsure it is beyond the runs, but only in the inputs that it reads.
        Predicate<Gap> opened = gap -> changed.containsKey(gap.input())
                && switch (gap.kind()) {
                    case CONSTANT, LEVEL -> true;
                    case RANGE -> !read.contains(gap.input());
                    case TWO_LEVELS, FEW_LEVELS, TIED -> false;
                };
        List<Gap> own =
                Coverage.gaps(runs, solved, other).stream().filter(opened).toList();
        Optional<FailureResult> failure = failure(response).map(known -> {
            Stream<Gap> kept = known.gaps(runs.space()).stream()
                    .filter(gap -> gap.kind() != Gap.Kind.LEVEL || !changed.containsKey(gap.input()));
            return result(
                    new FailureEstimate(
                            known,
                            other,
                            Stream.concat(known.gaps(other).stream().filter(opened), kept)
                                    .distinct()
                                    .toList(),
                            false,
                            settings,
                            1),
                    changed);
        });
        return new ScenarioResult(
                own.stream().mapToDouble(Gap::probability).sum() > MOST_UNKNOWN
                        ? Optional.empty()
                        : Optional.of(moments(response, diagnostics.space().with(changed))),
                failure,
                own,
                outside(response, changed));
    }

    /** In the inputs that the metamodel reads or any scenario changes, so that the scenarios compare. */
    private double outside(ResponseFindings response, Map<String, Distribution> changed) {
        if (runs.held().stream().anyMatch(changed::containsKey)) {
            return 1;
        }
        int[] inputs = IntArrays.sorted(IntArrays.union(
                surrogate(response).inputs(),
                IntArrays.where(
                        runs.space().size(),
                        j -> intent.scenarios().stream()
                                .anyMatch(scenario -> scenario.inputs().containsKey(name(j))))));
        boolean[] outside =
                model.extrapolates(inputs, points(diagnostics.space().with(changed), inputs));
        return (double) IntArrays.where(outside.length, i -> outside[i]).length / outside.length;
    }

    private double[][] points(InputSpace space, int[] inputs) {
        return Sampler.spanning(space, inputs, POINTS, Seeds.stream(settings.seed(), "outlook"));
    }

    /** The inputs that drive failure come before those that drive the variance. A search box is no scatter, and is not halved. */
    private List<Remedy> remedies(ResponseFindings response, Optional<FailureEstimate> estimate) {
        Optional<FailingDesigns> failing = estimate.flatMap(FailureEstimate::failing);
        Map<String, Double> drivers = failing.map(FailingDesigns::drivers).orElse(Map.of());
        double[] shares = Vectors.tabulate(runs.space().size(), j -> drivers.getOrDefault(name(j), 0.0));
        double sd = moments(response, diagnostics.space()).sd();
        int[] inputs = IntStream.concat(
                        Arrays.stream(IntArrays.descending(shares)).filter(j -> shares[j] >= LEAST_SHARE),
                        Arrays.stream(response.indices().ranking())
                                .filter(j -> response.indices().inputs().get(j).leading() >= LEAST_SHARE))
                .distinct()
                .filter(j -> runs.space().inputs().get(j).distribution().atoms().length == 0
                        && !intent.designVariables().contains(name(j)))
                .filter(j -> diagnostics.space().with(halved(j)).canBeDrawn())
                .limit(MOST_REMEDIES)
                .toArray();
        return Parallel.map(inputs.length, k -> {
            int j = inputs[k];
            Map<String, Distribution> halved = halved(j);
            return new Remedy(
                    j,
                    moments(response, diagnostics.space().with(halved)).sd() / sd,
                    estimate.map(found -> found.roughly(runs.space().with(halved)))
                            .orElse(null),
                    failing.map(designs -> designs.helps(j)).orElse(0));
        });
    }

    private Map<String, Distribution> halved(int input) {
        return Map.of(name(input), new Narrowed(runs.space().inputs().get(input).distribution(), 0.5));
    }

    /** The part of the variance that the metamodel misses is taken to stay as it is. */
    private Moments moments(ResponseFindings response, InputSpace within) {
        Surrogate surrogate = surrogate(response);
        double[] values = surrogate.predict(points(within, surrogate.inputs()));
        return new Moments(
                Sample.mean(values),
                Math.sqrt(Sample.variance(values) + response.residuals().meanSquare() + Double.MIN_NORMAL));
    }
}
