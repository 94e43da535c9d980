package dev.prognosis.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.prognosis.internal.chart.Camera;
import dev.prognosis.internal.chart.ColourScale;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Skin;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.modal.FactoredModel;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Status;
import dev.prognosis.internal.write.export.ModelSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the page's viewer needs of one field: its skin, with the maps and the modes on it, in little-endian binary. */
final class FieldScript {
    /** For all fields together, before base64. With the pictures and the fonts, the page stays under 10 MB. */
    private static final int MOST_BYTES = 4_000_000;

    /** A browser turns a skin of so many points smoothly without a graphics card. */
    private static final int MOST_POINTS = 40_000;

    /** Fewer points show no part, whatever the room. */
    private static final int LEAST_POINTS = 500;

    private final Source source;
    private final String name;
    private final ShownField field;
    private final Optional<ResponseModel> model;
    private final Optional<FactoredModel> factored;
    private final Skin skin;

    /** The outputs that the skin shows, and the hot spots. */
    private final int[] shown;

    FieldScript(Source source, String name, Model models) {
        this.source = source;
        this.name = name;
        field = source.field(name);
        model = Optional.ofNullable(models.responses().get(name))
                .filter(any -> source.result(name).status() == Status.OK);
        factored = model.map(known -> FactoredModel.of(known.modal()));
        int perOutput = Float.BYTES * (field.maps.layers().size() + 5)
                + Short.BYTES * factored.map(FactoredModel::modes).orElse(0);
        int room = MOST_BYTES / source.results().allFields().size();
        int most = MOST_POINTS;
        Skin thinned = field.skin.decimated(most, field.spots);
        while (most > LEAST_POINTS
                && (long) outputs(thinned).length * perOutput
                                + 4L * thinned.points().length
                                + 8L * thinned.corners().length
                        > room) {
            most = Math.min(most, thinned.points().length / 3) / 2;
            thinned = field.skin.decimated(most, field.spots);
        }
        skin = thinned;
        shown = outputs(skin);
    }

    private int[] outputs(Skin some) {
        return IntStream.concat(Arrays.stream(some.outputs()), Arrays.stream(field.spots))
                .sorted()
                .distinct()
                .toArray();
    }

    /** A JavaScript function from the inputs to the scores of the modes, or null. */
    String scores() {
        return factored.map(known -> ModelSource.script(known.varying())).orElse("null");
    }

    void write(JsonGenerator json) throws IOException {
        Camera camera = field.views.get(0).camera();
        json.writeStartObject();
        json.writeStringField("id", source.id(name));
        json.writeStringField("unit", field.result.details().unit());
        json.writeStringField("location", field.result.details().mesh().location());
        json.writeBooleanField("thinned", skin.triangles() < field.skin.triangles());
        ScriptData.numbers(json, "camera", Fields.joined(new double[][] {
            camera.right(), camera.up(), camera.towards(), {camera.width(), camera.height()}
        }));
        ScriptData.numbers(json, "origin", camera.centre());
        json.writeBinaryField("points", floats(about(skin.points(), camera.centre())));
        json.writeBinaryField("sites", floats(about(Geometry.pick(field.domain.sites(), shown), camera.centre())));
        json.writeBinaryField("ids", whole(Arrays.stream(shown).map(field.domain::id)));
        json.writeBinaryField("corners", whole(Arrays.stream(skin.corners())));
        json.writeBinaryField(
                "slots", whole(Arrays.stream(skin.outputs()).map(output -> Arrays.binarySearch(shown, output))));
        ScriptData.numbers(
                json,
                "spots",
                Arrays.stream(field.spots)
                        .mapToDouble(output -> Arrays.binarySearch(shown, output))
                        .toArray());
        ScriptData.texts(json, "inputs", field.maps.inputs());
        json.writeArrayFieldStart("maps");
        for (FieldMaps.Layer layer : field.maps.layers()) {
            json.writeStartObject();
            json.writeStringField("kind", FieldView.key(layer));
            json.writeStringField("title", layer.title());
            json.writeStringField("unit", field.unit(layer));
            write(json, field.colours(layer));
            json.writeBinaryField("values", floats(Vectors.pick(layer.values(), shown)));
            json.writeEndObject();
        }
        json.writeEndArray();
        if (factored.isPresent()) {
            writePrediction(json, factored.get());
        }
        json.writeEndObject();
    }

    /** Modes have 16 bits, which is finer than any colour or reading. */
    private void writePrediction(JsonGenerator json, FactoredModel known) throws IOException {
        double[] reference = Vectors.tabulate(source.inputs().size(), source::median);
        json.writeObjectFieldStart("prediction");
        write(json, field.predictionColours());
        json.writeBinaryField(
                "offset",
                floats(Vectors.pick(model.orElseThrow().known(known.offset(Matrices.column(reference))), shown)));
        byte[] bytes = new byte[Short.BYTES * known.modes() * shown.length];
        ByteBuffer modes = buffer(bytes);
        double[] steps = new double[known.modes()];
        for (int k = 0; k < steps.length; k++) {
            double[] mode = Vectors.pick(known.vectors()[k], shown);
            steps[k] = Math.max(Sample.max(Vectors.map(mode, Math::abs)), Double.MIN_NORMAL) / Short.MAX_VALUE;
            for (double value : mode) {
                modes.putShort((short) Math.round(value / steps[k]));
            }
        }
        ScriptData.numbers(json, "steps", steps);
        json.writeBinaryField("modes", bytes);
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, ColourScale scale) throws IOException {
        ScriptData.numbers(json, "edges", scale.edges());
        json.writeFieldName("colours");
        json.writeArray(scale.colours(), 0, scale.colours().length);
        ScriptData.texts(json, "labels", scale.labels());
        json.writeBooleanField("categorical", scale.categorical());
        json.writeStringField("none", scale.none());
    }

    private static double[] about(double[] points, double[] origin) {
        return Vectors.tabulate(points.length, k -> points[k] - origin[k % 3]);
    }

    private static byte[] floats(double[] values) {
        return whole(Arrays.stream(values).mapToInt(value -> Float.floatToIntBits((float) value)));
    }

    private static byte[] whole(IntStream values) {
        int[] all = values.toArray();
        byte[] bytes = new byte[Integer.BYTES * all.length];
        buffer(bytes).asIntBuffer().put(all);
        return bytes;
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
