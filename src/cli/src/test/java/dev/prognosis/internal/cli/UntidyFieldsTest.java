package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.FieldChange;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fields whose runs differ in their meshes, their shapes or their ends, where a plain reading would give a false green. */
class UntidyFieldsTest {
    private FieldStudy study;

    @BeforeEach
    void start(@TempDir Path folder) {
        study = new FieldStudy(folder);
    }

    private double[] each(ToDoubleFunction<double[]> exact) {
        return Arrays.stream(study.design).mapToDouble(exact).toArray();
    }

    @Test
    void aRegionEndsAtItsBorderOnAnyMesh() {
        study.meshes = run -> MeshFiles.square(9 + run % 5, 1);
        study.solver = (inputs, at) -> 400 * at[0] * (1 + inputs[0]);
        study.field = ", regions: {left: {box: [[0, 0], [0.251, 1]]}, strip: {box: [[0.44, 0], [0.45, 1]]}}";
        study.keys =
                "responses:\n  top: {field: y, take: max, region: left}\n  sum: {field: y, take: integral, region: left}\n  line: {field: y, take: min, region: strip}\n";

        Results results = study.analyze();

        assertThat(FieldsTest.actual(results, "top")).containsExactly(each(run -> 100.4 * (1 + run[0])), within(0.01));
        assertThat(FieldsTest.actual(results, "line")).containsExactly(each(run -> 176 * (1 + run[0])), within(0.01));
        assertThat(FieldsTest.actual(results, "sum"))
                .containsExactly(each(run -> 200 * 0.251 * 0.251 * (1 + run[0])), within(1e-4));
    }

    @Test
    void aMeanOverAnEdgeNeedsSomeThickness() {
        study.field = ", regions: {edge: {box: [[1, 0], [1, 1]]}}";
        study.keys = "responses:\n  rim: {field: y, take: mean, region: edge}\n";
        assertThat(study.write().call("analyze").err()).contains("give its box some thickness");

        study.field = ", regions: {edge: {box: [[0.999, 0], [1, 1]]}}";
        assertThat(FieldsTest.actual(study.results("analyze"), "rim"))
                .containsExactly(each(run -> FieldStudy.ramps(run, new double[] {0.9995})), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"30,37", "40,52", "30,61", "20,60", "60,25"})
    void anotherMeshAloneIsNoChangeAndHidesNoneAtAPeak(int before, int after) {
        DoubleFunction<FieldStudy.Solver> peak = height -> (inputs, at) -> 100
                + 50 * inputs[0] * at[0]
                + (height + 60 * inputs[1]) * Math.exp(-150 * Vectors.squaredDistance(at, new double[] {0.5, 0.5, 0}));
        study.design = FieldStudy.design(1, 16);
        study.solver = peak.apply(200);
        study.meshes = run -> MeshFiles.square(before, 1);
        study.write().results("baseline");
        study.meshes = run -> MeshFiles.square(after, 1);
        assertThat(study.analyze().failedGates()).isEmpty();

        study.solver = peak.apply(260);
        FieldChange change = study.analyze().changes().fields().get("y");

        assertThat(change.changed()).isTrue();
        assertThat(Vectors.of(change.place())).containsExactly(new double[] {0.5, 0.5, 0}, within(0.06));
    }

    @Test
    void aPartThatHasGrownFailsAgainstItsBaseline() {
        study.write().results("baseline");
        study.meshes = run -> MeshFiles.stretched(MeshFiles.square(15, 1), 1.5);

        assertThat(study.analyze().failedGates())
                .anyMatch(gate -> gate.finding().contains("lies outside the baseline's part"));
    }

    @Test
    void morphedRunsAmongRemeshedOnesAreComparedByPlaceAndWhatLiesOutsideIsNamed() {
        study.meshes = run ->
                MeshFiles.stretched(MeshFiles.square(10 + run % 2, 1), run == 0 ? 1 : 1 + study.design[run][2] / 2);

        Results results = study.analyze();

        assertThat(results.result("y").orElseThrow().inputs().get("c").total()).isCloseTo(0, within(1e-6));
        assertThat(String.join(" ", results.data().warnings()))
                .contains("all are compared at fixed places", "lies outside the mesh of run `0`");
    }

    @Test
    void aRegradedMeshIsQuestionedAndCanBeComparedByPlace() {
        study.meshes = run -> MeshFiles.square(10, 1 + study.design[run][2]);
        assertThat(study.analyze().data().warnings()).anyMatch(warning -> warning.contains("`match: place`"));

        study.field = ", match: place";
        assertThat(study.results("analyze")
                        .result("y")
                        .orElseThrow()
                        .inputs()
                        .get("c")
                        .total())
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void aRunThatIsMostlyLostOrInAnotherUnitHasFailed() {
        study.solver = (inputs, at) ->
                Arrays.equals(inputs, study.design[3]) && at[0] > 0.1 ? Double.NaN : FieldStudy.ramps(inputs, at);
        study.meshes = run -> MeshFiles.stretched(MeshFiles.square(10, 1), run == 5 ? 1e-3 : 1);

        assertThat(study.analyze().data().failures())
                .extracting(DataSummary.Rows::reason)
                .containsExactly(
                        "the file of `y` lacks values on most of the part",
                        "the file of `y` has a mesh of 0.001 times the reference's size");
    }

    @Test
    void lostValuesCannotShowThatALimitHeld() {
        study.solver = (inputs, at) -> FieldStudy.ramps(inputs, at) > 10.8 && at[1] > 0.55
                ? Double.NaN
                : FieldStudy.ramps(inputs, at) - (at[1] > 0.55 ? 0 : 1);
        study.field = ", limits: {max: 10.8}";
        study.keys =
                "gates: [{response: y, statistic: pass, min: 0.99}, {response: y, statistic: failure, maxUpperBound: 0.1}]\n";

        Results results = study.analyze();

        assertThat(results.responses().get("y margin").runs().failed())
                .isEqualTo(Arrays.stream(study.design)
                        .filter(run -> Math.max(run[0], run[1]) > 0.8)
                        .count());
        assertThat(results.gates()).hasSize(2).noneMatch(GateResult::passed);
    }

    @Test
    void valuesThatEveryRunHasLostCannotShowItEither() {
        study.solver = (inputs, at) -> at[0] > 0.85 ? Double.NaN : FieldStudy.ramps(inputs, at);
        study.field = ", limits: {max: 20}";
        study.keys = "gates: [{response: y, statistic: pass, min: 0.9}]\n";
        assertThat(study.analyze().failedGates()).isNotEmpty();

        study.field += ", erosion: false";
        assertThat(study.results("analyze").failedGates()).isEmpty();
    }

    @Test
    void whatARemeshedRunLacksIsLostUnlessNothingErodesAndItsSumsAreItsOwn() {
        IntToDoubleFunction side = run -> run % 3 == 0 ? 0.7 : 1;
        study.meshes = run -> MeshFiles.stretched(MeshFiles.square(10 + run, 1), side.applyAsDouble(run));
        study.field = ", limits: {max: 20}, regions: {right: {box: [[0.5, 0], [2, 2]]}}";
        study.keys = "responses:\n  middle: {field: y, take: mean, region: right}\n";

        Results results = study.analyze();

        assertThat(results.responses().get("y margin").runs().failed()).isEqualTo(10);
        assertThat(FieldsTest.actual(results, "middle"))
                .containsExactly(
                        Vectors.tabulate(
                                30,
                                run -> FieldStudy.ramps(
                                        study.design[run], new double[] {(0.5 + side.applyAsDouble(run)) / 2})),
                        within(1e-3));
        study.field += ", erosion: false";
        assertThat(study.results("analyze").responses().get("y margin").runs().failed())
                .isZero();
    }

    @Test
    void aMorphedRunHasLostNothingThoughItIsComparedByPlace() {
        study.meshes = run -> MeshFiles.stretched(MeshFiles.square(run == 1 ? 11 : 10, 1), run < 2 ? 1 : 0.8);
        study.field = ", limits: {max: 20}";

        Results results = study.analyze();

        assertThat(results.field("y").orElseThrow().details().mesh().incomplete())
                .isEqualTo(28);
        assertThat(results.responses().get("y margin").runs().failed()).isZero();
    }

    @Test
    void aConstantFieldIsPicturedByItsMeanAlone() throws IOException {
        study.solver = (inputs, at) -> at[0];

        study.write().call("analyze");

        assertThat(Files.readString(study.out().resolve("index.html")))
                .contains("The mean")
                .doesNotContain("Where it scatters");
    }

    @Test
    void aRegionOnAMorphedMeshAsksForTheNominalOne() {
        study.meshes = run -> MeshFiles.stretched(MeshFiles.square(10, 1), 1 + study.design[run][2] / 5);
        study.field = ", regions: {left: {box: [[0, 0], [0.5, 1]]}}";

        assertThat(study.analyze().data().warnings()).anyMatch(warning -> warning.contains("name the nominal mesh"));
    }

    @Test
    void aFreshSampleIsNotComparedWhereRunsErodeButAChangeElsewhereIsFound() {
        FieldStudy.Solver eroding = (inputs, at) -> {
            double value = (200 + 200 * inputs[0] + 20 * inputs[1])
                    * Math.exp(-8 * Vectors.squaredDistance(at, new double[] {0.5, 0.5, 0}));
            return value > 230 ? Double.NaN : value;
        };
        study.meshes = run -> MeshFiles.square(20, 1);
        study.solver = eroding;
        study.write().results("baseline");
        study.design = FieldStudy.design(2, 30);
        Results fresh = study.analyze();
        assertThat(fresh.failedGates()).isEmpty();
        assertThat(fresh.changes().notes()).anyMatch(note -> note.contains("where some run lacks them"));

        study.solver = (inputs, at) -> eroding.at(inputs, at) + (at[0] < 0.1 ? 10 : 0);
        FieldChange change = study.analyze().changes().fields().get("y");

        assertThat(change.place().get(0)).isLessThan(0.1);
        assertThat(study.map("Mean change").values()[10 * 21 + 10]).isNaN();
    }

    private void stamp(IntToDoubleFunction time) throws IOException {
        study.write();
        for (int run = 0; run < study.design.length; run++) {
            Files.writeString(
                    study.file(run),
                    Files.readString(study.file(run))
                            .replace(
                                    "POINTS",
                                    "FIELD FieldData 1\nTIME 1 1 double\n" + time.applyAsDouble(run) + "\nPOINTS"));
        }
    }

    @Test
    void aFewRunsThatEndLaterAreNotTakenForAccidents() throws IOException {
        stamp(run -> run < 2 ? 2 : 1);

        assertThat(study.call("analyze").err()).contains("end at different times, from 1 to 2");
    }

    @Test
    void runsThatStopEarlyHaveFailedEvenIfTheyAreMost() throws IOException {
        stamp(run -> run % 3 == 0 ? 1 : 0.5);
        assertThat(study.results("analyze").result("y").orElseThrow().runs().failed())
                .isEqualTo(20);

        stamp(run -> 1 + run);
        assertThat(study.call("analyze").err()).contains("end at different times, from 1 to 30", "`time: last`");
        study.field = ", time: last";
        assertThat(study.results("analyze").result("y").orElseThrow().runs().failed())
                .isZero();
    }

    @Test
    void validationRunsCheckAFieldOnlyWhereTheyCoverIt() throws IOException {
        FieldStudy check = new FieldStudy(study.folder.resolve("check"));
        check.design = FieldStudy.design(2, 12);
        check.meshes = run -> MeshFiles.stretched(MeshFiles.square(7, 1), 0.6);
        check.write();
        study.field = ", regions: {corner: {box: [[0, 0], [0.5, 0.5]]}}";
        study.keys =
                "validation: {runs: check/runs.csv, fields: {y: 'check/y/${run}.vtk'}}\ngates: [{minValidationCop: 0.9}]\n";

        Results results = study.analyze();

        assertThat(results.failedGates()).extracting(GateResult::response).containsExactly("y");
        assertThat(results.data().warnings()).anyMatch(warning -> warning.contains("so they do not check it"));
    }

    @Test
    void validationRunsThatHaveLostValuesDoNotConfirmAMargin() {
        FieldStudy check = new FieldStudy(study.folder.resolve("check"));
        check.design = FieldStudy.design(2, 12);
        check.solver =
                (inputs, at) -> Math.hypot(at[0] - 0.5, at[1] - 0.5) < 0.05 ? Double.NaN : FieldStudy.ramps(inputs, at);
        check.write();
        study.field = ", limits: {max: 20}";
        study.keys =
                "validation: {runs: check/runs.csv, fields: {y: 'check/y/${run}.vtk'}}\ngates: [{minValidationCop: 0.5}]\n";

        assertThat(study.analyze().failedGates())
                .extracting(GateResult::response)
                .containsExactly("y margin");
    }

    @Test
    void theErrorsAtAFrontDoNotLiftItsPlateauOverALimit() {
        study.solver = (inputs, at) ->
                10 + 100 / (1 + Math.exp((at[0] - 0.2 - 0.6 * inputs[0] - 0.1 * inputs[1] * at[1]) / 0.01));
        study.field = ", limits: {max: 115}";
        study.design = FieldStudy.design(1, 40);

        study.analyze();

        assertThat(Sample.mean(study.map("Probability of breaking the limit").values()))
                .isLessThan(0.02);
    }
}
