package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.calibration.BenchComparison;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Memo;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.search.SearchPolicy;
import dev.prognosis.internal.validation.ExternalValidation;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.validation.Validation;
import dev.prognosis.internal.values.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The whole analysis of a study's runs. Its outcome is the same to the last bit for any number of threads. */
public final class Analysis {
    /** The fewest independent runs on which a search can be validated. */
    public static final int LEAST_RUNS = Blocks.LEAST;

    private static final int STEPS = Validation.MOST_SEARCHES + 2;

    private Analysis() {}

    /** The names that {@link Settings#metamodels()} accepts. */
    public static List<String> metamodels() {
        return SearchPolicy.names();
    }

    public static Outcome run(
            Runs runs, List<Response> responses, Settings settings, boolean withPlots, int threads, Progress progress) {
        return run(
                runs,
                responses,
                Intent.NONE,
                Map.of(),
                Optional.empty(),
                settings,
                withPlots,
                threads,
                progress,
                Memo.NONE);
    }

    /** {@code validation} has the runs to check the metamodels against, by response. */
    public static Outcome run(
            Runs runs,
            List<Response> responses,
            Intent intent,
            Map<String, OtherRuns> validation,
            Optional<Measurements> measurements,
            Settings settings,
            boolean withPlots,
            int threads,
            Progress progress,
            Memo memo) {
        DesignDiagnostics diagnostics = DesignDiagnostics.of(runs);
        Fitting fitting = new Fitting(runs, settings, memo);
        ResponseAnalysis analysis = new ResponseAnalysis(runs, diagnostics, fitting, settings);
        List<String> measured = measurements.map(Measurements::responses).orElse(List.of());
        Map<String, Fitting.Whole> searches = new ConcurrentHashMap<>();
        // A calibration takes about as long as the rest.
        int parts = measurements.filter(given -> given.unknowns().length > 0).isPresent() ? 2 : 1;
        List<ResponseFindings> findings = each(responses, threads, progress.part(0, parts), (response, searched) -> {
            ResponseFit fit = fitting.validate(
                    Optional.ofNullable(validation.get(response.name()))
                            .map(others -> ExternalValidation.unseenBy(runs, response, others))
                            .orElse(response),
                    Validation.Extent.LEARNING_CURVE,
                    searched);
            fit.whole()
                    .filter(any -> measured.contains(response.name()))
                    .ifPresent(whole -> searches.put(response.name(), whole));
            return analysis.run(fit, withPlots);
        });
        Map<String, ExternalValidation> checks = findings.stream()
                .filter(found -> validation.containsKey(found.response().name()))
                .collect(Collectors.toMap(
                        found -> found.response().name(),
                        found -> ExternalValidation.of(
                                runs,
                                found.response(),
                                found.model(),
                                Objects.requireNonNull(
                                        validation.get(found.response().name())),
                                settings.confidence())));
        Model model = Model.of(
                        runs,
                        byName(
                                responses,
                                findings.stream().map(ResponseFindings::model).toList()))
                .withUnseenLevels(runs, responses)
                .withUnsolved(UnsolvedRegions.of(runs, responses, settings));
        ReliabilityAnalysis reliability =
                new ReliabilityAnalysis(runs, diagnostics, model, intent, validation, settings);
        List<ResponseFindings> numbers =
                findings.stream().filter(found -> found.number().isPresent()).toList();
        List<ResponseFindings> limited =
                numbers.stream().filter(found -> found.response().limited()).toList();
        Map<String, ReliabilityResult> single = byName(
                numbers.stream().map(ResponseFindings::response).toList(),
                Parallel.using(threads, () -> Parallel.map(numbers.size(), k -> reliability.of(numbers.get(k)))));
        // Where the runs stand in for a distribution, they also say how its inputs depend on each other.
        Runs tested =
                runs.space().inputs().stream().allMatch(Input::declared) ? runs : runs.withSpace(diagnostics.space());
        return new Outcome(
                runs,
                settings,
                diagnostics,
                byName(responses, findings),
                single,
                limited.size() > 1
                        ? Optional.of(Parallel.using(threads, () -> reliability.ofAll(limited, single.values())))
                        : Optional.empty(),
                model,
                checks,
                measurements.map(given -> Parallel.using(
                        threads,
                        () -> MeasurementFindings.of(
                                new BenchComparison(
                                        tested, responses, searches, given, settings, progress.part(1, parts)),
                                findings,
                                reliability))));
    }

    /** The metamodels and CoPs that {@link #run} would find, without the rest. */
    public static Map<String, ResponseFit> fit(
            Runs runs, List<Response> responses, Settings settings, int threads, Progress progress) {
        Fitting fitting = new Fitting(runs, settings);
        return byName(
                responses,
                each(
                        responses,
                        threads,
                        progress,
                        (response, searched) -> fitting.validate(response, Validation.Extent.FOLDS, searched)));
    }

    private static <T> List<T> each(
            List<Response> responses, int threads, Progress progress, BiFunction<Response, Runnable, T> work) {
        AtomicInteger done = new AtomicInteger();
        IntConsumer advance = steps -> progress.advanced(done.addAndGet(steps), STEPS * responses.size());
        return Parallel.using(
                threads,
                () -> Parallel.map(
                        responses.size(), r -> counted(advance, searched -> work.apply(responses.get(r), searched))));
    }

    static <T> Map<String, T> byName(List<Response> responses, List<T> values) {
        Map<String, T> named = new LinkedHashMap<>();
        IntStream.range(0, values.size())
                .forEach(r -> named.put(responses.get(r).name(), values.get(r)));
        return named;
    }

    /** Advances by one for each search of the work, and by the rest of its steps at the end. */
    private static <T> T counted(IntConsumer advance, Function<Runnable, T> work) {
        AtomicInteger left = new AtomicInteger(STEPS);
        T found = work.apply(() -> {
            left.decrementAndGet();
            advance.accept(1);
        });
        advance.accept(left.get());
        return found;
    }
}
