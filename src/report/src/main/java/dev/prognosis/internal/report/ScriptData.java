package dev.prognosis.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.UnsolvedRegion;
import dev.prognosis.internal.values.Status;
import dev.prognosis.internal.write.RunTable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the page's scripts work on.
 *
 * @param json the inputs, responses and runs; it holds no {@code <}, so it cannot end its script element
 * @param models a JavaScript expression for an array with each response's metamodel, or null
 * @param fields the same for the scores of each field
 * @param omitted the metamodels that were left out to keep the page small enough to open
 * @param constraints the texts of those between the inputs
 */
public record ScriptData(String json, String models, String fields, int omitted, List<String> constraints) {
    static ScriptData of(Source source, Model model) {
        MetamodelScript metamodels = new MetamodelScript(source, model);
        RunScript runs = new RunScript(source);
        List<FieldScript> fields = source.results().allFields().keySet().stream()
                .map(name -> new FieldScript(source, name, model))
                .toList();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField(
                    "opening",
                    source.mostToSee()
                            .map(List.copyOf(source.all().keySet())::indexOf)
                            .orElse(0));
            runs.write(json);
            json.writeArrayFieldStart("inputs");
            for (int j = 0; j < source.inputs().size(); j++) {
                writeInput(json, source, j, model, runs);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("responses");
            for (String name : source.all().keySet()) {
                writeResponse(json, source, name, metamodels, runs);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("fields");
            for (FieldScript field : fields) {
                field.write(json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("unsolved");
            for (UnsolvedRegion region : model.unsolved()) {
                write(json, region);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ScriptData(
                text.toString().replace("<", "\\u003c"),
                metamodels.expression(),
                fields.stream().map(FieldScript::scores).collect(Collectors.joining(",\n", "[", "]")),
                metamodels.omitted(),
                model.constraints());
    }

    private static void writeInput(JsonGenerator json, Source source, int j, Model model, RunScript runs)
            throws IOException {
        double[] column = source.column(j);
        start(json, source.inputs().get(j));
        runs.writeValues(json, column);
        json.writeNumberField("min", Sample.min(column));
        json.writeNumberField("max", Sample.max(column));
        json.writeNumberField("reference", source.reference(j));
        if (j < model.inputs().size()) {
            ModelInput trained = model.inputs().get(j);
            numbers(json, "trained", new double[] {trained.min(), trained.max()});
        }
        if (source.discrete(j)) {
            numbers(json, "atoms", Arrays.stream(column).distinct().sorted().toArray());
        }
        json.writeEndObject();
    }

    private static void writeResponse(
            JsonGenerator json, Source source, String name, MetamodelScript metamodels, RunScript runs)
            throws IOException {
        ResponseResult result = source.result(name);
        RunTable.Outcomes outcomes = source.runs().response(name);
        Optional<CurveResult.Details> curve = source.results().curve(name);
        start(json, source.response(name));
        json.writeStringField("id", source.id(name));
        json.writeStringField("kind", outcomes.number() ? "number" : curve.isPresent() ? "curve" : "field");
        json.writeBooleanField("explained", result.status() == Status.OK);
        json.writeStringField(
                "cop", result.status().analysed() ? NumberText.cop(result.cop()) : Phrases.status(result.status()));
        whole(json, "used", source.used(name));
        Optional<FieldResult> field = source.results().field(name);
        optional(json, "lower", field.isPresent() ? field.get().lowerLimit() : result.lowerLimit());
        optional(json, "upper", field.isPresent() ? field.get().upperLimit() : result.upperLimit());
        runs.writeValues(json, outcomes.values());
        runs.write(json, "predicted", outcomes.predicted());
        runs.write(json, "residuals", outcomes.residuals());
        metamodels.write(json, name);
        if (curve.isPresent()) {
            writeCurve(json, source, name, curve.get());
        }
        json.writeEndObject();
    }

    private static void writeCurve(JsonGenerator json, Source source, String name, CurveResult.Details details)
            throws IOException {
        ResponseCurve curve = Objects.requireNonNull(source.results().curves().get(name));
        CurveResult.Along along = details.along();
        json.writeObjectFieldStart("curve");
        json.writeStringField("axis", curve.axis());
        json.writeStringField("axisUnit", curve.unit());
        json.writeNumberField("points", details.points());
        texts(json, "log", Objects.requireNonNullElse(curve.log(), List.of()));
        numbers(json, "positions", Vectors.of(along.positions()));
        numbers(json, "low", Vectors.of(along.low()));
        numbers(json, "high", Vectors.of(along.high()));
        numbers(json, "sd", Vectors.of(along.sd()));
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, UnsolvedRegion region) throws IOException {
        json.writeStartObject();
        json.writeNumberField("largestScore", UnsolvedRegion.LARGEST_SCORE);
        json.writeArrayFieldStart("terms");
        for (UnsolvedRegion.Term term : region.terms()) {
            json.writeStartObject();
            json.writeStringField("shape", term.shape().name().toLowerCase(Locale.ROOT));
            json.writeNumberField("input", term.input());
            json.writeNumberField("centre", term.centre());
            json.writeNumberField("scale", term.scale());
            numbers(json, "quantiles", term.quantiles());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("planes");
        for (UnsolvedRegion.Plane plane : region.planes()) {
            json.writeStartObject();
            numbers(json, "weights", plane.weights());
            json.writeNumberField("threshold", plane.threshold());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void start(JsonGenerator json, Variable variable) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", variable.name());
        json.writeStringField("brief", variable.brief());
        json.writeStringField("unit", variable.unit());
        texts(json, "levels", variable.levels());
        texts(json, "briefLevels", variable.briefLevels());
    }

    private static void optional(JsonGenerator json, String field, @Nullable Double number) throws IOException {
        if (number != null) {
            json.writeNumberField(field, number);
        }
    }

    static void numbers(JsonGenerator json, String field, double[] numbers) throws IOException {
        json.writeFieldName(field);
        json.writeArray(numbers, 0, numbers.length);
    }

    static void whole(JsonGenerator json, String field, int[] numbers) throws IOException {
        json.writeFieldName(field);
        json.writeArray(numbers, 0, numbers.length);
    }

    static void texts(JsonGenerator json, String field, List<String> texts) throws IOException {
        json.writeFieldName(field);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
