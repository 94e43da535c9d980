package dev.prognosis.internal.validation;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.training.Effort;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A search on all runs, and the same search from scratch without each fold, so that no held-out run has had a say in
 * the inputs, the family, the parameters or the blend that predict it.
 *
 * @param trained the runs behind {@code choice}, in the order of its candidates' residuals
 * @param folds the metamodel that was found without each fold
 * @param tested the runs of each fold
 * @param predicted each sampled run's held-out prediction
 * @param variance the predictive variance that came with it
 * @param baseline the mean of the runs that its metamodel saw
 * @param curve the held-out errors of searches on fewer runs, the fewest first
 */
public record Validation(
        Choice choice,
        int[] trained,
        List<Predictor> folds,
        List<int[]> tested,
        double[] predicted,
        double[] variance,
        double[] baseline,
        List<Stage> curve) {
    /** Searches on about this many runs, with the mean squared error on the others. */
    public record Stage(int runs, double squaredError) {}

    /** The most searches that {@link #of} runs. */
    public static final int MOST_SEARCHES = 15;

    private static final int LEAST_STAGE = 8;

    private record Trial(
            Choice choice, int[] trained, int[] tested, double[] predicted, double[] variance, double mean) {}

    /** {@code searched} is called after each search. */
    public static Validation of(
            Search search, InputBases axes, Observations runs, Effort effort, long seed, Runnable searched) {
        int[][] groups = runs.shuffledGroups(Seeds.stream(seed, "folds"));
        int[] scored =
                IntArrays.where(groups.length, g -> Arrays.stream(groups[g]).anyMatch(i -> !runs.added()[i]));
        int folds = Math.min(scored.length, foldCount(scored.length, effort));
        boolean noisy = runs.pureError().variance() > 0;
        List<IntPredicate> plans = plans(groups.length, scored, folds);
        List<Trial> trials = Parallel.map(plans.size(), k -> {
            IntPredicate trains = plans.get(k);
            int[] trained = trained(runs, groups, trains, noisy, effort);
            int[] tested = IntStream.range(0, groups.length)
                    .filter(trains.negate())
                    .flatMap(g -> Arrays.stream(groups[g]))
                    .filter(i -> !runs.added()[i])
                    .toArray();
            double[] y = Vectors.pick(runs.y(), trained);
            Choice choice = search.run(training(axes, runs, trained, effort, Seeds.derive(seed, "search", k)));
            double[][] points = Matrices.pick(runs.columns(), tested);
            double[] variance = k > 0 && k <= folds ? choice.predictor().variance(points) : new double[0];
            double[] predicted = k > 0 ? choice.predictor().predict(points) : new double[0];
            searched.run();
            return new Trial(choice, trained, tested, predicted, variance, Sample.mean(y));
        });
        return gather(runs, trials.get(0), trials.subList(1, folds + 1), trials.subList(folds + 1, trials.size()));
    }

    /** The training set of the search on all runs, for work that needs no folds. */
    public static TrainingSet whole(InputBases axes, Observations runs, Effort effort, long seed) {
        int[] trained = trained(
                runs,
                runs.shuffledGroups(Seeds.stream(seed, "folds")),
                g -> true,
                runs.pureError().variance() > 0,
                effort);
        return training(axes, runs, trained, effort, Seeds.derive(seed, "search", 0));
    }

    /** Beyond these runs a search takes minutes and gains little. All runs are still held out, and count in the statistics. */
    private static int mostTrained(Effort effort) {
        return effort.of(5000, 10_000, 100_000);
    }

    private static int[] trained(Observations runs, int[][] groups, IntPredicate trains, boolean noisy, Effort effort) {
        return IntStream.range(0, groups.length)
                .filter(trains)
                .flatMap(g -> Arrays.stream(noisy ? groups[g] : runs.withoutCopies(groups[g])))
                .limit(mostTrained(effort))
                .toArray();
    }

    private static TrainingSet training(InputBases axes, Observations runs, int[] trained, Effort effort, long seed) {
        return new TrainingSet(
                axes,
                Matrices.pick(runs.columns(), trained),
                Vectors.pick(runs.y(), trained),
                IntArrays.pick(runs.groups(), trained),
                effort,
                seed);
    }

    /** The fewer the runs, the more each fold's metamodel suffers from those that it lacks. */
    public static int foldCount(int groups, Effort effort) {
        return effort.of(groups <= 40 ? 5 : 4, groups <= 80 ? 10 : groups <= 160 ? 7 : 5, 10);
    }

    /** Which groups train: all, all but each fold, then each half and two quarters. */
    private static List<IntPredicate> plans(int groups, int[] scored, int folds) {
        int[] place = new int[groups];
        Arrays.fill(place, -1);
        for (int k = 0; k < scored.length; k++) {
            place[scored[k]] = k;
        }
        List<IntPredicate> plans = new ArrayList<>(List.of(g -> true));
        IntStream.range(0, folds).forEach(fold -> plans.add(g -> place[g] < 0 || place[g] % folds != fold));
        IntUnaryOperator turn = g -> place[g] < 0 ? g : place[g];
        if (scored.length >= 2 * LEAST_STAGE) {
            plans.add(g -> turn.applyAsInt(g) % 2 == 0);
            plans.add(g -> turn.applyAsInt(g) % 2 == 1);
        }
        if (scored.length >= 4 * LEAST_STAGE) {
            plans.add(g -> turn.applyAsInt(g) % 4 == 0);
            plans.add(g -> turn.applyAsInt(g) % 4 == 1);
        }
        return plans;
    }

    private static Validation gather(Observations runs, Trial whole, List<Trial> folds, List<Trial> smaller) {
        int count = runs.y().length;
        double[] predicted = new double[count];
        double[] variance = new double[count];
        double[] baseline = new double[count];
        for (Trial fold : folds) {
            Vectors.place(fold.predicted, fold.tested, predicted);
            Vectors.place(fold.variance, fold.tested, variance);
            Vectors.place(Vectors.filled(fold.tested.length, fold.mean), fold.tested, baseline);
        }
        List<Stage> curve = new ArrayList<>();
        if (smaller.size() > 2) {
            curve.add(stage(runs, smaller.subList(2, 4)));
        }
        if (!smaller.isEmpty()) {
            curve.add(stage(runs, smaller.subList(0, 2)));
        }
        int[] sampled = runs.sampled();
        return new Validation(
                whole.choice,
                whole.trained,
                folds.stream().map(fold -> fold.choice.predictor()).toList(),
                folds.stream().map(Trial::tested).toList(),
                Vectors.pick(predicted, sampled),
                Vectors.pick(variance, sampled),
                Vectors.pick(baseline, sampled),
                List.copyOf(curve));
    }

    private static Stage stage(Observations runs, List<Trial> trials) {
        double squares = 0;
        int tested = 0;
        int trained = 0;
        for (Trial trial : trials) {
            squares += Vectors.squaredDistance(trial.predicted, Vectors.pick(runs.y(), trial.tested));
            tested += trial.tested.length;
            trained += trial.trained.length;
        }
        return new Stage(trained / trials.size(), squares / tested);
    }
}
