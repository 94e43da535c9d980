package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A study repeated many times on its metamodel, with the scheme and the size of the real one. */
final class VirtualStudies {
    private static final int BATCHES = 8;

    /** Each array holds the runs of one study after another. */
    private final double[][] columns;

    private final double[] predicted;
    private final int size;
    private final int count;
    private final long seed;

    /**
     * @param drawn the size of each design
     * @param size how many of its runs succeed
     */
    VirtualStudies(
            InputSpace space, VirtualDesigns designs, Surrogate surrogate, int drawn, int size, int wanted, long seed) {
        this.size = size;
        this.seed = seed;
        int each = (wanted + BATCHES - 1) / BATCHES;
        count = each * BATCHES;
        int[] inputs = surrogate.inputs();
        double[][] own = new double[inputs.length][count * size];
        predicted = new double[count * size];
        Parallel.map(BATCHES, batch -> {
            int from = batch * each * size;
            double[][] design = designs.of(inputs, drawn, size, each, Seeds.derive(seed, "virtual designs", batch));
            for (int k = 0; k < own.length; k++) {
                System.arraycopy(design[k], 0, own[k], from, each * size);
            }
            double[][] points = Sampler.embed(design, inputs, space.size(), each * size);
            System.arraycopy(surrogate.predict(points), 0, predicted, from, each * size);
            return batch;
        });
        columns = Sampler.embed(own, inputs, space.size(), predicted.length);
    }

    /**
     * A figure in each virtual study, and its virtual truth: its value on all their runs together.
     */
    record Scatter(double[] estimates, double truth) {}

    double[] responses(Residuals residuals, Residuals.Method method) {
        return residuals.addTo(predicted, method, Seeds.stream(seed, method.label()));
    }

    List<Scatter> of(Estimands estimands, double[] responses) {
        double[][] estimates = new double[count][];
        Arrays.setAll(estimates, study -> estimands.of(study(responses, study)));
        double[][] byFigure = Matrices.transpose(estimates);
        double[] truths = estimands.of(responses);
        return IntStream.range(0, truths.length)
                .mapToObj(k -> new Scatter(byFigure[k], truths[k]))
                .toList();
    }

    /** Of an input that the metamodel reads. */
    Scatter correlation(int input, double[] responses) {
        return new Scatter(
                Vectors.tabulate(
                        count, study -> Sample.correlation(study(columns[input], study), study(responses, study))),
                Sample.correlation(columns[input], responses));
    }

    private double[] study(double[] values, int study) {
        return Arrays.copyOfRange(values, study * size, (study + 1) * size);
    }
}
