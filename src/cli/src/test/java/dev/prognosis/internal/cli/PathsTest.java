package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each of the manual's paths in an empty folder. CONTRIBUTING.md lists the forms that a page may use. */
class PathsTest {
    private static final Path PATHS = Path.of("../../docs/paths");

    private static final Pattern STEP = Pattern.compile(
            String.join(
                    "|",
                    "as\\s`(?<saved>[^`]+)`:\n\n```\\w+\n(?<content>.*?)```",
                    "Copy\\s\\[[^]]+]\\((?<copied>[^)]+)\\)",
                    "In\\s`(?<edited>[^`]+)`,\\sreplace\\s`(?<before>[^`]+)`\\swith\\s`(?<after>[^`]+)`",
                    "```sh\n(?<commands>.*?)```(?=\n\n(?<below>.*?)\n\n)",
                    "(?:`(?<source>[^`]+)`\\shas\\sit:\n\n)?```text\n(?<shown>.*?)```",
                    "```(?<stray>\\w+)"),
            Pattern.DOTALL);

    private static final String FIGURE = "(?<![\\w.])\\d+(?:\\.\\d+)?(?:e-\\d+)?";

    /** Where the runs are fitted almost exactly, the last digits of a processor decide between these. */
    private static final String SMOOTH_METAMODEL = "kriging|blend|polynomial";

    private static final Pattern PART =
            Pattern.compile("(?<figure>" + FIGURE + ")|(?<any>\\.\\.\\.)|(?<family>" + SMOOTH_METAMODEL + ")| +|.");

    /** The share by which a printed figure may differ from the page's, as on another JDK or processor. */
    private static final double TOLERANCE = 0.05;

    @TempDir
    Path folder;

    private static List<Path> pages(boolean python) throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> files = Files.list(PATHS)) {
            for (Path page : files.sorted().toList()) {
                if (Files.readString(page).contains("python3") == python) {
                    pages.add(page);
                }
            }
        }
        return pages;
    }

    static List<Path> withoutPython() throws IOException {
        return pages(false);
    }

    static List<Path> withPython() throws IOException {
        return pages(true);
    }

    @ParameterizedTest
    @MethodSource("withoutPython")
    void aPathGivesWhatItsPageShows(Path page) throws Exception {
        follow(page);
    }

    @Tag("external")
    @ParameterizedTest
    @MethodSource("withPython")
    void aPathWithPythonGivesWhatItsPageShows(Path page) throws Exception {
        follow(page);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            It is 6.6e-6 ...   | It is 6.8e-6 at most | true
            It is 6.6e-6 ...   | It is 6.6e-5 at most | false
            k 0.00             | k    0.01            | true
            2 gates passed.    | 3 gates passed.      | false
            Wrote 32 runs      | Wrote 33 runs        | false
            1 gate passed.     | 1 gate failed.       | false
            1.04...,1.05...    | 1.041,1.057,9.1,0.3  | true
            """)
    void onlyWhatAProcessorCanChangeMayDiffer(String shown, String printed, boolean agrees) {
        assertThat(agrees(shown, printed)).isEqualTo(agrees);
    }

    private void follow(Path page) throws Exception {
        String text = Files.readString(page).replace("\r\n", "\n");
        String printed = "";
        Matcher step = STEP.matcher(text);
        while (step.find()) {
            assertThat(step.group("stray")).as("a block that is no step").isNull();
            if (step.group("saved") != null) {
                AtomicFiles.write(folder.resolve(step.group("saved")), step.group("content"));
            } else if (step.group("copied") != null) {
                Path original = page.resolveSibling(step.group("copied"));
                Files.copy(original, folder.resolve(original.getFileName()));
            } else if (step.group("edited") != null) {
                Path file = folder.resolve(step.group("edited"));
                assertThat(file).content(StandardCharsets.UTF_8).containsOnlyOnce(step.group("before"));
                Files.writeString(file, Files.readString(file).replace(step.group("before"), step.group("after")));
            } else if (step.group("commands") != null) {
                printed = run(
                        step.group("commands").lines().toList(),
                        step.group("below").replace('\n', ' ').contains("exits with 1"));
            } else {
                String source = step.group("source");
                assertShows(source == null ? printed : Files.readString(folder.resolve(source)), step.group("shown"));
            }
        }
        Pattern.compile("`(target/[^`]+)`")
                .matcher(text)
                .results()
                .forEach(file -> assertThat(folder.resolve(file.group(1))).isNotEmptyFile());
    }

    private String run(List<String> commands, boolean lastFails) throws Exception {
        StringBuilder printed = new StringBuilder();
        for (int k = 0; k < commands.size(); k++) {
            String command = commands.get(k);
            Call call = command.startsWith("prognosis ") ? prognosis(command) : shell(command);
            assertThat(call.status())
                    .as("%s%n%s", command, call.err())
                    .isEqualTo(lastFails && k == commands.size() - 1 ? 1 : 0);
            printed.append(call.out()).append(call.err());
        }
        return printed.toString().replace(folder + File.separator, "");
    }

    /** A JVM for each command would double the time, so this one runs it, with its paths taken from the folder. */
    private Call prognosis(String command) {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        if (command.matches("prognosis (analyze|baseline|optimize) .*") && !words.contains("--out")) {
            words.addAll(List.of("--out", "target/prognosis/" + words.get(2).replaceFirst("\\.\\w+$", "")));
        }
        return Call.of(IntStream.range(1, words.size())
                .mapToObj(k ->
                        words.get(k).matches(".*\\.[a-z]+") || words.get(k - 1).equals("--out")
                                ? folder.resolve(words.get(k))
                                : words.get(k))
                .toArray());
    }

    private Call shell(String command) throws Exception {
        Process process = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Call(process.waitFor(), "", printed);
    }

    private static void assertShows(String printed, String shown) {
        shown.lines()
                .forEach(wanted ->
                        assertThat(printed.lines()).as(wanted).anyMatch(line -> agrees(wanted.strip(), line.strip())));
    }

    private static boolean agrees(String shown, String printed) {
        StringBuilder form = new StringBuilder();
        List<BigDecimal> figures = new ArrayList<>();
        Matcher part = PART.matcher(shown);
        while (part.find()) {
            if (part.group("figure") != null) {
                figures.add(new BigDecimal(part.group()));
                form.append("(").append(FIGURE).append(")");
            } else if (part.group("any") != null) {
                form.append(".*?");
            } else if (part.group("family") != null) {
                form.append("(?:").append(SMOOTH_METAMODEL).append(")");
            } else {
                form.append(part.group().isBlank() ? " +" : Pattern.quote(part.group()));
            }
        }
        Matcher line = Pattern.compile(form.toString()).matcher(printed);
        return line.matches()
                && IntStream.range(0, figures.size())
                        .allMatch(k -> near(figures.get(k), new BigDecimal(line.group(k + 1))));
    }

    /** A small whole number is a count, and must be exact. */
    private static boolean near(BigDecimal shown, BigDecimal printed) {
        double allowed = shown.scale() == 0 && shown.intValue() < 1000
                ? 0
                : Math.max(TOLERANCE * shown.doubleValue(), shown.ulp().doubleValue());
        return shown.subtract(printed).abs().doubleValue() <= allowed;
    }
}
