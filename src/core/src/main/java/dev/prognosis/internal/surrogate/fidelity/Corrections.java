package dev.prognosis.internal.surrogate.fidelity;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.polynomial.Regression;
import dev.prognosis.internal.surrogate.family.polynomial.Term;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.BoxCoxTransform;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Sum;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line in a cheaper prediction plus a searched correction, as in autoregressive co-Kriging (Kennedy and O'Hagan, 2000).
 * Between logarithms, the correction is a factor.
 *
 * @param runs the accurate ones, and {@code extended} the same with the cheaper predictions as further inputs
 */
record Corrections(Search search, TrainingSet runs, TrainingSet extended) {
    /** A corrected result may lie this many times beyond the accurate runs, which are few. */
    private static final double REACH = 100;

    /** {@code input} is the position of the cheaper prediction. */
    List<Candidate> of(int input, String name) {
        int[] features = extended.featuresOf(new int[] {input});
        if (features.length == 0 || extended.bases().get(features[0]).degree() == 0) {
            return List.of();
        }
        int feature = features[0];
        return Stream.concat(Stream.of(extended), logarithmic(feature).stream())
                .flatMap(view -> {
                    Basis basis = view.bases().get(feature);
                    String correction = view.logAxes() ? "ratio to " + name : "difference from " + name;
                    return Stream.of(
                            corrected(
                                    view,
                                    feature,
                                    basis.norms()[0] / basis.feature().scale(),
                                    0,
                                    correction),
                            corrected(view, feature, slope(view, feature), 1, "scaled " + correction));
                })
                .toList();
    }

    private Optional<TrainingSet> logarithmic(int feature) {
        double[] y = runs.y();
        List<Basis> bases = extended.axes().logarithmic();
        if (bases.isEmpty()
                || bases.get(feature).feature().form() != Feature.Form.LOG
                || bases.get(feature).degree() == 0
                || Sample.min(y) <= 0) {
            return Optional.empty();
        }
        return Optional.of(extended.view(
                true, new BoxCoxTransform(0, 0, 1, Math.log(Sample.min(y) / REACH), Math.log(Sample.max(y) * REACH))));
    }

    /** By least squares, beside the inputs' linear and quadratic effects that lower the held-out error. */
    private double slope(TrainingSet view, int feature) {
        List<Term> terms = new ArrayList<>(List.of(Term.of(feature, 1)));
        List<Term> offered = IntStream.range(0, runs.x().length)
                .boxed()
                .flatMap(f -> IntStream.rangeClosed(
                                1, Math.min(2, view.bases().get(f).degree()))
                        .mapToObj(degree -> Term.of(f, degree)))
                .collect(Collectors.toCollection(ArrayList::new));
        Regression best = new Regression(view, terms);
        while (!offered.isEmpty() && 2 * terms.size() < view.groups().length) {
            double[] residual = best.squares().residual();
            terms.add(offered.remove(
                    IntArrays.descending(offered.stream()
                            .mapToDouble(term -> Math.abs(Sample.correlation(term.values(view), residual)))
                            .toArray())[0]));
            Regression larger = new Regression(view, terms);
            if (!(error(view, larger) < error(view, best))) {
                break;
            }
            best = larger;
        }
        return best.terms().size() > 1 ? best.squares().coefficients()[1] : 0;
    }

    private static double error(TrainingSet view, Regression regression) {
        return Vectors.squaredDistance(view.y(), regression.heldOut())
                * Fit.optimism(view, regression.terms().size() - 1, 0);
    }

    private Candidate corrected(TrainingSet view, int feature, double slope, int parameters, String what) {
        Polynomial line = Term.sum(view, List.of(Term.of(feature, 1)), new double[] {slope});
        double[] rest = Vectors.difference(view.y(), line.predict(view.columns()));
        Choice choice = search.run(runs.with(rest));
        Fit fit = choice.asFit(rest);
        double[] heldOut = Vectors.difference(view.y(), Vectors.difference(rest, fit.heldOut()));
        // Where the correction is a constant, its mean is one more parameter.
        double optimism = Fit.optimism(view, 0, parameters + (choice.used().length == 0 ? 1 : 0));
        Candidate found = Candidate.of(
                Level.METAMODEL, view, new Fit("", new Sum(line, fit.predictor()), heldOut, optimism, fit.noise()));
        String family =
                choice.used().length == 0 ? "a constant" : choice.used().length == 1 ? choice.description() : "a blend";
        return found.as(what + " by " + family, found.predictor(), found.residuals());
    }
}
