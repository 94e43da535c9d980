package dev.prognosis.internal.read.mesh;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the elements of a VTK file. An XML parser will not do: raw appended data is not XML, and a parser would copy every
 * number. Document types are not read, so there are no entities beyond the standard ones.
 */
final class XmlScanner {
    /** Of a name or an attribute's value. Paths are the longest, at 4,096 bytes on Linux. */
    private static final int LONGEST = 1 << 16;

    /** About what an element or an attribute takes of the heap, apart from its text. */
    private static final int ENTRY_BYTES = 160;

    private static final Pattern REFERENCE =
            Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,6})|#x(\\p{XDigit}{1,5}));");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    private final byte[] bytes;
    private final Budget budget;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private int at;

    private XmlScanner(byte[] bytes, Budget budget) {
        this.bytes = bytes;
        this.budget = budget;
    }

    static XmlElement root(byte[] bytes, Budget budget) throws NoResult {
        return new XmlScanner(bytes, budget).scan();
    }

    private XmlElement scan() throws NoResult {
        for (int count = 0; ; count++) {
            budget.checkEntries(count, "XML tags");
            text();
            if (startsWith("<?")) {
                skipPast("?>");
            } else if (startsWith("<!--")) {
                skipPast("-->");
            } else if (startsWith("<!")) {
                throw budget.unsupported(
                        "it has a DOCTYPE or CDATA, which VTK does not write; save it with ParaView as VTU");
            } else if (startsWith("</")) {
                XmlElement closed = endTag();
                if (open.isEmpty()) {
                    return closed;
                }
            } else {
                XmlElement element = startTag();
                if (open.isEmpty()) {
                    return element;
                }
                if (element.name.equals("AppendedData") && open.getFirst().equals(element) && appended(element)) {
                    return open.getLast();
                }
            }
        }
    }

    /** Moves to the next tag. */
    private void text() throws NoResult {
        skipBlanks();
        int start = at;
        int end = start;
        while (end < bytes.length && bytes[end] != '<') {
            end++;
        }
        at = end;
        if (end == bytes.length) {
            throw NoResult.cutShort();
        }
        XmlElement element = open.peek();
        if (element != null && end > start && element.textEnd == 0) {
            element.textStart = start;
            element.textEnd = end;
        }
    }

    private XmlElement startTag() throws NoResult {
        at++;
        XmlElement element = new XmlElement(name());
        if (!open.isEmpty()) {
            open.getFirst().children.add(element);
        }
        for (skipBlanks(); peek() != '>' && peek() != '/'; skipBlanks()) {
            String key = name();
            expect('=');
            skipBlanks();
            byte quote = peek();
            expect(quote == '\'' ? '\'' : '"');
            int start = at;
            while (peek() != quote) {
                at++;
            }
            element.attributes.put(key, unescaped(string(start, at++)));
        }
        if (peek() == '/') {
            at++;
        } else {
            open.push(element);
        }
        expect('>');
        return element;
    }

    private XmlElement endTag() throws NoResult {
        at += 2;
        String name = name();
        expect('>');
        if (open.isEmpty() || !open.getFirst().name.equals(name)) {
            throw malformed();
        }
        return open.pop();
    }

    /** Whether data follows. It may hold any byte, so its end is sought from the end of the file. */
    private boolean appended(XmlElement element) throws NoResult {
        skipBlanks();
        if (peek() != '_') {
            return false;
        }
        element.textStart = at + 1;
        at = bytes.length;
        for (String tag : List.of("</VTKFile>", "</AppendedData>")) {
            while (TextNumbers.blank(bytes[at - 1])) {
                at--;
            }
            at -= tag.length();
            if (at < element.textStart || !startsWith(tag)) {
                throw NoResult.cutShort();
            }
        }
        element.textEnd = at;
        return true;
    }

    private String name() throws NoResult {
        int start = at;
        while (!TextNumbers.blank(peek()) && "<>/=\"'".indexOf(peek()) < 0) {
            at++;
        }
        if (at == start) {
            throw malformed();
        }
        budget.hold(ENTRY_BYTES);
        return string(start, at);
    }

    private String string(int start, int end) throws NoResult {
        if (end - start > LONGEST) {
            throw malformed();
        }
        budget.hold(end - start);
        return new String(bytes, start, end - start, StandardCharsets.UTF_8);
    }

    private static String unescaped(String text) {
        return text.indexOf('&') < 0
                ? text
                : REFERENCE
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group(1) != null
                                        ? ENTITIES.getOrDefault(found.group(1), "")
                                        : Character.toString(
                                                found.group(2) != null
                                                        ? Integer.parseInt(found.group(2))
                                                        : Integer.parseInt(found.group(3), 16))));
    }

    private byte peek() throws NoResult {
        if (at >= bytes.length) {
            throw NoResult.cutShort();
        }
        return bytes[at];
    }

    private void expect(char wanted) throws NoResult {
        skipBlanks();
        if (peek() != wanted) {
            throw malformed();
        }
        at++;
    }

    private void skipBlanks() {
        while (at < bytes.length && TextNumbers.blank(bytes[at])) {
            at++;
        }
    }

    private void skipPast(String end) throws NoResult {
        while (!startsWith(end)) {
            at++;
        }
        at += end.length();
    }

    /** The file must not end within the prefix. */
    private boolean startsWith(String prefix) throws NoResult {
        for (int k = 0; k < prefix.length(); k++) {
            if (at + k >= bytes.length) {
                throw NoResult.cutShort();
            }
            if (bytes[at + k] != prefix.charAt(k)) {
                return false;
            }
        }
        return true;
    }

    private static NoResult malformed() {
        return NoResult.damaged("its XML is not well-formed");
    }
}
