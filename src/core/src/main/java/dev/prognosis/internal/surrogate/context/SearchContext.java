package dev.prognosis.internal.surrogate.context;

import dev.prognosis.internal.surrogate.family.kriging.KrigingPilotFit;
import dev.prognosis.internal.surrogate.family.polynomial.Screening;
import dev.prognosis.internal.surrogate.family.regime.DiscontinuityEvidence;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one search, and what several families need to know of them. Each finding follows from the runs alone, and
 * is computed when it is first asked for. A context belongs to one thread.
 */
public final class SearchContext {
    private final TrainingSet training;
    private @Nullable Screening screening;
    private @Nullable KrigingPilotFit pilot;
    private @Nullable DiscontinuityEvidence discontinuity;

    public SearchContext(TrainingSet training) {
        this.training = training;
    }

    /** The runs on plain axes, with the response as it is. */
    public TrainingSet training() {
        return training;
    }

    public Screening screening() {
        if (screening == null) {
            screening = Screening.of(training);
        }
        return screening;
    }

    public KrigingPilotFit pilot() {
        if (pilot == null) {
            pilot = KrigingPilotFit.of(screening());
        }
        return pilot;
    }

    public DiscontinuityEvidence discontinuity() {
        if (discontinuity == null) {
            discontinuity = DiscontinuityEvidence.of(training, screening(), pilot().best());
        }
        return discontinuity;
    }
}
