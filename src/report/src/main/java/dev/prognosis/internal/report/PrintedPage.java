package dev.prognosis.internal.report;

import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the XHTML from which the PDF is laid out. */
final class PrintedPage {
    /** XML forbids these, but a table's cells may hold anything. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\uFFFE\\uFFFF\\p{Cs}]");

    private PrintedPage() {}

    static Document parse(String xhtml, Templates templates) {
        try {
            return parse(xhtml);
        } catch (SAXException e) {
            throw templates.fault("", 0, "the PDF needs well-formed XHTML: " + e.getMessage(), e);
        }
    }

    static Document parse(String xhtml) throws SAXException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(
                    new InputSource(new StringReader(FORBIDDEN.matcher(xhtml).replaceAll(" "))));
        } catch (ParserConfigurationException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
