package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.report.ReportTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** One of the report's tables on a sheet, under its caption and its notes. */
final class CaptionedTable {
    /** The name and the estimate of a statistic. */
    private static final int LEADING_COLUMNS = 2;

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
                            .map(row -> row.stream().map(CaptionedTable::text).toList())
                            .toList());
            for (int row = 0; row < items.length; row++) {
                for (int column = 0; column < content.columns().size(); column++) {
                    ReportTable.Cell cell = content.rows().get(row).get(column);
                    items[row].setForeground(column, Colours.ofState(cell.style()));
                    if (chosen(cell)) {
                        items[row].setBackground(column, Colours.CHOSEN_GROUND);
                    }
                }
            }
            table.widget.setColumnOrder(chosenFirst(content));
            table.fitHeight(mostRows);
        }
        Sheet.setShown(caption.widget, content != null);
        Sheet.setShown(table.widget, content != null);
    }

    private static boolean chosen(ReportTable.Cell cell) {
        return cell.style().startsWith("chosen");
    }

    /** The interval to use would otherwise lie beyond the view's right edge, behind those that are only for comparison. */
    private static int[] chosenFirst(ReportTable content) {
        return IntStream.range(0, content.columns().size())
                .boxed()
                .sorted(Comparator.comparing(column ->
                        column >= LEADING_COLUMNS && content.rows().stream().noneMatch(row -> chosen(row.get(column)))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A native table cannot set off the names that prose has in backticks. */
    private static String text(ReportTable.Cell cell) {
        return cell.style().equals("prose") ? cell.line().replace("`", "") : cell.line();
    }
}
