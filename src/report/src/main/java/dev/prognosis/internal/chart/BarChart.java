package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shares as horizontal bars, each with its name and figure. */
public final class BarChart {
    private static final double ROW = 14;
    private static final double TALLEST_BAR = 15;

    /** A {@code faint} bar is one that cannot be told from zero. */
    public record Bar(String name, double share, @Nullable Interval interval, boolean faint) {
        double reach() {
            return interval == null ? share : Math.max(share, interval.high());
        }
    }

    private BarChart() {}

    /** {@code others} are the names without a bar, from which a shortened one must differ too. */
    public static Drawing of(List<Bar> bars, String quantity, List<String> others) {
        double height = Math.max(RunCharts.HEIGHT, ROW * bars.size() + Axes.BELOW + 4);
        Sketch sketch = new Sketch(Drawing.HALF, height);
        List<String> labels =
                Stream.concat(bars.stream().map(Bar::name), others.stream()).toList();
        double names =
                Math.min(92, Lettering.PLAIN.widest(bars.stream().map(Bar::name).toList()));
        double longest =
                Math.max(0.01, bars.stream().mapToDouble(Bar::reach).max().orElse(1));
        // The scale runs on past the longest bar to make room for its figure, but has no ticks beyond 100%.
        double figures = 24;
        Rectangle2D frame = new Rectangle2D.Double(0, 4, Drawing.HALF - figures, height - 4);
        Axes axes = Axes.ofRows(
                sketch, frame, names + 8, Scale.percent(quantity, Math.min(1, 1.04 * longest)), bars.size());
        double rowHeight = axes.area().getHeight() / bars.size();
        double step = Math.min(1, 2 * TALLEST_BAR / rowHeight);
        double half = Math.min(TALLEST_BAR / rowHeight, 0.68 * step) / 2;
        double[] middles = Vectors.tabulate(bars.size(), i -> bars.size() / 2.0 - (i + 0.5 - bars.size() / 2.0) * step);
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            int colour = bar.faint ? Palette.RUN : bar.interval == null ? Palette.BLUE : Palette.SOFT_BLUE;
            axes.bars(
                    new double[1],
                    new double[] {bar.share},
                    new double[] {middles[i] - half},
                    new double[] {middles[i] + half},
                    colour);
        }
        axes.draw();
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double y = axes.y(middles[i]);
            if (bar.interval != null) {
                sketch.whisker(axes.x(Math.max(0, bar.interval.low())), axes.x(bar.interval.high()), y, Palette.INK);
            }
            sketch.text(
                    Lettering.PLAIN.fitted(bar.name, names, labels),
                    axes.x(0) - 4,
                    y + 2.6,
                    Lettering.PLAIN,
                    Anchor.END);
            sketch.text(NumberText.percent(bar.share), axes.x(bar.reach()) + 3, y + 2.5, Lettering.SMALL, Anchor.START);
        }
        return sketch.finish();
    }
}
