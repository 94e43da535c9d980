package dev.prognosis.internal.math;

/** Cross-validation of a linear smoother in closed form: with r = P y, leaving out group G misses it by P_GG⁻¹ r_G. */
public final class LeaveOut {
    /** The entries of P, asked for only with i ≥ j. */
    public interface Entries {
        double at(int i, int j);
    }

    /** A run that alone determines a coefficient has no prediction; this floor makes its error large but finite. */
    private static final double FLOOR = 1e-12;

    private LeaveOut() {}

    /** Each group lists its rows in rising order. */
    public static double[] predictions(double[] y, double[] r, int[][] groups, Entries p) {
        double[] predicted = new double[y.length];
        for (int[] group : groups) {
            if (group.length == 1) {
                int i = group[0];
                double weight = p.at(i, i);
                predicted[i] = weight > FLOOR ? y[i] - r[i] / weight : Sample.mean(y);
                continue;
            }
            double[][] block = new double[group.length][group.length];
            for (int a = 0; a < group.length; a++) {
                for (int b = 0; b <= a; b++) {
                    block[a][b] = p.at(group[a], group[b]);
                }
                block[a][a] -= FLOOR;
            }
            double[] own = Vectors.pick(y, group);
            double[] guess = Cholesky.of(block)
                    .map(factor -> Vectors.difference(own, factor.solve(Vectors.pick(r, group))))
                    .orElseGet(() -> Vectors.filled(group.length, Sample.mean(y)));
            Vectors.place(guess, group, predicted);
        }
        return predicted;
    }
}
