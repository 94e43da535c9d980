package dev.prognosis.internal.report;

import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.Dependence;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.format.ResponseChange;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.read.data.RunFates;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A made-up study with every part that a report can show. Its last input is categorical. */
record MadeUpStudy(Results results, Map<String, Plots> plots, Model model, RunValues runs) {
    static final String CHECKSUM = "0123456789abcdef".repeat(4);
    static final List<Attachment> ATTACHMENTS = List.of(
            new Attachment(
                    "study.yaml", "application/yaml", "The study", "format: 1\n".getBytes(StandardCharsets.UTF_8)),
            new Attachment("results.json", "application/json", "The results", "{}".getBytes(StandardCharsets.UTF_8)));

    private static final int RUNS = 80;
    private static final double[] SIZES = {10, 1e15, 1e-7};

    static MadeUpStudy small() {
        return of(List.of("height", "width", "alloy"), List.of("stress", "energy"), false);
    }

    static List<String> numbered(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).toList();
    }

    /** The fourth to sixth responses are unexplained, constant and short of runs. The last one fails its gate. */
    static MadeUpStudy of(List<String> inputs, List<String> responses, boolean dependent) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] columns = new double[inputs.size()][];
        Map<String, InputSummary> summaries = new LinkedHashMap<>();
        for (int i = 0; i < columns.length; i++) {
            boolean categorical = i == columns.length - 1;
            columns[i] = categorical
                    ? random.ints(RUNS, 0, 3).asDoubleStream().toArray()
                    : random.doubles(RUNS).toArray();
            summaries.put(
                    inputs.get(i),
                    categorical
                            ? new InputSummary(
                                    "",
                                    "categorical",
                                    Map.of(),
                                    List.of("steel", "aluminium", "titanium"),
                                    false,
                                    1,
                                    0.8)
                            : new InputSummary(
                                    "mm",
                                    "uniform",
                                    new TreeMap<>(Map.of("min", 0.0, "max", 1.0)),
                                    List.of(),
                                    true,
                                    0.5,
                                    0.288675));
        }
        Map<String, ResponseResult> results = new LinkedHashMap<>();
        Map<String, Plots> plots = new HashMap<>();
        Map<String, double[]> values = new HashMap<>();
        Map<String, ResponseModel> models = new HashMap<>();
        for (int i = 0; i < responses.size(); i++) {
            MadeUpResponse response = new MadeUpResponse(inputs, columns, SIZES[i % SIZES.length], dependent);
            Status status = i >= 3 && i < 6
                    ? List.of(Status.UNEXPLAINED, Status.CONSTANT, Status.TOO_FEW_RUNS)
                            .get(i - 3)
                    : Status.OK;
            results.put(responses.get(i), response.result(status, "MPa"));
            plots.put(responses.get(i), response.plots(status));
            values.put(responses.get(i), response.values());
            if (status == Status.OK) {
                models.put(responses.get(i), response.model());
            }
        }
        String first = responses.get(0);
        String last = responses.get(responses.size() - 1);
        Provenance provenance = new Provenance(
                "0.1.0",
                "org.example:bracket",
                "2.4",
                "c0ffee".repeat(6) + "abcd",
                "2026-03-01T12:00:00Z",
                List.of(new Provenance.SourceFile("runs.csv", CHECKSUM)),
                new Provenance.Deck(
                        List.of(List.of("ccx", "bracket")),
                        List.of(new Provenance.SourceFile("bracket.inp", CHECKSUM))));
        Results all = new Results(
                Results.FORMAT,
                "Bracket",
                provenance,
                Settings.DEFAULTS.withSeed(4711),
                summaries,
                dependent
                        ? new Dependence(
                                "The inputs move together, so Sobol indices mislead.",
                                List.of(new Dependence.Pair(inputs.subList(0, 2), 0.4, true)))
                        : new Dependence("", List.of()),
                data(),
                null,
                null,
                null,
                Map.of(
                        "Level",
                        ResponseCurve.ofPoints(
                                "frequency",
                                "Hz",
                                List.of(new ResponseCurve.Point(first, 50), new ResponseCurve.Point(last, 80)))),
                null,
                results,
                null,
                null,
                null,
                List.of(
                        new GateResult(first, "minCop", null, 0.8, 0.89996, true, "CoP at least 0.8", "0.899"),
                        new GateResult(last, "minCop", null, 0.9, 0.89996, false, "CoP at least 0.9", "0.899")),
                new Changes(
                        "baseline.json",
                        provenance,
                        List.of(
                                new Changes.Change(first, "statistic", "mean", 30.1, 30.7, 0.9, false, null),
                                new Changes.Change(first, "total", inputs.get(0), 0.3, 0.6, 0.1, true, 0.3)),
                        List.of(),
                        Map.of(first, change(first, inputs.get(0))),
                        null,
                        null,
                        null),
                null);
        return new MadeUpStudy(
                all,
                plots,
                new Model(List.of(), models, List.of()),
                new RunValues(
                        numbered("DP", RUNS),
                        columns,
                        values,
                        Map.of(),
                        new RunFates(
                                IntStream.range(0, RUNS)
                                        .mapToObj(run -> run == 0 ? "empty cell" : "")
                                        .toList(),
                                List.of(
                                        new RunFates.Row("DP3", "exact repeat"),
                                        new RunFates.Row("DP4", "exact repeat")))));
    }

    private static ResponseChange change(String response, String input) {
        List<ResponseChange.Run> runs = IntStream.range(0, RUNS)
                .mapToObj(run -> new ResponseChange.Run(run, 30.0 - run, 32.0 - 1.01 * run))
                .toList();
        ResponseChange.MainEffect effect = new ResponseChange.MainEffect(
                input, List.of(), List.of(0.0, 1.0), List.of(29.0, 31.0), List.of(30.0, 33.0));
        return new ResponseChange(
                RUNS, 0, 0.001, true, 0.2, "`" + response + "` is higher.", true, runs, List.of(effect));
    }

    private static DataSummary data() {
        return new DataSummary(
                List.of(new DataSummary.Source("runs.csv", "UTF-8, semicolons, decimal comma", RUNS + 2)),
                RUNS + 2,
                RUNS,
                1,
                List.of(new DataSummary.ColumnUse("run", "", DataSummary.Role.ID, "it counts the rows")),
                List.of(new DataSummary.Rows("exact repeat", 2, List.of("DP3", "DP4"))),
                List.of(new DataSummary.Rows("empty cell", 1, List.of("DP1"))),
                List.of("The second row holds units."),
                List.of("Failures cluster at small heights."),
                null);
    }

    Reports render(ReportSettings settings) {
        return Reports.render(results, plots, model, runs, settings, ATTACHMENTS);
    }

    Reports render() {
        return render(ReportSettings.DEFAULTS);
    }

    /** Writes the small study's reports into a folder, for the test that needs a JVM of its own. */
    public static void main(String[] arguments) throws IOException {
        Reports reports = small().render();
        Files.write(Path.of(arguments[0], "index.html"), reports.html());
        Files.write(Path.of(arguments[0], "report.pdf"), reports.pdf());
    }
}
