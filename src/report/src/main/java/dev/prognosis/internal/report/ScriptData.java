package dev.prognosis.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.Status;
import dev.prognosis.internal.write.export.ModelSource;
import dev.prognosis.internal.write.export.SharedRuns;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * What the page's scripts work on.
 *
 * @param json the inputs, responses and runs; it holds no {@code <}, so it cannot end its script element
 * @param models a JavaScript expression for an array with each response's metamodel, or null
 * @param curves the same for the curves that are responses of their own
 * @param fields the same for the scores of each field
 * @param omitted the metamodels that were left out to keep the page small enough to open
 */
public record ScriptData(String json, String models, String curves, String fields, int omitted) {
    private static final int MOST_MODEL_CHARACTERS = 12 << 20;
    private static final MathContext RUN_DIGITS = new MathContext(7);

    static ScriptData of(Source source, Model model) {
        StringJoiner curves = new StringJoiner(",\n", "[", "]");
        for (String name : source.results().wholeCurves().keySet()) {
            String script = Optional.ofNullable(model.responses().get(name))
                    .filter(any -> source.result(name).status() == Status.OK)
                    .map(curve -> ModelSource.script(
                            curve.modal().coarse(value -> Digits.rounded(value, RUN_DIGITS.getPrecision()))))
                    .orElse("");
            curves.add(script.isEmpty() || curves.length() + script.length() > MOST_MODEL_CHARACTERS ? "null" : script);
        }
        StringJoiner models = new StringJoiner(",\n", "[", "]");
        SharedRuns runs = new SharedRuns(source.columns());
        int omitted = 0;
        for (String response : source.results().responses().keySet()) {
            SharedRuns extended = runs.copy();
            String script = source.result(response).status() == Status.OK
                    ? ModelSource.script(model.response(response).predictor(), extended)
                    : "";
            boolean fits = models.length() + script.length() + extended.mostCharacters() <= MOST_MODEL_CHARACTERS;
            runs = fits ? extended : runs;
            omitted += fits ? 0 : 1;
            models.add(script.isEmpty() || !fits ? "null" : script);
        }
        List<FieldScript> fields = source.results().allFields().keySet().stream()
                .map(name -> new FieldScript(source, name, model))
                .toList();
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            write(json, source, fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ScriptData(
                text.toString().replace("<", "\\u003c"),
                "(() => {\n" + runs.declaration() + "return " + models + ";\n})()",
                curves.toString(),
                fields.stream().map(FieldScript::scores).collect(Collectors.joining(",\n", "[", "]")),
                omitted);
    }

    private static void write(JsonGenerator json, Source source, List<FieldScript> fields) throws IOException {
        json.writeStartObject();
        texts(json, "ids", source.drawnIds());
        json.writeNumberField(
                "opening",
                source.mostToSee()
                        .map(List.copyOf(source.results().responses().keySet())::indexOf)
                        .orElse(0));
        json.writeArrayFieldStart("inputs");
        for (int i = 0; i < source.inputs().size(); i++) {
            start(json, source.inputs().get(i));
            json.writeNumberField("min", Arrays.stream(source.column(i)).min().orElse(0));
            json.writeNumberField("max", Arrays.stream(source.column(i)).max().orElse(0));
            if (source.discrete(i)) {
                double[] atoms =
                        Arrays.stream(source.column(i)).distinct().sorted().toArray();
                json.writeFieldName("atoms");
                json.writeArray(atoms, 0, atoms.length);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("responses");

        for (String name : source.results().responses().keySet()) {
            start(json, source.response(name));
            json.writeStringField("cop", NumberText.cop(source.result(name).cop()));
            int[] used = source.used(name);
            json.writeFieldName("used");
            json.writeArray(used, 0, used.length);
            double[] reference = source.plots(name).map(Plots::reference).orElse(new double[0]);
            json.writeFieldName("reference");
            json.writeArray(reference, 0, reference.length);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("fields");
        for (FieldScript field : fields) {
            field.write(json);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("curves");
        for (Map.Entry<String, CurveResult.Details> curve :
                source.results().wholeCurves().entrySet()) {
            write(json, source, curve.getKey(), curve.getValue());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Source source, String name, CurveResult.Details details)
            throws IOException {
        ResponseCurve curve = Objects.requireNonNull(source.results().curves().get(name));
        CurveResult.Along along = details.along();

        json.writeStartObject();
        json.writeStringField("id", source.id(name));
        texts(json, "names", List.of(curve.axis(), name));
        texts(json, "units", List.of(curve.unit(), details.unit()));
        texts(json, "log", Objects.requireNonNullElse(curve.log(), List.of()));
        numbers(json, "positions", along.positions());
        numbers(json, "low", along.low());
        numbers(json, "high", along.high());
        numbers(json, "reference", details.reference());
        numbers(
                json,
                "used",
                Arrays.stream(source.used(name)).asDoubleStream().boxed().toList());
        json.writeEndObject();
    }

    private static void numbers(JsonGenerator json, String field, List<Double> numbers) throws IOException {
        json.writeFieldName(field);
        json.writeArray(Vectors.of(numbers), 0, numbers.size());
    }

    private static void start(JsonGenerator json, Variable variable) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", variable.name());
        json.writeStringField("unit", variable.unit());
        texts(json, "levels", variable.levels());
        json.writeArrayFieldStart("values");
        for (double value : variable.values()) {
            if (Double.isFinite(value)) {
                json.writeNumber(BigDecimal.valueOf(value).round(RUN_DIGITS));
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }

    static void texts(JsonGenerator json, String field, List<String> texts) throws IOException {
        json.writeFieldName(field);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}
