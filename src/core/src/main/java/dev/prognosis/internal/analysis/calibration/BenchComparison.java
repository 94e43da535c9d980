package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.analysis.reliability.Gap;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The simulation held against the measurements, after its unknowns were calibrated on them. An analysis and a refinement both start from it. */
public final class BenchComparison {
    /** An error that is not stated takes about so many values to estimate at all. */
    private static final int VALUES_PER_ERROR = 3;

    /** With less than this many degrees of freedom left, the unknowns have taken up all values. */
    private static final double LEAST_SPARE = 0.5;

    /** Errors that were not stated, at the best fit: their sd, and the correlation of neighbours along a curve. */
    public record EstimatedError(double sd, double correlation) {}

    private final Runs runs;
    private final Measurements measurements;
    private final Settings settings;

    private final RunReach reach;
    private final List<Gap> gaps;
    private final Optional<Agreement> obstacle;
    private final Optional<UncertaintyBudget> before;
    private final Optional<PosteriorSampler.Found> calibrated;
    private final Optional<Misfit> misfit;

    /** {@code searches} has the metamodel of each measured response that has one. */
    public BenchComparison(
            Runs runs,
            List<Response> responses,
            Map<String, Fitting.Whole> searches,
            Measurements raw,
            Settings settings,
            Progress progress) {
        this.runs = runs;
        this.settings = settings;
        measurements = raw.binned();
        List<Response> measured = measurements.responses().stream()
                .map(name -> responses.stream()
                        .filter(response -> response.name().equals(name))
                        .findFirst()
                        .orElseThrow())
                .toList();
        int[] solved =
                IntArrays.where(runs.count(), run -> measured.stream().noneMatch(response -> response.failed(run)));
        reach = new RunReach(runs, solved);
        gaps = reach.gaps(measurements);
        obstacle = tooFewValues(measurements) ? Optional.of(Agreement.TOO_FEW_VALUES) : reach.obstacle(gaps);
        before = obstacle.isPresent()
                ? Optional.empty()
                : Optional.of(new UncertaintyBudget(
                        new TestBench(runs, solved, measured, searches, measurements, settings),
                        priorDraws(TestCondition.DRAWS)));
        calibrated = before.filter(any -> calibrates())
                .map(budget -> new PosteriorSampler(budget, prior(), settings, progress).run());
        misfit = budget().map(budget ->
                Misfit.of(budget, best(), posterior().map(Posterior::determined).orElse(0.0), solved, this::obstacle));
    }

    /** With one search for each measured response, and no folds. */
    public static BenchComparison searching(Runs runs, List<Response> responses, Measurements raw, Settings settings) {
        Fitting fitting = new Fitting(runs, settings);
        List<Response> searched = responses.stream()
                .filter(response -> raw.responses().contains(response.name()))
                .filter(response -> {
                    Observations observations = Observations.of(runs, response);
                    return observations.blocks().length >= Blocks.LEAST
                            && !Fitting.constant(observations.sampledValues());
                })
                .toList();
        List<Fitting.Whole> found = Parallel.map(searched.size(), r -> fitting.train(searched.get(r)));
        return new BenchComparison(
                runs,
                responses,
                IntStream.range(0, found.size())
                        .boxed()
                        .collect(Collectors.toMap(r -> searched.get(r).name(), found::get)),
                raw,
                settings,
                Progress.NONE);
    }

    private static boolean tooFewValues(Measurements measurements) {
        int[] unstated = IntArrays.where(
                measurements.series().size(), s -> !measurements.series().get(s).stated());
        int unknowns = measurements.unknowns().length;
        return unknowns > 0
                && unstated.length > 0
                && (measurements.values().size() < unknowns + VALUES_PER_ERROR * unstated.length
                        || Arrays.stream(unstated).anyMatch(s -> measurements.of(s).length < VALUES_PER_ERROR));
    }

    /** What stands against a verdict on a series, whatever its misfit is; a match where nothing does. */
    public Agreement obstacle(int series) {
        if (obstacle.isPresent()) {
            return obstacle.get();
        }
        if (posterior().filter(found -> !found.converged()).isPresent()) {
            return Agreement.NOT_CONVERGED;
        }
        if (solverFails(series)) {
            return Agreement.SOLVER_FAILS;
        }
        if (!beyondRuns(series).isEmpty()) {
            return Agreement.BEYOND_RUNS;
        }
        if (measurements.series().get(series).beyond() > 0) {
            return Agreement.BEYOND_CURVE;
        }
        return posterior()
                        .filter(found -> measurements.values().size() - found.determined() < LEAST_SPARE)
                        .isPresent()
                ? Agreement.NOT_TESTED
                : Agreement.MATCH;
    }

    /** The inputs that a test of the series, or the best fit, has at a value which no run comes near. */
    public List<String> beyondRuns(int series) {
        List<double[]> designs = designs(series);
        return IntStream.range(0, runs.space().size())
                .filter(j -> IntArrays.find(measurements.unknowns(), j) >= 0 || measurements.states(series, j))
                .filter(j -> designs.stream().anyMatch(design -> !reach.reaches(j, design[j])))
                .mapToObj(j -> runs.space().inputs().get(j).name())
                .toList();
    }

    private boolean solverFails(int series) {
        return designs(series).stream()
                .anyMatch(design -> reach.failsAt(
                        design, budget().orElseThrow().bench.metamodel.process()));
    }

    /** The best fit at each condition of a series, without scatter. */
    private List<double[]> designs(int series) {
        TestBench bench = budget().orElseThrow().bench;
        return Arrays.stream(measurements.of(series))
                .map(bench::conditionOf)
                .distinct()
                .mapToObj(c -> Fields.output(bench.conditions.get(c).centred(Matrices.column(best()), 1), 0))
                .toList();
    }

    private boolean calibrates() {
        return measurements.unknowns().length > 0;
    }

    private InputSpace prior() {
        return runs.space().subspace(measurements.unknowns());
    }

    /** One array an unknown. */
    public double[][] priorDraws(int count) {
        // A hypercube, since Sobol' points would repeat those of the scatter.
        return calibrates()
                ? new Sampler(Scheme.LHS, prior(), count).draw(Seeds.stream(settings.seed(), "prior"))
                : new double[0][];
    }

    /** Under the posterior, where there is one. */
    double[][] draws(int count) {
        return posterior().map(found -> found.draws(count)).orElseGet(() -> priorDraws(count));
    }

    /** The best fit; empty without unknowns. */
    double[] best() {
        return posterior().map(Posterior::best).orElse(new double[0]);
    }

    Optional<UncertaintyBudget> budget() {
        return calibrated.map(found -> found.likelihood().budget).or(() -> before);
    }

    Optional<PosteriorSampler.Found> calibrated() {
        return calibrated;
    }

    public RunReach reach() {
        return reach;
    }

    public Runs runs() {
        return runs;
    }

    /** With long curves binned, as all figures here are. */
    public Measurements measurements() {
        return measurements;
    }

    public List<Gap> gaps() {
        return gaps;
    }

    public Agreement agreement() {
        return obstacle.orElseGet(() -> misfit.orElseThrow().agreement());
    }

    /** Empty where the runs or the measurements support no figure. */
    public Optional<Misfit> misfit() {
        return misfit;
    }

    public Optional<Posterior> posterior() {
        return calibrated.map(PosteriorSampler.Found::posterior);
    }

    /** Whether the metamodel's error at the posterior is mostly what it takes for noise of the solver. */
    public boolean noisy() {
        return budget().filter(UncertaintyBudget::noisy).isPresent();
    }

    /** Of a series without a stated error, in a calibration. */
    public Optional<EstimatedError> estimatedError(int series) {
        int[] values = measurements.of(series);
        return calibrated
                .filter(any -> !measurements.series().get(series).stated())
                .map(found -> {
                    MeasurementErrors errors = found.likelihood().errors(found.mode());
                    double memory = Arrays.stream(values)
                            .mapToDouble(i -> errors.memory()[i])
                            .filter(own -> own < 1)
                            .max()
                            .orElse(0);
                    double variance = errors.variance(values[0]);
                    return new EstimatedError(Math.sqrt(variance), memory * errors.drift()[values[0]] / variance);
                });
    }

    /** Under the prior. Only where there is a {@link #misfit}. */
    public SimulatedBand priorBand() {
        return SimulatedBand.of(before.orElseThrow(), priorDraws(TestCondition.DRAWS), settings);
    }

    /** The same under the posterior. */
    public SimulatedBand band() {
        return SimulatedBand.of(budget().orElseThrow(), draws(TestCondition.DRAWS), settings);
    }
}
