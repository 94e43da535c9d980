package dev.prognosis.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.judge.gate.Gate;
import dev.prognosis.internal.judge.gate.Gates;
import dev.prognosis.internal.judge.gate.Rule;
import dev.prognosis.internal.pipeline.SmallStudy;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class SummariesTest {
    private static final String NAME = "=<b>\"x\" & [y](z)|@all\u001b";
    private static Results results;

    @BeforeAll
    static void judge(@TempDir Path folder) {
        Results found = SmallStudy.analyze(folder, 1, 1, 0.02);
        results = new Gates(List.of(new Gate(List.of("y", NAME), Rule.MIN_COP, null, null, null, false, 0.9)))
                .judge(found, null);
    }

    @Test
    void junitXmlHasACaseForEachGateAndKeepsNamesAsText() throws Exception {
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(JunitXml.of("a&b", results).getBytes(StandardCharsets.UTF_8)))
                .getDocumentElement();
        assertThat(List.of(suite.getAttribute("name"), suite.getAttribute("tests"), suite.getAttribute("failures")))
                .containsExactly("prognosis.a&b", "2", "1");
        assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(2);
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .startsWith(NAME.replace('\u001b', ' '));
    }

    @Test
    void markdownLeadsWithTheFailuresAndKeepsNamesAsText() {
        assertThat(MarkdownSummary.of(results))
                .startsWith("## study: 1 of 2 gates failed\n\n| Gate |")
                .contains("| **failed** | =\\<b\\>\"x\" \\& \\[y\\](z)\\|@&#8288;all");
    }

    @Test
    void csvHasARowForEachInputAndNoFormula() {
        Map<String, String> tables = CsvTables.of(results);
        assertThat(tables.get("indices.csv").lines())
                .hasSize(1 + 3 * 3)
                .allMatch(line -> line.split(",", -1).length == 13);
        assertThat(tables.get("gates.csv")).contains("\n\"'=<b>");
    }

    @Test
    void theConsoleNamesEachStatusAndPassesOnNoControlCharacter() {
        assertThat(String.join("\n", ConsoleSummary.table(results)))
                .contains("78 (+2 failed)", "constant response", "nothing explained", "1 of 2 gates failed.");
        assertThat(ConsoleSummary.failures(results)).singleElement().asString().doesNotContain("\u001b");
    }
}
