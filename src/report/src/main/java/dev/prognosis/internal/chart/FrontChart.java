package dev.prognosis.internal.chart;

import java.util.List;

/** A Pareto front as a picture of its own. */
public final class FrontChart {
    private FrontChart() {}

    public static String svg(List<String> names, double[] first, double[] second) {
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        new Axes(
                        sketch,
                        RunCharts.frame(4),
                        Scale.of(Variable.named(names.get(0), ""), first),
                        Scale.of(Variable.named(names.get(1), ""), second))
                .dashed(first, second, Palette.MUTED)
                .dots(first, second, Palette.BLUE, 4)
                .draw();
        return Svg.of(sketch.finish())
                .replaceFirst(
                        "<svg ",
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" font-family=\"Roboto, sans-serif\" width=\"720\" ");
    }
}
