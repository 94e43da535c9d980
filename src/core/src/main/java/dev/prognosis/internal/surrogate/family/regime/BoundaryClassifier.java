package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.family.polynomial.Term;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A surface between two sets of runs: a plane or a quadric, on plain or logarithmic axes, with the terms that the
 * evidence supports.
 *
 * @param sharpness the prior size of a linear coefficient; the larger, the less the sets may overlap
 */
record BoundaryClassifier(TrainingSet view, boolean[] above, List<Term> terms, double sharpness, Probit posterior) {
    /** A quadratic term stays unless the evidence is clearly against it. */
    private static final double CURVE_MARGIN = 0.3;

    private static final double SOFT = 6;
    private static final double[] SHARPNESSES = {SOFT, 50, 400};

    /** The prior size of a quadratic coefficient beside a linear one. */
    private static final double CURVATURE = 0.15;

    private static final double CURVE_PRICE = 1;
    private static final double TERM_PRICE = 0.7;
    private static final int MOST_CURVED = 5;

    /** A plane in all the features that forgives a few wrong labels. */
    static BoundaryClassifier rough(TrainingSet view, int[] features, boolean[] above) {
        List<Term> terms = Stream.concat(
                        Stream.of(Term.CONSTANT), Arrays.stream(features).mapToObj(f -> Term.of(f, 1)))
                .toList();
        return of(view, above, terms, SOFT);
    }

    /** A plane in all the features, with the prior that the evidence prefers. Few events cannot tell which to drop. */
    static BoundaryClassifier plane(TrainingSet view, int[] features, boolean[] above) {
        BoundaryClassifier rough = rough(view, features, above);
        return DoubleStream.of(0.3, 0.7, 1.5, 3)
                .mapToObj(softer -> of(view, above, rough.terms, softer))
                .reduce(rough.sharpened(), (best, other) -> best.orBetter(other, 0));
    }

    /** As {@link #best}, but with a slope in every feature, so that its posterior allows for those that few events cannot show. */
    static BoundaryClassifier full(TrainingSet training, int[] features, boolean[] above) {
        return Stream.of(false, true)
                .filter(log -> !log || !training.axes().logarithmic().isEmpty())
                .map(log -> plane(training.view(log, null), features, above))
                .map(plane -> plane.orBetter(plane.curved(plane).sharpened().pruned(2, CURVE_MARGIN), CURVE_PRICE))
                .reduce((plain, log) -> plain.orBetter(log, 0))
                .orElseThrow();
    }

    static BoundaryClassifier best(TrainingSet training, int[] features, boolean[] above) {
        BoundaryClassifier best = rough(training, features, above).improved();
        return training.axes().logarithmic().isEmpty()
                ? best
                : best.orBetter(
                        rough(training.view(true, null), features, above).improved(), 1);
    }

    private static BoundaryClassifier of(TrainingSet view, boolean[] above, List<Term> terms, double sharpness) {
        double[][] values = terms.stream().map(term -> term.values(view)).toArray(double[][]::new);
        double[] sds = terms.stream()
                .mapToDouble(term -> sharpness * (term.totalDegree() > 1 ? CURVATURE : 1))
                .toArray();
        return new BoundaryClassifier(view, above, terms, sharpness, Probit.fit(values, sds, above));
    }

    private BoundaryClassifier orBetter(BoundaryClassifier other, double price) {
        return other.posterior.evidence() - price > posterior.evidence() ? other : this;
    }

    private BoundaryClassifier sharpened() {
        BoundaryClassifier best = this;
        for (double other : SHARPNESSES) {
            best = other == sharpness ? best : best.orBetter(of(view, above, terms, other), 0);
        }
        return best;
    }

    private BoundaryClassifier improved() {
        BoundaryClassifier plane = sharpened().pruned(1, -TERM_PRICE).sharpened();
        return plane.orBetter(curved(plane).sharpened().pruned(2, CURVE_MARGIN).pruned(1, -TERM_PRICE), CURVE_PRICE);
    }

    /** A plane finds no use for a feature in which the boundary is symmetric, so that is tried as well. */
    private BoundaryClassifier curved(BoundaryClassifier plane) {
        int[] leading = Arrays.stream(IntArrays.descending(plane.posterior.significance()))
                .filter(t -> t > 0)
                .map(t -> plane.terms.get(t).feature(0))
                .toArray();
        boolean poor = plane.posterior.evidence() < -0.15 * above.length;
        int[] features =
                poor ? terms.stream().skip(1).mapToInt(term -> term.feature(0)).toArray() : leading;
        Set<Term> more = new LinkedHashSet<>(plane.terms);
        for (int position = 0; position < Math.min(MOST_CURVED, features.length); position++) {
            more.addAll(ClassicalBasis.QUADRATIC_COUPLED.added(view, features, position));
        }
        return of(view, above, List.copyOf(more), plane.sharpness);
    }

    /** Drops the least significant term of a degree while the evidence rises by more than the margin. */
    private BoundaryClassifier pruned(int degree, double margin) {
        OptionalInt weakest = Arrays.stream(Sample.order(posterior.significance()))
                .filter(t -> terms.get(t).totalDegree() == degree)
                .findFirst();
        if (weakest.isEmpty() || terms.size() <= 2) {
            return this;
        }
        List<Term> fewer = new ArrayList<>(terms);
        fewer.remove(weakest.getAsInt());
        BoundaryClassifier smaller = of(view, above, fewer, sharpness);
        return smaller.posterior.evidence() > posterior.evidence() + margin ? smaller.pruned(degree, margin) : this;
    }

    /** Whether it divides the runs without exception, and would place nearly all rightly without seeing them. */
    boolean clean() {
        double[] scores = surface().predict(view.columns());
        double[] chance = posterior.heldOut();
        return IntStream.range(0, above.length).allMatch(i -> (scores[i] > 0) == above[i])
                && IntArrays.where(above.length, i -> (chance[i] > 0.5) != above[i]).length <= 1 + above.length / 25;
    }

    Polynomial surface() {
        return Term.sum(view, terms, posterior.mean());
    }

    Boundary between(Predictor lower, Predictor upper) {
        return new Boundary(
                surface(),
                Matrices.transpose(
                        Cholesky.ofNearlySingular(posterior.covariance()).lower()),
                lower,
                upper);
    }
}
