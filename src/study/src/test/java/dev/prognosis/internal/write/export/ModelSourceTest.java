package dev.prognosis.internal.write.export;

import static dev.prognosis.internal.write.export.Programs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.surrogate.predictor.Chained;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Sum;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.search.SearchPolicy;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the exported source with the real interpreter or compiler. */
@Tag("external")
class ModelSourceTest {
    private static final InputSpace SPACE = InputSpace.independent(List.of(
            Input.of("import os\n\\", Distributions.uniform(1, 2)),
            Input.of("a b", Distributions.uniform(1, 3)),
            new Input(
                    "a-b",
                    "??/",
                    Distributions.discrete(new double[] {0, 1, 2}, new double[] {1, 1, 1}),
                    List.of("*/", "b", "c"),
                    true)));

    private static final Model MODEL = everyForm();

    /** Some lie outside the runs. */
    private static final double[][] POINTS = Matrices.transpose(IntStream.range(0, 60)
            .mapToObj(i -> new double[] {0.8 + 0.023 * i, 0.9 + 0.37 * (i % 7), i % 3})
            .toArray(double[][]::new));

    private static Model everyForm() {
        TrainingSet smooth = Studies.training(SPACE, 70, 1, x -> Math.exp(Math.sin(4 * x[0])) * x[1] + x[2] % 2);
        TrainingSet jumping = Studies.training(SPACE, 90, 1, x -> Math.sin(3 * x[1]) + (x[0] > 1.5 ? 4 : 0));
        Map<String, ResponseModel> responses = new LinkedHashMap<>();
        for (TrainingSet training :
                List.of(smooth, jumping, Studies.training(SPACE, 30, 1, x -> Math.pow(x[0], 2.5) / x[1]))) {
            for (Candidate candidate :
                    new Search(SearchPolicy.names(), null).run(training).candidates()) {
                responses.put(
                        "y" + responses.size(),
                        new ResponseModel(
                                "",
                                Support.NUMBER,
                                candidate.metamodel(),
                                0.5,
                                candidate.predictor(),
                                new double[1],
                                new double[0]));
            }
        }
        return new Model(
                SPACE.inputs().stream()
                        .map(input -> new ModelInput(input.name(), input.unit(), input.levels(), 0, 3))
                        .toList(),
                responses,
                List.of());
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void exportedFunctionsAgreeWithPredict(Language language, @TempDir Path folder) throws Exception {
        List<String> calls = MODEL.responses().keySet().stream()
                .flatMap(name -> Arrays.stream(Matrices.transpose(POINTS))
                        .map(x -> "predict_" + name + "(" + x[0] + ", " + x[1] + ", " + x[2] + ")"))
                .toList();
        String source = ModelSource.write(MODEL, language);

        String printed = switch (language) {
            case PYTHON -> run(folder, "m.py", source + joined(calls, "print(repr(", "))\n"), "python3", "m.py");
            case JAVASCRIPT -> run(folder, "m.js", source + joined(calls, "console.log(", ");\n"), "node", "m.js");
            case C ->
                run(
                        folder,
                        "m.c",
                        source + "#include <stdio.h>\nint main(void) {\n"
                                + joined(calls, "printf(\"%.17g\\n\", ", ");\n") + "}\n",
                        "sh",
                        "-c",
                        "gcc -std=c99 -Wall -Werror m.c -lm && ./a.out");
        };

        double[] expected = MODEL.responses().values().stream()
                .flatMapToDouble(model -> Arrays.stream(model.predictor().predict(POINTS)))
                .toArray();
        assertThat(printed.lines().mapToDouble(Double::parseDouble).toArray()).containsExactly(expected, within(1e-9));
        assertThat(source).contains("kernels", "local", "network", "back", "blend", "split", "regimes", "log(");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void anExportedCurveAgreesWithPredict(Language language, @TempDir Path folder) throws Exception {
        assertThat(exportedCurve(
                        language, folder, (x, t) -> (1 + x[1]) / (1 + Math.pow((t - 0.3 - 0.3 * x[0]) / 0.04, 2))))
                .contains("knot");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void soDoesOneOfFewModesOrNone(Language language, @TempDir Path folder) throws Exception {
        assertThat(exportedCurve(language, folder, (x, t) -> Math.sin(5 * x[0]) * t + x[1]))
                .doesNotContain("knot");
        exportedCurve(language, folder, (x, t) -> t * t);
    }

    private static String exportedCurve(Language language, Path folder, ToDoubleBiFunction<double[], Double> function)
            throws Exception {
        double[][] columns = new Sampler(Scheme.SOBOL, Studies.unit(2), 24).draw(new SplittableRandom(1));
        double[] axis = Vectors.tabulate(60, p -> p / 59.0);
        double[][] values = Arrays.stream(Matrices.transpose(columns))
                .map(x -> Vectors.map(axis, t -> function.applyAsDouble(x, t)))
                .toArray(double[][]::new);
        Model model = Analysis.run(
                        Runs.of(Studies.unit(2), columns, Scheme.SOBOL),
                        List.of(new Response("y", "", Support.linear("t", "", axis), values, null, null)),
                        Settings.DEFAULTS,
                        false,
                        2,
                        Progress.NONE)
                .model();
        String source = ModelSource.write(model, language);

        String printed = switch (language) {
            case PYTHON ->
                run(
                        folder,
                        "m.py",
                        source + "for y in predict_y(0.3, 0.7) + positions_y(): print(y)",
                        "python3",
                        "m.py");
            case JAVASCRIPT ->
                run(
                        folder,
                        "m.js",
                        source + "[...predict_y(0.3, 0.7), ...positions_y()].forEach((y) => console.log(y));",
                        "node",
                        "m.js");
            case C ->
                run(
                        folder,
                        "m.c",
                        source + "#include <stdio.h>\nint main(void) { double y[60]; predict_y(0.3, 0.7, y);"
                                + " for (int p = 0; p < 120; p++) printf(\"%.17g\\n\", p < 60 ? y[p] : positions_y()[p - 60]); }\n",
                        "sh",
                        "-c",
                        "gcc -std=c99 -Wall -Werror m.c -lm && ./a.out");
        };

        double[] expected =
                Vectors.concat(model.predict("y", new double[][] {{0.3}, {0.7}}).value(), axis);
        if (language == Language.JAVASCRIPT) {
            ModalModel curve = model.response("y").modal();
            assertVariances(
                    folder,
                    VarianceSource.library() + VarianceSource.script(curve)
                            + ".variance([0.3, 0.7]).forEach((y) => console.log(y));",
                    curve.variance(new double[][] {{0.3}, {0.7}}));
        }
        assertThat(printed.lines().mapToDouble(Double::parseDouble).toArray()).containsExactly(expected, within(1e-6));
        return source;
    }

    @Test
    void aPagesScriptsShareTheirRunsAndAgreeWithPredict(@TempDir Path folder) throws Exception {
        SharedRuns runs = new SharedRuns(Studies.runs(SPACE, 70, 1).columns());
        String scripts = MODEL.responses().values().stream()
                .map(model -> VarianceSource.script(model.predictor(), runs))
                .collect(Collectors.joining(",\n", "[", "]"));
        String source =
                VarianceSource.library() + runs.declaration() + "for (const model of " + scripts + ") for (const x of "
                        + Arrays.deepToString(Matrices.transpose(POINTS)) + ") console.log(model.mean(x));";
        double[] expected = MODEL.responses().values().stream()
                .flatMapToDouble(model -> Arrays.stream(model.predictor().predict(POINTS)))
                .toArray();
        assertThat(run(folder, "m.js", source, "node", "m.js")
                        .lines()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(expected, within(1e-9));
        assertVariances(
                folder,
                source.replace("model.mean(x)", "model.variance(x)"),
                MODEL.responses().values().stream()
                        .flatMapToDouble(
                                model -> Arrays.stream(model.predictor().variance(POINTS)))
                        .toArray());
        assertThat(runs.declaration()).hasLineCount(70);
        assertThat((long) runs.declaration().length()).isLessThanOrEqualTo(runs.mostCharacters());
    }

    @Test
    void aMetamodelOfCheaperRunsPassesOnItsVariance(@TempDir Path folder) throws Exception {
        Predictor process = MODEL.responses().values().stream()
                .map(ResponseModel::predictor)
                .filter(predictor -> predictor.variance(POINTS)[0] > 0)
                .findFirst()
                .orElseThrow();
        KernelExpansion outer = KernelExpansion.of(
                Polynomial.constant(1),
                new Kernel(
                        CorrelationFunction.MATERN_52,
                        List.of(new Feature(3, Feature.Form.LINEAR, 0, 0, 0.5)),
                        new double[0]),
                new double[][] {{0}, {1}, {2}},
                new double[] {1, -2, 1},
                0.7,
                0.01);
        Predictor chained = new Sum(process, new Chained(3, List.of(process), outer));

        assertVariances(
                folder,
                VarianceSource.library() + "const model = "
                        + VarianceSource.script(chained, new SharedRuns(new double[3][0])) + "; for (const x of "
                        + Arrays.deepToString(Matrices.transpose(POINTS)) + ") console.log(model.variance(x));",
                chained.variance(POINTS));
    }

    @Test
    void aScriptThatIsOnlyTriedLeavesNoRunsInThePage() {
        SharedRuns runs = new SharedRuns(Studies.runs(SPACE, 70, 1).columns());
        SharedRuns tried = runs.copy();
        MODEL.responses().values().forEach(model -> VarianceSource.script(model.predictor(), tried));
        assertThat(tried.copy().declaration()).isEqualTo(tried.declaration()).hasLineCount(70);
        assertThat(runs.mostCharacters()).isZero();
    }

    /** Compares standard deviations. That of a nearly singular process is sure to only two digits, in either language. */
    private static void assertVariances(Path folder, String source, double[] expected) throws Exception {
        double[] found = run(folder, "v.js", source, "node", "v.js")
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(found).hasSameSizeAs(expected);
        double[] sds = Vectors.map(expected, Math::sqrt);
        double[] misses = Vectors.tabulate(sds.length, k -> Math.abs(Math.sqrt(found[k]) - sds[k]));
        assertThat(Sample.quantile(misses, 0.95)).isLessThan(1e-6);
        assertThat(IntArrays.where(sds.length, k -> !(misses[k] < 1e-6 + 0.03 * sds[k])))
                .isEmpty();
    }

    private static String joined(List<String> calls, String before, String after) {
        return calls.stream().map(call -> before + call + after).collect(Collectors.joining());
    }
}
