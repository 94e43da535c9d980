package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.distribution.JointSample;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.values.Bias;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** All that the runs show of how designs break some limits. An analysis and a refinement both start from it. */
public final class FailureModel {
    /** Without cross-validation of the whole search, a metamodel must predict this share of the variance of its held-out runs. */
    private static final double LEAST_EXPLAINED = 0.5;

    private final Runs runs;
    private final List<LimitState> states;

    /** With the likeliest states, whether or not they are shown to hold. A search may follow those, and no figure does. */
    private final LimitStates.Fitted fitted;

    private final Optional<Obstacle> obstacle;
    private final LostRuns lost;
    private final int[] violations;
    private final List<Witnesses> witnesses;

    private FailureModel(
            Runs runs,
            List<LimitState> states,
            LimitStates.Fitted fitted,
            Optional<Obstacle> obstacle,
            LostRuns lost,
            int[] violations,
            List<Witnesses> witnesses) {
        this.witnesses = witnesses;
        this.fitted = fitted;
        this.runs = runs;
        this.states = states;
        this.obstacle = obstacle;
        this.lost = lost;
        this.violations = violations;
    }

    /** {@code validated} is the response's search, where cross-validation has shown that it explains the response. */
    public static FailureModel of(Runs runs, Response response, Optional<Fitting.Whole> validated, Settings settings) {
        Observations observations = Observations.of(runs, response);

        boolean enough = runs.independent(observations.runs()) >= Blocks.LEAST;
        LimitStates.Fitted fitted =
                enough ? new LimitStates(runs, settings).of(response, validated) : LimitStates.Fitted.NONE;
        List<LimitState> states = fitted.shown();
        // Cross-validation scores neither the added runs nor the segments of a limit curve, which may be all that
        // varies.
        boolean explained = validated.isPresent()
                || ((Arrays.stream(observations.runs())
                                        .anyMatch(run -> runs.added()[run]
                                                && !runs.reuse().isKept(run))
                                || !response.curve().modes().isEmpty())
                        && states.stream()
                                .min(Comparator.comparingDouble(LimitState::worstResult))
                                .filter(nearest -> 1 - nearest.missedShare() >= LEAST_EXPLAINED)
                                .isPresent());
        boolean usable = explained && !states.isEmpty() && runs.blocks().validated();
        double[] values = response.numbers();
        return new FailureModel(
                runs,
                usable ? states : List.of(),
                fitted,
                usable
                        ? Optional.empty()
                        : Optional.of(enough && states.isEmpty() ? Obstacle.CONSTANT : Obstacle.NO_METAMODEL),
                LostRuns.of(
                        runs,
                        response,
                        explained
                                ? states.stream()
                                        .flatMap(state -> state.towardsLimits().stream())
                                        .toList()
                                : List.of(),
                        settings),
                IntArrays.where(values.length, run -> response.violates(values[run]) && !runs.outside(run)),
                List.of());
    }

    /** A design fails where it fails by either. */
    public FailureModel or(FailureModel other) {
        return new FailureModel(
                runs,
                Stream.concat(states.stream(), other.states.stream()).toList(),
                fitted.and(other.fitted),
                obstacle.or(() -> other.obstacle),
                lost.and(other.lost),
                LostRuns.union(violations, other.violations),
                Stream.concat(witnesses.stream(), other.witnesses.stream())
                        .distinct()
                        .toList());
    }

    public FailureModel contradictedBy(List<Witnesses> others) {
        return new FailureModel(runs, states, fitted, obstacle, lost, violations, others);
    }

    List<Witnesses> witnesses() {
        return witnesses;
    }

    /** How far designs are from failing, where the metamodels err and the noise is up to so many sd. */
    double[] leastMargins(double[][] columns, double noise) {
        int count = columns[0].length;
        List<double[]> margins = states.stream()
                .flatMap(state -> Stream.of(-noise, noise)
                        .map(draw -> state.margins(columns, Vectors.filled(count, draw), Reading.UNFAVOURABLE)))
                .toList();
        return Vectors.tabulate(
                count, k -> margins.stream().mapToDouble(each -> each[k]).min().orElse(0));
    }

    public Runs runs() {
        return runs;
    }

    public LostRuns lost() {
        return lost;
    }

    /** Why there is no limit state, if there is none. */
    public Optional<Obstacle> obstacle() {
        return obstacle;
    }

    /** The runs that violate the limits although they were predicted to be well within them. */
    public int[] missed() {
        return states.stream().map(LimitState::missed).reduce(new int[0], LostRuns::union);
    }

    /** Those of them that may befall any design. */
    int[] erratic() {
        return states.stream().map(LimitState::erratic).reduce(new int[0], LostRuns::union);
    }

    /** The runs whose results violate the limits. */
    int[] violations() {
        return violations;
    }

    /** The inputs that the predictions depend on. */
    public int[] effective() {
        return states.stream().map(LimitState::effective).reduce(new int[0], LostRuns::union);
    }

    /** What the runs leave out of these distributions. A failed run shows as much as a result where it lies in a region of failures. */
    public List<Gap> gaps(InputSpace space) {
        int[] rows = LostRuns.without(IntArrays.upTo(runs.count()), lost.stray(lost.failed()));
        List<Gap> gaps = new ArrayList<>(Coverage.gaps(runs, rows, space));
        // Other runs have the level of a held-out one, so cross-validation does not test a curve through the levels.
        Arrays.stream(Coverage.atFewLevels(runs, rows))
                .filter(j -> states.stream().anyMatch(state -> state.bends(runs, j)))
                .forEach(j -> gaps.add(Gap.whole(
                        Gap.Kind.FEW_LEVELS, runs.space().inputs().get(j).name())));
        return gaps;
    }

    FailureDomain domain(InputSpace space) {
        return new FailureDomain(states, lost.regions(), space);
    }

    FailureDomain domain(JointSample joint) {
        return new FailureDomain(states, lost.regions(), joint.marginals(), Optional.of(joint));
    }

    /**
     * The same as a refinement must see it. Where the solver gives no result nothing more can be learnt, so that region
     * is settled as if it violated the limits, and stray failures are left aside.
     */
    public FailureModel asReachable() {
        return new FailureModel(
                runs,
                states,
                fitted,
                obstacle,
                new LostRuns(
                        lost.failed(),
                        new int[0],
                        new int[0],
                        lost.found().stream().map(FailedRegion::violating).toList(),
                        List.of()),
                violations,
                witnesses);
    }

    /** With the likeliest limit states in place of those that are shown to hold, for placing runs. */
    public FailureModel asLikeliest() {
        return fitted.likeliest().isEmpty()
                ? this
                : new FailureModel(runs, fitted.likeliest(), fitted, Optional.empty(), lost, violations, witnesses);
    }

    /** Of a steep response, the search whose metamodel holds where it keeps its limits. */
    public Optional<Fitting.Whole> passing() {
        return fitted.passing();
    }

    /** The margins by which to search for a design that keeps the limits. */
    public Margins limits() {
        return new Margins(fitted.likeliest(), List.of(), runs.space());
    }

    /** The same for one that also stays out of the regions that count in the probability's upper bound. */
    public Margins limitsAndRegions() {
        return new Margins(
                fitted.likeliest(),
                lost.regions().stream().map(FailedRegion::violating).toList(),
                runs.space());
    }

    /** The share of the designs that these runs stand for: among the sampled runs or among all, whichever is greater. */
    Probability share(int[] some, double confidence) {
        int[] sampled = runs.sampled();
        int among = (int) Arrays.stream(some).filter(run -> !runs.added()[run]).count();
        return among == some.length || (long) among * runs.count() > (long) some.length * sampled.length
                ? Probability.observed(among, sampled.length, runs.independent(sampled), confidence)
                : Probability.observed(some.length, runs.count(), runs.blocks().count(), confidence);
    }

    /** The probability of passing, of the runs with a result, with those counted that have none. */
    public StatisticEstimate counting(StatisticEstimate pass, Settings settings) {
        int[] counted = LostRuns.union(lost.violating(), lost.undecided());
        if (counted.length == 0) {
            return pass;
        }
        Probability sure = share(sampled(lost.violating()), settings.confidence());
        double most = sampled(counted).length > 0
                ? share(sampled(counted), settings.confidence()).high()
                : lost.regions().isEmpty()
                        ? share(counted, settings.confidence()).high()
                        : new FailureDomain(List.of(), lost.regions(), runs.space())
                                .bound(Reading.UNFAVOURABLE, settings);
        return pass.adjusted(
                pass.value() * (1 - sure.value()),
                new Interval(pass.interval().low() * (1 - most), pass.interval().high() * (1 - sure.low())),
                lost.undecided().length > 0 ? Bias.FAILED_RUNS : null);
    }

    int[] sampled(int[] some) {
        return Arrays.stream(some).filter(run -> !runs.added()[run]).toArray();
    }
}
