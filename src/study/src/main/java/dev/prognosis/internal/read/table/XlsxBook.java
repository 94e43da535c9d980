package dev.prognosis.internal.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The parts of an xlsx file that its sheets share. Elements are matched by their local names, so Strict files read like
 * others. The small xlsx libraries read neither those, nor ISO dates, nor whether a row is hidden.
 */
final class XlsxBook {
    /** Excel's built-in formats of dates and times of day, without 46, which is a duration. */
    private static final Pattern DATE_IDS = Pattern.compile("1[4-9]|2[0-2]|2[7-9]|3[0-6]|5[0-8]");

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private LocalDateTime epoch = LocalDateTime.of(1899, 12, 30, 0, 0);

    record Sheet(String name, String part, boolean hidden) {}

    /** Gets each element's start, and may read on from there. Returns whether it wants more. */
    interface Visitor {
        boolean visit(XMLStreamReader element) throws XMLStreamException;
    }

    XlsxBook(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        String book = related("").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> parts = related(book);
        walk(book, element -> {
            if (element.getLocalName().equals("sheet")) {
                sheets.add(new Sheet(
                        attribute(element, "name"),
                        parts.getOrDefault("#" + attribute(element, "id"), ""),
                        attribute(element, "state").toLowerCase(Locale.ROOT).endsWith("hidden")));
            } else if (flag(element, "date1904")) {
                epoch = LocalDateTime.of(1904, 1, 1, 0, 0);
            }
            return true;
        });
        if (sheets.isEmpty()) {
            throw new ZipException("no sheets");
        }
        walk(
                parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"),
                element -> !element.getLocalName().equals("si") || strings.add(text(element)));
        readStyles(parts.getOrDefault("styles", "xl/styles.xml"));
    }

    List<Sheet> sheets() {
        return sheets;
    }

    String sharedString(String index) {
        return strings.get(Integer.parseInt(index.strip()));
    }

    /** The date that a number stands for in a cell of this style, if it is one. */
    Optional<String> date(String style, double days) {
        return !style.isEmpty() && dateStyles.get(Integer.parseInt(style))
                ? Optional.of(
                        epoch.plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()))
                                .toString())
                : Optional.empty();
    }

    /** The parts that a part refers to, by the last word of their type and by "#" and their id. */
    private Map<String, String> related(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> parts = new HashMap<>();
        walk(folder + "_rels/" + part.substring(folder.length()) + ".rels", element -> {
            String target = attribute(element, "Target");
            String path = target.startsWith("/") ? target.substring(1) : folder + target;
            parts.put("#" + attribute(element, "Id"), path);
            parts.put(attribute(element, "Type").replaceFirst(".*/", ""), path);
            return true;
        });
        return parts;
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Set<String> dateFormats = new HashSet<>();
        List<String> formats = new ArrayList<>();
        walk(part, element -> {
            switch (element.getLocalName()) {
                case "numFmt" -> {
                    String code = attribute(element, "formatCode");
                    String bare = code.replaceAll("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]", "");
                    if (bare.matches("(?i)[^0#?]*[dyh].*") && !code.matches("(?i).*\\[(h+|m+|s+)].*")) {
                        dateFormats.add(attribute(element, "numFmtId"));
                    }
                }
                case "cellXfs" -> formats.clear();
                case "xf" -> formats.add(attribute(element, "numFmtId"));
                default -> {}
            }
            return !element.getLocalName().equals("cellStyles")
                    && !element.getLocalName().equals("dxfs");
        });
        for (int style = 0; style < formats.size(); style++) {
            dateStyles.set(
                    style,
                    dateFormats.contains(formats.get(style))
                            || DATE_IDS.matcher(formats.get(style)).matches());
        }
    }

    /** A part that is absent has no elements. */
    void walk(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // From JDK 24, each escape such as &amp; counts against limits of 100,000. Without a DTD, none can expand.
        for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        try (InputStream stream = zip.getInputStream(entry)) {
            XMLStreamReader reader = factory.createXMLStreamReader(stream);
            boolean more = true;
            while (more && reader.hasNext()) {
                more = reader.next() != XMLStreamReader.START_ELEMENT || visitor.visit(reader);
            }
        }
    }

    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    static boolean flag(XMLStreamReader element, String name) {
        return List.of("1", "true").contains(attribute(element, name));
    }

    /** The text of a string's runs, without phonetic readings, up to the end of this element. */
    static String text(XMLStreamReader element) throws XMLStreamException {
        String name = element.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (!(element.next() == XMLStreamReader.END_ELEMENT
                && element.getLocalName().equals(name))) {
            phonetic |= element.isStartElement() && element.getLocalName().equals("rPh");
            if (element.isStartElement() && element.getLocalName().equals("t") && !phonetic) {
                text.append(element.getElementText());
            }
        }
        return text.toString().replace("_x000D_", "");
    }
}
