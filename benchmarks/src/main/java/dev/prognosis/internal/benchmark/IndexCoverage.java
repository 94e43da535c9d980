package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.analysis.sensitivity.Index;
import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.inputs.sampling.SobolPoints;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** How often the 95% interval of a Sobol index holds the true one, by the study's CoP. */
final class IndexCoverage {
    private static final int SEEDS = Integer.getInteger("samples", 5);
    private static final int FIRST_SEED = Integer.getInteger("seed", 1);
    private static final int[] SIZES = {40, 80, 160};

    /** They give the true indices to about 0.0003, also beside a jump. */
    private static final int POINTS = 1 << 19;

    /** Half the last digit that is printed. */
    private static final double SLACK = 5e-4;

    /** A smaller index is covered by any interval that starts at zero. */
    private static final double LEAST_INDEX = 0.02;

    private static final List<Case> CASES = List.of(
            Case.BEAM,
            Case.ISHIGAMI,
            Case.FRIEDMAN,
            Case.NOISY,
            Case.unit("peak", 4, x -> 1 / Math.pow(1 + 2 * x[0] + x[1] + 0.7 * x[2] + 0.4 * x[3], 5), 0),
            Case.unit("waves", 4, x -> Math.cos(4 * x[0] + 2.5 * x[1] + 1.5 * x[2] + x[3]), 0),
            Case.unit("pole", 3, x -> (1 + x[1] * x[2]) / (0.06 + x[0] + 0.3 * x[1]), 0),
            Case.unit("product", 6, x -> Math.exp(1.5 * x[0] * x[1] + x[2] - 0.7 * x[3] + 0.5 * x[4] * x[5]), 0),
            Case.unit(
                    "hill",
                    3,
                    x -> Math.exp(-6 * Math.pow(x[0] - 0.3, 2) - 3 * Math.pow(x[1] - 0.6, 2) - x[2] * x[2]),
                    0),
            Case.KINK,
            Case.STEP,
            Case.JUMPING);

    private record Trial(Case model, double cop, Index index, double truth) {
        boolean covered() {
            return index.interval().low() - SLACK <= truth
                    && truth <= index.interval().high() + SLACK;
        }
    }

    private IndexCoverage() {}

    static void run() {
        List<Trial> trials = new ArrayList<>();
        for (Case model : CASES) {
            double[][] truth = truth(model);
            for (int k = 0; k < SEEDS * SIZES.length; k++) {
                ResponseFindings found = model.analyse(
                                Scheme.LHS, SIZES[k % SIZES.length], FIRST_SEED + k, Settings.DEFAULTS)
                        .response("y");
                for (int j = 0; j < truth.length; j++) {
                    Indices.Effect effect = found.indices().inputs().get(j);
                    trials.add(new Trial(model, found.cop(), effect.first(), truth[j][0]));
                    trials.add(new Trial(model, found.cop(), effect.total(), truth[j][1]));
                }
            }
        }
        trials.removeIf(trial -> trial.truth < LEAST_INDEX);
        MarkdownTable table = new MarkdownTable(3, "Studies", "Intervals", "Hold the true index", "Mean width");
        row(table, "CoP below 0.9", trials, trial -> trial.cop < 0.9);
        row(table, "CoP from 0.9 to 0.99", trials, trial -> trial.cop >= 0.9 && trial.cop <= 0.99);
        row(table, "CoP above 0.99", trials, trial -> trial.cop > 0.99);
        CASES.forEach(model -> row(
                table,
                "CoP above 0.99: " + model.name(),
                trials,
                trial -> trial.cop > 0.99 && trial.model.equals(model)));
    }

    private static void row(MarkdownTable table, String label, List<Trial> trials, Predicate<Trial> chosen) {
        List<Trial> own = trials.stream().filter(chosen).toList();
        if (!own.isEmpty()) {
            table.row(
                    label,
                    own.size(),
                    (double) own.stream().filter(Trial::covered).count() / own.size(),
                    own.stream()
                            .mapToDouble(trial -> trial.index.interval().high()
                                    - trial.index.interval().low())
                            .average()
                            .orElseThrow());
        }
    }

    /** Each input's first-order and total index without the noise, by Saltelli's and Jansen's estimators. */
    private static double[][] truth(Case model) {
        int inputs = model.space().size();
        double[][] unit = new SobolPoints(2 * inputs, POINTS).shifted(new SplittableRandom(1));
        double[][] a = model.space().values(Arrays.copyOf(unit, inputs));
        double[][] b = model.space().values(Arrays.copyOfRange(unit, inputs, 2 * inputs));
        double[] atA = model.exact(a);
        double[] atB = model.exact(b);
        double mean = Sample.mean(atB);
        double variance = Sample.variance(atA);
        return IntStream.range(0, inputs)
                .mapToObj(j -> {
                    double[][] mixed = a.clone();
                    mixed[j] = b[j];
                    double[] change = Vectors.difference(model.exact(mixed), atA);
                    return new double[] {
                        Vectors.dot(Vectors.map(atB, y -> y - mean), change) / POINTS / variance,
                        Sample.meanSquare(change) / 2 / variance
                    };
                })
                .toArray(double[][]::new);
    }
}
