package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.report.ReportTable.Cell;
import dev.prognosis.internal.values.Status;
import dev.prognosis.internal.write.FailureLines;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The section of a field or a region, as the templates see it.
 *
 * @param outputs such as "1200 nodes"
 * @param measure what its CoP and indices are summed over
 * @param advice whether more runs will help; empty without a metamodel
 * @param failure its limits, and how likely it is to break them anywhere; empty where it has none
 * @param figures by the kinds of their maps, in lower case
 * @param shares by input
 * @param tables only those that have rows
 */
public record FieldView(
        String id,
        String name,
        String summary,
        String cop,
        String metamodel,
        String outputs,
        String measure,
        String file,
        String failure,
        List<String> warnings,
        String advice,
        Map<String, Figure> figures,
        Map<String, Figure> shares,
        Map<String, ReportTable> tables,
        OtherRunsView others) {
    /** The shares of so many inputs are pictured. The viewer and the VTU file have all. */
    private static final int MOST_SHARES = 4;

    /** An input with less than this share everywhere makes a picture of one colour. */
    private static final double LEAST_SHARE = 0.1;

    /** With more fields than this, or for a region, only the main maps are pictured. */
    private static final int MOST_IN_FULL = 3;

    private static final Set<FieldMaps.Kind> MAIN =
            Set.of(FieldMaps.Kind.SD, FieldMaps.Kind.LEADING, FieldMaps.Kind.BEYOND_LIMITS);
    private static final Set<FieldMaps.Kind> FURTHER =
            Set.of(FieldMaps.Kind.MEAN, FieldMaps.Kind.COP, FieldMaps.Kind.MISSING);

    static FieldView of(Source source, String name) {
        ResponseResult result = source.result(name);
        ShownField field = source.field(name);
        FieldResult.Details details = field.result.details();
        boolean inFull = field.result.regionOf() == null
                && source.results().allFields().values().stream()
                                .filter(each -> each.regionOf() == null)
                                .count()
                        <= MOST_IN_FULL;
        Map<String, Figure> figures = new LinkedHashMap<>();
        field.maps.layers().stream()
                .filter(layer -> details.status() == Status.CONSTANT
                        ? layer.kind() == FieldMaps.Kind.MEAN
                        : MAIN.contains(layer.kind()) || (inFull && FURTHER.contains(layer.kind())))
                .forEach(layer ->
                        figures.put(key(layer), new Figure(source.id(name) + "-" + key(layer), field.picture(layer))));
        Map<String, Figure> shares = new LinkedHashMap<>();
        leadingShares(field)
                .limit(inFull ? MOST_SHARES : 0)
                .forEach(layer -> shares.put(
                        layer.input(), new Figure(source.id(name) + "-share-" + shares.size(), field.picture(layer))));
        Map<String, ReportTable> tables = new HashMap<>(WholeCurveView.tables(source, name));
        if (!details.hotSpots().isEmpty()) {
            tables.put("hotSpots", hotSpots(field));
        }
        return new FieldView(
                source.id(name),
                name,
                details.summary(),
                WholeCurveView.cop(result),
                details.metamodel(),
                Wording.count(details.points(), details.mesh().location()),
                List.of("their spacing", "length", "area", "volume")
                        .get(details.mesh().dimension()),
                details.file(),
                FailureLines.of(source.results()).getOrDefault(StudyCurve.margin(name), ""),
                details.warnings(),
                result.noise() == null ? "" : result.noise().advice(),
                figures,
                shares,
                tables,
                OtherRunsView.of(result));
    }

    static String key(FieldMaps.Layer layer) {
        return layer.kind().name().toLowerCase(Locale.ROOT);
    }

    /** By their largest share anywhere, since the input that rules a notch may count for little over the whole part. */
    static Stream<FieldMaps.Layer> leadingShares(ShownField field) {
        ToDoubleFunction<FieldMaps.Layer> largest = layer ->
                Arrays.stream(layer.values()).filter(Double::isFinite).max().orElse(0);
        return field.maps.layers().stream()
                .filter(layer -> layer.kind() == FieldMaps.Kind.SHARE && largest.applyAsDouble(layer) >= LEAST_SHARE)
                .sorted(Comparator.comparingDouble(layer -> -largest.applyAsDouble(layer)));
    }

    static ReportTable hotSpots(ShownField field) {
        FieldResult.Details details = field.result.details();
        List<FieldResult.HotSpot> spots = details.hotSpots();
        double extent = Geometry.extent(field.domain.sites());
        String unit = details.unit().isEmpty() ? "" : " [" + details.unit() + "]";
        return ReportTable.of(
                IntStream.range(0, spots.size()).mapToObj(k -> {
                    FieldResult.HotSpot spot = spots.get(k);
                    Double cop = spot.cop();
                    return List.of(
                            Cell.of(k + 1).styled("strong"),
                            Cell.of(Wording.point(Vectors.of(spot.place()), extent))
                                    .with(details.mesh().location() + " " + spot.id()),
                            Cell.of(String.join(" and ", spot.peaks())),
                            Cell.of(NumberText.measured(spot.mean(), spot.sd() / 10)),
                            Cell.of(NumberText.significant(spot.sd(), 3)),
                            cop == null ? Cell.NONE : Cell.of(NumberText.cop(cop)),
                            spot.drivers().isEmpty() ? Cell.of("none found").styled("faint") : Cell.of(drivers(spot)));
                }),
                ReportTable.text("", 4),
                ReportTable.text("Place", 21),
                ReportTable.text("Peak of", 10),
                ReportTable.number("Mean" + unit, 11),
                ReportTable.number("Sd" + unit, 10),
                ReportTable.number("CoP", 8),
                ReportTable.text("Drivers", 36));
    }

    private static String drivers(FieldResult.HotSpot spot) {
        return spot.drivers().entrySet().stream()
                .map(driver -> driver.getKey() + "\u00a0"
                        + NumberText.percent(driver.getValue().index()) + "\u00a0("
                        + Phrases.percentRange(driver.getValue().interval())
                                .replace("%", "")
                                .replace(' ', '\u00a0') + ")")
                .collect(Collectors.joining(", "));
    }

    Stream<Figure> allFigures() {
        return Stream.concat(figures.values().stream(), shares.values().stream());
    }
}
