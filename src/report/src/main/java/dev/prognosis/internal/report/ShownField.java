package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.ColourScale;
import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.PartPictures;
import dev.prognosis.internal.chart.Views;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Skin;
import java.util.Arrays;
import java.util.List;

/** A field as its pictures and its viewer show it: its skin, the views of that, and each map with its colours. */
final class ShownField {
    /** The sliders' predictions mostly stay within the mean plus or minus so many sd. */
    private static final double REACH = 2.5;

    final FieldResult result;
    final Domain domain;
    final FieldMaps maps;
    final Skin skin;
    final int[] spots;
    final List<Views.View> views;
    private final double[] mean;
    private final double[] sd;
    private final PartPictures pictures;

    ShownField(FieldResult result, Domain domain, FieldMaps maps) {
        this.result = result;
        this.domain = domain;
        this.maps = maps;
        skin = Skin.of(domain);
        mean = values(FieldMaps.Kind.MEAN);
        sd = values(FieldMaps.Kind.SD);
        List<FieldResult.HotSpot> hot = result.details().hotSpots();
        spots = hot.stream().mapToInt(FieldResult.HotSpot::output).toArray();
        views = Views.of(
                domain, skin, sd, spots, hot.isEmpty() || hot.get(0).peaks().contains("scatter") ? sd : mean);
        pictures = new PartPictures(
                views, Arrays.stream(spots).mapToObj(domain::site).toList());
    }

    private double[] values(FieldMaps.Kind kind) {
        return maps.layer(kind).map(FieldMaps.Layer::values).orElseGet(() -> Vectors.filled(domain.size(), Double.NaN));
    }

    Drawing picture(FieldMaps.Layer layer) {
        return pictures.of(layer.values(), colours(layer), unit(layer));
    }

    ColourScale colours(FieldMaps.Layer layer) {
        return switch (layer.kind()) {
            case MEAN -> ColourScale.linear("no value", layer.values());
            case SD, ERROR -> ColourScale.linear("too few runs", layer.values(), new double[1]);
            case CHANGE_SIZE, SHIFT -> ColourScale.linear("not compared", layer.values(), new double[1]);
            case COP, SHARE ->
                ColourScale.shares(result.details().mesh().incomplete() > 0 ? "no figure" : "no scatter");
            case LEADING -> ColourScale.categories(maps.inputs(), layer.values(), "not known");
            case BEYOND_LIMITS, MISSING -> ColourScale.probabilities();
            case CHANGE -> ColourScale.signed(layer.values());
        };
    }

    /** One scale for all predictions, so that a slider shows as a change of colour. */
    ColourScale predictionColours() {
        double least = Arrays.stream(mean).filter(Double::isFinite).min().orElse(0);
        return ColourScale.linear(
                "no value",
                Vectors.tabulate(
                        mean.length, p -> Math.max(mean[p] - REACH * sd[p], least >= 0 ? 0 : Double.NEGATIVE_INFINITY)),
                Vectors.tabulate(mean.length, p -> mean[p] + REACH * sd[p]));
    }

    String unit(FieldMaps.Layer layer) {
        return switch (layer.kind()) {
            case MEAN, SD, ERROR, CHANGE, CHANGE_SIZE -> result.details().unit();
            case COP, SHARE, BEYOND_LIMITS, MISSING -> "%";
            case LEADING, SHIFT -> "";
        };
    }
}
