package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A sum of products of {@link Basis} polynomials.
 *
 * @param terms each a run of pairs (position in {@code bases}, degree); the empty one is the constant
 */
public record Polynomial(List<Basis> bases, int[][] terms, double[] coefficients) implements Predictor {
    private static final int POINTS_AT_ONCE = 1024;

    public static Polynomial constant(double value) {
        return new Polynomial(List.of(), new int[][] {{}}, new double[] {value});
    }

    /** Keeps of the bases only as much as the terms use. */
    public static Polynomial of(List<Basis> offered, int[][] terms, double[] coefficients) {
        int[] degrees = new int[offered.size()];
        for (int[] term : terms) {
            for (int k = 0; k < term.length; k += 2) {
                degrees[term[k]] = Math.max(degrees[term[k]], term[k + 1]);
            }
        }
        int[] used = IntArrays.where(degrees.length, f -> degrees[f] > 0);
        List<Basis> bases = new ArrayList<>();
        for (int f : used) {
            bases.add(offered.get(f).upTo(degrees[f]));
        }
        int[][] renumbered = new int[terms.length][];
        for (int t = 0; t < terms.length; t++) {
            renumbered[t] = terms[t].clone();
            for (int k = 0; k < terms[t].length; k += 2) {
                renumbered[t][k] = IntArrays.find(used, terms[t][k]);
            }
        }
        return new Polynomial(List.copyOf(bases), renumbered, coefficients);
    }

    @Override
    public double[] predict(double[][] columns) {
        int count = columns[0].length;
        double[] predicted = new double[count];
        for (int from = 0; from < count; from += POINTS_AT_ONCE) {
            int length = Math.min(POINTS_AT_ONCE, count - from);
            double[][][] powers = powers(columns, from, from + length);
            double[] sum = new double[length];
            double[] product = new double[length];
            for (int t = 0; t < terms.length; t++) {
                multiplyOut(terms[t], powers, product);
                Vectors.addScaled(sum, coefficients[t], product);
            }
            System.arraycopy(sum, 0, predicted, from, length);
        }
        return predicted;
    }

    /** The value of each term, without its coefficient, at each point. */
    public double[][] termValues(double[][] columns) {
        double[][][] powers = powers(columns, 0, columns[0].length);
        double[][] values = new double[terms.length][columns[0].length];
        for (int t = 0; t < terms.length; t++) {
            multiplyOut(terms[t], powers, values[t]);
        }
        return values;
    }

    private double[][][] powers(double[][] columns, int from, int to) {
        double[][][] powers = new double[bases.size()][][];
        Arrays.setAll(powers, f -> bases.get(f).values(bases.get(f).feature().values(columns, from, to)));
        return powers;
    }

    /** Writes one term's values, given those of each basis by degree. */
    public static void multiplyOut(int[] term, double[][][] powers, double[] product) {
        if (term.length == 0) {
            Arrays.fill(product, 1);
            return;
        }
        System.arraycopy(powers[term[0]][term[1]], 0, product, 0, product.length);
        for (int k = 2; k < term.length; k += 2) {
            Vectors.multiply(product, powers[term[k]][term[k + 1]], product.length);
        }
    }

    @Override
    public int[] inputs() {
        return Feature.inputs(bases.stream().map(Basis::feature).toList());
    }
}
