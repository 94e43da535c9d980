package dev.prognosis.internal.write.export;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.write.Overview;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The metamodels as an FMI 2.0 unit for co-simulation. Its variables are the inputs, the responses, and each point of each curve. */
final class Fmu {
    static final String IDENTIFIER = "prognosis";

    /** A fixed date keeps the archive the same from one export to the next. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Model model;
    private final String evaluator;
    private final String guid;

    /** The outputs' descriptions, by their names. */
    private final Map<String, String> outputs = new LinkedHashMap<>();

    Fmu(Model model) {
        this.model = model;
        evaluator = ModelSource.evaluator(model);
        model.numbers().forEach((name, response) -> output(name, response.unit(), response.cop()));
        model.curves()
                .forEach((name, curve) -> Arrays.stream(curve.support().positions())
                        .forEach(position ->
                                output(name + " at " + CsvWriter.number(position), curve.unit(), curve.cop())));
        guid = UUID.nameUUIDFromBytes((evaluator + outputs.keySet()).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private void output(String wanted, String unit, double cop) {
        String name = Overview.plain(wanted);
        while (outputs.containsKey(name)) {
            name += "_";
        }
        outputs.put(name, (unit.isEmpty() ? "" : "in " + unit + ", ") + "CoP " + Digits.percent(cop));
    }

    String source() {
        String starts = model.inputs().stream()
                .map(input -> String.valueOf(start(input)))
                .collect(Collectors.joining(", "));
        try (InputStream wrapper = Objects.requireNonNull(Fmu.class.getResourceAsStream("/dev/prognosis/fmi2.c"))) {
            return evaluator + "\n#define GUID \"" + guid + "\"\nenum { INPUTS = "
                    + model.inputs().size() + ", OUTPUTS = " + outputs.size() + " };\nstatic const double starts[] = {"
                    + starts + "};\n" + new String(wrapper.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double start(ModelInput input) {
        return input.levels().isEmpty() ? (input.min() + input.max()) / 2 : input.min();
    }

    /** {@code binaries} are by their paths in the archive. */
    byte[] archive(Map<String, byte[]> binaries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            Map<String, byte[]> files = new TreeMap<>(binaries);
            files.put("modelDescription.xml", description());
            files.put("sources/" + IDENTIFIER + ".c", source().getBytes(StandardCharsets.UTF_8));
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

    private byte[] description() throws XMLStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                xml,
                "fmiModelDescription",
                "fmiVersion",
                "2.0",
                "modelName",
                IDENTIFIER,
                "guid",
                guid,
                "generationTool",
                "Prognosis");
        open(
                xml,
                "CoSimulation",
                "modelIdentifier",
                IDENTIFIER,
                "canHandleVariableCommunicationStepSize",
                "true",
                "canNotUseMemoryManagementFunctions",
                "true");
        open(xml, "SourceFiles");
        open(xml, "File", "name", IDENTIFIER + ".c");
        close(xml, 3);
        open(xml, "ModelVariables");
        int reference = 0;
        for (ModelInput input : model.inputs()) {
            open(
                    xml,
                    "ScalarVariable",
                    "name",
                    input.name(),
                    "valueReference",
                    String.valueOf(reference++),
                    "description",
                    ModelSource.described(input),
                    "causality",
                    "input");
            open(xml, "Real", "start", String.valueOf(start(input)));
            close(xml, 2);
        }
        for (Map.Entry<String, String> output : outputs.entrySet()) {
            open(
                    xml,
                    "ScalarVariable",
                    "name",
                    output.getKey(),
                    "valueReference",
                    String.valueOf(reference++),
                    "description",
                    output.getValue(),
                    "causality",
                    "output");
            open(xml, "Real");
            close(xml, 2);
        }
        close(xml, 1);
        open(xml, "ModelStructure");
        for (String list : List.of("Outputs", "InitialUnknowns")) {
            open(xml, list);
            for (int index = model.inputs().size() + 1; index <= reference; index++) {
                open(xml, "Unknown", "index", String.valueOf(index));
                close(xml, 1);
            }
            close(xml, 1);
        }
        xml.writeEndDocument();
        xml.close();
        return bytes.toByteArray();
    }

    /** {@code attributes} alternates names and values. */
    private static void open(XMLStreamWriter xml, String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int k = 0; k < attributes.length; k += 2) {
            xml.writeAttribute(attributes[k], Overview.plain(attributes[k + 1]));
        }
    }

    private static void close(XMLStreamWriter xml, int elements) throws XMLStreamException {
        for (int k = 0; k < elements; k++) {
            xml.writeEndElement();
        }
    }
}
