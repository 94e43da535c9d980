package dev.prognosis.internal.analysis;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.response.Curve;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.curve.CurveModel;
import dev.prognosis.internal.surrogate.curve.CurveSearch;
import dev.prognosis.internal.surrogate.reduction.Fields;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.validation.Validation;
import java.util.Arrays;
import java.util.List;

/**
 * A search on all runs, and the same search from scratch without each fold, so that no held-out run has had a say in the
 * modes or the alignment that predict it.
 *
 * @param predicted each sampled run's held-out curve
 * @param baseline the mean curve of the runs that its metamodel saw
 */
record CurveValidation(CurveSearch whole, List<CurveModel> folds, double[][] predicted, double[][] baseline) {
    private record Trial(CurveSearch search, int[] tested, double[] mean) {}

    /** {@code good} are the runs that have a curve, and {@code sampled} those of them that count. */
    static CurveValidation of(
            Runs runs,
            int[] groupOf,
            InputBases axes,
            Curve curve,
            int[] good,
            int[] sampled,
            Settings settings,
            Runnable searched) {
        int[][] members = IntArrays.members(IntArrays.pick(groupOf, good));
        int[] order = Seeds.permutation(members.length, Seeds.stream(settings.seed(), "curve folds"));
        int folds = Math.min(
                IntArrays.members(IntArrays.pick(groupOf, sampled)).length,
                Validation.foldCount(members.length, settings.effort()));
        int[] foldOf = new int[runs.count()];
        int[] shuffled = Arrays.stream(order)
                .flatMap(g -> Arrays.stream(IntArrays.pick(good, members[g])))
                .toArray();
        int dealt = 0;
        for (int g : order) {
            int[] own = IntArrays.pick(good, members[g]);
            int fold = Arrays.stream(own).allMatch(run -> runs.added()[run]) ? -1 : dealt++ % folds;
            Arrays.stream(own).forEach(run -> foldOf[run] = fold);
        }
        List<Trial> trials = Parallel.map(folds + 1, fold -> {
            int[] trained =
                    Arrays.stream(shuffled).filter(run -> foldOf[run] != fold).toArray();
            double[][] rows = Matrices.select(curve.values(), trained);
            TrainingSet training = new TrainingSet(
                    axes,
                    Matrices.pick(runs.columns(), trained),
                    new double[trained.length],
                    IntArrays.pick(groupOf, trained),
                    settings.effort(),
                    settings.seed());
            CurveSearch search = CurveSearch.run(training, curve.withValues(rows));
            searched.run();
            return new Trial(
                    search, IntArrays.where(sampled.length, k -> foldOf[sampled[k]] == fold), Fields.mean(rows));
        });
        double[][] predicted = new double[sampled.length][];
        double[][] baseline = new double[sampled.length][];
        for (Trial trial : trials.subList(0, folds)) {
            double[][] curves =
                    trial.search.model().predict(Matrices.pick(runs.columns(), IntArrays.pick(sampled, trial.tested)));
            for (int k = 0; k < curves.length; k++) {
                predicted[trial.tested[k]] = curves[k];
                baseline[trial.tested[k]] = trial.mean;
            }
        }
        return new CurveValidation(
                trials.get(folds).search,
                trials.stream().limit(folds).map(trial -> trial.search.model()).toList(),
                predicted,
                baseline);
    }
}
