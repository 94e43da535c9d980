package dev.prognosis.internal.surrogate.model;

import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.fidelity.Level;
import dev.prognosis.internal.surrogate.fidelity.ModalCombination;
import dev.prognosis.internal.surrogate.fidelity.NumberCombination;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.modal.ModalSearch;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.reduction.FieldModel;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.search.Trainer;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import java.util.List;

/** The one place where the kind of a response chooses the kind of its metamodel. */
public final class Trainers {
    private Trainers() {}

    /** The study's choice of families applies to numbers alone. {@code levels} are those of any cheaper runs. */
    public static Trainer of(Support support, Settings settings, List<Level> levels) {
        if (support.isNumber()) {
            Search search = new Search(settings.metamodels(), settings.tolerance());
            return levels.isEmpty() ? search : new NumberCombination(search, levels);
        }
        ModalSearch search = new ModalSearch(support);
        return levels.isEmpty() ? search : new ModalCombination(search, levels);
    }

    public static Surrogate constant(Support support, double[] values) {
        return support.isNumber()
                ? Polynomial.constant(values[0])
                : ModalModel.of(support.positions(), FieldModel.constant(values));
    }

    /** The most runs that a metamodel is fitted to. Beyond them a search takes minutes and gains little. */
    public static int mostRuns(Support support, Effort effort) {
        return support.isNumber() ? effort.of(5000, 10_000, 100_000) : ModalSearch.mostRuns(effort);
    }
}
