package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.Progress;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.pipeline.TimedProgress;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.run.solver.RunOptions;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/** The metamodels of some responses of a study, fitted to its runs as they are now. */
record Fitted(Dataset dataset, List<Response> responses, Outcome outcome) {
    /** The study's names for those that a user gave, or all where none are given. */
    static List<String> responses(Study study, List<String> given) {
        List<String> known = study.responses().stream().map(StudyResponse::name).toList();
        for (String name : given) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        study.file(),
                        "there is no response " + Wording.quoted(name) + "; " + Wording.suggestion(name, known));
            }
        }
        return given.isEmpty() ? known : given;
    }

    static Fitted of(Study study, Dataset dataset, List<String> names, RunOptions options) {
        List<Response> responses = dataset.responses().stream()
                .filter(response -> names.contains(response.name()))
                // Without limits, the analysis spends no time on their probabilities.
                .map(response -> new Response(response.name(), response.unit(), response.values(), null, null))
                .toList();
        Progress timed = new TimedProgress("Analysing", options.notes());
        Outcome outcome = Analysis.run(
                dataset.runs(),
                responses,
                study.settings(),
                false,
                Runtime.getRuntime().availableProcessors(),
                (done, total) -> {
                    if (options.cancelled().getAsBoolean()) {
                        throw new CancellationException();
                    }
                    timed.advanced(done, total);
                });
        outcome.responses().forEach((name, result) -> {
            if (result.status() == Status.TOO_FEW_RUNS) {
                throw new BadInputException(
                        study.file(),
                        Wording.quoted(name) + " has "
                                + Wording.count(result.runs().used(), "good run")
                                + ", too few for a metamodel; raise `size` under `sampling`");
            }
        });
        return new Fitted(dataset, responses, outcome);
    }

    ResponseResult result(String response) {
        return Objects.requireNonNull(outcome.responses().get(response));
    }

    /** The responses that vary, and whose CoP is below the target. */
    List<Response> below(double cop) {
        return responses.stream()
                .filter(response -> result(response.name()).status().analysed()
                        && result(response.name()).cop() < cop)
                .toList();
    }

    /** Rounded down, so that a missed target never reads as met. */
    String cops() {
        return responses.stream()
                .map(response -> String.format(
                        Locale.ROOT,
                        "%.4f for %s",
                        Math.floor(1e4 * result(response.name()).cop()) / 1e4,
                        response.name()))
                .collect(Collectors.joining(", "));
    }
}
