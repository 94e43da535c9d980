package dev.prognosis.internal.format;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.values.Interval;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Reads a stored file. Fields that a later version added are passed over; a missing one is an error. */
final class RecordReader {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .annotationIntrospector(new Words())
            .addMixIn(Interval.class, AsArray.class)
            .addMixIn(Predictor.class, ByForm.class)
            .registerSubtypes(StoredNames.FORMS.entrySet().stream()
                    .map(form -> new NamedType(form.getKey(), form.getValue()))
                    .toArray(NamedType[]::new))
            .build();

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"low", "high"})
    private interface AsArray {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = StoredNames.FORM)
    private interface ByForm {}

    private static final class Words extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public String[] findEnumValues(
                MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
            return Arrays.stream(constants).map(StoredNames::word).toArray(String[]::new);
        }
    }

    private RecordReader() {}

    /** {@code kind} is the file's usual name, for messages. */
    static <T> T read(Path file, Class<T> type, String kind, int newestFormat) {
        String remedy = "; give a " + kind + " that `analyze` wrote";
        try (InputStream stream = Files.newInputStream(file)) {
            JsonNode tree = MAPPER.readTree(stream);
            if (!tree.path("format").isInt() || tree.path("format").intValue() < 1) {
                throw new BadInputException(file, "this is no " + kind + ", as it has no `format`" + remedy);
            }
            if (tree.path("format").intValue() > newestFormat) {
                throw new BadInputException(
                        file,
                        "its format is " + tree.path("format") + ", and this version reads up to " + newestFormat
                                + "; use a newer Prognosis");
            }
            T value = MAPPER.treeToValue(tree, type);
            Optional<String> missing = RecordShape.missing(value);
            if (missing.isPresent()) {
                throw new BadInputException(
                        file, "this is no whole " + kind + ", as `" + missing.get() + "` is missing" + remedy);
            }
            return value;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            throw new BadInputException(file, line, "this is no " + kind + ", or a damaged one" + remedy);
        } catch (java.io.CharConversionException e) {
            throw new BadInputException(file, "this is no " + kind + ", as it is no text" + remedy);
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }
}
