package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.prognosis.api.Prognosis;
import dev.prognosis.api.PrognosisException;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.judge.baseline.Baseline;
import dev.prognosis.internal.judge.baseline.Comparison;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Points;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.Prediction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stored file with a list too short or too long is refused, or gives the same numbers as before. */
class DamagedFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final long SEED = Long.getLong("seed", 1);

    @TempDir
    Path folder;

    static Stream<Path> models() throws IOException {
        return Stream.concat(
                FormatOneTest.models().stream(),
                Stream.of("curves", "modes", "unsolved", "fidelity", "fields")
                        .map(name -> FormatOneTest.FOLDER.resolve(name + "/model.json")));
    }

    @ParameterizedTest
    @MethodSource("models")
    void noListOfAModelChangesItsPredictionsUnnoticed(Path stored) throws IOException {
        Path written = Files.write(folder.resolve("model.json"), StoredFiles.model("s", StoredFiles.readModel(stored)));
        assertThat(unnoticed(written, file -> predictions(file, stored))).isEmpty();
    }

    /**
     * Nothing in an older file tells that a band of modes had a process of its own. Aligned curves can be predicted at
     * any positions, so other positions make another valid model.
     */
    @ParameterizedTest
    @MethodSource("models")
    void norDoesOneOfAnOlderModelWhereAnotherListImpliesItsLength(Path stored) throws IOException {
        assertThat(unnoticed(stored, file -> predictions(file, stored)))
                .allMatch(mutation ->
                        mutation.toString().matches(".*/processes: drop [1-9]|/curves/pulse/positions: .*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stored", "curves", "modes", "failure", "fields"})
    void noListOfABaselineChangesTheComparisonUnnoticed(String name) throws IOException {
        assertThat(unnoticedInBaseline(FormatOneTest.FOLDER.resolve(name + "/results.json")))
                .isEmpty();
    }

    /** No fixture has these. */
    @Test
    void norDoesOneOfLevelsGroupsOrRefinedRuns() throws IOException {
        StringBuilder runs = new StringBuilder("x,alloy,lot,placement,y,flat\n");
        SplittableRandom random = new SplittableRandom(1);
        for (int run = 0; run < 30; run++) {
            double x = random.nextDouble();
            int alloy = random.nextInt(3);
            runs.append(x + ",alloy" + alloy + ",lot" + run / 2 + (run < 26 ? ",sampled," : ",refined,")
                    + (run == 3 ? "" : x + alloy) + ",5\n");
        }
        Files.writeString(folder.resolve("runs.csv"), runs);
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "runs: runs.csv\ngroupBy: lot\nresponses: [y, flat]\nmetamodels: [polynomial]\neffort: quick\n");
        Call.succeeding("baseline", study, "--out", folder.resolve("out"), "--no-report");
        Path baseline = folder.resolve("s.baseline.json");

        assertThat(StoredFiles.readBaseline(baseline).refined()).containsExactly(26, 27, 28, 29);
        assertThat(StoredFiles.readBaseline(baseline).groups()).hasSize(30);
        assertThat(unnoticedInBaseline(baseline)).isEmpty();
    }

    private List<ListMutation> unnoticedInBaseline(Path whole) throws IOException {
        Results now = StoredFiles.readResults(whole);
        return unnoticed(whole, file -> {
            Changes changes = Comparison.of(new Baseline("", StoredFiles.readBaseline(file)), now);
            return List.of(changes.figures(), changes.sentences());
        });
    }

    /** The mutations after which the file is read, and gives another outcome. */
    private List<ListMutation> unnoticed(Path whole, Function<Path, Object> outcome) throws IOException {
        Object expected = outcome.apply(whole);
        JsonNode document = JSON.readTree(whole.toFile());
        List<ListMutation> unnoticed = new ArrayList<>();
        List<ListMutation> mutations = ListMutation.of(document, SEED);
        int refused = 0;
        for (ListMutation mutation : mutations) {
            Path file = Files.writeString(folder.resolve("damaged.json"), mutation.appliedTo(document));
            try {
                if (!outcome.apply(file).equals(expected)) {
                    unnoticed.add(mutation);
                }
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as("%s", mutation).matches(".*damaged\\.json: .*`.+`.*; restore it .*");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(mutations.size() / 2);
        return unnoticed;
    }

    /** At the points of a fixture, whose inputs and levels are found by their names. */
    private static List<List<Double>> predictions(Path file, Path fixture) {
        Model model = StoredFiles.readModel(file);
        Path points =
                fixture.startsWith(FormatOneTest.STORED) ? FormatOneTest.POINTS : fixture.resolveSibling("points.csv");
        double[][] columns;
        try {
            columns = Points.read(points, model).columns();
        } catch (BadInputException lostLevel) {
            return List.of();
        }
        return model.responses().values().stream()
                .map(response -> {
                    if (!response.hasIntervals()) {
                        return Vectors.list(response.surrogate().predict(columns));
                    }
                    Prediction prediction = response.predict(columns);
                    return Vectors.list(Vectors.concat(prediction.value(), prediction.high()));
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stored/model.json | /responses/smooth/predictor/coefficients          | [1, 2] | `responses.smooth.predictor.coefficients` has 2 entries and needs 9
            stored/model.json | /responses/smooth/predictor/terms/1/0             | 4      | `responses.smooth.predictor.terms[1][0]` refers to basis polynomial 4
            stored/model.json | /responses/smooth/predictor/terms/1/0             | 0.5    | `responses.smooth.predictor.terms[1][0]` is missing or of the wrong kind
            stored/model.json | /responses/smooth/predictor/terms/1/1             | -1     | is a degree below 1
            stored/model.json | /responses/smooth/predictor/terms/1               | null   | entry 1 is missing from `responses.smooth.predictor.terms`
            stored/model.json | /responses/smooth/predictor/bases/0/feature/input | -1     | refers to input -1
            stored/model.json | /responses/smooth/predictor/bases/0/feature/input | 3      | takes a categorical input for a number
            stored/model.json | /responses/smooth/predictor/bases/3/feature/level | 3      | refers to level 3
            stored/model.json | /inputs/1/name                                    | "x"    | `inputs` has `x` twice
            modes/model.json  | /curves/ring/positions/2                          | 0      | `curves.ring.positions[2]` lies below
            modes/model.json  | /curves/ring/floor                                | null   | `curves.ring.floor` has 0 entries and needs 8
            modes/model.json  | /curves/ring/members/0/field/processes/0/firstMode  | 1    | refers to mode
            modes/model.json  | /curves/ring/members/0/field/processes/0/features/0 | 2    | refers to feature 2
            unsolved/model.json | /unsolved/0/terms/0/input | 2 | refers to input 2
            unsolved/model.json | /constraints | [] | gained or lost list entries
            """)
    void everyReaderOfAModelNamesTheFileThePlaceAndTheRemedy(String fixture, String pointer, String value, String fault)
            throws IOException {
        Path model = edited(fixture, pointer, value);
        for (Call call :
                List.of(Call.of("predict", model, FormatOneTest.POINTS), Call.of("export", model, "--language", "c"))) {
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.out()).isEmpty();
            assertThat(call.err()).contains("damaged.json", fault, "run `analyze`");
        }
        assertThatThrownBy(() -> Prognosis.openModel(model))
                .isInstanceOf(PrognosisException.class)
                .hasMessageContaining(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /design                        | {"x": []}   | `design` has 1 entry and needs 4
            /responses/jump/heldOut/0/run  | 60          | `responses.jump.heldOut[0]` refers to run 60
            /responses/jump/heldOut/0/run  | 1           | `responses.jump.heldOut` has `1` twice
            /responses/jump/copInterval    | [0, 0.5, 1] | `responses.jump.copInterval` is missing or of the wrong kind or size
            /refined                       | [3]         | has a run that `refined` has too
            /groups                        | [0, 0]      | `groups` has 2 entries and needs 60
            """)
    void aDamagedBaselineStopsTheAnalysis(String pointer, String value, String fault) throws IOException {
        Path baseline = edited("stored/results.json", pointer, value);
        Path study = FormatOneTest.FOLDER.resolve("study.yaml");

        Call call = Call.of("analyze", study, "--out", folder.resolve("out"), "--baseline", baseline);

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("damaged.json", fault, "restore it from version control");
    }

    @Test
    void aDesignWithAFractionalLevelIsRefused() throws IOException {
        Path baseline = edited("modes/results.json", "/inputs/a/levels", "[\"low\", \"high\"]");
        assertThatThrownBy(() -> StoredFiles.readBaseline(baseline))
                .hasMessageContaining("`design.a[0]` is not the position of one of 2 levels");
    }

    @Test
    void aKeyThatAMergeLeftTwiceIsRefused() throws IOException {
        String text = Files.readString(FormatOneTest.STORED.resolve("model.json"));
        Path model =
                Files.writeString(folder.resolve("m.json"), text.replace("\"floor\":", "\"floor\": 1, \"floor\":"));

        Call call = Call.of("predict", model, FormatOneTest.POINTS);

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("m.json, line 48", "damaged");
    }

    private Path edited(String fixture, String pointer, String value) throws IOException {
        JsonNode document = JSON.readTree(FormatOneTest.FOLDER.resolve(fixture).toFile());
        JsonPointer place = JsonPointer.compile(pointer);
        if (document.at(place.head()) instanceof ArrayNode items) {
            items.set(place.last().getMatchingIndex(), JSON.readTree(value));
        } else {
            ((ObjectNode) document.at(place.head())).set(place.last().getMatchingProperty(), JSON.readTree(value));
        }
        return Files.writeString(folder.resolve("damaged.json"), document.toString());
    }
}
