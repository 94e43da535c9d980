package dev.prognosis.internal.chart;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.ResponseChange;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/** Charts of a response against its baseline. */
public final class ChangeCharts {
    private static final double PANEL_HEIGHT = 122;

    private ChangeCharts() {}

    /** Each run's present result against the baseline's. */
    public static Drawing oldAgainstNew(String unit, ResponseChange change) {
        double[] before =
                change.runs().stream().mapToDouble(ResponseChange.Run::before).toArray();
        double[] after =
                change.runs().stream().mapToDouble(ResponseChange.Run::after).toArray();
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        RunCharts.againstDiagonal(
                        sketch,
                        Variable.named(change.paired() ? "Baseline" : "Baseline, predicted", unit),
                        before,
                        Variable.named("Now", unit),
                        after)
                .locate(positions(change), before, after);
        return sketch.finish();
    }

    /** How far each run moved, against the baseline's result. */
    public static Drawing moves(String unit, ResponseChange change) {
        double[] before =
                change.runs().stream().mapToDouble(ResponseChange.Run::before).toArray();
        double[] moves = change.runs().stream()
                .mapToDouble(run -> run.after() - run.before())
                .toArray();
        Sketch sketch = new Sketch(Drawing.HALF, RunCharts.HEIGHT);
        Scale x = Scale.of(Variable.named(change.paired() ? "Baseline" : "Baseline, predicted", unit), before);
        Axes axes = new Axes(
                sketch,
                RunCharts.frame(4),
                x,
                Scale.of(Variable.named("Change", Wording.differenceUnit(unit)), moves, new double[1]));
        axes.dashed(new double[] {x.min(), x.max()}, new double[2], Palette.MUTED)
                .dots(before, moves, Palette.BLUE, RunCharts.diameter(moves.length))
                .locate(positions(change), before, moves)
                .draw();
        return sketch.finish();
    }

    /** One panel for each input, with the baseline's main effect and the present one on a common scale. */
    public static Drawing mainEffects(
            Variable response, List<Variable> inputs, List<ResponseChange.MainEffect> effects) {
        int columns = effects.size() == 4 ? 2 : effects.size();
        double width = Drawing.FULL / columns;
        int rows = effects.size() / columns;
        Sketch sketch = new Sketch(Drawing.FULL, rows * PANEL_HEIGHT + 12);
        double top = LineCharts.legend(sketch, List.of("Now", "Baseline"));
        Scale y = Scale.of(
                response,
                effects.stream()
                        .flatMap(effect -> Stream.of(array(effect.before()), array(effect.after())))
                        .toArray(double[][]::new));
        for (int i = 0; i < effects.size(); i++) {
            double[] x = array(effects.get(i).x());
            List<double[]> series =
                    List.of(array(effects.get(i).after()), array(effects.get(i).before()));
            int row = i / columns;
            Rectangle2D frame = new Rectangle2D.Double(
                    (i % columns) * width, top + row * PANEL_HEIGHT, width - 4, PANEL_HEIGHT - 6);
            Axes axes = new Axes(sketch, frame, Scale.of(inputs.get(i), x), y);
            for (int k = 0; k < series.size(); k++) {
                if (inputs.get(i).levels().isEmpty()) {
                    axes.curve(x, series.get(k), Palette.series(k));
                } else {
                    axes.dots(x, series.get(k), Palette.series(k), 5.5 - 2 * k);
                }
            }
            axes.draw();
        }
        return sketch.finish();
    }

    private static int[] positions(ResponseChange change) {
        return change.runs().stream().mapToInt(ResponseChange.Run::run).toArray();
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
