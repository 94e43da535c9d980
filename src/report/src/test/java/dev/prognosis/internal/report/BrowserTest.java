package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.api.Metamodels;
import dev.prognosis.api.Prognosis;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.publish.ReportRenderer;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.write.records.InputRecords;
import dev.prognosis.internal.write.records.OutlookRecords;
import dev.prognosis.internal.write.records.ResponseRecords;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Drives the reports of a real analysis and of a made-up front in Debian's Chromium. */
class BrowserTest extends BrowserFixture {
    private static final String MARKUP = "<img src=x></script>";
    private static final List<String> RESPONSES = List.of("smooth", "jumping", "noise");

    private static Model model;

    @BeforeAll
    static void analyse() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        StringBuilder table = new StringBuilder("a,b," + MARKUP + ",alloy,smooth,jumping,noise\n");
        for (int run = 0; run < 90; run++) {
            double a = random.nextDouble();
            double b = random.nextDouble(10, 20);
            double c = random.nextDouble();
            boolean steel = random.nextBoolean();
            double smooth = Math.sin(4 * a) * b + 6 * c + (steel ? 5 : 0);
            table.append(a + "," + b + "," + c + (steel ? ",steel," : ",brass,") + smooth + ","
                    + (c + (a + b / 10 > 2 ? 4 : 0)) + "," + (run == 3 ? "NA" : random.nextDouble()) + "\n");
        }
        model = publish(table.toString(), RESPONSES, "index.html");
    }

    private static Model publish(String table, List<String> responses, String page) throws IOException {
        Study study = Studies.ofTable(Files.writeString(folder.resolve("runs.csv"), table), responses, List.of());
        Dataset data = Dataset.load(study);
        Outcome outcome = Analysis.run(data.runs(), data.responses(), study.settings(), true, 2, Progress.NONE);
        Provenance provenance = new Provenance("1", null, null, null, null, List.of(), null);
        Results results = new Results(
                Results.FORMAT,
                "Test",
                provenance,
                study.settings(),
                InputRecords.summaries(data.runs().space()),
                InputRecords.dependence(outcome.design()),
                data.summary(),
                null,
                null,
                null,
                Map.of(),
                null,
                ResponseRecords.ofNumbers(outcome),
                OutlookRecords.of(outcome, List.of()),
                null,
                null,
                List.of(),
                null,
                null);
        Reports reports = Reports.render(
                results,
                outcome.plots(),
                outcome.model(),
                RunValues.of(data, Map.of()),
                ReportSettings.DEFAULTS,
                List.of());
        Files.write(folder.resolve(page), reports.html());
        return outcome.model();
    }

    @BeforeEach
    void openTheUsualPage() {
        open("index.html");
    }

    @Test
    void aDesignOfTheFrontIsPickedByItsPointItsRowOrTheKeys() throws IOException {
        Reports reports = Reports.render(new MadeUpOptimization(MARKUP).front(12), ReportSettings.DEFAULTS, List.of());
        Files.write(folder.resolve("front.html"), reports.html());
        open("front.html");
        assertThat(shownDesigns()).containsExactly("Design 1 · Verified");

        find(".point[href='#design-5']").click();
        assertThat(shownDesigns()).containsExactly("Design 5 · Unsettled");
        assertThat(find("#front tr.picked a").getText()).isEqualTo("5");
        new Actions(browser).sendKeys(Keys.ARROW_RIGHT).perform();
        assertThat(shownDesigns()).containsExactly("Design 6 · Verified");

        find("#front tbody tr:nth-child(3) td:nth-child(2)").click();
        assertThat(shownDesigns()).containsExactly("Design 3 · Refuted");
        assertThat(find(".design.picked").getText()).contains("235.00004 violates", MARKUP);
        assertThat(find(".point[aria-current='true']").getDomAttribute("href")).isEqualTo("#design-3");
        new Actions(browser).sendKeys(Keys.END, Keys.ARROW_UP, Keys.ENTER).perform();
        assertThat(shownDesigns()).containsExactly("Design 11 · Verified");

        browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            open("front.html");
            assertThat(shownDesigns()).hasSize(12);
        } finally {
            browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }

    private static List<String> shownDesigns() {
        return browser.findElements(By.cssSelector(".design h3")).stream()
                .filter(WebElement::isDisplayed)
                .map(WebElement::getText)
                .toList();
    }

    @Test
    void aFieldIsTurnedReadAndPredicted() throws IOException {
        Metamodels models = publishField();
        open("field/index.html");
        WebElement canvas = find(".field-viewer canvas");
        Supplier<Object> picture = () -> browser.executeAsyncScript(
                "requestAnimationFrame(() => arguments[1](arguments[0].toDataURL()))", canvas);
        Object first = picture.get();
        assertThat(find(".field-viewer select option:checked").getText()).isEqualTo("Standard deviation");

        new Actions(browser).moveToElement(canvas).perform();
        assertThat(find(".probe").getText()).containsSubsequence("Node 12", "(2, 2, 0)", "Leading input", MARKUP);

        WebElement slider = find(".field-viewer .dial input[type=number][data-input='0']");
        slider.sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.25");
        double other = Double.parseDouble(
                find(".field-viewer .dial input[type=number][data-input='1']").getDomProperty("value"));
        assertThat(find(".field-viewer select option:checked").getText()).isEqualTo("Predicted field");
        assertThat(Double.parseDouble(find(".probe dd:last-child").getText()))
                .isCloseTo(models.predictField("y", Map.of("a", 0.25, MARKUP, other))[12], within(0.006));

        Object predicted = picture.get();
        assertThat(find("#subspace .dial input[type=number][data-input='0']").getDomProperty("value"))
                .isEqualTo("0.25");
        assertRedraws(
                ".field-viewer canvas",
                () -> find(".field-viewer .dial input[type=range][data-input='1']")
                        .sendKeys(Keys.END));
        scrollTo("#readings");
        double largest = Double.parseDouble(
                find(".field-viewer .dial input[type=range][data-input='1']").getDomProperty("value"));
        eventually(() -> assertThat(find("#readings tbody tr").getText()).contains("hot spot 1, node 22", " to "));
        assertThat(Double.parseDouble(find("#readings tbody tr").getDomAttribute("data-value")))
                .isCloseTo(models.predictField("y", Map.of("a", 0.25, MARKUP, largest))[22], within(1e-4));
        scrollTo(".field-viewer canvas");
        new Actions(browser).dragAndDropBy(canvas, 60, 30).perform();
        Object dragged = picture.get();
        canvas.sendKeys(Keys.ARROW_LEFT, "+");
        assertThat(List.of(first, predicted, dragged, picture.get())).doesNotHaveDuplicates();
    }

    /** A cloud of five by five points. */
    private static Metamodels publishField() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder("run,a," + MARKUP + "\n");
        for (int run = 0; run < 20; run++) {
            double a = random.nextDouble();
            double b = random.nextDouble();
            table.append(run + "," + a + "," + b + "\n");
            Files.writeString(
                    folder.resolve("y" + run + ".csv"),
                    IntStream.range(0, 25)
                            .mapToObj(p -> p % 5 + "," + p / 5 + ","
                                    + (Math.sin(a * (p % 5)) + 3 * b * Math.floorDiv(p, 5) + 10))
                            .collect(Collectors.joining("\n", "x,y,T\n", "\n")));
        }
        Files.writeString(folder.resolve("field.csv"), table);
        Job job = new Job(
                Files.writeString(
                        folder.resolve("field.yaml"), "runs: field.csv\nfields: {y: {from: 'y${run}.csv'}}\n"),
                folder.resolve("field"));
        Pipeline.analyze(job.renderer(new ReportRenderer()));
        return Prognosis.open(folder.resolve("field")).metamodels();
    }

    @Test
    void theExplorerPassesOverAPlane() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder("a,b,plane,bowl\n");
        for (int run = 0; run < 30; run++) {
            double a = random.nextDouble(-1, 1);
            double b = random.nextDouble(-1, 1);
            table.append(a + "," + b + "," + (a + b) + "," + (a * a + b * b) + "\n");
        }
        publish(table.toString(), List.of("plane", "bowl"), "bowl.html");
        open("bowl.html");
        assertThat(find("#subspace-response option:checked").getText()).isEqualTo("bowl");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smooth", "jumping"})
    void theExplorerAgreesWithPredict(String response) {
        choose("#subspace-response", response);
        SplittableRandom random = new SplittableRandom(9);
        for (int trial = 0; trial < 4; trial++) {
            double[][] point = new double[model.inputs().size()][1];
            for (WebElement dial : browser.findElements(By.cssSelector(".dial input[type=number], .dial select"))) {
                int index = Integer.parseInt(dial.getDomAttribute("data-input"));
                ModelInput input = model.inputs().get(index);
                point[index][0] = input.levels().isEmpty() ? random.nextDouble(input.min(), input.max()) : trial % 2;
                dial.sendKeys(
                        input.levels().isEmpty()
                                ? Keys.chord(Keys.CONTROL, "a") + point[index][0]
                                : (trial % 2 == 0 ? Keys.HOME : Keys.END).toString());
            }
            double shown = Double.parseDouble(find("#subspace-value").getDomAttribute("data-value"));
            assertThat(shown).isCloseTo(model.predict(response, point).value()[0], within(1e-9));
        }
    }

    @Test
    void theSurfaceFollowsKeysMouseSlidersAndChoices() {
        WebElement canvas = find("#subspace-view");
        assertRedraws("#subspace-view", () -> canvas.sendKeys(Keys.ARROW_LEFT));
        assertRedraws(
                "#subspace-view",
                () -> new Actions(browser).dragAndDropBy(canvas, 60, 20).perform());
        assertRedraws("#subspace-view", () -> find(".dial input[type=range]").sendKeys(Keys.END));
        assertRedraws("#subspace-view", () -> choose("#subspace-y", MARKUP));
    }

    @Test
    void oneInputGetsACurveAndNoSecondChoice() throws IOException {
        StringBuilder table = new StringBuilder("x,y\n");
        new SplittableRandom(3).doubles(20).forEach(x -> table.append(x + "," + x * x + "\n"));
        publish(table.toString(), List.of("y"), "single.html");
        open("single.html");

        assertThat(find("#subspace-y").isDisplayed()).isFalse();
        assertRedraws(
                "#subspace-view", () -> find(".dial input[type=number]").sendKeys(Keys.chord(Keys.CONTROL, "a") + 0.6));
        assertThat(Double.parseDouble(find("#subspace-value").getDomAttribute("data-value")))
                .isCloseTo(0.36, within(1e-6));
    }

    @Test
    void aResponsesSurfaceOpensInTheExplorer() {
        find("#r2 a.explore").click();
        assertThat(find("#subspace-response option:checked").getText()).isEqualTo("jumping");
        assertThat(find("section:target h2").getText()).isEqualTo("Explore");
    }

    @Test
    void theViewsOfTheRunsFollowTheKeyboard() {
        assertRedraws("#scatter", () -> find("#scatter").sendKeys(Keys.ARROW_RIGHT));
        assertThat(find("#scatter-run").getText()).startsWith("Run ").contains("smooth = ");
        assertRedraws("#scatter", () -> choose("#runs-response", "noise"));
        assertThat(find("#parallel-count").getText()).startsWith("89 of 89 runs");
        assertRedraws("#parallel", () -> find("#parallel-from").sendKeys(Keys.END));
        assertThat(find("#parallel-count").getText()).startsWith("1 of 89 runs");
    }

    @Test
    void theMatrixSortsAndLinks() {
        find("#verdict .matrix th.cop button").sendKeys(Keys.ENTER, Keys.ENTER);
        assertThat(find("#verdict .matrix tbody th").getText()).isEqualTo("noise");
        find("#verdict .matrix thead th button").click();
        assertThat(browser.findElements(By.cssSelector("#verdict .matrix tbody th")))
                .map(WebElement::getText)
                .containsExactly("jumping", "noise", "smooth");
        find("#verdict .matrix tbody a").click();
        assertThat(find("section:target h2").getText()).contains("jumping");
        assertThat(browser.executeScript(
                        "return [...document.links].filter(a => !document.querySelector(a.hash)).length"))
                .isEqualTo(0L);
    }

    @Test
    void textFitsWhateverFontsTheMachineHas() {
        assertThat(browser.executeScript("""
                        return document.fonts.ready.then((fonts) => [...fonts].map((font) => font.status))
                        """)).isEqualTo(List.of("loaded", "loaded"));
        assertThat(browser.executeScript("""
                        return [...document.querySelectorAll("svg text")].filter((text) => {
                          const label = text.getBoundingClientRect();
                          const chart = text.ownerSVGElement.getBoundingClientRect();
                          return label.left < chart.left - 1 || label.right > chart.right + 1;
                        }).map((text) => text.textContent)
                        """)).isEqualTo(List.of());
    }

    @Test
    void itFitsAPhone() {
        onAPhone(() -> {
            browser.navigate().refresh();
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo((long) PHONE);
        });
    }

    @Test
    void itReadsWithoutScript() {
        browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            browser.navigate().refresh();
            assertThat(find("#subspace").isDisplayed()).isFalse();
            assertThat(find("#runs").getText()).contains("tables/runs.csv");
            assertThat(find("#verdict .matrix").getText()).contains("smooth", "%");
            assertThat(find("#r1").getText()).contains("Subspace in 3D", "Held-out prediction", MARKUP);
        } finally {
            browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }
}
