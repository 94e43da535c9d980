package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.report.ReportTable;
import dev.prognosis.internal.report.ScreenChart;
import dev.prognosis.internal.report.ScreenPage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** A sheet that holds whatever sentences, charts and tables the results have for it. */
final class PageSheet implements ScreenPage {
    /** A response's statistics fit, and longer tables scroll. */
    private static final int MOST_ROWS = 16;

    private final Sheet sheet;

    /** Paragraphs in a row share one widget, so that they can be selected together. */
    private final List<Prose.Paragraph> pending = new ArrayList<>();

    private PageSheet(Composite parent) {
        sheet = new Sheet(parent);
    }

    /** Fills a view anew whenever {@code changed} is told. {@code before} is its text while there is no analysis. */
    static void follow(
            Composite parent,
            ShownResults results,
            Listeners changed,
            String before,
            BiConsumer<ShownResults.Analysed, ScreenPage> content) {
        PageSheet page = new PageSheet(parent);
        changed.add(() -> {
            Stream.of(page.sheet.body.getChildren()).forEach(Control::dispose);
            results.analysed().ifPresentOrElse(analysed -> content.accept(analysed, page), () -> page.sentence(before));
            page.endProse();
            page.sheet.fit();
        });
    }

    @Override
    public void heading(String name, String text) {
        pending.add(new Prose.Paragraph(name, Colours.BLUE, text));
    }

    @Override
    public void sentence(String text) {
        if (!text.isEmpty()) {
            pending.add(Prose.Paragraph.of(text));
        }
    }

    @Override
    public void caution(String text) {
        pending.add(Prose.Paragraph.caution(text));
    }

    @Override
    public void charts(List<ScreenChart> charts) {
        endProse();
        sheet.charts().show(charts);
    }

    @Override
    public void table(String title, String about, @Nullable ReportTable table) {
        if (table != null && !table.rows().isEmpty()) {
            endProse();
            new CaptionedTable(sheet, title, about, MOST_ROWS).show(table);
        }
    }

    private void endProse() {
        if (!pending.isEmpty()) {
            sheet.prose().show(pending);
            pending.clear();
        }
    }
}
