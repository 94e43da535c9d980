package dev.prognosis.internal.write;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Points;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.Prediction;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model's predictions at a table of points, as CSV, with warnings where they cannot be trusted. */
public record PredictionTable(String csv, List<String> warnings) {
    /** A number as text, in the copies that a growing table makes of it. */
    private static final long BYTES_PER_CELL = 80;

    /** Of one curve or field where it is named, and else of all numbers. */
    public static PredictionTable of(
            Path modelFile, Path pointsFile, @Nullable String curve, @Nullable String field, @Nullable String bound) {
        if (curve != null && field != null) {
            throw new BadInputException("a table holds one curve or one field; leave out --curve or --field");
        }
        if (field != null) {
            return ofOutputs(modelFile, pointsFile, "field", field, bound);
        }
        if (curve == null && bound != null) {
            throw new BadInputException(
                    "a bound goes with a curve or a field, as the table of numbers has both; name one with --curve or --field (-Dprognosis.curve, -Dprognosis.field)");
        }
        return curve == null ? of(modelFile, pointsFile) : ofOutputs(modelFile, pointsFile, "curve", curve, bound);
    }

    public static PredictionTable of(Path modelFile, Path pointsFile) {
        Model model = usableModel(modelFile);
        if (model.numbers().isEmpty()) {
            throw new BadInputException(
                    modelFile,
                    model.curves().isEmpty()
                            ? "this model has only fields; choose one of "
                                    + Wording.listed(model.fields().keySet()) + " with --field"
                            : "this model has only curves" + (model.fields().isEmpty() ? "" : " and fields")
                                    + "; choose one of "
                                    + Wording.listed(model.curves().keySet()) + " with --curve");
        }
        Points points = Points.read(pointsFile, model);
        int count = points.columns()[0].length;
        Set<String> taken = new HashSet<>(model.numbers().keySet());
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        if (!points.ids().isEmpty()) {
            columns.put(CsvTables.unused("id", taken), points.ids()::get);
        }
        List<String> warnings = new ArrayList<>(points.warnings());
        warnings.addAll(omissions(model));
        Consumer<PointFlag> flagged = flag -> {
            columns.put(CsvTables.unused(flag.column(), taken), i -> flag.raised()[i]);
            flag.warning(points.ids()).ifPresent(warnings::add);
        };
        model.numbers().forEach((name, metamodel) -> {
            Prediction prediction = Parallel.onAllCores(() -> model.predict(name, points.columns()));

            columns.put(name, i -> prediction.value()[i]);
            columns.put(CsvTables.unused(name + "_low", taken), i -> prediction.low()[i]);
            columns.put(CsvTables.unused(name + "_high", taken), i -> prediction.high()[i]);
            flagged.accept(PointFlag.extrapolated(model, name, points));
            if (metamodel.cop() == 0
                    && count > 0
                    && prediction.low()[0] < prediction.high()[0]) {
                warnings.add(Wording.quoted(name)
                        + ": no input explains this response, so its prediction is only the mean of the runs");
            }
        });
        PointFlag.ofDesigns(model, points, modelFile).forEach(flagged);
        CsvWriter table = new CsvWriter().row(List.copyOf(columns.keySet()));
        for (int i = 0; i < count; i++) {
            int point = i;
            table.row(
                    columns.values().stream().map(column -> column.apply(point)).toList());
        }
        return new PredictionTable(table.text(), warnings);
    }

    /** A point a row, under a header of a curve's positions or a field's nodes. {@code bound} is {@code low} or {@code high} for an end of the interval. */
    private static PredictionTable ofOutputs(
            Path modelFile, Path pointsFile, String kind, String name, @Nullable String bound) {
        Model model = usableModel(modelFile);
        Map<String, ResponseModel> known = kind.equals("curve") ? model.curves() : model.fields();
        ResponseModel response = known.get(name);
        if (response == null) {
            throw new BadInputException(
                    modelFile,
                    "there is no metamodel of a " + kind + " " + Wording.quoted(name) + "; "
                            + (known.isEmpty()
                                    ? "see results.json for the study's " + kind + "s"
                                    : Wording.suggestion(name, known.keySet())));
        }
        Points points = Points.read(pointsFile, model);
        Support support = response.support();
        int count = points.columns()[0].length;
        long needed = BYTES_PER_CELL * count * support.size();
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw Limits.heapPassed(
                    pointsFile,
                    count + " points of " + support.size() + " values each",
                    needed,
                    Runtime.getRuntime().maxMemory(),
                    "predict fewer at a time");
        }
        CsvWriter table = new CsvWriter()
                .row(row(
                        points.ids().isEmpty() ? List.of() : List.of("id"),
                        support.domain()
                                .map(domain -> Vectors.tabulate(domain.size(), domain::id))
                                .orElse(support.positions())));
        double[][] rows = Fields.split(
                Parallel.onAllCores(() -> bound == null
                        ? Parallel.byStretch(points.columns(), response.surrogate()::predict)
                        : bound(response, points, bound, modelFile)),
                support.size());
        for (int i = 0; i < count; i++) {
            table.row(row(
                    points.ids().isEmpty() ? List.of() : List.of(points.ids().get(i)), response.known(rows[i])));
        }
        List<String> warnings = new ArrayList<>(points.warnings());
        Stream.concat(
                        Stream.of(PointFlag.extrapolated(model, name, points)),
                        PointFlag.ofDesigns(model, points, modelFile).stream())
                .forEach(flag -> flag.warning(points.ids()).ifPresent(warnings::add));
        return new PredictionTable(table.text(), warnings);
    }

    private static double[] bound(ResponseModel curve, Points points, String bound, Path modelFile) {
        if (!List.of("low", "high").contains(bound)) {
            throw new BadInputException("there is no bound " + Wording.quoted(bound) + "; choose low or high");
        }
        if (!curve.hasIntervals()) {
            throw new BadInputException(
                    modelFile, "this curve was stored without its intervals; analyse the study again");
        }
        Prediction prediction = curve.predict(points.columns());
        return bound.equals("low") ? prediction.low() : prediction.high();
    }

    private static List<Object> row(List<String> id, double[] values) {
        return Stream.<Object>concat(id.stream(), Arrays.stream(values).boxed()).toList();
    }

    private static Model usableModel(Path file) {
        return usable(StoredFiles.readModel(file), file);
    }

    /** The model of this file, if it can predict at least one response. */
    public static Model usable(Model model, Path file) {
        if (model.responses().isEmpty() || model.inputs().isEmpty()) {
            throw new BadInputException(
                    file, "no response has a metamodel; see results.json for why, and analyse more runs");
        }
        return model;
    }

    /** A warning that names the responses without a metamodel, if there are any. */
    public static List<String> omissions(Model model) {
        return model.omitted().isEmpty()
                ? List.of()
                : List.of("Left out for want of a metamodel: " + Wording.listed(model.omitted())
                        + "; results.json says why");
    }
}
