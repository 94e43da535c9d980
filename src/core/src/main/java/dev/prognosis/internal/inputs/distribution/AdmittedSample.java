package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * A large fixed sample of the inputs under their constraints, which stands for their distribution there.
 *
 * @param share of the declared distribution that the constraints admit
 * @param columns one array an input
 */
record AdmittedSample(double share, double[][] columns) {
    /** Gives a probability to about three digits. */
    private static final int SIZE = 1 << 14;

    /** Takes under a second, and finds a thousand points at the least share that can be drawn. */
    private static final int MOST_TRIED = 1 << 20;

    private static final int BATCH = 1 << 12;

    /** Each unseen value costs a sample of its own, so among more values than this they count as excluded. */
    private static final int FEW_VALUES = 12;

    static AdmittedSample of(InputSpace space) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(space.size());
        // Without a shift, the points lie on the bounds and the diagonals, where constraints often end.
        double[] shift = Seeds.stream(0, "admitted").doubles(space.size()).toArray();
        List<double[]> rows = new ArrayList<>();
        int tried = 0;
        for (; rows.size() < SIZE && tried < MOST_TRIED; tried += BATCH) {
            double[][] unit = new double[space.size()][BATCH];
            for (int i = 0; i < BATCH; i++) {
                double[] point = sequence.nextVector();
                for (int j = 0; j < point.length; j++) {
                    double shifted = point[j] + shift[j];
                    unit[j][i] = shifted < 1 ? shifted : shifted - 1;
                }
            }
            rows.addAll(List.of(Matrices.transpose(space.admittedValues(space.couple(unit)))));
        }
        double[][] columns = new double[space.size()][];
        Arrays.setAll(columns, j -> rows.stream().mapToDouble(row -> row[j]).toArray());
        return new AdmittedSample((double) rows.size() / tried, columns);
    }

    /** Of one input of the space that this is a sample of. */
    Distribution marginal(InputSpace space, int position) {
        Input input = space.inputs().get(position);
        double[] atoms = input.distribution().atoms();
        if (atoms.length == 0) {
            return Distributions.empirical(columns[position]);
        }
        double[] sorted = Sample.sorted(columns[position]);
        double[] weights = Vectors.map(atoms, atom -> {
            int seen = Sample.countBelow(sorted, Math.nextUp(atom)) - Sample.countBelow(sorted, atom);
            return seen > 0 || atoms.length > FEW_VALUES ? share * seen / sorted.length : unseen(space, input, atom);
        });
        int[] possible = IntArrays.where(atoms.length, k -> weights[k] > 0);
        return new DiscreteDistribution(Vectors.pick(atoms, possible), Vectors.pick(weights, possible));
    }

    /** A value that is only rare must not pass for excluded, since it may be the one that fails. */
    private static double unseen(InputSpace space, Input input, double atom) {
        Distribution declared = input.distribution();
        Distribution always = new DiscreteDistribution(new double[] {atom}, new double[] {1});
        return (declared.cdf(atom) - declared.cdf(Math.nextDown(atom)))
                * space.with(Map.of(input.name(), always)).admittedShare();
    }
}
