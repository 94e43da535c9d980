package dev.prognosis.internal.format;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.GitLeftovers;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.values.Interval;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Reads a stored file. Fields that a later version added are passed over; a missing one is an error. */
final class RecordReader {
    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    // The nodes of a field are one text.
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .annotationIntrospector(new Words())
            .addModule(new SimpleModule().addDeserializer(Interval.class, new TwoEnds()))
            .addMixIn(Predictor.class, ByForm.class)
            .registerSubtypes(StoredNames.FORMS.entrySet().stream()
                    .map(form -> new NamedType(form.getKey(), form.getValue()))
                    .toArray(NamedType[]::new))
            .build();

    /** Jackson's own reading of a record from an array would pass over a third number. */
    private static final class TwoEnds extends JsonDeserializer<Interval> {
        @Override
        public Interval deserialize(JsonParser json, DeserializationContext context) throws IOException {
            double[] ends = context.readValue(json, double[].class);
            return ends.length == 2
                    ? new Interval(ends[0], ends[1])
                    : context.reportInputMismatch(Interval.class, "an interval has two ends");
        }
    }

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

    /** {@code kind} is the file's usual name, and {@code repair} the remedy for a damaged one. */
    static <T> T read(
            Path file, Class<T> type, String kind, int newestFormat, String repair, BiConsumer<T, Place> check) {
        String remedy = "; give a " + kind + " that `analyze` wrote";
        Place root = new Place(file, "", repair);
        GitLeftovers.refusePointer(file);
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
            T value = bound(tree, type, kind, root);
            check.accept(value, root);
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

    private static <T> T bound(JsonNode tree, Class<T> type, String kind, Place root) throws JsonProcessingException {
        try {
            T value = MAPPER.treeToValue(tree, type);
            Optional<Deque<Object>> missing = RecordShape.missing(value);
            if (missing.isPresent()) {
                Object last = missing.get().removeLast();
                String within = place(root, missing.get()).path();
                throw new BadInputException(
                        root.file(),
                        "this is no whole " + kind + ", as "
                                + (last instanceof Integer ? "entry " + last : Wording.quoted(last.toString()))
                                + " is missing" + (within.isEmpty() ? "" : " from `" + within + "`") + "; "
                                + root.remedy());
            }
            return value;
        } catch (JsonMappingException e) {
            Place place = place(
                    root,
                    e.getPath().stream()
                            .<Object>map(step -> step.getFieldName() == null ? step.getIndex() : step.getFieldName())
                            .toList());
            throw new BadInputException(
                    root.file(),
                    "this is no " + kind + ", or a damaged one, as `" + place.path()
                            + "` is missing or of the wrong kind or size; " + root.remedy());
        }
    }

    private static Place place(Place root, Collection<Object> steps) {
        Place place = root;
        for (Object step : steps) {
            place = step instanceof Integer index ? place.at(index) : place.at(step.toString());
        }
        return place;
    }
}
