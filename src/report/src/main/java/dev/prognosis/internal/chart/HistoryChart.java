package dev.prognosis.internal.chart;

import dev.prognosis.internal.chart.Drawing.Anchor;
import dev.prognosis.internal.chart.Marker.Form;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Objective;
import dev.prognosis.internal.format.Optimization.Purpose;
import dev.prognosis.internal.format.Optimization.Result;
import dev.prognosis.internal.format.Optimization.Run;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** An objective's response over the solver runs of an optimisation. */
public final class HistoryChart {
    /** The height of the strip above the plot for runs without a value, which have no place on its scale. */
    private static final double STRIP = 13;

    /** Of a run with the scatter away from its medians, which does not stand for its design. */
    private static final double SMALL_RADIUS = 1.7;

    private static final Marker FAILED = Marker.hollow(Form.CROSS, Palette.ALERT);

    private HistoryChart() {}

    /** {@code index} is the position of the objective. There must be a run. */
    public static Drawing of(Optimization result, int index) {
        Objective objective = result.objectives().get(index);
        List<Run> runs = result.history();
        double[] values = runs.stream()
                .mapToDouble(run -> run.result() == Result.FAILED
                        ? Double.NaN
                        : run.objectives().get(index))
                .toArray();
        boolean withStrip = !Arrays.stream(values).allMatch(Double::isFinite);
        double top = Marker.LEGEND_ROW + 6 + (withStrip ? STRIP + 3 : 0);
        Sketch sketch = new Sketch(Drawing.FULL, RunCharts.HEIGHT);
        Axes axes = new Axes(
                sketch,
                new Rectangle2D.Double(0, top, Drawing.FULL, RunCharts.HEIGHT - top),
                Scale.of(numbers(runs.size()), new double[] {0, runs.size() - 1}),
                Scale.of(Variable.named(objective.response(), objective.unit()), values));
        axes.draw();
        double strip = top - 3 - STRIP / 2;
        if (withStrip) {
            sketch.box(axes.area().getMinX(), strip - STRIP / 2, axes.area().getWidth(), STRIP, Palette.PANEL);
            sketch.text("none", axes.area().getMinX() - 4, strip + 2.5, Lettering.SMALL, Anchor.END);
        }
        for (int i = 0; i < values.length; i++) {
            marker(runs.get(i)).draw(sketch, axes.x(i), Double.isFinite(values[i]) ? axes.y(values[i]) : strip);
        }
        Marker.legend(sketch, legend(runs), axes.area().getMinX(), Marker.LEGEND_ROW / 2);
        return sketch.finish();
    }

    /** As levels, so that no tick falls between two runs. */
    private static Variable numbers(int runs) {
        return new Variable(
                "Solver run",
                "",
                IntStream.rangeClosed(1, runs).mapToObj(Integer::toString).toList(),
                new double[0]);
    }

    private static Marker marker(Run run) {
        Marker marker = switch (run.result()) {
            case PASSES -> Marker.filled(form(run.purpose()), Palette.BLUE);
            case VIOLATES -> Marker.hollow(form(run.purpose()), Palette.ALERT);
            case FAILED -> FAILED;
        };
        return run.nominal() || run.result() == Result.FAILED ? marker : marker.sized(SMALL_RADIUS);
    }

    private static Form form(Purpose purpose) {
        return switch (purpose) {
            case IMPROVE -> Form.DISC;
            case SETTLE -> Form.DIAMOND;
            case CHECK -> Form.SQUARE;
        };
    }

    private static Map<String, Marker> legend(List<Run> runs) {
        Map<String, Marker> legend = new LinkedHashMap<>();
        legend.put("keeps the limits", Marker.filled(Form.DISC, Palette.BLUE));
        legend.put("violates", Marker.hollow(Form.DISC, Palette.ALERT));
        legend.put("failed", FAILED);
        runs.stream()
                .map(Run::purpose)
                .sorted()
                .forEach(purpose -> legend.put(
                        "to " + purpose.name().toLowerCase(Locale.ROOT), Marker.filled(form(purpose), Palette.RUN)));
        if (!runs.stream().allMatch(Run::nominal)) {
            legend.put("with scatter", Marker.filled(Form.DISC, Palette.RUN).sized(SMALL_RADIUS));
        }
        return legend;
    }
}
