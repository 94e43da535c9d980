package dev.prognosis.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.print.PrintOptions;

/** Prints the page of a study whose matrices are wider and higher than a sheet. */
class PrintBrowserTest extends BrowserFixture {
    private static final int INPUTS = 46;
    private static final int RESPONSES = 60;

    /** In pixels: A4 within a browser's margins. */
    private static final int SHEET = 717;

    @ParameterizedTest
    @ValueSource(strings = {"t", "thickness_of_the_rear_left_longitudinal_member_"})
    void thePrintHasEveryCellAndNoControl(String stem) throws IOException {
        MadeUpStudy study =
                MadeUpStudy.of(MadeUpStudy.numbered(stem, INPUTS), MadeUpStudy.numbered("y", RESPONSES), false);
        byte[] html = study.render().html();
        Files.write(folder.resolve("wide.html"), html);
        open("wide.html");
        find("#run-table tbody button").click();
        Object onScreen = shownCells();

        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        try {
            atWidth(SHEET, () -> {
                assertThat(shownCells()).isEqualTo(onScreen);
                assertThat(browser.executeScript("""
                        return [...document.querySelectorAll("main *:not(svg *)")].filter((each) => each.checkVisibility()
                          && (each.getBoundingClientRect().right > arguments[0] + 1
                            || (getComputedStyle(each).overflow !== "visible" && !each.matches("svg"))
                            || each.matches("input, select, canvas, aside, button:not(th > *)"))).map((each) => each.outerHTML.slice(0, 80))
                        """, SHEET)).isEqualTo(List.of());
            });
        } finally {
            browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        }

        String printed = Pdfs.text(
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()));
        assertThat(printed)
                .contains(Pattern.compile("(Figure|Table) \\d+\\.\\d+")
                        .matcher(new String(html, UTF_8))
                        .results()
                        .map(MatchResult::group)
                        .toList())
                .doesNotContain("Reset the design", "Find a run", "Skip the", "Scroll sideways", "Release");
        // Its 45 numeric inputs take three blocks.
        String correlations = printed.substring(printed.indexOf("Correlation matrix"));
        assertThat(Pattern.compile("y" + RESPONSES + " ").matcher(correlations).results())
                .hasSize(3);
    }

    /** Each as its matrix, row, column and text. */
    private static Object shownCells() {
        Object cells = browser.executeScript("""
                return [...document.querySelectorAll(".matrix td:not(.cop)")].filter((cell) => cell.checkVisibility()).map((cell) =>
                  [cell.closest("section").id, cell.parentElement.cells[0].textContent,
                    cell.closest("table").rows[0].cells[cell.cellIndex].textContent, cell.textContent].join()).sort()
                """);
        assertThat((List<?>) cells).hasSizeGreaterThan(RESPONSES * (INPUTS - 1));
        return cells;
    }
}
