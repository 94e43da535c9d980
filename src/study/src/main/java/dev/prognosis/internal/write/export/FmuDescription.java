package dev.prognosis.internal.write.export;

import dev.prognosis.internal.write.Overview;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes an FMU's modelDescription.xml. */
final class FmuDescription {
    private final XMLStreamWriter xml;
    private int references;

    private FmuDescription(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static byte[] of(String name, String identifier, String guid, FmuVariables variables) throws XMLStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
        xml.writeStartDocument("UTF-8", "1.0");
        FmuDescription description = new FmuDescription(xml);
        description.head(name, identifier, guid);
        description.units(variables);
        description.variables(variables);
        description.structure(variables.inputs().size());
        xml.writeEndDocument();
        xml.close();
        return bytes.toByteArray();
    }

    private void head(String name, String identifier, String guid) throws XMLStreamException {
        open("fmiModelDescription");
        attribute("fmiVersion", "2.0");
        attribute("modelName", name);
        attribute("guid", guid);
        attribute("generationTool", "Prognosis");
        open("CoSimulation");
        attribute("modelIdentifier", identifier);
        attribute("canHandleVariableCommunicationStepSize", true);
        attribute("canNotUseMemoryManagementFunctions", true);
        open("SourceFiles");
        open("File");
        attribute("name", identifier + ".c");
        close(3);
    }

    private void units(FmuVariables variables) throws XMLStreamException {
        List<String> units = Stream.concat(
                        variables.inputs().stream().map(FmuVariables.Input::unit),
                        variables.outputs().stream().map(FmuVariables.Output::unit))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.isEmpty()) {
            // The schema allows no empty list.
            return;
        }
        open("UnitDefinitions");
        for (String unit : units) {
            open("Unit");
            attribute("name", unit);
            Optional<BaseUnit> base = BaseUnit.of(unit);
            if (base.isPresent()) {
                open("BaseUnit");
                for (Map.Entry<String, Integer> power : base.get().exponents().entrySet()) {
                    attribute(power.getKey(), power.getValue());
                }
                attribute("factor", base.get().factor());
                close(1);
            }
            close(1);
        }
        close(1);
    }

    private void variables(FmuVariables variables) throws XMLStreamException {
        open("ModelVariables");
        for (FmuVariables.Input input : variables.inputs()) {
            variable(input.name(), input.description(), "input");
            // A category stays a real, since importers of the first release's FMUs set it with fmi2SetReal.
            attribute("variability", input.levels() > 0 ? "discrete" : "continuous");
            real(input.unit());
            attribute("start", input.start());
            if (input.levels() > 0) {
                attribute("min", 0);
                attribute("max", input.levels() - 1);
            }
            close(2);
        }
        for (FmuVariables.Output output : variables.outputs()) {
            variable(output.name(), output.description(), "output");
            real(output.unit());
            close(2);
        }
        close(1);
    }

    private void variable(String name, String description, String causality) throws XMLStreamException {
        open("ScalarVariable");
        attribute("name", name);
        attribute("valueReference", references++);
        attribute("description", description);
        attribute("causality", causality);
    }

    private void real(String unit) throws XMLStreamException {
        open("Real");
        if (!unit.isEmpty()) {
            attribute("unit", unit);
        }
    }

    private void structure(int inputs) throws XMLStreamException {
        open("ModelStructure");
        for (String list : List.of("Outputs", "InitialUnknowns")) {
            open(list);
            for (int index = inputs + 1; index <= references; index++) {
                open("Unknown");
                attribute("index", index);
                close(1);
            }
            close(1);
        }
        close(1);
    }

    private void open(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, Overview.plain(value.toString()));
    }

    private void close(int elements) throws XMLStreamException {
        for (int k = 0; k < elements; k++) {
            xml.writeEndElement();
        }
    }
}
