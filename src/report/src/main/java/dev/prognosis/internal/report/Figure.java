package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.Svg;

/** A chart of a report. The id is unique within it. */
public record Figure(String id, Drawing drawing) {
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
