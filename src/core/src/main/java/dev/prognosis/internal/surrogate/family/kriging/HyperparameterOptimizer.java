package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.BoundedLbfgs;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;

/** Finds the most probable tuning of a Gaussian process, and the features that earn their place in it. */
public final class HyperparameterOptimizer {
    /** Once so many of the least relevant features have earned their place, the others do too. */
    private static final int MOST_FAILED_DROPS = 2;

    /** As a deviance, of which a feature must gain at least 1. */
    private static final double TOLERANCE = 0.15;

    /** By how much each feature raises the deviance of a typical tuning above the least. */
    private static final double TYPICAL_DEVIANCE = 0.7;

    /** {@code cost} is the penalised deviance, plus the price of the features. */
    public record Result(Hyperparameters hyperparameters, double cost) {
        public Result orBetter(Result other) {
            return other.cost < cost ? other : this;
        }
    }

    private static final int MOST_TRIED_AT_ONCE = 4;
    private static final double PRICE = 1;
    private static final double ODDS = 1.5;

    private final RemlLikelihood likelihood;
    private final int offered;
    private final double sparsity;
    private final int iterations;

    public HyperparameterOptimizer(TrainingSet training) {
        this(new RemlLikelihood(training));
    }

    public HyperparameterOptimizer(RemlLikelihood likelihood) {
        this.likelihood = likelihood;
        TrainingSet training = likelihood.training();
        offered = training.x().length;
        sparsity = HyperparameterPrior.sparsity(training.size(), offered);
        iterations = training.effort().of(12, 14, 60);
    }

    public RemlLikelihood likelihood() {
        return likelihood;
    }

    /** Adjusts the parameters, then drops and adds features until neither pays. */
    public Result select(Hyperparameters start) {
        Result whole = optimize(start, iterations);
        Result best = prune(whole);
        if (best.hyperparameters().size() < start.size()) {
            best = optimize(best.hyperparameters(), iterations);
        }
        for (int round = 0; round < likelihood.training().effort().of(1, 3, 6); round++) {
            Result larger = extend(best);
            if (larger.hyperparameters().size() == best.hyperparameters().size()) {
                break;
            }
            larger = prune(optimize(larger.hyperparameters(), iterations));
            if (larger.cost() > best.cost() - 0.5) {
                break;
            }
            best = larger;
        }
        return best;
    }

    /**
     * Where many inputs matter, the most probable tuning drops the weak ones by chance and fits the runs too well. A
     * typical one under the posterior keeps them all, at a deviance higher by about the number of parameters.
     */
    public Hyperparameters softened(Hyperparameters best) {
        double allowed = likelihood.deviance(best) + TYPICAL_DEVIANCE * offered;
        double low = Math.log(1e-4 * Sample.mean(best.rates()));
        double high = Math.log(2 * Sample.mean(best.rates()));
        for (int halving = 0; halving < 5; halving++) {
            double middle = 0.5 * (low + high);
            if (likelihood.deviance(best.raised(offered, Math.exp(middle))) < allowed) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return best.raised(offered, Math.exp(low));
    }

    /** Adjusts the parameters and drops what has become needless. */
    public Result refine(Hyperparameters start) {
        return prune(optimize(start, iterations));
    }

    /** Tries smoother shapes while the cost falls, and rougher ones only if the first of those did not pay. */
    public Result bestShape(Result start) {
        CorrelationFunction[] shapes = CorrelationFunction.values();
        CorrelationFunction given = start.hyperparameters().shape();
        Result best = start;
        for (int step = -1; step <= 1 && best.hyperparameters().shape() == given; step += 2) {
            for (int k = Arrays.asList(shapes).indexOf(given) + step; k >= 0 && k < shapes.length; k += step) {
                best = best.orBetter(optimize(best.hyperparameters().with(shapes[k]), iterations));
                if (best.hyperparameters().shape() != shapes[k]) {
                    break;
                }
            }
        }
        return best;
    }

    public Result optimize(Hyperparameters start, int steps) {
        BoundedLbfgs.Minimum minimum = BoundedLbfgs.minimize(
                objective(start), start.point(), start.lowest(), start.highest(), steps, TOLERANCE);
        return new Result(start.at(minimum.point()), minimum.value() + price(start.size()));
    }

    public BoundedLbfgs.Objective objective(Hyperparameters form) {
        return new BoundedLbfgs.Objective() {
            private Hyperparameters current = form;

            @Override
            public double value(double[] point) {
                current = form.at(point);
                return likelihood.deviance(current)
                        + HyperparameterPrior.penalty(current, sparsity, new double[point.length]);
            }

            @Override
            public double[] gradient() {
                double[] gradient = likelihood.gradient(current);
                HyperparameterPrior.penalty(current, sparsity, gradient);
                return gradient;
            }
        };
    }

    private Result judge(Hyperparameters hyperparameters) {
        double penalty =
                HyperparameterPrior.penalty(hyperparameters, sparsity, new double[hyperparameters.point().length]);
        return new Result(
                hyperparameters, likelihood.deviance(hyperparameters) + penalty + price(hyperparameters.size()));
    }

    /** A feature costs more while few of those on offer are in use, since chance then has more to pick from. */
    private double price(int size) {
        double price = PRICE * size;
        for (int k = 0; k < size; k++) {
            price += ODDS * Math.log(Math.max(1, (offered - k) / (k + 1.0)));
        }
        return price;
    }

    /** Tries without the least relevant features: many at once while that succeeds, then one by one. */
    private Result prune(Result start) {
        Result best = start;
        int kept = 0;
        int stride = Math.max(1, start.hyperparameters().size() / 4);
        while (kept < MOST_FAILED_DROPS && best.hyperparameters().size() > Math.max(1, kept)) {
            Hyperparameters hyperparameters = best.hyperparameters();
            int[] order = Sample.order(hyperparameters.relevance());
            stride = Math.min(stride, Math.max(1, (hyperparameters.size() - kept) / 2));
            int[] dropped = Arrays.copyOfRange(order, kept, kept + stride);
            Result smaller =
                    judge(hyperparameters.keeping(IntArrays.where(order.length, k -> IntArrays.find(dropped, k) < 0)));
            // A batch goes only if it costs less than a single feature's price, lest it hide one that matters.
            double allowance = price(hyperparameters.size() - 1) - price(hyperparameters.size() - stride);
            if (smaller.cost() + allowance < best.cost()) {
                best = smaller;
            } else if (stride > 1) {
                stride /= 2;
            } else {
                kept++;
            }
        }
        return best;
    }

    /** Tries the unused features along which the likelihood rises fastest. */
    private Result extend(Result start) {
        Hyperparameters hyperparameters = start.hyperparameters();
        int[] unused = IntArrays.where(offered, f -> IntArrays.find(hyperparameters.features(), f) < 0);
        if (unused.length == 0 || likelihood.deviance(hyperparameters) == Double.POSITIVE_INFINITY) {
            return start;
        }
        double[] slopes = likelihood.slopesOfUnused(hyperparameters, unused);
        Result best = start;
        for (int k : IntArrays.first(Sample.order(slopes), MOST_TRIED_AT_ONCE)) {
            if (slopes[k] >= 0) {
                break;
            }
            double rate = Math.min(0.03, 6 / -slopes[k]);
            Result larger = judge(best.hyperparameters().plus(unused[k], rate))
                    .orBetter(judge(best.hyperparameters().plus(unused[k], 6 * rate)));
            // The other parameters have not moved yet, so half of the price will do.
            double discount = 0.5
                    * (price(larger.hyperparameters().size())
                            - price(best.hyperparameters().size()));
            if (larger.cost() - discount < best.cost()) {
                best = larger;
            }
        }
        return best;
    }
}
