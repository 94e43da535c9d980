package dev.prognosis.internal.read.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.campaign.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Holds the schema, the reader, the manual and the examples against each other. */
class SchemaTest {
    private static final Path ROOT = Path.of("..", "..");
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private static JsonNode schema() throws IOException {
        return MAPPER.readTree(Starter.schema());
    }

    private static Set<?> faults(String yaml) throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(schema())
                .validate(MAPPER.<JsonNode>valueToTree(
                        new Load(LoadSettings.builder().build()).loadFromString(yaml)));
    }

    static List<String> studies() throws IOException {
        List<String> texts = new ArrayList<>();
        List<String> pages = new ArrayList<>(List.of(
                "first-study",
                "study-file",
                "tables",
                "running-solvers",
                "curves",
                "fields",
                "failure",
                "saving-runs",
                "measurements"));
        try (Stream<Path> paths = Files.list(ROOT.resolve("docs/paths"))) {
            paths.sorted()
                    .forEach(path ->
                            pages.add("paths/" + path.getFileName().toString().replace(".md", "")));
        }
        for (String page : pages) {
            Pattern.compile("```yaml\\R(.*?)```", Pattern.DOTALL)
                    .matcher(Files.readString(ROOT.resolve("docs/" + page + ".md")))
                    .results()
                    .forEach(block -> texts.add(block.group(1)));
        }
        for (String example :
                List.of("beam", "coupled", "coupon", "duffing", "lever", "notch", "panel", "shelf", "snap-through")) {
            for (Path file : StudyFolder.list(ROOT.resolve("it/" + example + "/src/studies"))) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("studies")
    void theManualAndTheExamplesSatisfySchemaAndReader(String yaml) throws IOException {
        assertThat(faults(yaml)).as(yaml).isEmpty();
        assertThat(StudyReader.read(Node.parse(yaml, Path.of("study.yaml"))).name())
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "respones: [w]",
                "inputs: {h: {distribution: unifrom}}",
                "gates: [{minCop: 90}]",
                "solver: {command: [a], outputs: {w: {patern: x}}}"
            })
    void theSchemaFindsSlips(String yaml) throws IOException {
        assertThat(faults(yaml)).isNotEmpty();
    }

    @Test
    void theSchemaAndTheManualKnowEveryWordThatTheReaderKnows() throws IOException {
        JsonNode schema = schema();
        JsonNode input = schema.at("/definitions/input/properties");
        String manual = Files.readString(ROOT.resolve("docs/study-file.md"));

        assertThat(schema.get("properties").fieldNames()).toIterable().containsExactlyElementsOf(StudyReader.KEYS);
        assertThat(schema.at("/definitions/metamodel/enum"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(Analysis.metamodels());
        assertThat(input.at("/distribution/enum"))
                .map(JsonNode::asText)
                .containsAll(Distributions.families().keySet());
        Distributions.families()
                .values()
                .forEach(keys -> assertThat(input.fieldNames()).toIterable().containsAll(keys));
        assertThat(Stream.of(StudyReader.KEYS, Distributions.families().keySet(), Analysis.metamodels())
                        .flatMap(Collection::stream))
                .allMatch(word -> manual.contains("`" + word + "`"));
    }
}
