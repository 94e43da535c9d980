package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.InputSummary;
import dev.prognosis.internal.analysis.result.Outlook;
import dev.prognosis.internal.analysis.result.Plots;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.response.Curve;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.curve.CurveModel;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.surrogate.search.SearchPolicy;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.validation.Validation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        return run(runs, responses, List.of(), List.of(), settings, withPlots, threads, progress);
    }

    public static Outcome run(
            Runs runs,
            List<Response> responses,
            List<Curve> curves,
            List<Scenario> scenarios,
            Settings settings,
            boolean withPlots,
            int threads,
            Progress progress) {
        DesignDiagnostics diagnostics = DesignDiagnostics.of(runs);
        InputBases axes = InputBases.of(diagnostics.space(), runs.columns());
        AtomicInteger done = new AtomicInteger();
        IntConsumer advance =
                steps -> progress.advanced(done.addAndGet(steps), STEPS * (responses.size() + curves.size()));
        List<ResponseAnalysis.Findings> findings = Parallel.using(
                threads,
                () -> Parallel.map(
                        responses.size(),
                        r -> counted(
                                advance,
                                searched -> new ResponseAnalysis(runs, diagnostics, axes, responses.get(r), settings)
                                        .run(withPlots, searched))));
        Map<String, CurveResult> curveResults = new LinkedHashMap<>();
        Map<String, CurveModel> curveModels = new LinkedHashMap<>();
        for (Curve curve : curves) {
            CurveAnalysis.Findings found = Parallel.using(
                    threads,
                    () -> counted(
                            advance,
                            searched -> new CurveAnalysis(runs, diagnostics, curve, settings).run(axes, searched)));
            curveResults.put(curve.name(), found.result());
            found.model().ifPresent(model -> curveModels.put(curve.name(), model));
        }
        Map<String, ResponseResult> results = new LinkedHashMap<>();
        Map<String, ResponseModel> models = new LinkedHashMap<>();
        Map<String, Plots> plots = new LinkedHashMap<>();
        for (int r = 0; r < responses.size(); r++) {
            String name = responses.get(r).name();
            results.put(name, findings.get(r).result());
            findings.get(r).model().ifPresent(model -> models.put(name, model));
            findings.get(r).plots().ifPresent(drawn -> plots.put(name, drawn));
        }
        Map<String, InputSummary> inputs = new LinkedHashMap<>();
        List<ModelInput> ranges = new ArrayList<>();
        for (Input input : runs.space().inputs()) {
            Distribution marginal = input.distribution();
            inputs.put(
                    input.name(),
                    new InputSummary(
                            input.unit(),
                            marginal.name(),
                            marginal.parameters(),
                            input.levels(),
                            input.declared(),
                            marginal.mean(),
                            marginal.sd()));
            ranges.add(trainedRange(input, runs.columns()[ranges.size()]));
        }
        List<String> omitted = Stream.concat(results.keySet().stream(), curveResults.keySet().stream())
                .filter(name -> !models.containsKey(name) && !curveModels.containsKey(name))
                .toList();
        Model model = new Model(
                List.copyOf(ranges),
                models,
                omitted.isEmpty() ? null : omitted,
                curveModels.isEmpty() ? null : curveModels);
        Map<String, Outlook> outlooks = Parallel.using(
                threads,
                () -> outlooks(
                        new Outlooks(runs, diagnostics.space(), model, scenarios, settings), responses, findings));
        results.replaceAll((name, result) -> Optional.ofNullable(outlooks.get(name))
                .map(Outlook::failure)
                .map(Outlook.Failure::probability)
                .map(probability -> result.withStatistic("failure", probability))
                .orElse(result));
        return new Outcome(inputs, diagnostics.dependence(), results, curveResults, outlooks, model, plots);
    }

    private static Map<String, Outlook> outlooks(
            Outlooks finder, List<Response> responses, List<ResponseAnalysis.Findings> findings) {
        List<Outlook> found = Parallel.map(
                responses.size(),
                r -> finder.of(
                        responses.get(r).name(),
                        findings.get(r).result(),
                        findings.get(r).state()));
        Map<String, Outlook> outlooks = new LinkedHashMap<>();
        IntStream.range(0, found.size())
                .forEach(r -> outlooks.put(responses.get(r).name(), found.get(r)));
        List<ResponseAnalysis.Findings> limited = IntStream.range(0, responses.size())
                .filter(r -> responses.get(r).limited())
                .mapToObj(findings::get)
                .toList();
        if (limited.size() > 1) {
            int failed = limited.stream()
                    .mapToInt(each -> each.result().runs().failed())
                    .max()
                    .orElseThrow();
            outlooks.putIfAbsent(
                    Outlook.ALL_LIMITS,
                    finder.ofAll(
                            limited.stream()
                                    .map(ResponseAnalysis.Findings::state)
                                    .toList(),
                            failed));
        }
        return outlooks;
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

    /** The outermost runs speak for a little beyond themselves, which takes in the rest of their strata. */
    private static ModelInput trainedRange(Input input, double[] column) {
        Distribution marginal = input.distribution();
        double least = column.length == 0 ? marginal.mean() : Sample.min(column);
        double most = column.length == 0 ? marginal.mean() : Sample.max(column);
        double margin = input.categorical() ? 0 : 1.5 * (most - least) / Math.max(LEAST_RUNS, column.length);
        return new ModelInput(
                input.name(),
                input.unit(),
                input.levels(),
                Math.min(least, Math.max(marginal.min(), least - margin)),
                Math.max(most, Math.min(marginal.max(), most + margin)));
    }
}
