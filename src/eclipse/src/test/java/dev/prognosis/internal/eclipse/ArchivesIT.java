package dev.prognosis.internal.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** What can be checked of the macOS archives without a Mac. */
@EnabledIfSystemProperty(named = "archives", matches = ".+", disabledReason = "needs the profile archives")
class ArchivesIT {
    private static final String CONTENTS = "Prognosis.app/Contents/";

    @ParameterizedTest
    @CsvSource({"aarch64, arm64, true", "x86_64, x86_64, false"})
    void theAppAsksForTheProcessorThatItsLibraryIsFor(String processor, String architecture, String forbidsRosetta)
            throws Exception {
        try (ZipFile zip = new ZipFile(System.getProperty("archives") + "-macos-" + processor + ".zip")) {
            Document plist = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(zip.getEntry(CONTENTS + "Info.plist")));
            XPath path = XPathFactory.newInstance().newXPath();

            assertThat(path.evaluate(value("LSArchitecturePriority") + "[self::array]/string[1]", plist))
                    .isEqualTo(architecture);
            assertThat(path.evaluate("name(" + value("LSRequiresNativeExecution") + ")", plist))
                    .isEqualTo(forbidsRosetta);
            assertThat(zip.stream().map(entry -> entry.getName()))
                    .contains(CONTENTS + "MacOS/" + path.evaluate(value("CFBundleExecutable"), plist))
                    .filteredOn(name -> name.contains("org.eclipse.swt.") && !name.endsWith("swt.jar"))
                    .containsExactly(CONTENTS + "Resources/plugins/org.eclipse.swt.cocoa.macosx." + processor + ".jar");
        }
    }

    private static String value(String key) {
        return "/plist/dict/key[.='" + key + "']/following-sibling::*[1]";
    }
}
