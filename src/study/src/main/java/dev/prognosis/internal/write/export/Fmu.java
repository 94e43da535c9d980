package dev.prognosis.internal.write.export;

import dev.prognosis.internal.surrogate.model.Model;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The metamodels as an FMI 2.0 unit for co-simulation. */
final class Fmu {
    /** The name of a unit whose model.json does not name its study. */
    private static final String UNNAMED = "prognosis";

    /** A title can be a sentence, and the identifier is part of a path, which Windows limits to 260 characters. */
    private static final int LONGEST_IDENTIFIER = 64;

    /** A fixed date keeps the archive the same from one export to the next. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final String name;
    private final FmuVariables variables;
    private final String evaluator;
    private final String guid;

    Fmu(@Nullable String study, Model model) {
        name = study == null || study.isBlank() ? UNNAMED : study;
        variables = FmuVariables.of(model);
        evaluator = ModelSource.evaluator(model);
        guid = UUID.nameUUIDFromBytes((name + evaluator + variables).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** The name as an identifier of C, which also names the unit's files. */
    String identifier() {
        String spelled = Transliteration.ascii(name);
        // Windows allows no file with the name of a device.
        boolean usable = spelled.matches("(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z].*");
        String identifier = usable ? spelled : "study_" + spelled;
        return identifier.substring(0, Math.min(LONGEST_IDENTIFIER, identifier.length()));
    }

    String source() {
        try (InputStream wrapper = Objects.requireNonNull(Fmu.class.getResourceAsStream("/dev/prognosis/fmi2.c"))) {
            return evaluator
                    + """

                    #if !defined(FMI2_FUNCTION_PREFIX) && !defined(FMI2_OVERRIDE_FUNCTION_PREFIX)
                    #define FMI2_FUNCTION_PREFIX %s_
                    #define OWN_PREFIX
                    #endif
                    #define GUID "%s"
                    enum { INPUTS = %s, OUTPUTS = %s };
                    static const double starts[] = {%s};
                    static const int levels[] = {%s};
                    static const char *const names[] = {%s};
                    """.formatted(
                                    identifier(),
                                    guid,
                                    variables.inputs().size(),
                                    variables.outputs().size(),
                                    ofEachInput(FmuVariables.Input::start),
                                    ofEachInput(FmuVariables.Input::levels),
                                    ofEachInput(input -> logged(input.name())))
                    + new String(wrapper.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String ofEachInput(Function<FmuVariables.Input, Object> figure) {
        return variables.inputs().stream().map(figure).map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** A C string of octal escapes, which no text can end early. In a message of FMI, a single # would start a reference. */
    private static String logged(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (byte unit : text.replace("#", "##").getBytes(StandardCharsets.UTF_8)) {
            literal.append("\\%03o".formatted(Byte.toUnsignedInt(unit)));
        }
        return literal + "\"";
    }

    /** {@code binaries} are by their paths in the archive. */
    byte[] archive(Map<String, byte[]> binaries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            Map<String, byte[]> files = new TreeMap<>(binaries);
            files.put("modelDescription.xml", FmuDescription.of(name, identifier(), guid, variables));
            files.put("sources/" + identifier() + ".c", source().getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException("writing to memory failed", e);
        }
        return bytes.toByteArray();
    }
}
