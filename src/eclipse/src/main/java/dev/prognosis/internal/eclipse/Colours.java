package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.chart.Palette;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The report's colours. Views that use them paint their own white ground, so that they read under a dark theme too. */
final class Colours {
    static final Color PAPER = of(Palette.WHITE);
    static final Color INK = of(Palette.INK);
    static final Color MUTED = of(Palette.MUTED);
    static final Color BLUE = of(Palette.BLUE);
    static final Color PASSED = of(Palette.PASSED);
    static final Color FAILED = of(0xb34700);
    static final Color CAUTION = of(Palette.CAUTION);
    static final Color FAILED_GROUND = of(0xfcece2);
    static final Color CAUTION_GROUND = of(0xfdf5e3);
    static final Color CHOSEN_GROUND = of(0xd3e4f2);

    private Colours() {}

    static Color of(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** The colour of a verdict's state or of a cell's style in the report. */
    static Color ofState(String state) {
        return switch (state) {
            case "passed" -> PASSED;
            case "failed" -> FAILED;
            case "unsettled" -> CAUTION;
            case "faint" -> MUTED;
            default -> INK;
        };
    }

    static <T extends Control> T onPaper(T control) {
        control.setBackground(PAPER);
        control.setForeground(INK);
        return control;
    }
}
