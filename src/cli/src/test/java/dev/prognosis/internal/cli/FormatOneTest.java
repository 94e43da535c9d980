package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.read.field.FieldArchive;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files of format 1, which every later version must open. Once released they never change. Until then, or to add a
 * new metamodel's file, delete a model and its predictions (or all files that are derived) and run this class with
 * {@code -Dfixtures.write}, which writes only the files that are missing.
 */
class FormatOneTest {
    static final Path FOLDER = Path.of("src", "test", "format-1");
    static final Path POINTS = FOLDER.resolve("points.csv");
    static final List<String> RESPONSES = List.of("smooth", "jump", "growth");
    static final Path STORED = FOLDER.resolve("stored");

    /** A curve's model with a warp, and a baseline with a curve and outlooks. */
    static final Path CURVES = FOLDER.resolve("curves");

    /** Curves with prediction intervals, one of them with a search for each mode, and an accepted baseline with all their runs. */
    private static final Path MODES = FOLDER.resolve("modes");

    /** A model with a region where the solver fails, which is t + r / 10 > 6.2, and with a constraint. */
    static final Path UNSOLVED = FOLDER.resolve("unsolved");

    /** A number and a curve with cheaper runs and validation runs, after a range was narrowed, as `run` wrote them. */
    static final Path FIDELITY = FOLDER.resolve("fidelity");

    /** A field with a region, gaps and cheaper runs, as `run` collected it, with its run records and an accepted change. */
    private static final Path FIELDS = FOLDER.resolve("fields");

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.list(STORED)) {
            return files.filter(file -> file.toString().endsWith("model.json"))
                    .sorted()
                    .toList();
        }
    }

    private static Path predictions(Path model) {
        return model.resolveSibling(model.getFileName().toString().replace("model.json", "predictions.csv"));
    }

    @BeforeAll
    static void writeWhatIsMissing(@TempDir Path scratch) throws IOException {
        if (!Boolean.getBoolean("fixtures.write")) {
            return;
        }
        Files.createDirectories(STORED);
        Files.copy(FOLDER.resolve("runs.csv"), scratch.resolve("runs.csv"));
        for (String family :
                Stream.concat(Stream.of(""), Analysis.metamodels().stream()).toList()) {
            Path model = STORED.resolve(family.isEmpty() ? "model.json" : family + ".model.json");
            if (!Files.exists(model)) {
                String text = Files.readString(FOLDER.resolve("study.yaml"))
                        + (family.isEmpty() ? "" : "metamodels: [" + family + "]\neffort: quick\n");
                Path study = Files.writeString(scratch.resolve("study.yaml"), text);
                Call.succeeding("baseline", study, "--out", scratch, "--no-report");
                Files.copy(scratch.resolve("model.json"), model);
                Files.writeString(
                        predictions(model),
                        Call.succeeding("predict", model, POINTS).out());
                if (family.isEmpty()) {
                    Files.copy(scratch.resolve("results.json"), STORED.resolve("results.json"));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aStoredModelPredictsAsItDid(Path model) throws IOException {
        String now = Call.succeeding("predict", model, POINTS).out();
        String then = Files.readString(predictions(model));
        for (String response : RESPONSES) {
            for (String heading : List.of(response, response + "_low", response + "_high")) {
                assertThat(Call.column(now, heading))
                        .as(heading)
                        .containsExactly(Call.column(then, heading), within(1e-6));
            }
        }
    }

    @Test
    void aStoredModelFlagsWhereTheSolverFailsAndWhereAConstraintIsBroken() {
        Call call = Call.succeeding("predict", UNSOLVED.resolve("model.json"), UNSOLVED.resolve("points.csv"));

        assertThat(call.out())
                .containsSubsequence(
                        "mass_extrapolated,solver_may_fail,breaks_constraint\n",
                        "false,false,false\n",
                        "false,true,false\n",
                        "false,false,true\n");
        assertThat(call.err()).contains("The solver may fail at 1 of 3 points (2)");
    }

    @Test
    void aStoredCurvePredictsAsItDid() throws IOException {
        assertPredicts(CURVES, "predictions.csv", "--curve", "pulse");
    }

    @ParameterizedTest
    @CsvSource({"gain,low", "gain,high", "ring,low", "ring,high"})
    void aStoredCurveKeepsItsIntervals(String curve, String bound) throws IOException {
        assertPredicts(MODES, curve + "-" + bound + ".csv", "--curve", curve, "--bound", bound);
    }

    @Test
    void aStoredCurveWithCheaperRunsPredictsAsItDid() throws IOException {
        assertPredicts(FIDELITY, "ring.csv", "--curve", "ring");
        assertPredicts(FIDELITY, "ring-high.csv", "--curve", "ring", "--bound", "high");
    }

    @Test
    void aStoredFieldPredictsAsItDid() throws IOException {
        assertPredicts(FIELDS, "heat.csv", "--field", "heat");
        assertPredicts(FIELDS, "heat-high.csv", "--field", "heat", "--bound", "high");
    }

    @Test
    void storedRecordsOfAFieldGiveItsArchiveAgainWithoutTheSolversFiles(@TempDir Path copy) throws IOException {
        Examples.copy(FIELDS, copy, file -> !file.endsWith("heat.zip"));

        Call run = Call.succeeding("run", copy.resolve("study.yaml"));

        assertThat(run.err()).doesNotContain("runs done");
        assertThat(new FieldArchive(copy.resolve("heat.zip")).keys())
                .isEqualTo(new FieldArchive(FIELDS.resolve("heat.zip")).keys());
    }

    @Test
    void aStoredRecordOfASampleStillSaysWhatItsTableHolds() {
        assertThat(Call.succeeding("run", FIDELITY.resolve("study.yaml"), "--dry-run")
                        .out()
                        .lines())
                .hasSize(3)
                .allMatch(line -> line.startsWith("Would solve no run"));
    }

    @Test
    void aCurveThatWasStoredWithoutIntervalsSaysSo() {
        assertThat(Call.of(
                                "predict",
                                CURVES.resolve("model.json"),
                                CURVES.resolve("points.csv"),
                                "--curve",
                                "pulse",
                                "--bound",
                                "low")
                        .err())
                .contains("stored without its intervals");
    }

    private static void assertPredicts(Path folder, String stored, String... options) throws IOException {
        String now = Call.succeeding(Stream.concat(
                                Stream.of("predict", folder.resolve("model.json"), folder.resolve("points.csv")),
                                Stream.of(options))
                        .toArray())
                .out();
        String then = Files.readString(folder.resolve(stored));
        assertThat(now.lines().findFirst()).isEqualTo(then.lines().findFirst());
        for (String position : then.lines().findFirst().orElseThrow().split(",", -1)) {
            assertThat(Call.column(now, position)).containsExactly(Call.column(then, position), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"curves", "modes", "failure", "lengths", "fidelity", "measured", "fields"})
    void storedResultsWithCurvesOrOutlooksOpenWhole(String name) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        Path file = FOLDER.resolve(name).resolve("results.json");
        assertThat(mapper.readTree(StoredFiles.results(StoredFiles.readResults(file))))
                .isEqualTo(mapper.readTree(file.toFile()));
    }

    @ParameterizedTest
    @CsvSource({
        "curves,pulse,pulse margin,stress",
        "modes,gain,ring,mass",
        "failure,stress,gap,wear",
        "lengths,voltage,area,end",
        "fidelity,ring,peak,rate",
        "measured,creep,sag,sag",
        "fields,heat,heat in left,average"
    })
    void studiesPassAgainstTheirStoredBaselines(
            String name, String first, String second, String third, @TempDir Path out) {
        Path folder = FOLDER.resolve(name);
        Call.succeeding(
                "analyze",
                folder.resolve("study.yaml"),
                "--out",
                out,
                "--no-report",
                "--baseline",
                folder.resolve("results.json"));
        assertThat(StoredFiles.readResults(out.resolve("results.json"))
                        .changes()
                        .figures())
                .extracting(Changes.Change::response)
                .contains(first, second, third);
    }

    @Test
    void everyKindOfPredictorHasAFixture() throws IOException {
        Set<String> stored = new HashSet<>();
        for (Path model : models()) {
            stored.addAll(new ObjectMapper().readTree(model.toFile()).findValuesAsText("form"));
        }
        // The features of inputs have a field of this name too.
        stored.removeAll(Stream.of(Feature.Form.values())
                .map(form -> form.name().toLowerCase(Locale.ROOT))
                .toList());
        assertThat(stored).hasSameSizeAs(Predictor.class.getPermittedSubclasses());
    }

    @Test
    void theStudyPassesItsGatesAgainstItsStoredResults(@TempDir Path out) {
        Call.succeeding(
                "analyze",
                FOLDER.resolve("study.yaml"),
                "--out",
                out,
                "--no-report",
                "--baseline",
                STORED.resolve("results.json"));
        assertThat(StoredFiles.readResults(out.resolve("results.json"))
                        .changes()
                        .figures())
                .extracting(Changes.Change::response)
                .containsAll(RESPONSES);
    }
}
