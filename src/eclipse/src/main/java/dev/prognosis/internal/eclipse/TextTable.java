package dev.prognosis.internal.eclipse;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A native table of texts whose columns fit their content. */
final class TextTable {
    private final Table table;

    TextTable(Composite parent) {
        table = new Table(parent, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
    }

    /** Replaces the content, and returns the rows for colouring. */
    TableItem[] show(List<String> headings, List<List<String>> rows) {
        table.removeAll();
        for (TableColumn column : table.getColumns()) {
            column.dispose();
        }
        for (String heading : headings) {
            new TableColumn(table, SWT.LEFT).setText(heading.replace("&", "&&"));
        }
        for (List<String> row : rows) {
            new TableItem(table, SWT.NONE).setText(row.toArray(new String[0]));
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
        }
        return table.getItems();
    }
}
