package dev.prognosis.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** Holds what is written by hand against the descriptor that Maven generates. */
class DescriptorTest {
    private static final String PLUGIN = "maven/plugin.xml";

    private static List<String> texts(String file, String path) throws Exception {
        NodeList nodes = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(Path.of("target/classes/META-INF", file).toFile()),
                        XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void everyGoalAndParameterHasHelp() throws Exception {
        assertThat(texts(PLUGIN, "//mojo/goal")).contains("analyze", "help");
        assertThat(
                        texts(
                                PLUGIN,
                                "//mojo[not(normalize-space(description))]/goal | //parameter[editable='true'][not(normalize-space(description))]/name"))
                .isEmpty();
    }

    @Test
    void everyGoalIsThreadSafeAndKnownToEclipse() throws Exception {
        assertThat(texts(PLUGIN, "//mojo[threadSafe='false']/goal")).isEmpty();
        assertThat(texts("m2e/lifecycle-mapping-metadata.xml", "//goal")).containsAll(texts(PLUGIN, "//mojo/goal"));
    }

    @Test
    void everyLibraryHasItsLicenceListed() throws Exception {
        String page = Files.readString(Path.of("../THIRD-PARTY.txt"));
        assertThat(
                        texts(
                                PLUGIN,
                                "//dependency[groupId!='dev.prognosis'][not(starts-with(groupId, 'org.apache.maven'))]/artifactId"))
                .isNotEmpty()
                .allMatch(name -> page.contains(":" + name + ":"));
    }

    @Test
    void timestampsAreReadAsMavenReadsThem() {
        assertThat(Timestamps.iso("1700000000")).isEqualTo("2023-11-14T22:13:20Z");
        assertThat(Timestamps.iso("2026-01-31T13:00:00+01:00")).isEqualTo("2026-01-31T12:00:00Z");
        assertThat(Timestamps.iso("x")).isNull();
        assertThatThrownBy(() -> Timestamps.iso("yesterday")).hasMessageContaining("outputTimestamp");
    }
}
