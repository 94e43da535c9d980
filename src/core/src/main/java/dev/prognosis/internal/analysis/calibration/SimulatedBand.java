package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Settings;
import java.util.stream.IntStream;

/** At each measured value, the range in which a simulated test falls, with the scatter and the metamodel's error. */
public record SimulatedBand(double[] low, double[] high) {
    /** {@code unknowns} has as many values of each as the scatter has draws. */
    static SimulatedBand of(UncertaintyBudget budget, double[][] unknowns, Settings settings) {
        double[][] values = Matrices.transpose(budget.specimens(unknowns, TestCondition.DRAWS));
        double[] error = budget.metamodel(Sample.mean(budget.errorLevels(unknowns, TestCondition.DRAWS)));
        double[] normal = Sample.normalScores(Seeds.stream(settings.seed(), "band")
                .doubles(TestCondition.DRAWS)
                .toArray());
        IntStream.range(0, values.length).forEach(i -> Vectors.addScaled(values[i], Math.sqrt(error[i]), normal));
        double tail = (1 - settings.confidence()) / 2;
        return new SimulatedBand(
                Vectors.tabulate(values.length, i -> Sample.quantile(values[i], tail)),
                Vectors.tabulate(values.length, i -> Sample.quantile(values[i], 1 - tail)));
    }
}
