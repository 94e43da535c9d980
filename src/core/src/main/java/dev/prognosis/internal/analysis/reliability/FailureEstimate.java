package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.analysis.statistics.AnalyticIntervals;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.DiscreteDistribution;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.distribution.JointSample;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Bias;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The probability of failure under some distributions, or why the runs support none. */
public final class FailureEstimate {
    /** A figure may lie this far beyond the probability of the worst run, and its upper bound this far above itself. */
    private static final double MOST_EXTRAPOLATION = 100;

    /** Levels without a run are only added to the upper bound while they are less than this share of it. */
    private static final double MOST_UNSEEN = 0.1;

    /** A simulation may have as few as 500 points, and so miss a level that is rarer than this. */
    private static final double RARE_LEVEL = 0.004;

    /** A sample refutes a figure only at this confidence, so that a sound study hardly ever loses its own. */
    private static final double REFUTING = 0.9999;

    /** The share of the points for a probability that is wanted to one digit. */
    private static final double ROUGH = 0.2;

    /** What the distributions are to the runs. */
    private enum Scope {
        /** The sampled runs follow them. */
        SAMPLED,
        /** They span the study as the runs do. */
        STUDY,
        DESIGN
    }

    private final FailureModel model;
    private final Settings settings;
    private final double least;
    private final int[] missed;
    private final List<Gap> gaps;
    private final Optional<Simulated> simulated;

    /** What the simulation does not hold: rare levels, missed violations and stray failed runs. */
    private final Probability further;

    /** The upper bound without what the runs add whatever the distributions are. */
    private final double modelled;

    private final Probability probability;
    private final Optional<Obstacle> obstacle;

    /** {@code sample} says whether the sampled runs follow these distributions. {@code effort} scales the number of points. */
    public FailureEstimate(
            FailureModel model, InputSpace space, List<Gap> gaps, boolean sample, Settings settings, double effort) {
        this(
                model,
                model.domain(space),
                gaps,
                sample ? Scope.SAMPLED : Scope.STUDY,
                settings,
                effort,
                Settings.LEAST_PROBABILITY);
    }

    /**
     * For the parts that are made to one design, within the box that the runs span. Where no probability below
     * {@code least} is of interest, the runs need not reach so far, and the upper bound is at least that.
     */
    public static FailureEstimate ofDesign(
            FailureModel model, InputSpace parts, List<Gap> gaps, Settings settings, double effort, double least) {
        return new FailureEstimate(model, model.domain(parts), gaps, Scope.DESIGN, settings, effort, least);
    }

    /** Where some inputs follow a sample, and the others the study. */
    public static FailureEstimate under(FailureModel model, JointSample joint, Settings settings) {
        return new FailureEstimate(
                model,
                model.domain(joint),
                model.gaps(model.runs().space()),
                Scope.STUDY,
                settings,
                1,
                Settings.LEAST_PROBABILITY);
    }

    private FailureEstimate(
            FailureModel model,
            FailureDomain whole,
            List<Gap> gaps,
            Scope scope,
            Settings settings,
            double effort,
            double least) {
        this.least = least;
        missed = scope == Scope.DESIGN ? model.erratic() : model.missed();
        this.model = model;
        this.settings = settings;

        Map<String, Distribution> common = new HashMap<>();
        Probability rare = model.obstacle().isPresent() ? Probability.NONE : rareLevels(whole, common);
        simulated = model.obstacle().isPresent()
                ? Optional.empty()
                : Optional.of(Simulated.of(whole.within(whole.space().with(common)), settings, effort));
        further = model.witnesses().stream()
                .map(some -> some.bound(settings.confidence()))
                .reduce(rare.or(observed()), Probability::or);
        modelled = simulated
                .map(Simulated::probability)
                .orElse(Probability.NONE)
                .or(rare)
                .high();
        Probability counted =
                simulated.map(Simulated::probability).orElse(Probability.NONE).or(further);
        // The share of all designs that the solver fails for says nothing of one.
        Probability found = scope == Scope.DESIGN ? counted : floored(counted);
        double unseen = Math.min(1, gaps.stream().mapToDouble(Gap::probability).sum());
        probability = found.or(Probability.atMost(unseen));
        boolean covered = unseen <= MOST_UNSEEN * Math.max(found.high(), least);
        this.gaps = gaps;
        obstacle = covered
                ? model.obstacle().or(() -> obstacle(simulated.orElseThrow(), scope == Scope.SAMPLED))
                : Optional.of(Obstacle.NOT_COVERED);
    }

    /** Simulates each rare level by itself, and puts the distributions without them into {@code common}. */
    private Probability rareLevels(FailureDomain domain, Map<String, Distribution> common) {
        Probability sum = Probability.NONE;
        for (int j : domain.inputs()) {
            Input input = domain.space().inputs().get(j);
            double[] atoms = Coverage.hasLevels(input)
                            && !domain.space().dependent(j)
                            && IntArrays.find(domain.space().conditioned(), j) < 0
                    ? input.distribution().atoms()
                    : new double[0];
            double[] weights = Vectors.map(atoms, atom -> Coverage.probability(input.distribution(), atom));
            int[] usual = IntArrays.where(atoms.length, k -> weights[k] >= RARE_LEVEL);
            int[] rare = IntArrays.where(atoms.length, k -> weights[k] > 0 && weights[k] < RARE_LEVEL);
            if (usual.length > 0 && rare.length > 0) {
                common.put(
                        input.name(),
                        new DiscreteDistribution(Vectors.pick(atoms, usual), Vectors.pick(weights, usual)));
                for (int k : rare) {
                    InputSpace held = domain.space()
                            .with(Map.of(
                                    input.name(), new DiscreteDistribution(new double[] {atoms[k]}, new double[] {1})));
                    sum = sum.or(Simulated.of(domain.within(held), settings, ROUGH)
                            .probability()
                            .times(weights[k]));
                }
            }
        }
        return sum;
    }

    /** The violations that no mode accounts for, with their binomial bounds. */
    private Probability observed() {
        LostRuns lost = model.lost();
        int[] violating = LostRuns.union(missed, lost.stray(lost.violating()));
        // Added runs lie where failure is likely, so their rate need not hold elsewhere, and counts in the bound alone.
        int[] sure = model.sampled(violating);
        int[] possible = LostRuns.union(violating, lost.stray(lost.undecided()));
        Probability counted = model.share(sure, settings.confidence());
        return new Probability(
                counted.value(),
                counted.low(),
                model.share(possible, settings.confidence()).high());
    }

    /** A few failed runs do not show the shape of their region. Until added runs do, the bound is at least that of their share. */
    private Probability floored(Probability found) {
        int[] gathered = model.lost().regions().stream()
                .map(FailedRegion::failures)
                .filter(failures -> model.sampled(failures).length == failures.length)
                .reduce(new int[0], LostRuns::union);
        return new Probability(
                found.value(),
                found.low(),
                Math.max(
                        found.high(),
                        model.share(gathered, settings.confidence()).high()));
    }

    private Optional<Obstacle> obstacle(Simulated found, boolean sample) {
        FailureDomain domain = found.domain();
        if (Arrays.stream(domain.inputs())
                .anyMatch(j -> !domain.space().inputs().get(j).declared())) {
            return Optional.of(Obstacle.UNKNOWN_TAILS);
        }
        double most = MOST_EXTRAPOLATION * Math.max(probability.value(), least);
        double worst = domain.worst(LimitState::worstResult);
        boolean far = worst > 0
                && (explored()
                        ? found.expected().probabilityBelow(worst) > most && !reached(found)
                        : Math.max(found.expected().probabilityBelow(worst), beyondRuns(domain.space())) > most);
        boolean unsure = found.probability().high() > most
                && found.probability().high() > MOST_EXTRAPOLATION * domain.bound(Reading.LASTING, settings);
        if (far || unsure) {
            return Optional.of(
                    outOfReach(found)
                            ? Obstacle.SOLVER_FAILS
                            : far ? Obstacle.FAR_FROM_RUNS : Obstacle.UNSURE_NEAR_LIMITS);
        }
        return Optional.of(Obstacle.REFUTED).filter(any -> sample && refuted());
    }

    /** Until the tails are explored, a metamodel that levels off beyond the runs would make the worst of them look rare. */
    private boolean explored() {
        return model.runs().refined() >= Blocks.LEAST;
    }

    private double beyondRuns(InputSpace space) {
        return Arrays.stream(model.effective())
                .mapToDouble(j -> Coverage.beyond(model.runs(), j, space))
                .max()
                .orElse(0);
    }

    /** Where it takes rare noise to fail, no run can come near the limit. They need only reach the designs to which that noise is added. */
    private static boolean reached(Simulated found) {
        FailureDomain domain = found.domain();
        return domain.worst(LimitState::worstPrediction)
                <= Sample.quantile(domain.marginsWithoutNoise(found.expected().failing()), 0.5);
    }

    /** Whether the solver may fail for most of the designs that may violate the limits. */
    private boolean outOfReach(Simulated found) {
        double[][] z = found.unfavourable().failing();
        double[][] columns = found.domain().columns(z);
        return model.lost().found().stream()
                .filter(region -> !region.violates())
                .anyMatch(region -> Simulated.failing(region.margins(columns, z[0], Reading.UNFAVOURABLE)) > 0.5);
    }

    private boolean refuted() {
        int[] sampled = model.runs().sampled();
        int independent = model.runs().independent(sampled);
        if (independent == 0) {
            return false;
        }
        double seen = (double) model.sampled(model.violations()).length / sampled.length;
        double possible = seen + (double) model.sampled(model.lost().failed()).length / sampled.length;
        return AnalyticIntervals.proportion(seen, independent, REFUTING).low() > probability.high()
                || AnalyticIntervals.proportion(Math.min(1, possible), independent, REFUTING)
                                .high()
                        < probability.low();
    }

    public FailureModel model() {
        return model;
    }

    Optional<Simulated> simulated() {
        return simulated;
    }

    public Optional<Obstacle> obstacle() {
        return obstacle;
    }

    /** The bounds, which are also known where they support no figure. */
    public Interval interval() {
        return new Interval(probability.low(), Math.max(least, probability.high()));
    }

    /** The part of the upper bound that other distributions would change. */
    public double modelledBound() {
        return modelled;
    }

    public Optional<StatisticEstimate> statistic() {
        return Optional.of(new StatisticEstimate(
                        probability.value(),
                        interval(),
                        "subsets",
                        Map.of(),
                        null,
                        null,
                        model.lost().undecided().length > 0 ? Bias.FAILED_RUNS : null))
                .filter(any -> obstacle.isEmpty());
    }

    /** Whether more runs would change little: the upper bound is at most so many times the lower, or negligible. */
    public boolean narrowerThan(double ratio) {
        return obstacle.isEmpty() && probability.high() <= Math.max(least, ratio * probability.low());
    }

    /** The probability under other distributions, to one digit. */
    public double roughly(InputSpace other) {
        FailureDomain domain = simulated.orElseThrow().domain();
        Map<String, Distribution> common = new HashMap<>();
        Probability rare = rareLevels(domain.within(other), common);
        return Probability.either(
                domain.within(other.with(common))
                        .simulate(Reading.EXPECTED, ROUGH, settings.seed())
                        .probability(),
                rare.or(observed()).value());
    }

    /** What the simulation alone gives under another sample, to one digit. */
    public double roughly(JointSample other) {
        return model.domain(other)
                .simulate(Reading.EXPECTED, ROUGH, settings.seed())
                .probability();
    }

    /** The failing designs, where there is a figure, and they make up most of it. */
    public Optional<FailingDesigns> failing() {
        return simulated
                .filter(found -> obstacle.isEmpty()
                        && found.expected().probability() >= Math.max(Settings.LEAST_PROBABILITY, further.value()))
                .map(found -> new FailingDesigns(found.domain(), found.expected(), further.value(), settings.seed()));
    }

    public FailureResult result() {
        return result(failing());
    }

    /** The same without what drives it. */
    public FailureResult figure() {
        return result(Optional.empty());
    }

    private FailureResult result(Optional<FailingDesigns> failing) {
        // Where most designs fail, the failing ones are not unusual.
        Optional<FailingDesigns> unusual = failing.filter(any -> probability.value() < 0.5);
        return new FailureResult(
                statistic(),
                obstacle,
                gaps,
                missed,
                model.witnesses(),
                model.lost(),
                List.of(),
                UnseenPair.of(
                                model.runs(),
                                model.effective(),
                                simulated
                                        .map(found -> found.domain().space())
                                        .orElse(model.runs().space()))
                        .stream()
                        .filter(pair -> pair.probability() > probability.high())
                        .findFirst(),
                unusual.map(FailingDesigns::designPoint).orElse(Map.of()),
                unusual.map(FailingDesigns::drivers).orElse(Map.of()),
                failing.map(FailingDesigns::tail).orElse(FailingDesigns.Tail.NONE));
    }
}
