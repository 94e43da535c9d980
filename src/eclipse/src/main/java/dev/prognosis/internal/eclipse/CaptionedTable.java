package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.report.ReportTable;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** One of the report's tables on a sheet, under its caption and its notes. */
final class CaptionedTable {
    private final Prose caption;
    private final TextTable table;
    private final Prose.Paragraph heading;
    private final int mostRows;

    /** A table of more than {@code mostRows} scrolls. */
    CaptionedTable(Sheet sheet, String title, String about, int mostRows) {
        caption = sheet.prose();
        table = new TextTable(sheet.body, SWT.SINGLE);
        Colours.onPaper(table.widget);
        heading = new Prose.Paragraph(title, Colours.INK, about);
        this.mostRows = mostRows;
    }

    Table widget() {
        return table.widget;
    }

    /** Null leaves no trace on the sheet. */
    void show(@Nullable ReportTable content) {
        if (content != null) {
            List<Prose.Paragraph> paragraphs = new ArrayList<>(List.of(heading));
            content.notes().stream().map(Prose.Paragraph::of).forEach(paragraphs::add);
            caption.show(paragraphs);
            TableItem[] items = table.show(
                    content.columns().stream().map(ReportTable.Column::heading).toList(),
                    content.rows().stream()
                            .map(row -> row.stream().map(ReportTable.Cell::line).toList())
                            .toList());
            for (int row = 0; row < items.length; row++) {
                for (int column = 0; column < content.columns().size(); column++) {
                    items[row].setForeground(
                            column,
                            Colours.ofState(content.rows().get(row).get(column).style()));
                }
            }
            table.fitHeight(mostRows);
        }
        Sheet.setShown(caption.widget, content != null);
        Sheet.setShown(table.widget, content != null);
    }
}
