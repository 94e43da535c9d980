package dev.prognosis.internal.surrogate.search;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.AnisotropicKriging;
import dev.prognosis.internal.surrogate.family.AnisotropicMls;
import dev.prognosis.internal.surrogate.family.ClassicalPolynomials;
import dev.prognosis.internal.surrogate.family.Classifiers;
import dev.prognosis.internal.surrogate.family.IsotropicKriging;
import dev.prognosis.internal.surrogate.family.IsotropicMls;
import dev.prognosis.internal.surrogate.family.NeuralNetworks;
import dev.prognosis.internal.surrogate.family.RegimeModels;
import dev.prognosis.internal.surrogate.family.RidgeFunctions;
import dev.prognosis.internal.surrogate.family.SparsePolynomialChaos;
import dev.prognosis.internal.surrogate.family.StepwisePolynomials;
import dev.prognosis.internal.surrogate.family.SupportVectors;
import dev.prognosis.internal.surrogate.family.TreedProcesses;
import dev.prognosis.internal.surrogate.family.kriging.GaussianProcesses;
import dev.prognosis.internal.surrogate.family.kriging.KrigingPilotFit;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Skipped;
import dev.prognosis.internal.values.Skipped.Reason;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which families a search tries and in which order, which it passes over, and which candidates it chooses among.
 *
 * @param rules the reasons for which a family may be left out
 */
public record SearchPolicy(List<Step> steps, Set<Reason> rules) {
    /** A family, and the rule besides {@code EXACT} by which it may be skipped. */
    public record Step(Family family, BiFunction<SearchContext, List<Candidate>, Optional<Reason>> objection) {
        static Step always(Family family) {
            return new Step(family, (context, found) -> Optional.empty());
        }

        static Step unless(Family family, BiPredicate<SearchContext, List<Candidate>> rule, Reason reason) {
            return new Step(
                    family, (context, found) -> Optional.of(reason).filter(applies -> rule.test(context, found)));
        }
    }

    private static final List<Step> SMOOTH = List.of(
            Step.always(new ClassicalPolynomials()),
            Step.always(new AnisotropicKriging()),
            Step.unless(new SparsePolynomialChaos(), SkipRules::screeningFarBehind, Reason.SCREENING_FAR_BEHIND));

    /** Each of two regimes may be divided once more. */
    private static final List<Step> DEFAULT = with(
            SMOOTH,
            Step.always(new RidgeFunctions()),
            Step.always(new Classifiers()),
            regimes(with(SMOOTH, regimes(SMOOTH))),
            new Step(new TreedProcesses(), SearchPolicy::objectionToTrees));

    private static final List<Family> ON_REQUEST = List.of(
            new IsotropicKriging(),
            new IsotropicMls(),
            new AnisotropicMls(),
            new StepwisePolynomials(),
            new SupportVectors(),
            new NeuralNetworks());

    public static List<String> names() {
        return families().map(Family::name).toList();
    }

    /** The default search where no name is given. A family that is named always runs. */
    public static SearchPolicy of(List<String> names) {
        if (!names().containsAll(names)) {
            throw new IllegalArgumentException(
                    "there is no such metamodel among " + names + "; choose from " + names());
        }
        return names.isEmpty()
                ? new SearchPolicy(DEFAULT, EnumSet.complementOf(EnumSet.of(Reason.FEW_INPUTS)))
                : new SearchPolicy(
                        families()
                                .filter(family -> names.contains(family.name()))
                                .map(Step::always)
                                .toList(),
                        EnumSet.of(Reason.SHARP_JUMP));
    }

    /** {@code tolerance} is the CoP given up for a simpler model; null for a tenth of the best error. */
    public Choice choose(TrainingSet training, @Nullable Double tolerance) {
        SearchContext context = new SearchContext(training);
        List<Candidate> found = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>();
        boolean varies = training.x().length > 0 && Sample.min(training.y()) < Sample.max(training.y());
        for (Step step : varies ? steps : List.<Step>of()) {
            Optional<Reason> objection = rules.contains(Reason.EXACT) && SkipRules.exact(found)
                    ? Optional.of(Reason.EXACT)
                    : step.objection.apply(context, found).filter(rules::contains);
            objection.ifPresentOrElse(
                    reason -> skipped.add(new Skipped(step.family.name(), reason)),
                    () -> step.family.candidates(context).stream()
                            .filter(SearchPolicy::usable)
                            .forEach(found::add));
        }
        if (varies && steps.stream().allMatch(step -> SkipRules.jumps(step.family.name()))) {
            found.addAll(withoutJump(context, steps.get(0).family));
        }
        boolean sharp = rules.contains(Reason.SHARP_JUMP) && SkipRules.sharpJump(found);
        IntPredicate eligible = k -> !sharp || SkipRules.jumps(found.get(k).metamodel());
        IntStream.range(0, found.size())
                .filter(eligible.negate())
                .mapToObj(k -> new Skipped(found.get(k).metamodel(), Reason.SHARP_JUMP))
                .distinct()
                .forEach(skipped::add);
        return Choice.among(found, IntArrays.where(found.size(), eligible), skipped, training.y(), tolerance);
    }

    private static boolean usable(Candidate candidate) {
        return Double.isFinite(candidate.error()) && candidate.predictor().inputs().length > 0;
    }

    /** A study that asks only for metamodels with a jump must get one of a response that has none. */
    private static List<Candidate> withoutJump(SearchContext context, Family family) {
        KrigingPilotFit.Finding pilot = context.pilot().best();
        Fit fit = GaussianProcesses.fit(pilot.training(), pilot.optimizer(), pilot.hyperparameters());
        return List.of(family.candidate(pilot.training(), fit.described("no jump: a single process")));
    }

    private static Optional<Reason> objectionToTrees(SearchContext context, List<Candidate> found) {
        return SkipRules.noSignOfJump(context, found)
                ? Optional.of(Reason.NO_SIGN_OF_JUMP)
                : Optional.of(Reason.OBLIQUE_BOUNDARY).filter(applies -> SkipRules.obliqueBoundary(found));
    }

    private static Step regimes(List<Step> within) {
        SearchPolicy policy = new SearchPolicy(within, EnumSet.allOf(Reason.class));
        return Step.unless(
                new RegimeModels(side -> policy.choose(side, null).asFit(side.y())),
                SkipRules::noHintOfRegimes,
                Reason.NO_SIGN_OF_JUMP);
    }

    private static List<Step> with(List<Step> first, Step... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }

    private static Stream<Family> families() {
        return Stream.concat(DEFAULT.stream().map(Step::family), ON_REQUEST.stream());
    }
}
