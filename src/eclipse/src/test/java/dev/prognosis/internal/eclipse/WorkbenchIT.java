package dev.prognosis.internal.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.chart.Palette;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.write.AtomicFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One sitting at the real window, with the real pointer and keys. The platform starts only once in a process. */
@Tag("external")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchIT {
    private Path project;
    private Window window;

    @BeforeAll
    void start(@TempDir Path scratch) throws Exception {
        project = Files.createDirectories(scratch.resolve("my project"));
        writeSprings(1);
        window = new Window(project);
    }

    @AfterAll
    void close() throws Exception {
        window.close();
    }

    @Test
    @Order(1)
    void theWizardLeadsFromABareTableToAStudyAndAPom() throws Exception {
        window.screenshot("start");
        window.tool("New study");
        window.awaitText("Mark the chosen columns");
        enter(project.resolve("spring.csv").toString());
        window.awaitText("60 rows; UTF-8, semicolons, decimal comma");
        assertThat(window.rows("Taken as"))
                .anyMatch(row -> row.startsWith("run|Id|"))
                .anyMatch(row -> row.startsWith("mass|Input|g|"));
        window.awaitText("largely determined by the other inputs: mass");
        window.cell("mass", "Taken as");
        window.press("Response");
        window.awaitText("responses: mass, rate, stress");
        window.screenshot("wizard-table");
        window.press("Next >");
        window.press("The runs are one Latin hypercube");
        window.screenshot("wizard-study");
        window.press("Finish");
        window.awaitText("Ready to analyse");
        assertThat(project.resolve("pom.xml")).content().contains("prognosis-maven-plugin");
        assertThat(StudyReader.read(study("spring")).responses())
                .extracting(StudyResponse::name)
                .containsExactly("mass", "rate", "stress");
    }

    @Test
    @Order(2)
    void aWildRunFailsTheGateAndExcludingItPassesIt() throws Exception {
        window.keys("F5");
        window.awaitText("1 of 3 gates failed");
        window.awaitText("Failed  rate: CoP at least 0.9");
        window.cell("rate", "CoP");
        window.awaitText("Without run 23");
        window.screenshot("charts");

        window.tab("Runs");
        window.cell("23", "State");
        assertThat(window.rows("State"))
                .satisfies(
                        rows -> assertThat(rows.get(0)).startsWith("23|wild|"),
                        rows -> assertThat(rows.get(1)).startsWith("17|failed|"));
        window.screenshot("runs");
        window.press("Exclude this run...");
        window.press("OK");
        window.awaitText("Say why");
        enter("coils in contact");
        window.screenshot("exclude");
        window.press("OK");
        window.awaitText("Passed  rate: CoP at least 0.9");
        assertThat(window.rows("State")).anyMatch(row -> row.startsWith("23|excluded"));
        assertThat(study("spring")).content().endsWith("exclude:\n  \"23\": coils in contact\n");
        assertThat(project.resolve("target/prognosis/spring/report.pdf")).isNotEmptyFile();
        assertThat(project.resolve("target/prognosis/spring/index.html"))
                .content()
                .contains("3 gates passed", "coils in contact");
    }

    @Test
    @Order(3)
    void theSubspaceFollowsTheChosenCellAndItsSliders() throws Exception {
        window.tab("Subspace");
        window.cell("stress", "wire");
        Combo first = window.find(Combo.class, combo -> combo.getText().equals("wire"));
        assertThat(window.read(() -> first.getParent().getChildren()[1])).isSameAs(first);
        BufferedImage before = window.screenshot("subspace");
        Scale slider = window.find(Scale.class, any -> true);
        window.click(slider, () -> new Rectangle(0, 0, 40, slider.getSize().y));
        BufferedImage after = window.screenshot("subspace-moved");
        Point map = window.read(() -> first.toDisplay(0, 150));
        assertThat(IntStream.range(0, 100)
                        .filter(x -> before.getRGB(map.x + x, map.y) != after.getRGB(map.x + x, map.y))
                        .count())
                .isGreaterThan(50);
    }

    @Test
    @Order(4)
    void theEditorMarksErrorsAsOneTypesAndCompletesFromTheSchema() throws Exception {
        StyledText editor = window.find(StyledText.class, StyledText::getEditable);
        window.click(editor, editor::getClientArea);
        window.keys("ctrl+End");
        window.type("efort: quick");
        int line = window.read(editor::getLineCount);
        window.awaitText("Line " + line + "  unknown key efort; did you mean effort?");
        assertThat(window.shows("out of date")).isTrue();
        BufferedImage screen = window.screenshot("editor-error");
        Point end = window.read(
                () -> editor.toDisplay(editor.getClientArea().width - 30, editor.getLinePixel(line - 1) + 5));
        assertThat(screen.getRGB(end.x, end.y) & 0xffffff)
                .as("the line's ground")
                .isEqualTo(0xfcece2);

        window.keys("shift+Home", "BackSpace", "e", "f", "ctrl+space", "ctrl+space");
        window.find(Table.class, choices -> choices.getColumnCount() == 0 && choices.getItemCount() == 3);
        window.screenshot("editor-completion");
        window.keys("Down", "Return", "ctrl+s");
        window.await(
                "the saved study", () -> AtomicFiles.read(study("spring")).length == window.read(editor::getCharCount));
        assertThat(study("spring")).content().endsWith("\neffort: default");
        window.await("no error", () -> !window.shows("1 error"));
    }

    @Test
    @Order(5)
    void newRunsAreComparedWithTheAcceptedBaseline() throws Exception {
        window.tool("Accept as baseline");
        window.press("OK");
        window.awaitText("These results are now the baseline");
        writeSprings(1.1);
        window.tool("Analyse");
        window.awaitText("(10% of its mean) higher on average");
        assertThat(window.rows("Baseline")).isNotEmpty();
        assertThat(window.rows("Now [MPa]")).as("the runs that moved most").hasSize(8);
        window.screenshot("changes");
        window.tool("Accept as baseline");
        window.press("OK");
        window.awaitText("This change was accepted");
        assertThat(window.shows("(10% of its mean) higher on average")).isTrue();
    }

    @Test
    @Order(6)
    void theSolverRunsRefinesAndOptimises() throws Exception {
        Files.writeString(project.resolve("src/studies/solve.awk"), """
                BEGIN { print "y =", (${a} - 0.3) ^ 2 + (${b} - 0.6) ^ 2 + 0.05 * sin(9 * ${a} * ${b})
                print "z =", ${a} + ${b} }
                """);
        open("bowl", """
                inputs:
                  a: {distribution: uniform, min: 0, max: 1, role: design, tolerance: 0.01}
                  b: {distribution: uniform, min: 0, max: 1, role: design}
                responses: [y, z]
                sampling: {method: lhs, size: 16}
                runs: bowl.csv
                solver:
                  command: [awk, -f, solve.awk]
                  templates: [solve.awk]
                  outputs: {y: {pattern: 'y = (\\S+)'}, z: {pattern: 'z = (\\S+)'}}
                """);
        window.keys("F6");
        window.awaitText("Running the solver is done");
        assertThat(runs("bowl")).isEqualTo(16);

        window.tool("Refine");
        enter("4");
        window.screenshot("refine");
        window.press("OK");
        window.awaitText("The refinement is done");
        assertThat(runs("bowl")).isEqualTo(20);

        window.tool("Optimise");
        window.awaitText("Objective");
        enter("none: only verify", "6");
        enter("such as: h=12; alloy=steel", "b=0.5");
        enter("the study's, or such as: mass=40; stress=300", "z=1.5");
        enter("none, or such as: review.yaml", "../review.yaml");
        window.screenshot("optimise");
        window.press("OK");
        window.awaitText("Verified  Nominal design only");
        assertThat(window.rows("Role")).anyMatch(row -> row.startsWith("b|fixed|") && row.endsWith("|0.5"));
        assertThat(window.rows("Purpose")).isNotEmpty();
        assertThat(window.rows("Margin")).singleElement().asString().contains("z", "1.5");
        assertThat(project.resolve("src/review.yaml")).isNotEmptyFile();
        assertThat(project.resolve("target/prognosis/bowl/optimization.html")).isNotEmptyFile();
        window.screenshot("optimum");
        window.reveal("Purpose");
        window.screenshot("optimum-runs");

        window.tool("Analyse");
        window.awaitText("No gates");
        assertThat(window.shows("Optimise it again")).isFalse();
    }

    @Test
    @Order(7)
    void aDesignOfAFrontIsPickedAndAnEditOutdatesIt() throws Exception {
        window.tool("Optimise");
        enter("q0.999");
        window.press("OK");
        window.awaitText("y:q0.999 lies too far out");

        window.tool("Optimise");
        window.awaitText("Objective");
        window.keys("Tab", "Tab", "Down", "Down", "Down");
        window.find(Combo.class, combo -> combo.getText().equals("Minimise z"));
        window.press("OK");
        window.awaitText("Design 1: ");
        clickLastVerifiedPoint(window.screenshot("front"));
        window.await("a later design", () -> !window.shows("Design 1: "));
        List<String> first = window.rows("Role");

        window.reveal("Verdict");
        window.cell("3", "Verdict");
        window.awaitText("Design 3: ");
        assertThat(window.rows("Role")).isNotEqualTo(first);
        window.screenshot("front-picked");
        window.reveal("Solver");

        StyledText editor = window.find(StyledText.class, StyledText::getEditable);
        window.click(editor, editor::getClientArea);
        window.keys("ctrl+End", "Return", "ctrl+s");
        window.awaitText("Optimise it again");
        window.screenshot("front-outdated");
    }

    /** Finds the point by its colour, as the chart's class belongs to the application's own loader. */
    private void clickLastVerifiedPoint(BufferedImage screen) throws InterruptedException {
        Canvas chart = chart();
        Rectangle area = window.read(() -> chart.getDisplay().map(chart, null, chart.getClientArea()));
        for (int x = Math.min(area.x + area.width, screen.getWidth()) - 1; x > area.x; x--) {
            for (int y = area.y; y < Math.min(area.y + area.height, screen.getHeight()); y++) {
                if ((screen.getRGB(x, y) & 0xffffff) == Palette.PASSED) {
                    Rectangle point = new Rectangle(x - area.x, y - area.y, 0, 0);
                    window.click(chart, () -> point);
                    return;
                }
            }
        }
        throw new AssertionError("the front has no verified design");
    }

    @Test
    @Order(8)
    void cancellingStopsTheSolverAndAnAnalysis() throws Exception {
        open("slow", """
                inputs: {a: {distribution: uniform, min: 0, max: 1}}
                responses: [y]
                sampling: {method: lhs, size: 8}
                runs: slow.csv
                solver: {command: [sleep, "600", "${a}"], outputs: {y: {pattern: '(\\S+)'}}}
                """);
        BooleanSupplier solving = () -> ProcessHandle.current()
                .descendants()
                .anyMatch(process -> process.info().command().orElse("").endsWith("sleep"));
        window.awaitText("Choose Optimise to find");
        window.tool("Run");
        window.await("the solver", solving);
        window.screenshot("running");
        window.tool("Cancel");
        window.awaitText("Running the solver was cancelled");
        assertThat(solving.getAsBoolean()).isFalse();

        SplittableRandom random = new SplittableRandom(1);
        List<String> responses = IntStream.range(0, 100).mapToObj(i -> "y" + i).toList();
        CsvWriter table = new CsvWriter()
                .row(Stream.concat(Stream.of("x", "z"), responses.stream()).toList());
        for (int run = 0; run < 150; run++) {
            double x = random.nextDouble();
            double z = random.nextDouble();
            table.row(Stream.concat(Stream.of(x, z), IntStream.range(0, 100).mapToObj(i -> Math.sin(5 * x + i) * z))
                    .toList());
        }
        Files.writeString(project.resolve("src/studies/long.csv"), table.text());
        open("long", "responses: " + responses + "\nruns: long.csv\n");
        window.keys("F5");
        window.awaitText("Analysing: 1%");
        window.keys("shift+F5");
        window.awaitText("The analysis was cancelled");
        // The searches that had ended are kept for the next analysis.
        assertThat(project.resolve("target/prognosis/long").toFile().list())
                .contains(".lock")
                .isSubsetOf(".lock", ".cache");
    }

    @Test
    @Order(9)
    void anUnknownIsCalibratedOnMeasurements() throws Exception {
        Files.writeString(project.resolve("src/studies/spring.awk"), "BEGIN { print \"y =\", ${F} / ${k} }\n");
        Files.writeString(project.resolve("src/studies/rig.csv"), "F,y\n2,1.02\n4,1.97\n6,3.01\n8,4.03\n");
        open("rig", """
                inputs:
                  k: {distribution: uniform, min: 1, max: 3, role: unknown}
                  F: {distribution: uniform, min: 1, max: 9}
                responses: [y]
                sampling: {method: lhs, size: 16}
                runs: calibrated.csv
                measurements: {rig: {from: rig.csv, sd: 0.03}}
                gates: [{matchesMeasurements: true}]
                solver: {command: [awk, -f, spring.awk], templates: [spring.awk], outputs: {y: {pattern: 'y = (\\S+)'}}}
                """);
        window.tool("Refine");
        window.press("Place the runs to settle the comparison with the measurements instead");
        window.press("OK");
        window.awaitText("The refinement is done");
        window.tab("Measurements");
        window.awaitText("The solver confirms the best fit");

        assertThat(window.rows("Misfit")).singleElement().asString().startsWith("Match|y of rig|4|");
        window.screenshot("measurements");
        window.reveal("Best fit");
        assertThat(window.rows("Best fit")).singleElement().asString().startsWith("k|1.99");
        window.screenshot("calibration");
    }

    @Test
    @Order(10)
    void aFieldIsShownOnItsPart() throws Exception {
        for (String file : List.of("runs.csv", "stress.zip")) {
            Files.copy(Path.of("../../it/notch/src/studies", file), project.resolve("src/studies/notch-" + file));
        }
        open(
                "notch",
                "runs: notch-runs.csv\neffort: quick\nfields: {stress: {from: notch-stress.zip, array: STRESS, component: mises, unit: MPa}}\n");
        window.tool("Analyse");
        window.tab("Charts");
        window.awaitText("At the first hot spot");

        assertThat(window.rows("Drivers")).first().asString().contains("(36, ", "value and scatter", "depth");
        BufferedImage screen = window.screenshot("field");
        // The maps' darkest band as the light shades it, on more pixels than the legend alone has.
        assertThat(Arrays.stream(screen.getRGB(0, 0, screen.getWidth(), screen.getHeight(), null, 0, screen.getWidth()))
                        .filter(pixel -> Math.hypot(
                                        Math.hypot((pixel >> 16 & 0xff) - 0x46, (pixel >> 8 & 0xff) - 0x32),
                                        (pixel & 0xff) - 0x7e)
                                < 20)
                        .count())
                .isGreaterThan(2000);
    }

    @Test
    @Order(11)
    void aFieldHasTablesAndSlidersAndIsPredicted() throws Exception {
        window.tab("Tables");
        window.awaitText("Sensitivity");
        assertThat(window.rows("Figure")).contains("Runs|50 used, 0 failed");
        assertThat(window.rows("Total index")).anyMatch(row -> row.startsWith("depth|"));
        window.tab("Subspace");
        assertThatASliderMovesTheChart("field-predicted");

        Files.write(
                beside("points.csv"),
                Files.readAllLines(beside("notch-runs.csv")).subList(0, 3));
        window.tool("Predict");
        enter("points.csv");
        window.press("OK");
        window.awaitText("The prediction is done");
        assertThat(result("notch", "predictions.csv"))
                .hasBinaryContent(commandLine("predict", model("notch"), "points.csv", "--field", "stress"));
    }

    @Test
    @Order(12)
    void aDesignIsSampledAndNoFileIsReplacedUnasked() throws Exception {
        Files.writeString(beside("sum.awk"), """
                BEGIN { if (${a} > 1.5 && (getline line < "%s") < 0) exit 1
                print "y =", ${a} + 2 * ${b}; print "z =", ${a} - ${b} }
                """.formatted(project.resolve("licence")));
        open("sum", """
                inputs:
                  a: {distribution: normal, mean: 0, sd: 1}
                  b: {distribution: normal, mean: 0, sd: 1}
                responses: {y: {limits: {max: 4.472}}, z: {}}
                curves: {both: {axis: place, at: {y: 1, z: 2}}}
                scenarios: {shifted: {a: {distribution: normal, mean: 0.5, sd: 1}}}
                sampling: {method: lhs, size: 30}
                runs: sum.csv
                effort: quick
                validation: {runs: sum-check.csv, sampling: {method: lhs, size: 12}}
                solver:
                  command: [awk, -f, sum.awk]
                  templates: [sum.awk]
                  outputs: {y: {pattern: 'y = (\\S+)'}, z: {pattern: 'z = (\\S+)'}}
                """);
        window.tool("Predict");
        window.awaitText("this study has no model yet");

        Path design = Files.writeString(beside("design.csv"), "mine");
        window.tool("Sample");
        enter("design.csv among the results", "design.csv");
        window.press("OK");
        window.awaitText("Replace it?");
        window.press("Keep");
        window.awaitText("this file is kept");
        assertThat(design).hasContent("mine");
        window.press("OK");
        window.press("Replace");
        window.awaitText("Wrote 30 runs to");
        assertThat(design).hasBinaryContent(commandLine("sample", "sum.yaml"));
    }

    @Test
    @Order(13)
    void failedRunsAreListedAndRepeatedOnRequest() throws Exception {
        window.tool("Run");
        window.awaitText("Running the solver is done");
        window.tab("Data");
        window.awaitText("30 rows read: 30 runs (2 failed)");
        assertThat(window.rows("Distribution")).hasSize(2).first().asString().startsWith("a|normal|mean 0");
        assertThat(window.rows("Cause")).isNotEmpty();
        assertThat(window.rows("SHA-256")).anyMatch(row -> row.startsWith("sum.csv|"));
        window.screenshot("data");

        Files.writeString(project.resolve("licence"), "granted\n");
        window.keys("shift+F6");
        window.press("Repeat the runs that failed");
        enter("2");
        window.press("OK");
        window.tab("Data");
        window.awaitText("30 rows read: 30 runs, 2 inputs");
        assertThat(window.rows("Cause")).isEmpty();
    }

    /** For y = a + 2b the indices are 1/5 and 4/5, and the limit lies two sd above the mean. */
    @Test
    @Order(14)
    void aNumberHasItsIndicesStatisticsAndProbabilityOfFailure() throws Exception {
        window.tab("Tables");
        window.cell("y", "CoP");
        window.awaitText("Use the shaded interval");
        assertThat(window.rows("Total index"))
                .satisfiesExactly(
                        row -> assertThat(row).matches("b\\|(79|80)\\.\\d%.*"),
                        row -> assertThat(row).matches("a\\|(19|20)\\.\\d%.*"));
        assertThat(window.shaded("Estimate")).hasSameSizeAs(window.rows("Estimate"));
        assertThat(window.rows("Figure")).anyMatch(row -> row.startsWith("CoP on 12 validation runs|"));
        window.reveal("Estimate");
        window.screenshot("statistics");

        window.tab("Failure");
        window.awaitText("The reliability index is 2.0");
        assertThat(window.rows("Most likely failing value")).first().asString().matches("b\\|.*\\|1\\.8");
        assertThat(window.rows("Scenario")).last().asString().startsWith("shifted|0.");
        window.screenshot("failure");
        window.cell("z", "CoP");
        window.awaitText("z has no probability of failure. Judged against limits: y.");
        window.tab("Charts");
        window.awaitText("both along place");
    }

    @Test
    @Order(15)
    void numbersArePredictedAndExportedOnlyFromACurrentModel() throws Exception {
        Files.writeString(beside("points.csv"), "a,b\n1,0.5\n9,0\n");
        window.tool("Predict");
        window.press("OK");
        window.awaitText("Name the table of points");
        enter("points.csv");
        window.screenshot("predict");
        window.press("OK");
        window.awaitText("The prediction is done");
        assertThat(result("sum", "predictions.csv"))
                .hasBinaryContent(commandLine("predict", model("sum"), "points.csv"));
        assertThat(window.shows("`y` is extrapolated at 1 of 2 points")).isTrue();

        for (List<String> format : List.of(List.of("Python", "py"), List.of("C", "c"), List.of("FMU", "fmu"))) {
            Path file = result("sum", "model." + format.get(1));
            window.tool("Export");
            window.choose(format.get(0));
            window.press("OK");
            window.awaitText("Wrote " + file);
            commandLine("export", model("sum"), "--language", format.get(0), "--out", "expected");
            assertThat(file).hasSameBinaryContentAs(beside("expected"));
        }

        byte[] runs = AtomicFiles.read(beside("sum.csv"));
        window.tool("Export");
        enter("sum.csv");
        window.press("OK");
        window.press("Replace");
        window.awaitText("the output would replace this input");
        assertThat(beside("sum.csv")).hasBinaryContent(runs);

        Files.write(beside("sum.csv"), Files.readAllLines(beside("sum.csv")).subList(0, 30));
        window.tool("Export");
        window.awaitText("the model is older than the change to sum.csv");
    }

    @Test
    @Order(16)
    void aStudyOfOneCurveWhoseRunsEndApartIsShownAndPredicted() throws Exception {
        CsvWriter runs = new CsvWriter().row(List.of("run", "a", "b"));
        CsvWriter curves = new CsvWriter().row(List.of("run", "time", "wave"));
        SplittableRandom random = new SplittableRandom(2);
        for (int run = 1; run <= 24; run++) {
            double a = random.nextDouble(1, 2);
            double b = random.nextDouble();
            runs.row(List.of(run, a, b));
            for (int step = 0; step <= 16 + run % 5; step++) {
                curves.row(List.of(run, step / 4.0, a * Math.sin(step / 4.0) + b / 4));
            }
        }
        Files.writeString(beside("wave-runs.csv"), runs.text());
        Files.writeString(beside("wave.csv"), curves.text());
        open("wave", """
                runs: wave-runs.csv
                effort: quick
                curves: {wave: {axis: time, from: wave.csv, limits: {max: [[0, 2], [4, 2]]}}}
                """);
        window.tool("Analyse");
        window.awaitText("No gates");
        window.tab("Charts");
        window.cell("wave", "CoP");
        window.screenshot("curve");
        window.tab("Tables");
        window.awaitText("Sensitivity");
        assertThat(window.rows("Total index")).hasSize(2).first().asString().startsWith("a|");
        window.tab("Failure");
        window.awaitText("wave margin  It must be at most");
        window.tab("Subspace");
        assertThatASliderMovesTheChart("curve-predicted");

        Files.writeString(beside("points.csv"), "a,b\n1.5,0.5\n");
        window.tool("Predict");
        enter("points.csv");
        window.choose("The curve wave");
        window.choose("The high end of its range");
        window.press("OK");
        window.awaitText("The prediction is done");
        assertThat(result("wave", "predictions.csv"))
                .hasBinaryContent(
                        commandLine("predict", model("wave"), "points.csv", "--curve", "wave", "--bound", "high"));
    }

    private void assertThatASliderMovesTheChart(String picture) throws InterruptedException {
        Scale slider = window.find(Scale.class, any -> true);
        Canvas chart = chart();
        Rectangle area = window.read(() -> chart.getDisplay().map(chart, null, chart.getClientArea()));
        BufferedImage before = window.screenshot(picture);
        window.click(slider, () -> new Rectangle(0, 0, 40, slider.getSize().y));
        BufferedImage after = window.screenshot(picture + "-moved");
        // A scroll bar may appear over the right half.
        int width = area.width / 2;
        assertThat(after.getRGB(area.x, area.y, width, area.height, null, 0, width))
                .isNotEqualTo(before.getRGB(area.x, area.y, width, area.height, null, 0, width));
    }

    private Canvas chart() throws InterruptedException {
        return window.find(
                Canvas.class, canvas -> canvas.getClass().getSimpleName().equals("ChartPanel"));
    }

    /** What the command line prints when it is started in the studies' folder. */
    private byte[] commandLine(String... words) throws Exception {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Path.of(System.getProperty("workbench"), "prognosis-cli-standalone.jar")
                        .toString());
        Process process = new ProcessBuilder(
                        Stream.concat(java, Stream.of(words)).toList())
                .directory(beside("").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] output = process.getInputStream().readAllBytes();
        assertThat(process.waitFor()).as("%s", List.of(words)).isZero();
        return output;
    }

    /** Types into the first field of a dialog. */
    private void enter(String text) throws InterruptedException {
        enter(window.find(Text.class, any -> true), text);
    }

    /** Types into the field of a dialog that has this hint. */
    private void enter(String hint, String text) throws InterruptedException {
        enter(window.find(Text.class, field -> field.getMessage().equals(hint)), text);
    }

    private void enter(Text field, String text) throws InterruptedException {
        window.click(field, () -> new Rectangle(0, 0, 40, field.getSize().y));
        window.type(text);
    }

    /** Writes a study, and opens it through the system's file dialog. */
    private void open(String name, String text) throws Exception {
        Files.writeString(study(name), text);
        window.tool("Open");
        window.awaitDialog("Open a study");
        window.type(study(name).toString());
        window.keys("Return");
        window.find(Combo.class, combo -> combo.getText().endsWith(name + ".yaml"));
    }

    private Path study(String name) {
        return beside(name + ".yaml");
    }

    /** A file in the studies' folder. */
    private Path beside(String file) {
        return project.resolve("src/studies").resolve(file);
    }

    private Path result(String study, String file) {
        return project.resolve("target/prognosis").resolve(study).resolve(file);
    }

    private String model(String study) {
        return result(study, "model.json").toString();
    }

    private int runs(String name) {
        return StoredFiles.readResults(result(name, "results.json")).data().runs();
    }

    /** Coil springs, as a German Excel saves them. Run 17 failed, and run 23 gave a rate six times too high. */
    private void writeSprings(double stressFactor) throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        int[][] strata =
                Stream.generate(() -> Seeds.permutation(60, random)).limit(4).toArray(int[][]::new);
        StringBuilder table = new StringBuilder(
                "run;wire [mm];coil [mm];shear [MPa];length [mm];mass [g];rate [N/mm];stress [MPa]\r\n");
        for (int run = 0; run < 60; run++) {
            double wire = 2.6 + 0.8 * (strata[0][run] + 0.5) / 60;
            double coil = 20 + 10 * (strata[1][run] + 0.5) / 60;
            double shear = 74000 + 200 * (strata[2][run] + 0.5);
            double length = 55 + 10 * (strata[3][run] + 0.5) / 60;
            double rate = shear * Math.pow(wire, 4) / (64 * Math.pow(coil, 3));
            double stress = stressFactor * 8 * rate * (length - 40) * coil / (Math.PI * Math.pow(wire, 3));
            table.append(String.format(
                    Locale.GERMANY,
                    "%d;%.4f;%.3f;%.0f;%.3f;%.3f;",
                    run + 1,
                    wire,
                    coil,
                    shear,
                    length,
                    0.155 * wire * wire * coil));
            table.append(
                            run == 16
                                    ? ";"
                                    : String.format(Locale.GERMANY, "%.3f;%.1f", run == 22 ? 6 * rate : rate, stress))
                    .append("\r\n");
        }
        Files.writeString(project.resolve("spring.csv"), table);
    }
}
