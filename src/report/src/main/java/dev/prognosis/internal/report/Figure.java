package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.Svg;

/**
 * A chart of a report.
 *
 * @param id unique within it
 * @param note for the end of its caption: what it leaves out, or empty
 */
public record Figure(String id, Drawing drawing, String note) {
    public Figure(String id, Drawing drawing) {
        this(id, drawing, "");
    }

    public String svg() {
        return Svg.of(drawing);
    }

    public boolean wide() {
        return drawing.width() > Drawing.HALF;
    }

    /** The size on paper, as CSS. */
    public String size() {
        return "width:" + drawing.width() + "pt;height:" + drawing.height() + "pt";
    }
}
