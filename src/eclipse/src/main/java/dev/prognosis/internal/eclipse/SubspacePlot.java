package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.gate.Figures;
import dev.prognosis.internal.numeric.Matrices;
import dev.prognosis.internal.result.InputSummary;
import dev.prognosis.internal.result.Plots;
import dev.prognosis.internal.stored.Results;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;

/** A shaded map of a response. With one input it is a strip, whose {@code y} axis is null. */
record SubspacePlot(
        String title, String response, Axis x, @Nullable Axis y, double[][] z) {
    private static final int GAP = 6;

    /** {@code first} and {@code last} are the values at its ends. */
    record Axis(String label, String first, String last) {
        static Axis of(Map.Entry<String, InputSummary> input, double[] values) {
            List<String> levels = input.getValue().levels();
            DoubleFunction<String> text = value -> levels.isEmpty() ? Figures.rounded(value) : levels.get((int) value);
            return new Axis(
                    withUnit(input.getKey(), input.getValue().unit()),
                    text.apply(values[0]),
                    text.apply(values[values.length - 1]));
        }
    }

    static List<SubspacePlot> all(Results results, Map<String, Plots> plots) {
        List<Map.Entry<String, InputSummary>> inputs =
                List.copyOf(results.inputs().entrySet());
        List<SubspacePlot> all = new ArrayList<>();
        plots.forEach((name, figures) -> {
            String response = withUnit(
                    name, Objects.requireNonNull(results.responses().get(name)).unit());
            for (Plots.Surface surface : figures.surfaces()) {
                Map.Entry<String, InputSummary> x = inputs.get(surface.xInput());
                Map.Entry<String, InputSummary> y = inputs.get(surface.yInput());
                all.add(new SubspacePlot(
                        name + " over " + x.getKey() + " and " + y.getKey(),
                        response,
                        Axis.of(x, surface.x()),
                        Axis.of(y, surface.y()),
                        surface.z()));
            }
            if (figures.surfaces().isEmpty() && !figures.curves().isEmpty()) {
                Plots.Curve curve = figures.curves().get(0);
                Map.Entry<String, InputSummary> x = inputs.get(curve.input());
                all.add(new SubspacePlot(
                        name + " over " + x.getKey(),
                        response,
                        Axis.of(x, curve.x()),
                        null,
                        Arrays.stream(curve.mean())
                                .mapToObj(mean -> new double[] {mean})
                                .toArray(double[][]::new)));
            }
        });
        return all;
    }

    void paint(GC gc, Rectangle area) {
        int line = gc.getFontMetrics().getHeight() + GAP;
        int left = y == null ? GAP : 2 * GAP + Math.max(gc.textExtent(y.first()).x, gc.textExtent(y.last()).x);
        int width = area.width - left - GAP;
        Rectangle map =
                new Rectangle(left, line + GAP, width, y == null ? 3 * line : Math.min(width, area.height - 5 * line));
        if (map.width <= 0 || map.height <= 0) {
            return;
        }
        java.util.DoubleSummaryStatistics range =
                Arrays.stream(z).flatMapToDouble(Arrays::stream).summaryStatistics();
        double span = Math.max(range.getMax() - range.getMin(), Double.MIN_NORMAL);
        shade(gc, map, Matrices.map(z, value -> (value - range.getMin()) / span));
        caption(gc, map, x);
        if (y != null) {
            gc.drawString(y.label(), 0, GAP, true);
            gc.drawString(y.last(), left - GAP - gc.textExtent(y.last()).x, map.y, true);
            gc.drawString(y.first(), left - GAP - gc.textExtent(y.first()).x, map.y + map.height - line + GAP, true);
        }
        Rectangle key = new Rectangle(left, map.y + map.height + 2 * line, width, line / 2);
        shade(
                gc,
                key,
                IntStream.rangeClosed(0, 50)
                        .mapToObj(step -> new double[] {step / 50.0})
                        .toArray(double[][]::new));
        caption(gc, key, new Axis(response, Figures.rounded(range.getMin()), Figures.rounded(range.getMax())));
    }

    private static void shade(GC gc, Rectangle box, double[][] shares) {
        for (int i = 0; i < shares.length; i++) {
            int count = shares[i].length;
            for (int j = 0; j < count; j++) {
                gc.setBackground(Shades.of(shares[i][j]));
                gc.fillRectangle(
                        box.x + box.width * i / shares.length,
                        box.y + box.height * (count - 1 - j) / count,
                        box.width / shares.length + 1,
                        box.height / count + 1);
            }
        }
        gc.drawRectangle(box);
    }

    private static void caption(GC gc, Rectangle box, Axis axis) {
        int top = box.y + box.height + GAP;
        gc.drawString(axis.first(), box.x, top, true);
        gc.drawString(axis.label(), box.x + (box.width - gc.textExtent(axis.label()).x) / 2, top, true);
        gc.drawString(axis.last(), box.x + box.width - gc.textExtent(axis.last()).x, top, true);
    }

    private static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }
}
