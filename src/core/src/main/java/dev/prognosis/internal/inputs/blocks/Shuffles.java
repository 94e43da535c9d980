package dev.prognosis.internal.inputs.blocks;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What a table would look like by chance: the same values and correlations, and no other likeness between runs. */
final class Shuffles {
    /** The counts that they give are compared by a large factor, so a few shuffles do. */
    static final int COUNT = 3;

    private Shuffles() {}

    static List<double[][]> of(double[][] columns) {
        return of(columns, columns);
    }

    /** Orders each column of values like one of a set of normal draws with the others' correlations (Iman and Conover). */
    static List<double[][]> of(double[][] values, double[][] columns) {
        int runs = values[0].length;
        double[][] scores = Arrays.stream(columns).map(Sample::normalScores).toArray(double[][]::new);
        double[][] correlations = Matrices.identity(columns.length);
        for (int a = 0; a < columns.length; a++) {
            for (int b = 0; b < a; b++) {
                correlations[a][b] = Sample.correlation(scores[a], scores[b]);
                correlations[b][a] = correlations[a][b];
            }
        }
        double[][] factor = Cholesky.ofNearlySingular(correlations).lower();
        return IntStream.range(0, COUNT)
                .mapToObj(k -> {
                    SplittableRandom random = Seeds.stream(0, "shuffle", k);
                    double[][] draws = new double[columns.length][];
                    Arrays.setAll(draws, j -> Vectors.tabulate(runs, i -> Gaussian.draw(random)));
                    double[][] correlated = Matrices.product(factor, draws);
                    double[][] shuffled = new double[columns.length][runs];
                    for (int j = 0; j < columns.length; j++) {
                        Vectors.place(Sample.sorted(values[j]), Sample.order(correlated[j]), shuffled[j]);
                    }
                    return shuffled;
                })
                .toList();
    }
}
