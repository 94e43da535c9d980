package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.SymmetricEigen;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the posterior. Small pilot samples first show where it lies, since the uncertainty budget is taken there. */
final class PosteriorSampler {
    private static final int PILOT_SIZE = 256;
    private static final int MOST_PILOTS = 4;

    /** A budget whose variances moved by less than this factor has settled. */
    private static final double SETTLED = 1.3;

    /** Enough for most posteriors. A second try has twice as many. */
    private static final int SWEEPS = 4;

    /** A second try has so many times the points, which weigh separate modes better. It keeps no more of them. */
    private static final int RETRY = 4;

    /** The points that seek the mode. */
    private static final int SEEKERS = 64;

    /** In normal scores of the prior: small enough for a slope, and large beside the metamodel's rounding. */
    private static final double STEP = 0.01;

    /** {@code mode} is the best fit among the variables of the likelihood. */
    record Found(Posterior posterior, Likelihood likelihood, double[] mode) {}

    private final InputSpace prior;
    private final Settings settings;
    private final Progress progress;
    private final AtomicInteger sampled = new AtomicInteger();
    private Likelihood likelihood;

    /** {@code budget} is that over the prior. */
    PosteriorSampler(UncertaintyBudget budget, InputSpace prior, Settings settings, Progress progress) {
        this.prior = prior;
        this.settings = settings;
        this.progress = progress;
        likelihood = new Likelihood(budget, prior);
    }

    Found run() {
        boolean settled = false;
        for (int pilot = 0; pilot < MOST_PILOTS && !settled; pilot++) {
            double[][] sample =
                    likelihood.unknowns(sample(PILOT_SIZE, SWEEPS, Seeds.stream(settings.seed(), "pilot", pilot)));
            UncertaintyBudget local = likelihood.budget.over(Matrices.pick(
                    sample,
                    IntStream.range(0, TestCondition.DRAWS)
                            .map(i -> i % PILOT_SIZE)
                            .toArray()));
            // The first pilot knew the scatter's form only at anchors that span the priors.
            settled = local.near(likelihood.budget, SETTLED) && (pilot > 0 || !local.scatterChangesForm());
            likelihood = new Likelihood(local, prior);
        }
        Found first = replicated(1, SWEEPS);
        return first.posterior.converged() ? first : replicated(RETRY, 2 * SWEEPS);
    }

    private double[][] sample(int size, int sweeps, SplittableRandom random) {
        int dimensions = likelihood.dimensions();
        double[][] start = Stream.generate(() -> Vectors.tabulate(dimensions, j -> Gaussian.draw(random)))
                .filter(likelihood::admits)
                .limit(size)
                .toArray(double[][]::new);
        double[][] sample = new SequentialMonteCarlo(likelihood::at, start, sweeps, random)
                .sample(() -> progress.advanced(sampled.get(), MOST_PILOTS + 2 * Posterior.REPLICATES));
        sampled.incrementAndGet();
        return sample;
    }

    private Found replicated(int multiple, int sweeps) {
        int size = settings.effort().of(250, 500, 2000);
        double[][] points = Parallel.map(
                        Posterior.REPLICATES,
                        k -> Arrays.copyOf(
                                sample(multiple * size, sweeps, Seeds.stream(settings.seed(), "posterior", k)), size))
                .stream()
                .reduce(new double[0][], Fields::concat);
        double[] logs = likelihood.at(points);
        int[] order = IntArrays.descending(Vectors.tabulate(
                points.length, i -> logs[i] - 0.5 * Vectors.dot(points[i], points[i])));
        double[] mode = new SequentialMonteCarlo(
                        likelihood::at,
                        Matrices.select(points, IntArrays.first(order, SEEKERS)),
                        SWEEPS / 2,
                        Seeds.stream(settings.seed(), "mode"))
                .mode();
        double[][] sample = likelihood.unknowns(points);
        return new Found(
                new Posterior(
                        prior,
                        sample,
                        Fields.output(likelihood.unknowns(new double[][] {mode}), 0),
                        Posterior.rHat(sample),
                        determined(points),
                        widening(mode, Sample.mean(likelihood.budget.errorLevels(sample, points.length)))),
                likelihood,
                mode);
    }

    /** The share of the prior's variance that is gone, summed over the principal directions. */
    private double determined(double[][] points) {
        double[][] scores = Arrays.copyOf(Matrices.transpose(Fields.centred(points)), prior.size());
        return Sample.sum(Vectors.map(
                SymmetricEigen.of(Matrices.gram(scores)).values(), sum -> Math.max(0, 1 - sum / points.length)));
    }

    /** Compares the posterior's precision with and without the metamodel's error, both linearised at the mode. */
    private double widening(double[] mode, double level) {
        int count = prior.size();
        double[][] beside = IntStream.range(0, 2 * count)
                .mapToObj(k ->
                        Vectors.tabulate(mode.length, j -> mode[j] + (j == k % count ? k < count ? STEP : -STEP : 0)))
                .toArray(double[][]::new);
        double[][] predicted = likelihood.budget.simulate(likelihood.unknowns(beside), beside.length).stream()
                .map(Simulation::mean)
                .toArray(double[][]::new);
        double[][] slopes = Matrices.map(
                Fields.differences(Arrays.copyOf(predicted, count), Arrays.copyOfRange(predicted, count, 2 * count)),
                change -> change / (2 * STEP));
        Simulation best = likelihood
                .budget
                .simulate(likelihood.unknowns(new double[][] {mode}), 1)
                .get(0)
                .atLevel(level);
        MeasurementErrors errors = best.relative(likelihood.errors(mode));
        Cholesky with = Cholesky.ofNearlySingular(precision(slopes, best.covariance(errors)));
        double[][] without = precision(slopes, best.covarianceOfSolver(errors));
        with.forwardInPlace(without);
        double[][] ratios = Matrices.transpose(without);
        with.forwardInPlace(ratios);
        return Math.sqrt(Math.max(1, SymmetricEigen.of(ratios).values()[0]));
    }

    private static double[][] precision(double[][] slopes, ErrorCovariance covariance) {
        double[][] white = Arrays.stream(slopes).map(double[]::clone).toArray(double[][]::new);
        covariance.whiten(white);
        double[][] precision = Matrices.gram(white);
        IntStream.range(0, precision.length).forEach(j -> precision[j][j]++);
        return precision;
    }
}
