package dev.prognosis.internal.validation;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.Trainers;
import dev.prognosis.internal.surrogate.search.Trained;
import dev.prognosis.internal.values.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A search on all runs, and the same search from scratch without each fold, so that no held-out run has had a say in the
 * inputs, the family, the modes, the parameters or the blend that predict it.
 *
 * @param trained the runs behind {@code whole}, in the order of its residuals
 * @param folds the metamodel that was found without each fold
 * @param tested the runs of each fold
 * @param predicted each sampled run's held-out prediction
 * @param variance the predictive variance that came with it
 * @param baseline the mean of the runs that its metamodel saw
 * @param half the error of the searches on half of the runs, where they ran
 */
public record Validation(
        Trained whole,
        int[] trained,
        List<Surrogate> folds,
        List<int[]> tested,
        double[][] predicted,
        double[][] variance,
        double[][] baseline,
        Optional<Stage> half) {

    /** Searches on about this many runs, with their mean squared error on the others. */
    public record Stage(int runs, double squaredError) {}

    /** Which searches run beside that on all runs. */
    public enum Extent {
        /** At most five folds, for a CoP that is only mentioned. */
        FEW_FOLDS,
        FOLDS,
        /** Also one on each half of the runs. */
        LEARNING_CURVE
    }

    private static final int FEW_FOLDS = 5;

    /** The most searches that {@link #of} runs. */
    public static final int MOST_SEARCHES = 13;

    /** Only the search on all runs keeps {@code whole}, whose candidates take room. */
    private record Trial(
            Optional<Trained> whole,
            Surrogate surrogate,
            int[] trained,
            int[] tested,
            double[][] predicted,
            double[][] variance,
            double[] mean) {}

    /** {@code searched} is called after each search. */
    static Validation of(Training training, long seed, Extent extent, Runnable searched) {
        Observations runs = training.runs();
        Effort effort = training.effort();
        int[][] groups = shuffledGroups(runs, seed);
        int[] scored =
                IntArrays.where(groups.length, g -> Arrays.stream(groups[g]).anyMatch(i -> !runs.added()[i]));
        int folds = Math.min(
                extent == Extent.FEW_FOLDS ? Math.min(FEW_FOLDS, scored.length) : scored.length,
                foldCount(scored.length, effort));
        boolean noisy = runs.pureError().variance() > 0;
        List<IntPredicate> plans = plans(groups.length, scored, folds);
        List<Trial> trials = Parallel.map(extent == Extent.LEARNING_CURVE ? plans.size() : folds + 1, k -> {
            IntPredicate trains = plans.get(k);
            int[] offered = trained(runs, groups, trains, noisy, effort);
            int[] tested = IntStream.range(0, groups.length)
                    .filter(trains.negate())
                    .flatMap(g -> Arrays.stream(groups[g]))
                    .filter(i -> !runs.added()[i])
                    .toArray();
            Fitting.Whole search = training.on(offered, Seeds.derive(seed, "search", k));
            Trained found = search.trained();
            Surrogate surrogate = found.surrogate();
            double[][] points = Matrices.pick(runs.columns(), tested);
            double[] variance = k > 0 && k <= folds ? surrogate.variance(points) : new double[0];
            double[] predicted = k > 0 ? surrogate.predict(points) : new double[0];
            searched.run();
            return new Trial(
                    k == 0 ? Optional.of(found) : Optional.empty(),
                    surrogate,
                    search.runs(),
                    tested,
                    Fields.split(predicted, surrogate.outputs()),
                    Fields.split(variance, surrogate.outputs()),
                    Fields.mean(Matrices.select(runs.values(), withoutKept(runs, offered))));
        });
        return gather(runs, trials.get(0), trials.subList(1, folds + 1), trials.subList(folds + 1, trials.size()));
    }

    /** The runs that the search on all of them trains on, in its order. */
    static int[] trained(Observations runs, Effort effort, long seed) {
        return trained(
                runs, shuffledGroups(runs, seed), g -> true, runs.pureError().variance() > 0, effort);
    }

    /** The mean of kept runs is that of other distributions, and too easy to beat. */
    private static int[] withoutKept(Observations runs, int[] rows) {
        int[] present = Arrays.stream(rows)
                .filter(row -> Arrays.binarySearch(runs.kept(), row) < 0)
                .toArray();
        return present.length == 0 ? rows : present;
    }

    private static int[][] shuffledGroups(Observations runs, long seed) {
        return runs.shuffledGroups(Seeds.stream(seed, "folds"));
    }

    /** All runs are still held out, and count in the statistics, where fewer train. */
    private static int[] trained(Observations runs, int[][] groups, IntPredicate trains, boolean noisy, Effort effort) {
        return IntStream.range(0, groups.length)
                .filter(trains)
                .flatMap(g -> Arrays.stream(noisy ? groups[g] : runs.withoutCopies(groups[g])))
                .limit(Trainers.mostRuns(runs.support(), effort))
                .toArray();
    }

    /** The fewer the runs, the more each fold's metamodel suffers from those that it lacks. */
    private static int foldCount(int groups, Effort effort) {
        return effort.of(groups <= 40 ? 5 : 4, groups <= 80 ? 10 : groups <= 160 ? 7 : 5, 10);
    }

    /** Which groups train: all, all but each fold, and each half. One half alone depends too much on the runs that test it. */
    private static List<IntPredicate> plans(int groups, int[] scored, int folds) {
        int[] place = new int[groups];
        Arrays.fill(place, -1);
        for (int k = 0; k < scored.length; k++) {
            place[scored[k]] = k;
        }
        List<IntPredicate> plans = new ArrayList<>(List.of(g -> true));
        IntStream.range(0, folds).forEach(fold -> plans.add(g -> place[g] < 0 || place[g] % folds != fold));
        IntUnaryOperator turn = g -> place[g] < 0 ? g : place[g];
        if (scored.length >= 2 * Blocks.LEAST) {
            IntStream.range(0, 2).forEach(half -> plans.add(g -> turn.applyAsInt(g) % 2 == half));
        }

        return plans;
    }

    private static Validation gather(Observations runs, Trial whole, List<Trial> folds, List<Trial> halves) {
        double[][] predicted = new double[runs.size()][];
        double[][] variance = new double[runs.size()][];
        double[][] baseline = new double[runs.size()][];
        for (Trial fold : folds) {
            for (int k = 0; k < fold.tested.length; k++) {
                predicted[fold.tested[k]] = fold.predicted[k];
                variance[fold.tested[k]] = fold.variance[k];
                baseline[fold.tested[k]] = fold.mean;
            }
        }

        int[] sampled = runs.sampled();
        return new Validation(
                whole.whole.orElseThrow(),
                whole.trained,
                folds.stream().map(Trial::surrogate).toList(),
                folds.stream().map(Trial::tested).toList(),
                Matrices.select(predicted, sampled),
                Matrices.select(variance, sampled),
                Matrices.select(baseline, sampled),
                halves.isEmpty() ? Optional.empty() : Optional.of(stage(runs, halves)));
    }

    private static Stage stage(Observations runs, List<Trial> trials) {
        return new Stage(
                trials.stream().mapToInt(trial -> trial.trained.length).sum() / trials.size(),
                Sample.mean(trials.stream()
                        .map(trial -> runs.support()
                                .squaredDistances(trial.predicted, Matrices.select(runs.values(), trial.tested)))
                        .flatMapToDouble(Arrays::stream)
                        .toArray()));
    }
}
