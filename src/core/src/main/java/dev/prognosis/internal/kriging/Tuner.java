package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Training;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.numeric.Minimizer;
import dev.prognosis.internal.numeric.Sample;
import java.util.Arrays;

/** Finds the most probable tuning of a Gaussian process, and the features that earn their place in it. */
public final class Tuner {
    private static final int MOST_FAILED_DROPS = 4;

    private static final double TOLERANCE = 0.15;

    /** By how much each feature raises the deviance of a typical tuning above the least. */
    private static final double TYPICAL_DEVIANCE = 0.7;

    /** {@code cost} is the penalised deviance, plus the price of the features. */
    public record Result(Tuning tuning, double cost) {
        public Result orBetter(Result other) {
            return other.cost < cost ? other : this;
        }
    }

    private static final int MOST_TRIED_AT_ONCE = 4;
    private static final double PRICE = 1;
    private static final double ODDS = 1.5;

    private final Likelihood likelihood;
    private final int offered;
    private final int iterations;

    public Tuner(Training training) {
        likelihood = new Likelihood(training);
        offered = training.x().length;
        iterations = training.effort().of(12, 14, 60);
    }

    public Likelihood likelihood() {
        return likelihood;
    }

    /** Adjusts the parameters, then drops and adds features until neither pays. */
    public Result select(Tuning start) {
        Result best = optimize(prune(optimize(start, iterations)).tuning(), iterations);
        for (int round = 0; round < likelihood.training().effort().of(1, 3, 6); round++) {
            Result larger = extend(best);
            if (larger.tuning().size() == best.tuning().size()) {
                break;
            }
            larger = prune(optimize(larger.tuning(), iterations));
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
    public Tuning softened(Tuning best) {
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
    public Result refine(Tuning start) {
        return prune(optimize(start, iterations));
    }

    public Result optimize(Tuning start, int steps) {
        Minimizer.Minimum minimum =
                Minimizer.minimize(objective(start), start.point(), start.lowest(), start.highest(), steps, TOLERANCE);
        return new Result(start.at(minimum.point()), minimum.value() + price(start.size()));
    }

    Minimizer.Objective objective(Tuning form) {
        return new Minimizer.Objective() {
            private Tuning current = form;

            @Override
            public double value(double[] point) {
                current = form.at(point);
                return likelihood.deviance(current) + Prior.penalty(current, new double[point.length]);
            }

            @Override
            public double[] gradient() {
                double[] gradient = likelihood.gradient(current);
                Prior.penalty(current, gradient);
                return gradient;
            }
        };
    }

    private Result judge(Tuning tuning) {
        double penalty = Prior.penalty(tuning, new double[tuning.point().length]);
        return new Result(tuning, likelihood.deviance(tuning) + penalty + price(tuning.size()));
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
        int stride = Math.max(1, start.tuning().size() / 4);
        while (kept < MOST_FAILED_DROPS && best.tuning().size() > Math.max(1, kept)) {
            Tuning tuning = best.tuning();
            int[] order = Sample.order(tuning.relevance());
            stride = Math.min(stride, Math.max(1, (tuning.size() - kept) / 2));
            int[] dropped = Arrays.copyOfRange(order, kept, kept + stride);
            Result smaller = judge(tuning.keeping(Indices.where(order.length, k -> Indices.find(dropped, k) < 0)));
            // A batch goes only if it costs less than a single feature's price, lest it hide one that matters.
            double allowance = price(tuning.size() - 1) - price(tuning.size() - stride);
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
        Tuning tuning = start.tuning();
        int[] unused = Indices.where(offered, f -> Indices.find(tuning.features(), f) < 0);
        if (unused.length == 0 || likelihood.deviance(tuning) == Double.POSITIVE_INFINITY) {
            return start;
        }
        double[] slopes = likelihood.slopesOfUnused(tuning, unused);
        Result best = start;
        for (int k : Indices.first(Sample.order(slopes), MOST_TRIED_AT_ONCE)) {
            if (slopes[k] >= 0) {
                break;
            }
            double rate = Math.min(0.03, 6 / -slopes[k]);
            Result larger = judge(best.tuning().plus(unused[k], rate))
                    .orBetter(judge(best.tuning().plus(unused[k], 6 * rate)));
            // The other parameters have not moved yet, so half of the price will do.
            double discount =
                    0.5 * (price(larger.tuning().size()) - price(best.tuning().size()));
            if (larger.cost() - discount < best.cost()) {
                best = larger;
            }
        }
        return best;
    }
}
