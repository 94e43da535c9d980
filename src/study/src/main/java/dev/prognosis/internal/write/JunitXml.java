package dev.prognosis.internal.write;

import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;

/** The gates as test cases, for the test views of build servers. */
public final class JunitXml {
    private JunitXml() {}

    /** {@code study} is the name of the study's file, which unlike its title is unique in a project. */
    public static String of(String study, Results results) {
        String suite = escaped("prognosis." + study);
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuite name=\"" + suite + "\" tests=\""
                + Math.max(1, results.gates().size()) + "\" failures=\""
                + results.failedGates().size() + "\" errors=\"0\" skipped=\"0\" time=\"0\">\n");
        if (results.gates().isEmpty()) {
            // Jenkins rejects a report without a case.
            xml.append("  <testcase classname=\"" + suite + "\" name=\"analysed, with no gates\" time=\"0\"/>\n");
        }
        for (GateResult gate : results.gates()) {
            String found = escaped(gate.describe());
            xml.append("  <testcase classname=\"" + suite + "\" name=\""
                    + escaped(gate.response() + ": " + gate.requirement()) + "\" time=\"0\">\n");
            xml.append(
                    gate.passed()
                            ? "    <system-out>" + found + "</system-out>\n"
                            : "    <failure type=\"" + gate.rule() + "\" message=\"" + found + "\">" + found
                                    + "</failure>\n");
            xml.append("  </testcase>\n");
        }
        return xml.append("</testsuite>\n").toString();
    }

    private static String escaped(String text) {
        return Overview.plain(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
