package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.format.FieldMaps;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One of the report's drawings under its title in a window. */
public record ScreenChart(String title, Drawing drawing) {
    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("bars", "What drives it"),
            Map.entry("heldOut", "How well it is predicted"),
            Map.entry("validation", "The validation runs"),
            Map.entry("learning", "Learning curve"),
            Map.entry("subspace", "CoP against the inputs kept"),
            Map.entry("plan", "What more runs would buy"),
            Map.entry("histogram", "Distribution"),
            Map.entry("effects", "Main effects"),
            Map.entry("map", "Subspace from above"),
            Map.entry("surface", "Subspace in 3D"),
            Map.entry("boundary", "The boundary between regimes"),
            Map.entry("fan", "The runs"),
            Map.entry("coverage", "Runs at each position"),
            Map.entry("variance", "What drives the curve where"),
            Map.entry("cop", "Predictability"),
            Map.entry("indices", "Leading inputs"),
            Map.entry("spread", "Scatter and error"),
            Map.entry("examples", "Held-out curves"),
            Map.entry("tail", "The tail"),
            Map.entry("remedies", "Less scatter"),
            Map.entry("against", "Old against new"),
            Map.entry("marginals", "Priors in grey, and the posterior"),
            Map.entry("pairs", "Pairs of unknowns"),
            Map.entry("moves", "The change of each run"),
            Map.entry("change", "Where it changed"));

    /** {@code key} is that of the figure in its view. One without a title is shown under its key, and not lost. */
    static ScreenChart of(String key, Drawing drawing) {
        return new ScreenChart(TITLES.getOrDefault(key, Phrases.capitalised(key)), drawing);
    }

    private static ScreenChart of(String key, Figure figure) {
        ScreenChart chart = of(key, figure.drawing());
        return figure.note().isEmpty() ? chart : new ScreenChart(chart.title + ". " + figure.note(), chart.drawing);
    }

    static List<ScreenChart> of(Map<String, Figure> figures) {
        return figures.entrySet().stream()
                .map(entry -> of(entry.getKey(), entry.getValue()))
                .toList();
    }

    static List<ScreenChart> of(ShownField field, Stream<FieldMaps.Layer> layers) {
        return layers.map(layer -> new ScreenChart(layer.title(), field.picture(layer)))
                .toList();
    }
}
