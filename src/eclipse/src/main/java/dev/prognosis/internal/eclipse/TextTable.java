package dev.prognosis.internal.eclipse;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A native table of texts whose columns fit their content. */
final class TextTable {
    /** Packing leaves no room for the padding that some themes add. */
    private static final int SLACK = 10;

    final Table widget;

    TextTable(Composite parent, int style) {
        widget = new Table(parent, SWT.FULL_SELECTION | style);
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(widget);
    }

    /** Replaces the content, and returns the rows for colouring. */
    TableItem[] show(List<String> headings, List<List<String>> rows) {
        widget.setRedraw(false);
        widget.removeAll();
        for (TableColumn column : widget.getColumns()) {
            column.dispose();
        }
        for (String heading : headings) {
            new TableColumn(widget, SWT.LEFT).setText(Form.literal(heading));
        }
        for (List<String> row : rows) {
            new TableItem(widget, SWT.NONE).setText(row.toArray(String[]::new));
        }
        widget.setHeaderVisible(!headings.isEmpty());
        widget.setRedraw(true);
        for (TableColumn column : widget.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + SLACK);
        }
        return widget.getItems();
    }

    /** Asks for the height of its rows, up to this many, and of one more for a scroll bar. */
    void fitHeight(int mostRows) {
        int rows = Math.min(mostRows, widget.getItemCount());
        GridDataFactory.fillDefaults()
                .hint(100, (rows + 1) * (widget.getItemHeight() + 2) + widget.getHeaderHeight())
                .applyTo(widget);
    }

    static void shade(TableItem row, Color ground) {
        row.setBackground(ground);
        row.setForeground(Colours.INK);
    }
}
