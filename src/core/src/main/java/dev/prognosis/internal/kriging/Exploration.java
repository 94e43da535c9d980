package dev.prognosis.internal.kriging;

import dev.prognosis.internal.metamodel.Candidate;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Shortlist;
import dev.prognosis.internal.metamodel.Training;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.polynomial.Screening;
import dev.prognosis.internal.predictor.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The view and the subspace in which a Gaussian process does best. The likelihood has poor local optima where many
 * inputs are idle, so the search starts both from all features and from those of the sparse polynomial.
 *
 * @param findings one for each view that was tried, the best first
 */
public record Exploration(List<Finding> findings) {
    /** {@code error} is that of the tuner's runs, on the response's own scale. */
    public record Finding(Training training, Tuner tuner, Tuner.Result result, Fit fit, double error) {
        public Tuning tuning() {
            return result.tuning();
        }

        /** Judged on the runs that the fit has seen. */
        public Candidate candidate() {
            return Candidate.of("", training.head(fit.heldOut().length), fit);
        }

        Finding with(Tuner.Result other) {
            return of(training, tuner, other);
        }

        static Finding of(Training training, Tuner tuner, Tuner.Result result) {
            Training judged =
                    Processes.cheap(training) ? training : tuner.likelihood().training();
            Fit fit = Processes.fit(judged, tuner, result.tuning());
            return new Finding(
                    training, tuner, result, fit, Candidate.of("", judged, fit).error());
        }
    }

    public static Exploration of(Shortlist shortlist) {
        return shortlist.shared(Exploration.class, Exploration::explore);
    }

    public Finding best() {
        return findings.get(0);
    }

    private static Exploration explore(Shortlist shortlist) {
        List<Screening.View> views = Screening.of(shortlist).views();
        Screening.View first = views.get(0);
        Tuner tuner = new Tuner(Processes.sample(first.training()));
        int[] all = Indices.upTo(first.training().x().length);
        int[] screened = first.polynomial().features();
        Tuner.Result result = tuner.select(Tuning.even(Shape.MATERN_52, screened.length > 0 ? screened : all));
        if (screened.length > 0 && result.tuning().size() < all.length) {
            result = result.orBetter(tuner.select(Tuning.even(Shape.MATERN_52, all)));
        }
        List<Finding> findings = new ArrayList<>(List.of(Finding.of(first.training(), tuner, result)));
        for (Screening.View view : views.subList(1, views.size())) {
            Tuner other = new Tuner(Processes.sample(view.training()));
            Tuning start = result.tuning();
            for (int feature : view.polynomial().features()) {
                start = Indices.find(start.features(), feature) < 0 ? start.plus(feature, 0.01) : start;
            }
            findings.add(Finding.of(view.training(), other, other.select(start)));
        }
        findings.sort(Comparator.comparingDouble(Finding::error));
        return new Exploration(List.copyOf(findings));
    }
}
