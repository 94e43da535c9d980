package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.api.Metamodels;
import dev.prognosis.api.Prognosis;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.FieldChange;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Mesh;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a field has, against closed forms. {@link ResponseContractTest} has what it shares with other responses. */
class FieldsTest {
    private FieldStudy study;

    private static double shareOfA(double[] at) {
        return Math.pow(1 - at[0], 2) / (Math.pow(1 - at[0], 2) + at[0] * at[0]);
    }

    /** A narrow peak at (0.7, 0.3) that only c drives, on the ramps. */
    private static double peaked(double[] inputs, double[] at) {
        return FieldStudy.ramps(inputs, at)
                + (3 + 3 * inputs[2]) * Math.exp(-400 * Vectors.squaredDistance(at, new double[] {0.7, 0.3, 0}));
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        study = new FieldStudy(folder);
    }

    private static FieldResult y(Results results) {
        return results.field("y").orElseThrow();
    }

    static double[] actual(Results results, String response) {
        return results.responses().get(response).heldOut().stream()
                .mapToDouble(HeldOutRun::actual)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onAGradedMeshTheIndicesAreThoseOfTheAreaAndTheMapsThoseOfEachPlace(boolean onCells) {
        study.meshes = run -> MeshFiles.square(16, 3);
        study.onCells = onCells;
        study.field = ", limits: {max: 10.8}";

        FieldResult y = y(study.analyze());

        assertThat(y.inputs().get("a").total()).isCloseTo(0.5, within(0.01));
        assertThat(y.details().points()).isEqualTo(onCells ? 256 : 289);
        study.assertMap("Share of a", FieldsTest::shareOfA, 0.01);
        study.assertMap("CoP", at -> 1, 1e-3);
        study.assertMap("Leading input", at -> at[0] < 0.5 ? 0 : 1, 0);
        study.assertMap(
                "Mean",
                at -> Arrays.stream(study.design)
                        .mapToDouble(run -> FieldStudy.ramps(run, at))
                        .average()
                        .orElseThrow(),
                1e-5);
        study.assertMap(
                "Standard deviation",
                at -> Sample.sd(Arrays.stream(study.design)
                        .mapToDouble(run -> FieldStudy.ramps(run, at))
                        .toArray()),
                1e-6);
        // The sum of two uniform terms has a trapezoid for its density.
        study.assertMap(
                "Probability of breaking the limit",
                at -> {
                    double small = Math.min(at[0], 1 - at[0]);
                    return small >= 0.2 ? 0.02 / (small * (1 - small)) : (0.2 - small / 2) / (1 - small);
                },
                0.01);
    }

    @Test
    void withDependentInputsTheMapsHoldShapleyEffects() {
        Arrays.stream(study.design)
                .forEach(run ->
                        run[2] = Gaussian.cdf(0.8 * Gaussian.quantile(run[0]) + 0.6 * Gaussian.quantile(run[2])));
        study.keys = "correlations: [{between: [a, c], value: 0.786}]\n";

        study.analyze();

        study.assertMap("Share of c", at -> 0.786 * 0.786 / 2 * shareOfA(at), 0.04);
    }

    @Test
    void aNoisyHalfHasNoLeadingInput() {
        SplittableRandom random = new SplittableRandom(3);
        study.solver = (inputs, at) -> FieldStudy.ramps(inputs, at) + (at[0] > 0.55 ? Gaussian.draw(random) : 0);
        study.design = FieldStudy.design(1, 60);

        study.analyze();

        double[] leading = study.map("Leading input").values();
        assertThat(IntArrays.where(121, p -> Double.isNaN(leading[p])))
                .containsExactly(IntArrays.where(121, p -> p % 11 > 5));
    }

    @Test
    void aHotSpotHasItsPlaceAndItsOwnDriversAndARegionItsOwnGates() throws IOException {
        study.solver = FieldsTest::peaked;
        study.meshes = run -> MeshFiles.square(20, 1);
        study.field = ", regions: {peak: {centre: [0.7, 0.3], radius: 0.08}}";
        study.keys =
                "gates: [{response: y, input: c, maxIndex: 0.2}, {response: y, region: peak, input: c, maxIndex: 0.2}]\n";

        Call call = study.write().call("analyze");
        Results results = StoredFiles.readResults(study.out().resolve(StoredFiles.RESULTS));

        assertThat(y(results).details().hotSpots()).singleElement().satisfies(spot -> {
            assertThat(spot.place()).containsExactly(0.7, 0.3, 0.0);
            assertThat(spot.peaks()).containsExactly("value", "scatter");
            assertThat(spot.drivers().get("c").index()).isCloseTo(9 / (9 + 0.09 + 0.49), within(0.01));
        });
        assertThat(results.failedGates()).extracting(GateResult::response).containsExactly("y in peak");
        assertThat(call.out()).contains("field of 441 nodes", "field of 9 nodes");
        assertThat(Files.readString(study.out().resolve("tables/hot-spots.csv")))
                .contains("y,1,140,0.7,0.3,0,value and scatter");
        try (PDDocument pdf = Loader.loadPDF(study.out().resolve("report.pdf").toFile())) {
            assertThat(List.of(Files.readString(study.out().resolve("index.html")), new PDFTextStripper().getText(pdf)))
                    .allSatisfy(text -> assertThat(text)
                            .contains("Where it scatters", "Which input causes it", "(0.7, 0.3, 0)", "The share of c"));
            assertThat(pdf.getPage(2).getResources().getXObjectNames()).isNotEmpty();
        }
    }

    @Test
    void remeshedRunsAreInterpolatedAndKeepTheirOwnPeaks() {
        study.solver = FieldsTest::peaked;
        study.meshes = run -> MeshFiles.square(run == 0 ? 7 : 10 * (1 + run % 2), 1);
        study.keys = "responses:\n  top: {field: y, take: max}\n  gauge: {field: y, take: value, at: [0.13, 0.9]}\n";

        Results results = study.analyze();

        assertThat(y(results).details().points()).isEqualTo(64);
        assertThat(y(results).details().mesh().interpolated()).isEqualTo(29);
        assertThat(actual(results, "top")[1])
                .isCloseTo(peaked(study.design[1], new double[] {0.7, 0.3, 0}), within(1e-9));
        assertThat(actual(results, "gauge"))
                .containsExactly(
                        Arrays.stream(study.design)
                                .mapToDouble(run -> peaked(run, new double[] {0.13, 0.9, 0}))
                                .toArray(),
                        within(1e-9));
    }

    @Test
    void onAMorphedMeshPointsMoveWithTheMaterialAndSumsUseEachRunsOwnArea() {
        IntToDoubleFunction side = run -> run == 0 ? 1 : 1 + study.design[run][2];
        study.meshes = run -> MeshFiles.stretched(MeshFiles.square(10, 1), side.applyAsDouble(run));
        study.solver = (inputs, at) -> at[0];
        study.field = ", regions: {left: {box: [[0, 0], [0.5, 1]]}}";
        study.keys =
                "responses:\n  sum: {field: y, take: integral}\n  edge: {field: y, take: max, region: left}\n  tip: {field: y, take: value, at: [1, 1]}\n";

        Results results = study.analyze();

        assertThat(y(results).details().mesh().morphed()).isEqualTo(29);
        assertThat(actual(results, "sum"))
                .containsExactly(Vectors.tabulate(30, run -> Math.pow(side.applyAsDouble(run), 3) / 2), within(1e-9));
        assertThat(actual(results, "edge"))
                .containsExactly(Vectors.tabulate(30, run -> side.applyAsDouble(run) / 2), within(1e-9));
        assertThat(actual(results, "tip")).containsExactly(Vectors.tabulate(30, side), within(1e-9));
    }

    @Test
    void erodedPlacesCountInNoFigureAndHaveAMapAndFailAgainstABaseline() {
        study.write().results("baseline");
        study.solver = (inputs, at) -> (at[1] > 0.85 && inputs[1] > 0.6) || (at[1] < 0.05 && inputs[1] > 0.1)
                ? Double.NaN
                : FieldStudy.ramps(inputs, at);
        DoubleUnaryOperator above = limit ->
                Arrays.stream(study.design).filter(run -> run[1] > limit).count() / 30.0;

        Results results = study.analyze();

        study.assertMap(
                "Share of runs without a value",
                at -> at[1] > 0.85 ? above.applyAsDouble(0.6) : at[1] < 0.05 ? above.applyAsDouble(0.1) : 0,
                1e-6);
        study.assertMap(
                "Mean",
                at -> Arrays.stream(study.design)
                        .mapToDouble(run -> study.solver.at(run, at))
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow(),
                1e-5);
        assertThat(y(results).cop()).isGreaterThan(0.995);
        assertThat(results.data().warnings()).anyMatch(warning -> warning.contains("only the material that is there"));
        assertThat(results.failedGates()).anyMatch(gate -> gate.finding().contains("a field that lacks values on"));
        String[] predicted = study.predict(0.5, 0.3, 0.5);
        assertThat(predicted[10]).isEmpty();
        assertThat(Double.parseDouble(predicted[120])).isCloseTo(10.3, within(0.01));
    }

    @Test
    void anErodedFirstRunGivesWayToAWholeOneAsTheReference() {
        Mesh whole = MeshFiles.square(10, 1);
        study.meshes = run -> run % 3 > 0
                ? whole
                : new Domain(whole, false).ofCells(IntArrays.upTo(80)).mesh();

        assertThat(y(study.analyze()).details().points()).isEqualTo(121);
        study.assertMap("Share of runs without a value", at -> at[1] > 0.85 ? 1.0 / 3 : 0, 1e-6);
    }

    @Test
    void aMissingOrTruncatedFileFailsItsRunForThatFieldAlone() throws IOException {
        study.keys = "responses: [other]\n";
        study.write();
        Files.delete(study.file(0));
        Files.write(
                study.file(4), Arrays.copyOf(Files.readAllBytes(study.file(4)), (int) Files.size(study.file(4)) - 40));
        Files.write(
                study.folder.resolve("runs.csv"),
                Files.readAllLines(study.folder.resolve("runs.csv")).stream()
                        .map(line -> line + "," + (line.startsWith("run") ? "other" : line.split(",", -1)[1]))
                        .toList());

        Results results = study.results("analyze");

        assertThat(y(results).details().runs()).isEqualTo(new RunCount(28, 2, 0));
        assertThat(results.responses().get("other").runs().failed()).isZero();
        assertThat(results.data().failures())
                .extracting(DataSummary.Rows::reason)
                .allMatch(reason -> reason.startsWith("the file of `y`"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 23})
    void aLocalChangeIsPlacedAndDrawnAndANewSampleIsNone(int cells) throws IOException {
        study.meshes = run -> MeshFiles.square(20, 1);
        study.write().results("baseline");
        study.meshes = run -> MeshFiles.square(cells, 1);
        study.design = FieldStudy.design(2, 30);
        assertThat(study.analyze().failedGates()).isEmpty();

        study.design = FieldStudy.design(1, 30);
        study.solver = (inputs, at) -> FieldStudy.ramps(inputs, at)
                + 0.2 * Math.exp(-60 * Vectors.squaredDistance(at, new double[] {0.2, 0.8, 0}));
        Call call = study.write().call("analyze");
        FieldChange change = StoredFiles.readResults(study.out().resolve(StoredFiles.RESULTS))
                .changes()
                .fields()
                .get("y");

        assertThat(call.status()).isEqualTo(1);
        assertThat(Vectors.of(change.place())).containsExactly(new double[] {0.2, 0.8, 0}, within(0.051));
        assertThat(call.out()).contains("% of the part", "K higher on average");
        // Linear interpolation misses the peak by up to h² / 4 times its curvature of 24.
        assertThat(Sample.max(study.map("Mean change").values()))
                .isCloseTo(0.2, within(cells == 20 ? 1e-6 : 6.0 / cells / cells));
        assertThat(Files.readString(study.out().resolve("index.html"))).contains("Where y changed");
    }

    @Test
    void aLargeMeshKeepsItsBaselineSmallAndComparesWithMoreRunsOnTheSamePatches() throws IOException {
        Mesh mesh = MeshFiles.square(100, 2);
        study.meshes = run -> mesh;
        study.design = FieldStudy.design(1, 80);
        FieldResult.Table earlier =
                y(study.write().results("baseline")).details().all();
        assertThat(Files.size(study.out().resolve(StoredFiles.RESULTS))).isLessThan(4_000_000);
        study.design = Arrays.copyOf(study.design, 60);

        Results results = study.analyze();

        assertThat(List.of(earlier.level(), y(results).details().all().level())).containsExactly(11, 12);
        assertThat(results.changes().fields().get("y").changed()).isFalse();
    }

    @Test
    void aReusedAnalysisWritesTheSameFilesAndTheApiPredictsAsTheCommandDoes() throws IOException {
        study.solver = FieldsTest::peaked;
        study.write().call("analyze");
        List<Path> files = Stream.of("index.html", "report.pdf", "model.json", "fields/y.vtu")
                .map(study.out()::resolve)
                .toList();
        List<byte[]> fresh = files.stream().map(AtomicFiles::read).toList();
        Files.delete(files.get(0));

        study.call("analyze");
        Metamodels models = Prognosis.open(study.out()).metamodels();
        double[] point = {0.2, 0.9, 0.4};
        double[] predicted = models.predictField("y", Map.of("a", point[0], "b", point[1], "c", point[2]));

        assertThat(files.stream().map(AtomicFiles::read).toList()).containsExactlyElementsOf(fresh);
        assertThat(predicted)
                .isEqualTo(Stream.of(study.predict(point))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertThat(predicted)
                .containsExactly(
                        Arrays.stream(models.fieldPoints("y"))
                                .mapToDouble(at -> peaked(point, at))
                                .toArray(),
                        within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , array: S | | no run has this field
            , mesh: none.vtu | | this file
            , regions: {far: {box: [[5, 5], [6, 6]]}} | | the mesh reaches from (0, 0, 0) to (1, 1, 0)
            , regions: {far: {radius: 2}} | | say where the region lies
            | responses: {p: {field: y, take: value, at: [3, 0]}} | this point lies 2 off the mesh
            | responses: {p: {field: y, take: max, region: tip}} | `y` has no regions
            | responses: [y] | has this name too
            | gates: [{region: tip, minCop: 0.5}] | name the field of this region
            | measurements: {rig: {from: rig.csv}} | take a number from
            """)
    void aSlipInTheStudyIsRefusedWithItsRemedy(@Nullable String field, @Nullable String keys, String message) {
        study.field = Objects.requireNonNullElse(field, "");
        study.keys = Objects.requireNonNullElse(keys, "") + "\n";
        AtomicFiles.write(study.folder.resolve("rig.csv"), "a,y\n0.5,10.4\n");

        Call call = study.write().call("analyze");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }

    @Test
    void valuesBeyondSinglePrecisionAreRefused() {
        study.solver = (inputs, at) -> 1e40 * inputs[0];
        assertThat(study.write().call("analyze").err()).contains("exceeds 1e30");

        study.solver = (inputs, at) -> 1e-40 * inputs[0];
        assertThat(study.write().call("analyze").err()).contains("below 1e-30", "use a smaller unit");
    }
}
