package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import java.util.List;

/** A matrix as a grid of shaded cells, for paper. */
public final class MatrixChart {
    /** What fits across a page, and down it. */
    public static final int MOST_INPUTS = 16;

    public static final int MOST_ROWS = 40;

    private static final double COP_WIDTH = 36;
    private static final double GAP = 1;

    private MatrixChart() {}

    /** The matrix is a part of the {@code whole}. */
    public static Drawing of(Matrix matrix, Matrix whole, boolean withCop) {
        List<String> responses = whole.rows().stream().map(Matrix.Row::response).toList();
        List<Matrix.Row> rows = matrix.rows();
        double row = rows.size() > 8 ? 12 : 20;
        double names = Math.min(
                120,
                Lettering.PLAIN.widest(rows.stream().map(Matrix.Row::response).toList()));
        double left = names + 6 + (withCop ? COP_WIDTH + 5 : 0);
        double column =
                Math.min(56, (Drawing.FULL - left) / Math.max(1, matrix.inputs().size()));
        double widest = Lettering.PLAIN.widest(matrix.inputs());
        boolean upright = widest > column - 3;
        double top = upright ? Math.min(widest, 84) + 5 : 12;
        Sketch sketch = new Sketch(Drawing.FULL, top + row * rows.size());
        if (withCop) {
            sketch.text("CoP", names + 6 + COP_WIDTH / 2, top - 4, Lettering.STRONG, Anchor.MIDDLE);
        }
        for (int j = 0; j < matrix.inputs().size(); j++) {
            double middle = left + (j + 0.5) * column;
            String name = matrix.inputs().get(j);
            if (upright) {
                sketch.upright(
                        Lettering.PLAIN.fitted(name, top - 5, whole.inputs()),
                        middle + 2,
                        top - 4,
                        Lettering.PLAIN,
                        Anchor.START);
            } else {
                sketch.text(name, middle, top - 4, Lettering.PLAIN, Anchor.MIDDLE);
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            Matrix.Row line = rows.get(i);
            double y = top + i * row;
            sketch.text(
                    Lettering.PLAIN.fitted(line.response(), names, responses),
                    0,
                    y + row / 2 + 2.2,
                    Lettering.PLAIN,
                    Anchor.START);
            if (withCop) {
                cell(sketch, line.cop(), names + 6, y, COP_WIDTH, row, Lettering.STRONG);
            }
            for (int j = 0; j < line.entries().size(); j++) {
                cell(
                        sketch,
                        line.entries().get(j),
                        left + j * column,
                        y,
                        column,
                        row,
                        new Lettering(7, false, Palette.INK));
            }
        }
        return sketch.finish();
    }

    private static void cell(
            Sketch sketch, Matrix.Entry entry, double x, double y, double width, double height, Lettering lettering) {
        sketch.box(x, y, width - GAP, height - GAP, entry.ground());
        if (!entry.text().isEmpty()) {
            int colour = entry.dark() ? Palette.WHITE : entry.faint() ? Palette.MUTED : Palette.INK;
            sketch.text(entry.text(), x + (width - GAP) / 2, y + height / 2 + 2.1, lettering.in(colour), Anchor.MIDDLE);
        }
    }
}
