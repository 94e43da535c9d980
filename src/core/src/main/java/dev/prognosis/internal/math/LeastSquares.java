package dev.prognosis.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A least-squares fit that grows by one column at a time, through Gram-Schmidt orthogonalisation. */
public final class LeastSquares {
    private final double[] target;
    private final double[] residual;
    private final double[] leverage;
    private final List<double[]> directions = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();

    public LeastSquares(double[] target) {
        this.target = target;
        this.residual = target.clone();
        this.leverage = new double[target.length];
    }

    /** False, with nothing changed, where the earlier columns all but span this one. */
    public boolean add(double[] column) {
        double[] direction = column.clone();
        double[] shares = new double[size() + 1];
        double whole = Vectors.dot(column, column);
        double left = whole;
        // A second pass restores the orthogonality that the first loses where it removes most of the column.
        for (int pass = 0; pass == 0 || (pass == 1 && left < 0.01 * whole); pass++) {
            for (int k = 0; k < size(); k++) {
                double share = Vectors.dot(directions.get(k), direction);
                shares[k] += share;
                Vectors.addScaled(direction, -share, directions.get(k));
            }
            left = Vectors.dot(direction, direction);
        }
        if (!(left > 1e-10 * whole)) {
            return false;
        }
        shares[size()] = Math.sqrt(left);
        Vectors.scale(direction, 1 / Math.sqrt(left), direction.length);
        Vectors.addScaled(residual, -Vectors.dot(direction, residual), direction);
        Vectors.addProducts(leverage, direction, direction, leverage.length);
        directions.add(direction);
        triangle.add(shares);
        return true;
    }

    public int size() {
        return directions.size();
    }

    /** The unit vector that the k-th column added to the span. */
    public double[] direction(int k) {
        return directions.get(k);
    }

    public double[] residual() {
        return residual;
    }

    public double squaredError() {
        return Vectors.dot(residual, residual);
    }

    public double[] coefficients() {
        return backSubstitute(Vectors.tabulate(size(), k -> Vectors.dot(directions.get(k), target)));
    }

    /** (XᵀX)⁻¹, the covariance of the coefficients for unit noise. */
    public double[][] covariance() {
        double[][] columns = Matrices.identity(size());
        Arrays.setAll(columns, k -> backSubstitute(columns[k]));
        return Matrices.gram(Matrices.transpose(columns));
    }

    private double[] backSubstitute(double[] values) {
        for (int k = size() - 1; k >= 0; k--) {
            values[k] /= triangle.get(k)[k];
            Vectors.addScaled(values, -values[k], triangle.get(k), k);
        }
        return values;
    }

    /** The prediction of each row by the fit without that row's group. */
    public double[] heldOut(int[][] groups) {
        return LeaveOut.predictions(target, residual, groups, (i, j) -> {
            if (i == j) {
                return 1 - leverage[i];
            }
            double hat = 0;
            for (double[] direction : directions) {
                hat += direction[i] * direction[j];
            }
            return -hat;
        });
    }
}
