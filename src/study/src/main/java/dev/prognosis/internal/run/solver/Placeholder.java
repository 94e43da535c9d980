package dev.prognosis.internal.run.solver;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.function.Function;

/**
 * A dollar sign with an opening brace in a text, and what follows it.
 *
 * @param inner up to the closing brace, or to what shows that there is none
 * @param escaped whether a second dollar sign stands before it
 * @param textBefore how many printable ASCII characters and line ends stand directly before it
 */
record Placeholder(String inner, boolean closed, boolean escaped, int line, long textBefore) {
    /** Far longer than any name with its format. It bounds the memory for a brace that is never closed. */
    private static final int LONGEST = 2000;

    /** As it is written. */
    String text() {
        return (escaped ? "$${" : "${") + inner + (closed ? "}" : "");
    }

    /** Without a format. */
    String name() {
        int colon = inner.lastIndexOf(':');
        return (colon < 0 ? inner : inner.substring(0, colon)).strip();
    }

    /** Copies a text of any length, with a replacement for each placeholder. */
    static void rewrite(Reader source, int firstLine, Writer target, Function<Placeholder, String> replacement)
            throws IOException {
        Cursor cursor = new Cursor(source, firstLine);
        while (cursor.copyUpToDollar(target)) {
            long textBefore = cursor.printable;
            int dollars = 0;
            for (; cursor.take('$'); dollars = Math.min(2, dollars + 1)) {
                target.write(dollars == 2 ? "$" : "");
            }
            if (cursor.take('{')) {
                String inner = cursor.inner();
                target.write(replacement.apply(
                        new Placeholder(inner, cursor.take('}'), dollars == 2, cursor.line, textBefore)));
            } else {
                target.write("$".repeat(dollars));
            }
        }
    }

    /** A place in a text that is read in pieces. */
    private static final class Cursor {
        private final Reader source;
        private final char[] buffer = new char[1 << 13];
        private int at;
        private int end;
        private int line;
        private long printable;
        private char previous;

        Cursor(Reader source, int line) {
            this.source = source;
            this.line = line;
        }

        /** False at the end of the text. */
        boolean copyUpToDollar(Writer target) throws IOException {
            while (hasMore() && buffer[at] != '$') {
                int start = at;
                while (at < end && buffer[at] != '$') {
                    advance();
                }
                target.write(buffer, start, at - start);
            }
            return hasMore();
        }

        String inner() throws IOException {
            StringBuilder inner = new StringBuilder();
            while (inner.length() < LONGEST && hasMore() && "{}$\r\n".indexOf(buffer[at]) < 0) {
                inner.append(advance());
            }
            return inner.toString();
        }

        boolean take(char wanted) throws IOException {
            return hasMore() && buffer[at] == wanted && advance() == wanted;
        }

        private boolean hasMore() throws IOException {
            if (at == end) {
                at = 0;
                end = Math.max(0, source.read(buffer));
            }
            return at < end;
        }

        private char advance() {
            char c = buffer[at++];
            line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
            printable = (c >= ' ' && c <= '~') || c == '\n' || c == '\r' || c == '\t' ? printable + 1 : 0;
            previous = c;
            return c;
        }
    }
}
