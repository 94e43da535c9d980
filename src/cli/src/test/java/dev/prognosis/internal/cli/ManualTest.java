package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual tells a reader to type. */
class ManualTest {
    private static final Path ROOT = Path.of("..", "..");

    @TempDir
    Path folder;

    private static String page(String name) throws IOException {
        return Files.readString(ROOT.resolve(name)).replace("\r\n", "\n");
    }

    static List<String> gateSnippets() throws IOException {
        return Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL)
                .matcher(page("docs/gates.md"))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md"),
                            files.map(file -> ROOT.relativize(file).toString().replace('\\', '/'))
                                    .filter(name -> name.endsWith(".md")))
                    .toList();
        }
    }

    /** Saves each file as the page says, and returns the study. */
    private Path firstStudy() throws IOException {
        Matcher block = Pattern.compile("as `([^`]+)`:\n\n```\\w+\n(.*?)```", Pattern.DOTALL)
                .matcher(page("docs/first-study.md"));
        while (block.find()) {
            AtomicFiles.write(folder.resolve(block.group(1)), block.group(2));
        }
        return folder.resolve("src/studies/spring.yaml");
    }

    @Test
    void theFirstStudyFindsWhatItsPageSays() throws IOException {
        Call analysis = Call.succeeding("analyze", firstStudy(), "--out", folder, "--no-report");
        Call prediction = Call.succeeding("predict", folder.resolve("model.json"), folder.resolve("points.csv"));

        assertThat(analysis.out()).containsSubsequence("23 (+1 failed)", "coil", "wire", "2 gates passed");
        assertThat(Call.column(prediction.out(), "rate")[0])
                .isCloseTo(80000 * Math.pow(3, 4) / (8 * Math.pow(25, 3) * 8), withinPercentage(1));
        assertThat(prediction.out()).containsSubsequence("false\n", "true\n");
    }

    @ParameterizedTest
    @MethodSource("gateSnippets")
    void theFirstStudyPassesTheExampleGates(String gates) throws IOException {
        Path study = firstStudy();
        String text = Files.readString(study);
        Files.writeString(study, text.substring(0, text.indexOf("gates:")) + gates);
        Call.succeeding("baseline", study, "--out", folder, "--no-report");

        assertThat(Call.succeeding("analyze", study, "--out", folder, "--no-report")
                        .out())
                .contains("gates passed");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFilesAndHeadings(String name) throws IOException {
        Path file = ROOT.resolve(name);
        Matcher link = Pattern.compile("]\\(([\\w./-]*)(?:#([^)]*))?\\)")
                .matcher(prose(file).replaceAll("`[^`]*`", ""));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("%s in %s", link.group(), name).contains(link.group(2));
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<String> listed = Pattern.compile("(?m)^\\| \\[[^]]+]\\(([^)]+)\\) \\|")
                .matcher(page("README.md"))
                .results()
                .map(row -> row.group(1))
                .toList();

        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(pages().stream()
                        .filter(name -> !name.equals("README.md"))
                        .toList());
    }

    private static String prose(Path file) throws IOException {
        return Files.readString(file).replaceAll("(?s)```.*?```", "");
    }

    /** The names that GitHub and GitLab give to a page's headings. */
    private static List<String> anchors(Path file) throws IOException {
        return prose(file)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
