package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The Sobol indices of a polynomial in closed form, from the moments of its factors in one input each. */
final class ExactDecomposition implements Decomposition {
    private final double[] coefficients;
    private final int[] inputs;

    /** The inputs of each term. */
    private final int[][] supports;

    /** For each term and each of its inputs, the number of its factor among that input's. */
    private final int[][] factors;

    private final double[][] means;
    private final double[][][] products;
    private final double variance;

    /** {@code nodes} holds equally likely values of each of the polynomial's inputs. */
    ExactDecomposition(Polynomial polynomial, double[][] nodes) {
        int[][] terms = polynomial.terms();
        coefficients = polynomial.coefficients();
        inputs = polynomial.inputs();
        supports = new int[terms.length][0];
        factors = new int[terms.length][nodes.length];
        means = new double[nodes.length][];
        products = new double[nodes.length][][];
        for (int input : inputs) {
            List<List<Integer>> known = new ArrayList<>(List.of(List.of()));
            for (int t = 0; t < terms.length; t++) {
                List<Integer> factor = factor(polynomial, terms[t], input);
                if (!known.contains(factor)) {
                    known.add(factor);
                }
                factors[t][input] = known.indexOf(factor);
                supports[t] = factor.isEmpty() ? supports[t] : IntArrays.union(supports[t], input);
            }
            int[][] own = known.stream().map(IntArrays::of).toArray(int[][]::new);
            double[][] values = Polynomial.of(polynomial.bases(), own, new double[own.length])
                    .termValues(nodes);
            products[input] = Matrices.map(Matrices.gram(values), sum -> sum / values[0].length);
            means[input] = products[input][0];
        }
        variance = closed(input -> true);
    }

    private static List<Integer> factor(Polynomial polynomial, int[] term, int input) {
        List<Integer> pairs = new ArrayList<>();
        for (int k = 0; k < term.length; k += 2) {
            if (polynomial.bases().get(term[k]).feature().input() == input) {
                pairs.addAll(List.of(term[k], term[k + 1]));
            }
        }
        return pairs;
    }

    /** The variance of the mean given some inputs. Two terms covary only through an input that both have. */
    private double closed(IntPredicate given) {
        int[] active =
                IntArrays.where(supports.length, t -> Arrays.stream(supports[t]).anyMatch(given));
        double sum = 0;
        for (int s : active) {
            for (int t : active) {
                sum += t > s ? 0 : (s == t ? 1 : 2) * coefficients[s] * coefficients[t] * covariance(s, t, given);
            }
        }
        return sum;
    }

    private double covariance(int s, int t, IntPredicate given) {
        double together = 1;
        double apart = 1;
        for (int j : supports[s]) {
            double ofMeans = means[j][factors[s][j]] * means[j][factors[t][j]];
            together *= given.test(j) ? products[j][factors[s][j]][factors[t][j]] : ofMeans;
            apart *= ofMeans;
        }
        double covariance = together - apart;
        for (int j : supports[t]) {
            covariance *= factors[s][j] == 0 ? means[j][factors[t][j]] : 1;
        }
        return covariance;
    }

    @Override
    public double[] variance() {
        return new double[] {variance};
    }

    @Override
    public double[] first(int... set) {
        return new double[] {closed(input -> IntArrays.find(set, input) >= 0)};
    }

    @Override
    public double[] total(int... set) {
        boolean used = Arrays.stream(set).anyMatch(input -> IntArrays.find(inputs, input) >= 0);
        return new double[] {used ? variance - closed(input -> IntArrays.find(set, input) < 0) : 0};
    }

    @Override
    public double[] pair(int a, int b) {
        return Vectors.difference(Vectors.difference(first(a, b), first(a)), first(b));
    }
}
