package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Samples a posterior whose prior is standard normal, by raising the likelihood's power from zero to one (Del Moral, Doucet
 * and Jasra, 2006). A population keeps separate modes, which one Markov chain would not cross between.
 */
final class SequentialMonteCarlo {
    /** A log-likelihood that gets no weight at any power, and is finite so that differences are numbers. */
    static final double IMPOSSIBLE = -1e200;

    /** Each stage keeps this share of the sample effective. */
    private static final double EFFECTIVE = 0.5;

    /** Points are moved until no variable correlates more than this with where it was; at the end, by half as much. */
    private static final double MIXED = 0.5;

    /** The sampler of a likelihood that needs more stages has not converged, which the check of its replicates shows. */
    private static final int MOST_STAGES = 200;

    /** The best point is sought at powers up to two to this, where the population lies within 1/16 of an sd of it. */
    private static final int ANNEALING = 8;

    private enum Move {
        /** Along the difference of two other points, which follows ridges and leaps between modes. */
        DIFFERENCE,
        /** The same in the prior's probabilities, in which a ridge between uniform inputs is straight. */
        UNIFORM_DIFFERENCE,
        /** Preconditioned Crank-Nicolson about the population's normal fit, which is fast in many dimensions. */
        AUTOREGRESSIVE
    }

    private final Function<double[][], double[]> logLikelihood;
    private final SplittableRandom random;
    private final int mostSweeps;
    private double[][] points;
    private double[] logs;
    private double power;
    private double priorPower = 1;
    private double reach = 1;

    /** {@code start} has one array a point. A sweep tries each kind of move once. */
    SequentialMonteCarlo(
            Function<double[][], double[]> logLikelihood, double[][] start, int mostSweeps, SplittableRandom random) {
        this.logLikelihood = logLikelihood;
        this.random = random;
        this.mostSweeps = mostSweeps;
        points = start.clone();
        logs = logLikelihood.apply(points);
    }

    /** From points of the prior, to as many of the posterior. {@code staging} runs before each stage. */
    double[][] sample(Runnable staging) {
        for (int stage = 1; power < 1; stage++) {
            staging.run();
            double step = stage < MOST_STAGES ? step() : 1 - power;
            resample(weights(step));
            power = step == 1 - power ? 1 : power + step;
            mix(power < 1 ? MIXED : MIXED / 2, power < 1 ? mostSweeps : 2 * mostSweeps);
        }
        return points;
    }

    /** From points of the posterior, to its mode. */
    double[] mode() {
        power = 1;
        for (int stage = 0; stage < ANNEALING; stage++) {
            priorPower = power *= 2;
            mix(0, mostSweeps);
        }
        return points[IntArrays.descending(Vectors.tabulate(logs.length, i -> logs[i] + logPrior(points[i])))[0]];
    }

    private static double logPrior(double[] point) {
        return -0.5 * Vectors.dot(point, point);
    }

    private double[] weights(double step) {
        double most = Sample.max(logs);
        return Vectors.map(logs, log -> Math.exp(step * (log - most)));
    }

    private double step() {
        long possible = Arrays.stream(logs).filter(log -> log > IMPOSSIBLE).count();
        for (double step = 1 - power; ; step /= 1.25) {
            double[] weights = weights(step);
            if (Math.pow(Sample.sum(weights), 2) >= EFFECTIVE * possible * Vectors.dot(weights, weights)) {
                return step;
            }
        }
    }

    /** Systematic resampling. */
    private void resample(double[] weights) {
        double spacing = Sample.sum(weights) / weights.length;
        double target = random.nextDouble() * spacing;
        int[] kept = new int[weights.length];
        double sum = weights[0];
        for (int i = 0, k = 0; i < kept.length; i++, target += spacing) {
            while (sum <= target && k < kept.length - 1) {
                sum += weights[++k];
            }
            kept[i] = k;
        }
        int[] shuffled = IntArrays.pick(kept, Seeds.permutation(kept.length, random));
        points = Matrices.select(points, shuffled);
        logs = Vectors.pick(logs, shuffled);
    }

    private void mix(double wanted, int sweeps) {
        double[][] before = Matrices.transpose(points);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            Arrays.stream(Move.values()).forEach(this::move);
            double[][] now = Matrices.transpose(points);
            if (IntStream.range(0, now.length).allMatch(j -> Sample.correlation(before[j], now[j]) < wanted)) {
                return;
            }
        }
    }

    /** One Metropolis-Hastings step of every point. */
    private void move(Move move) {
        double[][] proposed = new double[points.length][];
        double[] correction = new double[points.length];
        if (move == Move.AUTOREGRESSIVE) {
            autoregressive(proposed, correction);
        } else {
            difference(move == Move.UNIFORM_DIFFERENCE, proposed, correction);
        }
        double[] found = logLikelihood.apply(proposed);
        int accepted = 0;
        for (int i = 0; i < points.length; i++) {
            double gain = power * (found[i] - logs[i])
                    + priorPower * (logPrior(proposed[i]) - logPrior(points[i]))
                    + correction[i];
            if (Math.log(random.nextDouble()) < gain) {
                points[i] = proposed[i];
                logs[i] = found[i];
                accepted++;
            }
        }
        if (move == Move.AUTOREGRESSIVE) {
            // Towards the acceptance of about 0.3 at which such a step goes furthest.
            reach = Math.min(1, reach * Math.exp(2 * ((double) accepted / points.length - 0.3)));
        }
    }

    private void difference(boolean uniform, double[][] proposed, double[] correction) {
        double[][] places = uniform ? Matrices.map(points, Gaussian::cdf) : points;
        // The best scale for a normal target (ter Braak, 2006), down to a thirtieth of it for thin and curved ones.
        double usual = Math.min(1, 2.38 / Math.sqrt(2.0 * points[0].length));
        for (int i = 0; i < points.length; i++) {
            double scale = random.nextInt(10) == 0 ? 1 : usual * Math.pow(30, -Math.pow(random.nextDouble(), 2));
            double[] moved = places[i].clone();
            Vectors.addScaled(
                    moved,
                    scale,
                    Vectors.difference(places[random.nextInt(points.length)], places[random.nextInt(points.length)]));
            boolean inside = !uniform || (Sample.min(moved) > 0 && Sample.max(moved) < 1);
            proposed[i] = !inside ? points[i] : uniform ? Vectors.map(moved, Gaussian::quantile) : moved;
            correction[i] = uniform ? logPrior(points[i]) - logPrior(proposed[i]) : 0;
        }
    }

    private void autoregressive(double[][] proposed, double[] correction) {
        double[] mean = Fields.mean(points);
        double[][] centred = Fields.centred(points);
        Cholesky factor = Cholesky.ofNearlySingular(
                Matrices.map(Matrices.gram(Matrices.transpose(centred)), sum -> sum / points.length));
        double kept = Math.sqrt(1 - reach * reach);
        double[][] lower = factor.lower();
        for (int i = 0; i < points.length; i++) {
            double[] white = factor.forward(centred[i]);
            double[] moved = Vectors.map(white, z -> kept * z + reach * Gaussian.draw(random));
            proposed[i] = Matrices.dots(lower, moved);
            Vectors.addScaled(proposed[i], 1, mean);
            correction[i] = logPrior(white) - logPrior(moved);
        }
    }
}
