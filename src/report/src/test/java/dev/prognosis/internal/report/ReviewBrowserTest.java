package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.surrogate.model.Prediction;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Does a reviewer's jobs in the reports of untidy studies. */
class ReviewBrowserTest extends BrowserFixture {
    private static Pipeline.Done frame;
    private static Pipeline.Done resonator;

    @BeforeAll
    static void analyse() throws IOException {
        frame = UntidyStudy.frame(folder);
        resonator = UntidyStudy.resonator(folder);
    }

    @Test
    void theTableFindsARunByItsIdOrItsFate() {
        open("frame/index.html");
        assertThat(find("#run-count").getText()).isEqualTo("1 to 100 of 1501 rows.");

        type("#run-search", "dp15");
        assertThat(texts("#run-table tbody th")).startsWith("DP15", "DP150").endsWith("DP1501");
        type("#run-search", "DP7");
        assertThat(find("#run-table tbody tr").getText()).contains("DP7", "dropped: excluded by the study");
        type("#run-search", "diverged");
        assertThat(texts("#run-table tbody tr"))
                .hasSize(frame.results().data().failedRuns())
                .allMatch(row -> row.contains("failed: status is diverged"));
        assertThat(find("#scatter").getDomAttribute("data-crosses"))
                .isEqualTo(String.valueOf(frame.results().data().failedRuns()));
    }

    @Test
    void sortingByAResidualLeadsToTheWorstRunWhichEveryPlotThenMarks() {
        open("frame/index.html");
        find("#run-table thead th:nth-child(5) button").click();
        assertThat(find("#run-table tbody tr").getText()).contains(UntidyStudy.WILD, "wild in efficiency");

        List<String> canvases = List.of("#scatter", "#parallel", "#subspace-view");
        List<Object> before = canvases.stream().map(BrowserFixture::picture).toList();
        find("#run-table tbody button").sendKeys(Keys.ENTER);

        assertThat(canvases.stream().map(BrowserFixture::picture)).doesNotContainAnyElementsOf(before);
        assertThat(find("#held-run").getText()).contains("Run " + UntidyStudy.WILD, "efficiency", "gap", "alloy");
        assertThat(browser.executeScript("""
                const charts = [...document.querySelectorAll("#changes svg[data-runs], #r1 svg[data-runs]")];
                return [charts.length, charts.filter((chart) => chart.querySelector(".held circle")).length]
                """)).isEqualTo(List.of(6L, 6L));
        new Actions(browser).sendKeys(Keys.ESCAPE).perform();
        assertThat(find("#held-run").isDisplayed()).isFalse();
        assertThat(texts(".held circle")).isEmpty();
    }

    @Test
    void aClickInAPlotHoldsTheRunAndShowsItsRow() {
        open("frame/index.html");
        // The wild run's cross is the only orange stroke of the chart.
        WebElement cross = find("#r1 [aria-label='How well it is predicted'] path[stroke-width='12']");
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", cross);
        new Actions(browser)
                .moveToElement(cross)
                .click()
                .moveByOffset(-100, -50)
                .perform();

        assertThat(find("#held-id").getText()).isEqualTo("Run " + UntidyStudy.WILD);
        assertThat(texts("#run-table tr.held th")).containsExactly(UntidyStudy.WILD);

        find("#held-release").click();
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", find("#scatter"));
        new Actions(browser).moveToElement(find("#scatter"), 0, 110).click().perform();
        assertThat(find("#held-id").getText())
                .isEqualTo("Run " + find("#run-table tr.held th").getText());
    }

    @Test
    void afterBackEveryValueStandsUnderItsOwnName() throws IOException {
        Files.writeString(folder.resolve("elsewhere.html"), "<!doctype html><title>Elsewhere</title>");
        open("frame/index.html");
        String other = find("#subspace-response option:not(:checked)").getText();
        choose("#subspace-response", other);
        type("#subspace .dial input[type=number][data-input='0']", "0.25" + Keys.TAB);
        choose("#scatter-y", "b");
        List<Object> before = List.of(find("#subspace-value").getText(), picture("#scatter"));
        // A page with this listener is loaded anew, and not kept in memory.
        browser.executeScript("addEventListener('unload', () => {}); window.kept = true");

        browser.get(folder.resolve("elsewhere.html").toUri().toString());
        browser.navigate().back();

        assertThat(browser.executeScript("return window.kept")).isNull();
        assertThat(find("#subspace-response option:checked").getText()).isEqualTo(other);
        assertThat(find("#subspace-name").getText()).startsWith(other);
        assertThat(find("#scatter-y option:checked").getText()).isEqualTo("b");
        eventually(() -> assertThat(List.of(find("#subspace-value").getText(), picture("#scatter")))
                .isEqualTo(before));
    }

    @Test
    void oneDesignIsReadInEveryResponseWithTheRangesOfPredict() {
        open("frame/index.html");
        type("#subspace .dial input[type=number][data-input='0']", "0.25");
        type("#subspace .dial input[type=number][data-input='1']", "0.5");
        choose("#subspace .dial select", "steel");
        choose("#subspace-response", "gap");
        choose("#subspace-response", "efficiency");

        assertReadings(frame, List.of("efficiency", "gap"), new double[][] {{0.25}, {0.5}, {0}});
        assertThat(find("#readings").getText()).contains("1000.000125").doesNotContain("Extrapolated");

        choose("#subspace .dial select", "aluminium");
        assertThat(texts("#readings tbody tr"))
                .allMatch(row -> row.contains("no run with a result has alloy = aluminium"));
        choose("#subspace .dial select", "steel");
        type("#subspace .dial input[type=number][data-input='0']", "0.97");
        type("#subspace .dial input[type=number][data-input='1']", "0.97");
        assertThat(find("#subspace .doubts").getText()).startsWith("The solver may fail here");
    }

    @Test
    void aCurveFollowsItsSlidersAndIsReadAtItsPeakOrAnywhere() {
        open("resonator/index.html");
        type("#c1-explorer .dial input[type=number][data-input='0']", "1.25");
        type("#c1-explorer .dial input[type=number][data-input='1']", "1.5");

        eventually(() -> assertThat(find("#c1-explorer .position").getDomProperty("value"))
                .isEqualTo("805"));
        assertThat(curveReadout()).isCloseTo(UntidyStudy.level(1.25, 1.5, 805), within(0.1));
        type("#c1-explorer .position", "1200");
        assertThat(curveReadout()).isCloseTo(UntidyStudy.level(1.25, 1.5, 1200), within(0.1));
        assertRedraws("#c1-explorer canvas", () -> find("#c1-explorer canvas").sendKeys(Keys.ARROW_RIGHT));
        assertThat(find("#c1-explorer .range").getText()).startsWith("At 1201 Hz, a run is expected from");

        assertReadings(resonator, List.of("mass", "level"), new double[][] {{1.25}, {1.5}});
        // The peak is 57.0 dB, and 60.0 dB at the least size.
        assertThat(texts("#readings tbody:last-child tr").get(2)).contains("at 805 Hz", "at most 58: kept");
        assertThat(texts("#readings tbody tr").get(0)).contains("at most 1: kept");
        assertRedraws(
                "#c1-explorer canvas",
                () -> find("#c1-explorer .dial input[type=range][data-input='1']")
                        .sendKeys(Keys.HOME));
        scrollTo("#readings");
        eventually(() -> assertThat(texts("#readings tbody tr").get(0)).contains("at most 1: violated"));
        eventually(
                () -> assertThat(texts("#readings tbody:last-child tr").get(2)).contains("at most 58: violated"));
    }

    private static double curveReadout() {
        return Double.parseDouble(
                find("#c1-explorer output").getText().replace(" dB", "").replace('−', '-'));
    }

    /** The first row of each response, which for a curve is its peak. */
    private static void assertReadings(Pipeline.Done done, List<String> responses, double[][] point) {
        scrollTo("#readings");
        for (int k = 0; k < responses.size(); k++) {
            Prediction expected = done.analysed().model().predict(responses.get(k), point);
            int peak = IntArrays.descending(expected.value())[0];
            int position = List.copyOf(done.results().all().keySet()).indexOf(responses.get(k));
            String row = "#readings tbody:nth-of-type(" + (position + 1) + ") tr";
            double tolerance =
                    1e-4 * (expected.high()[peak] - expected.low()[peak]) + (expected.value().length > 1 ? 1e-4 : 1e-9);
            eventually(() -> Map.of("value", expected.value(), "low", expected.low(), "high", expected.high())
                    .forEach((key, values) -> assertThat(find(row).getDomAttribute("data-" + key))
                            .isNotNull()
                            .satisfies(shown ->
                                    assertThat(Double.parseDouble(shown)).isCloseTo(values[peak], within(tolerance)))));
        }
    }

    @Test
    void theKeyboardSkipsAMatrixAndABankOfSliders() {
        open("frame/index.html");

        find("#verdict .skip").sendKeys(Keys.ENTER);
        new Actions(browser).sendKeys(Keys.TAB).perform();
        assertThat(browser.executeScript("return document.activeElement.closest('table').className"))
                .isEqualTo("sentences");
        find("#subspace .dials .skip").sendKeys(Keys.ENTER);
        new Actions(browser).sendKeys(Keys.TAB).perform();
        assertThat(browser.switchTo().activeElement().getText()).isEqualTo("Reset the design");
    }

    @Test
    void onAPhoneTheContentsOpenFromAnywhere() {
        onAPhone(() -> {
            open("resonator/index.html");
            scrollTo("#provenance");
            Object place = browser.executeScript("return scrollY");

            find("#contents-button").click();
            assertThat(find("nav").getText()).contains("level along frequency", "gate failed");
            find("nav .close").click();
            assertThat(find("nav").isDisplayed()).isFalse();
            assertThat(browser.executeScript("return scrollY")).isEqualTo(place);

            find("#contents-button").click();
            find("nav a[href='#runs']").click();
            find("#run-table tbody button").click();
            assertThat(find("section:target h2").getText()).isEqualTo("The runs");
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo((long) PHONE);
        });
    }
}
