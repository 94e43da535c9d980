package dev.prognosis.internal.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.prognosis.internal.error.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a stored file. Fields that a later version added are passed over; a missing one is an error. */
final class RecordReader {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .build();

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
