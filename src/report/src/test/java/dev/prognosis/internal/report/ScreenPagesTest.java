package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.read.settings.ReportSettings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A table or a chart that is added to a response's section of the report must reach the workbench too. */
class ScreenPagesTest {
    private static final class Recorded implements ScreenPage {
        final List<String> texts = new ArrayList<>();
        final List<ScreenChart> charts = new ArrayList<>();
        final List<ReportTable> tables = new ArrayList<>();

        @Override
        public void heading(String name, String text) {
            texts.add(text);
        }

        @Override
        public void sentence(String text) {
            texts.add(text);
        }

        @Override
        public void caution(String text) {
            texts.add(text);
        }

        @Override
        public void charts(List<ScreenChart> more) {
            charts.addAll(more);
        }

        @Override
        public void table(String title, String about, @Nullable ReportTable table) {
            if (table != null) {
                tables.add(table);
            }
        }
    }

    @Test
    void thePagesOfAResponseHaveAllThatItsSectionHas() {
        List<String> names = MadeUpStudy.numbered("y", 7);
        MadeUpStudy study = MadeUpStudy.of(List.of("height", "width", "alloy"), names, false);
        Source source = new Source(study.results(), study.plots(), study.runs(), ReportSettings.Paper.A4);
        ResponsePages pages = new ResponsePages(source);
        List<String> kinds = new ArrayList<>();

        for (String name : names) {
            Recorded page = new Recorded();
            pages.charts(name, page);
            pages.tables(name, page);
            pages.failure(name, page);

            ResponseView section = ResponseView.of(source, name);
            assertThat(page.tables)
                    .containsAll(section.tables().values())
                    .containsAll(section.others().tables().values());
            assertThat(page.charts.stream().map(ScreenChart::title).toList())
                    .containsAll(ScreenChart.of(section.figures()).stream()
                            .map(ScreenChart::title)
                            .toList());
            assertThat(page.texts).contains(section.summary()).containsAll(section.warnings());
            if (section.texts().containsKey("rule")) {
                assertThat(page.texts).contains(section.texts().get("rule"));
            }
            kinds.addAll(section.tables().keySet());
        }
        assertThat(kinds).contains("inputs", "statistics", "regimes", "candidates", "outliers");
    }
}
