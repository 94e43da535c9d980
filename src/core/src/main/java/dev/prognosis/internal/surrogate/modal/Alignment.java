package dev.prognosis.internal.surrogate.modal;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * For each run, a warp of the axis that brings its features to where the other runs have them. Each curve is compared
 * with its nearest ones only, since distant curves differ too much in shape to be matched.
 *
 * @param knots on the common axis; the first and the last lie far outside it
 * @param warps one array a run: where each knot lies on the run's own axis. The warp is linear between them.
 * @param mismatch the mean squared distance that is left between neighbouring curves
 */
record Alignment(String description, double[] knots, double[][] warps, double mismatch) {
    /** Enough to place a feature to a small part of its width, and few enough for many trial warps. */
    private static final int SAMPLES = 400;

    private static final int NEIGHBOURS = 8;

    /** How far each round looks, as a share of the axis. Each reaches a few steps of the one before. */
    private static final double[] REACHES = {0.24, 0.06, 0.015};

    private static final int STEPS_EACH_WAY = 16;

    /** A few features can move on their own, and each knot still has a feature to hold it. */
    private static final int INNER_KNOTS = 9;

    private static final int BENDING_ROUNDS = 12;

    /** The price of moving a knot against the next, beside the mean curvature of the mismatch. */
    private static final double STIFFNESS = 0.3;

    /** Alignments of the same curves. */
    static final class Finder {
        private final double[] positions;
        private final double[][] curves;
        private final double[] samples;
        private final double[] weights;
        private final double[] knots;
        private final double range;

        Finder(Support support, double[][] curves) {
            positions = support.positions();
            this.curves = curves;
            samples = Axis.thinned(positions, SAMPLES);
            weights = support.at(samples).weights();
            double end = positions[positions.length - 1];
            range = end - positions[0];
            knots = Vectors.concat(
                    new double[] {positions[0] - range},
                    Vectors.concat(Axis.thinned(positions, INNER_KNOTS), new double[] {end + range}));
        }

        Alignment none() {
            return judged("", Collections.nCopies(curves.length, knots).toArray(double[][]::new));
        }

        /** One delay a run. */
        Alignment shifted() {
            return rigid("shifted", amount -> Vectors.map(knots, knot -> knot + amount * range));
        }

        /** One factor a run, as where all frequencies rise together. */
        Alignment stretched() {
            double scale = range / Math.max(Math.abs(positions[0]), Math.abs(positions[positions.length - 1]));
            return rigid("stretched", amount -> Vectors.map(knots, knot -> knot * Math.exp(amount * scale)));
        }

        private Alignment rigid(String description, DoubleFunction<double[]> warp) {
            double[] amounts = new double[curves.length];
            for (double reach : REACHES) {
                double[][] aligned =
                        aligned(Arrays.stream(amounts).mapToObj(warp).toArray(double[][]::new));
                int[][] neighbours = neighbours(aligned);
                double[][] offsets = new double[curves.length][];
                for (int i = 0; i < curves.length; i++) {
                    int run = i;
                    double step = reach / STEPS_EACH_WAY;
                    double[][] trials = IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                            .mapToObj(k -> aligned(run, warp.apply(amounts[run] + k * step)))
                            .toArray(double[][]::new);
                    offsets[i] = Arrays.stream(distances(trials, Matrices.select(aligned, neighbours[i])))
                            .mapToDouble(distances -> step * (nearest(distances) - STEPS_EACH_WAY))
                            .toArray();
                }
                Vectors.addScaled(amounts, 1, PairedOffsets.solve(neighbours, offsets));
            }
            return judged(description, Arrays.stream(amounts).mapToObj(warp).toArray(double[][]::new));
        }

        /** For each target, its squared distance from each trial, less that from the middle one. It overwrites the trials. */
        private double[][] distances(double[][] trials, double[][] targets) {
            double[] middle = trials[STEPS_EACH_WAY].clone();
            double[] squares = new double[trials.length];
            for (int k = 0; k < trials.length; k++) {
                Vectors.addScaled(trials[k], -1, middle);
                squares[k] = Vectors.dot(Vectors.product(trials[k], weights), trials[k]);
            }
            double[][] pulls = Arrays.stream(targets)
                    .map(target -> Vectors.product(Vectors.difference(middle, target), weights))
                    .toArray(double[][]::new);
            double[][] distances = Matrices.dots(trials, pulls);
            for (double[] own : distances) {
                Vectors.scale(own, 2, own.length);
                Vectors.addScaled(own, 1, squares);
            }
            return distances;
        }

        /** The position of the least distance, refined by a parabola. */
        private static double nearest(double[] distances) {
            int best = STEPS_EACH_WAY;
            for (int k = 0; k < distances.length; k++) {
                best = distances[k] < distances[best] ? k : best;
            }
            double curvature = best == 0 || best == distances.length - 1
                    ? 0
                    : distances[best - 1] - 2 * distances[best] + distances[best + 1];
            return curvature > 0 ? best + 0.5 * (distances[best - 1] - distances[best + 1]) / curvature : best;
        }

        /** Lets the knots move apart, by Gauss-Newton steps of each curve towards the mean of its neighbours. */
        Alignment bent(Alignment start) {
            double[][] warps = start.warps;
            double[] inner = Arrays.copyOfRange(knots, 1, knots.length - 1);
            double[][] hats = Arrays.stream(Matrices.identity(inner.length))
                    .map(unit -> Axis.interpolate(inner, unit, samples))
                    .toArray(double[][]::new);
            for (int round = 0; round < BENDING_ROUNDS; round++) {
                double[][] aligned = aligned(warps);
                int[][] neighbours = neighbours(aligned);
                double[][] steps = new double[curves.length][];
                Arrays.setAll(steps, i -> bend(aligned[i], Fields.mean(Matrices.select(aligned, neighbours[i])), hats));
                double[] drift = Fields.mean(steps);
                double[][] before = warps;
                warps = IntStream.range(0, curves.length)
                        .mapToObj(i -> rising(Vectors.tabulate(knots.length, k -> {
                            int own = Math.min(inner.length - 1, Math.max(0, k - 1));
                            return before[i][k] + steps[i][own] - drift[own];
                        })))
                        .toArray(double[][]::new);
            }
            return judged("warped", warps);
        }

        private double[] bend(double[] curve, double[] target, double[][] hats) {
            int last = samples.length - 1;
            double[] roots = Vectors.map(weights, Math::sqrt);
            double[][] jacobian = Fields.scaled(hats, Vectors.tabulate(samples.length, p -> {
                int before = Math.max(0, p - 1);
                int after = Math.min(last, p + 1);
                return roots[p] * (curve[after] - curve[before]) / (samples[after] - samples[before]);
            }));
            double[][] normal = Matrices.gram(jacobian);
            double price = STIFFNESS * Sample.mean(Vectors.tabulate(normal.length, k -> normal[k][k]));
            if (price == 0) {
                return new double[normal.length];
            }
            for (int k = 0; k < normal.length; k++) {
                normal[k][k] += k == 0 || k == normal.length - 1 ? 2 * price : 3 * price;
                if (k > 0) {
                    normal[k][k - 1] -= price;
                    normal[k - 1][k] -= price;
                }
            }
            return Cholesky.ofNearlySingular(normal)
                    .solve(Matrices.dots(
                            jacobian, Vectors.tabulate(samples.length, p -> roots[p] * (target[p] - curve[p]))));
        }

        private Alignment judged(String description, double[][] warps) {
            double[][] aligned = aligned(warps);
            int[][] neighbours = neighbours(aligned);
            double mismatch = Sample.mean(Vectors.tabulate(
                    curves.length,
                    i -> Arrays.stream(neighbours[i])
                            .mapToDouble(j -> Fields.squaredDistance(aligned[i], aligned[j], weights))
                            .sum()));
            return new Alignment(description, knots, warps, mismatch);
        }

        private double[][] aligned(double[][] warps) {
            return IntStream.range(0, curves.length)
                    .mapToObj(i -> aligned(i, warps[i]))
                    .toArray(double[][]::new);
        }

        private double[] aligned(int run, double[] warp) {
            return Axis.interpolate(positions, curves[run], Axis.interpolate(knots, warp, samples));
        }

        private int[][] neighbours(double[][] aligned) {
            double[][] gram = Matrices.gram(Fields.scaled(Fields.centred(aligned), Vectors.map(weights, Math::sqrt)));
            int[][] neighbours = new int[aligned.length][];
            Arrays.setAll(
                    neighbours,
                    i -> IntArrays.first(
                            Sample.order(Vectors.tabulate(
                                    gram.length, j -> j == i ? Double.POSITIVE_INFINITY : gram[j][j] - 2 * gram[i][j])),
                            Math.min(NEIGHBOURS, aligned.length - 1)));
            return neighbours;
        }
    }

    /** A warp that folds back has no inverse, so each knot is kept just above the one before. */
    static double[] rising(double[] warp) {
        double[] kept = warp.clone();
        double least = ModalModel.LEAST_GAP * Math.abs(warp[warp.length - 1] - warp[0]);
        for (int k = 1; k < kept.length; k++) {
            kept[k] = Math.max(kept[k], kept[k - 1] + least);
        }
        return kept;
    }
}
