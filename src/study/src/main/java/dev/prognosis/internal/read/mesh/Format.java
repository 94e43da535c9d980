package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The kinds of result file, told apart by their first bytes. */
enum Format {
    XML,
    LEGACY_VTK,
    FRD,
    TABLE;

    static final String CONVERT = "write VTU, VTP, PVTU, PVD, legacy VTK, CalculiX FRD or a CSV table of points";

    /** Enough for the blank lines and the first words of any of them. */
    private static final int START = 512;

    /** As text may start with the byte order mark of UTF-8. */
    private static final String LEAD = "(?is)(?:\u00EF\u00BB\u00BF)?\\s*";

    private static final Pattern XML_START = Pattern.compile(LEAD + "<[?!a-z]");
    private static final Pattern LEGACY_START = Pattern.compile(LEAD + "# *vtk +DataFile");
    private static final Pattern FRD_START = Pattern.compile(" {4}(1C|1U|2C)");

    /** A workbook, or text in UTF-16. Other tables have no zero bytes. */
    private static final Pattern BINARY_TABLE = Pattern.compile("PK\3\4|\u00FF\u00FE|\u00FE\u00FF");

    private static final Pattern MESH_NAME = Pattern.compile("(?is).*\\.(p?vt[upk]|pvd|frd)");
    private static final Pattern TABLE_NAME = Pattern.compile("(?is).*\\.(csv|tsv|txt|dat|rpt|xlsx)");

    static Format of(Path file, byte[] bytes) throws NoResult {
        String start = new String(bytes, 0, Math.min(START, bytes.length), StandardCharsets.ISO_8859_1);
        if (XML_START.matcher(start).lookingAt()) {
            return XML;
        }
        if (LEGACY_START.matcher(start).lookingAt()) {
            return LEGACY_VTK;
        }
        if (FRD_START.matcher(start).lookingAt()) {
            return FRD;
        }
        if (start.startsWith("\u001F\u008B")) {
            throw new BadInputException(file, "this file is compressed; unpack it first");
        }
        boolean binary = start.indexOf(0) >= 0 && !BINARY_TABLE.matcher(start).lookingAt();
        if (MESH_NAME.matcher(file.toString()).matches() || (binary && namesTable(file))) {
            throw NoResult.damaged("it does not start as such a file does");
        }
        if (binary) {
            throw unknown(file);
        }
        return TABLE;
    }

    static boolean namesTable(Path file) {
        return TABLE_NAME.matcher(file.toString()).matches();
    }

    static BadInputException unknown(Path file) {
        return new BadInputException(file, "this kind of result file is not read; " + CONVERT);
    }
}
