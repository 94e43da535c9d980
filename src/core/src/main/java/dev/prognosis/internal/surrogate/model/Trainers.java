package dev.prognosis.internal.surrogate.model;

import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.curve.CurveModel;
import dev.prognosis.internal.surrogate.curve.CurveSearch;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.reduction.FieldModel;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.search.Trainer;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;

/** The one place where the kind of a response chooses the kind of its metamodel. */
public final class Trainers {
    private Trainers() {}

    /** The study's choice of families applies to numbers alone. */
    public static Trainer of(Support support, Settings settings) {
        return support.isNumber() ? new Search(settings.metamodels(), settings.tolerance()) : new CurveSearch(support);
    }

    public static Surrogate constant(Support support, double[] values) {
        return support.isNumber()
                ? Polynomial.constant(values[0])
                : CurveModel.of(support.positions(), FieldModel.constant(values));
    }

    /** The most runs that a metamodel is fitted to. Beyond them a search takes minutes and gains little. */
    public static int mostRuns(Support support, Effort effort) {
        return support.isNumber() ? effort.of(5000, 10_000, 100_000) : CurveSearch.mostRuns(effort);
    }
}
