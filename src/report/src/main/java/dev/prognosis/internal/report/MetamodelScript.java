package dev.prognosis.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.LimitSegment;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.write.export.SharedRuns;
import dev.prognosis.internal.write.export.VarianceSource;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The metamodels that the page evaluates: of each number, of each curve, and of each field at its hot spots. */
final class MetamodelScript {
    /** For the numbers together, and again for the curves and fields, so that the page still opens. */
    private static final int MOST_CHARACTERS = 12 << 20;

    /** The values of all curves' modes take about half of those characters. Beyond it a curve is thinned. */
    private static final int MOST_CURVE_VALUES = 600_000;

    private final Source source;
    private final Model model;
    private final StringJoiner scripts = new StringJoiner(",\n", "[", "]");

    /** Of each response whose metamodel is on the page. */
    private final Map<String, int[]> outputs = new HashMap<>();

    private SharedRuns runs;
    private long ofNumbers;
    private long ofOthers;
    private int omitted;

    MetamodelScript(Source source, Model model) {
        this.source = source;
        this.model = model;
        runs = new SharedRuns(source.columns());
        for (String name : source.all().keySet()) {
            ResponseModel own = model.responses().get(name);
            scripts.add(own == null ? "null" : own.support().isNumber() ? number(name, own) : modal(name, own));
        }
    }

    /** A JavaScript expression for an array with each response's metamodel, or null. */
    String expression() {
        return "(() => {\n" + VarianceSource.library() + runs.declaration() + "return " + scripts + ";\n})()";
    }

    /** How many were left out to keep the page small enough to open. */
    int omitted() {
        return omitted;
    }

    private String number(String name, ResponseModel own) {
        SharedRuns extended = runs.copy();
        String script = VarianceSource.script(own.predictor(), extended);
        if (ofNumbers + script.length() + extended.mostCharacters() > MOST_CHARACTERS) {
            omitted++;
            return "null";
        }
        runs = extended;
        ofNumbers += script.length();
        outputs.put(name, new int[1]);
        return script;
    }

    private String modal(String name, ResponseModel own) {
        int[] shown = source.results()
                .curve(name)
                .map(curve -> positions(own.modal(), curve))
                .orElseGet(() -> Arrays.stream(source.field(name).spots)
                        .filter(spot -> !Double.isNaN(own.floor()[spot]))
                        .toArray());
        if (shown.length == 0) {
            return "null";
        }
        int digits = RunScript.digits(source.runs().response(name).values());
        String script = VarianceSource.script(own.modal().rounded(shown, value -> Digits.rounded(value, digits)));
        if (ofOthers + script.length() > MOST_CHARACTERS) {
            omitted++;
            return "null";
        }
        ofOthers += script.length();
        outputs.put(name, shown);
        return script;
    }

    /** All that there is room for, and those at which any run has its peak or its trough. */
    private int[] positions(ModalModel modal, CurveResult.Details curve) {
        int room = MOST_CURVE_VALUES
                / source.results().wholeCurves().size()
                / Math.max(
                        1,
                        modal.fields().mapToInt(field -> field.modes().length).sum());
        return Thinning.keeping(
                modal.outputs(),
                Math.max(Segments.MOST, room),
                IntStream.concat(
                        IntStream.of(modal.outputs() - 1),
                        Stream.ofNullable(curve.all())
                                .flatMap(all -> all.runs().stream())
                                .flatMapToInt(run -> Thinning.extremes(Vectors.of(run.values())))));
    }

    /** What turns a response's variance into a prediction range, and what makes a point an extrapolation. */
    void write(JsonGenerator json, String name) throws IOException {
        int[] shown = outputs.get(name);
        if (shown == null) {
            return;
        }
        ResponseModel own = model.response(name);
        ScriptData.numbers(json, "floor", Vectors.pick(own.floor(), shown));
        ScriptData.numbers(json, "multipliers", Vectors.pick(own.multipliers(), shown));
        ScriptData.whole(json, "reads", own.surrogate().inputs());
        json.writeArrayFieldStart("unseen");
        for (int j = 0; j < model.inputs().size(); j++) {
            for (int level : model.inputs().get(j).unseenBy(name)) {
                json.writeArray(new int[] {j, level}, 0, 2);
            }
        }
        json.writeEndArray();
        if (source.results().field(name).isPresent()) {
            ShownField field = source.field(name);
            List<String> places = Arrays.stream(shown)
                    .mapToObj(spot -> "hot spot " + (IntArrays.find(field.spots, spot) + 1) + ", "
                            + field.result.details().mesh().location() + " " + field.domain.id(spot))
                    .toList();
            ScriptData.texts(json, "places", places);
        } else if (!own.support().isNumber()) {
            double[] positions = Vectors.pick(own.support().positions(), shown);
            ScriptData.numbers(json, "positions", positions);
            ResponseCurve curve =
                    Objects.requireNonNull(source.results().curves().get(name));
            writeLimit(json, "lowerAlong", curve, false, positions);
            writeLimit(json, "upperAlong", curve, true, positions);
        }
    }

    /** At each position, the stricter one at a step, or null. */
    private static void writeLimit(
            JsonGenerator json, String field, ResponseCurve curve, boolean upper, double[] positions)
            throws IOException {
        List<List<Double>> corners =
                curve.limits() == null ? null : curve.limits().get(upper ? "max" : "min");
        if (corners == null) {
            return;
        }
        List<String> log = Objects.requireNonNullElse(curve.log(), List.of());
        List<LimitSegment> segments = LimitSegment.between(corners, upper, log.contains("axis"), log.contains("value"));
        json.writeArrayFieldStart(field);
        for (double position : positions) {
            OptionalDouble limit = segments.stream()
                    .filter(segment -> segment.from() <= position && position <= segment.to())
                    .mapToDouble(segment -> segment.at(position))
                    .reduce(upper ? Math::min : Math::max);
            if (limit.isPresent()) {
                json.writeNumber(limit.getAsDouble());
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }
}
