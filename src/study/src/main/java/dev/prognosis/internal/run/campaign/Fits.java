package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.pipeline.TimedProgress;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Status;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Fits the responses that a verb names, and tells its user how far it is. */
final class Fits {
    private Fits() {}

    /** The given names, or all that are {@code known} where none are given. */
    static List<String> chosen(Study study, List<String> known, List<String> given) {
        for (String name : given) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        study.file(),
                        "there is no response " + Wording.quoted(name) + "; " + Wording.suggestion(name, known));
            }
        }
        return given.isEmpty() ? known : given;
    }

    /** The same among the responses that are numbers. */
    static List<String> numbers(Study study, List<String> given) {
        return chosen(study, study.responses().stream().map(StudyResponse::name).toList(), given);
    }

    /** Also of a response that has too few runs. */
    static Map<String, ResponseFit> tried(Study study, AdaptiveLoop.Observed observed, RunOptions options) {
        try (TimedProgress timed = new TimedProgress("Analysing", options.notes())) {
            return Analysis.fit(
                    observed.runs(),
                    observed.responses(),
                    study.settings(),
                    Runtime.getRuntime().availableProcessors(),
                    (done, total) -> {
                        if (options.cancelled().getAsBoolean()) {
                            throw new CancellationException();
                        }
                        timed.advanced(done, total);
                    });
        }
    }

    static Map<String, ResponseFit> of(Study study, AdaptiveLoop.Observed observed, RunOptions options) {
        Map<String, ResponseFit> fits = tried(study, observed, options);
        fits.forEach((name, fit) -> {
            if (fit.status() == Status.TOO_FEW_RUNS) {
                throw new BadInputException(
                        study.file(),
                        Wording.quoted(name) + " has "
                                + Wording.count(fit.runs().used(), "good run")
                                + ", too few for a metamodel; raise `size` under `sampling`");
            }
        });
        return fits;
    }
}
