package dev.prognosis.internal.read.mesh;

import static dev.prognosis.internal.read.mesh.Samples.NAN;
import static dev.prognosis.internal.read.mesh.Samples.array;
import static dev.prognosis.internal.read.mesh.Samples.assertNoResult;
import static dev.prognosis.internal.read.mesh.Samples.marked;
import static dev.prognosis.internal.read.mesh.Samples.members;
import static dev.prognosis.internal.read.mesh.Samples.read;
import static dev.prognosis.internal.read.mesh.Samples.vtu;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    private static final String VALUES = array("T", "1 2 3 4");

    @TempDir
    Path folder;

    private Path square(String pointData, String cellData) throws IOException {
        return Files.writeString(folder.resolve("a.vtu"), vtu(pointData, cellData));
    }

    /** Both cells have these components. */
    private Path tuple(String values, String names) throws IOException {
        String[] own = names.isEmpty() ? new String[0] : names.split(" ", -1);
        return square(
                "",
                array(
                        "S",
                        values + " " + values,
                        "NumberOfComponents='" + values.split(" ", -1).length + "'",
                        IntStream.range(0, own.length)
                                .mapToObj(k -> "ComponentName" + k + "='" + own[k] + "'")
                                .collect(Collectors.joining(" "))));
    }

    @ParameterizedTest
    @CsvSource({
        "3 4 12, '', y, 4",
        "3 4 12, '', 2, 12",
        "3 4 12, '', magnitude, 13",
        "3 4 12, W U V, u, 4",
        "3 4 12, Uz Ux Uy, x, 4",
        "1 2 3 4 5 6, '', ZX, 6",
        "1 2 3 4 5 6, 0 1 2 3 4 5, yz, 5",
        "1 2 3 4 5 6, S11 S22 S33 S12 S13 S23, yz, 6",
        "1 2 3 4 5 6 7 8 9, '', yx, 4",
        "1 2 3 4 5 6, '', mises, 15.297058540778355",
        "1 4 6 2 5 3, XX XY XZ YY YZ ZZ, mises, 15.297058540778355",
        "1 3 6 5 2 5 6 5 3, '', mises, 15.297058540778355",
        "5 5 5 2, S11 S22 S33 S12, mises, 3.4641016151377544",
        "7 7 0, xx yy xy, mises, 7"
    })
    void aComponentIsFoundByNameNumberOrFormula(String values, String names, String component, double expected)
            throws Exception {
        Snapshot snapshot = read(tuple(values, names), "S", component);
        assertThat(snapshot.onCells()).isTrue();
        assertThat(snapshot.values()).containsExactly(new double[] {expected, expected}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 3       | ''             | ''    | set `component` to one of `magnitude`, `x`, `y`, `z`
            1 2 3       | ''             | 3     | has no component `3`
            1 2 3       | ''             | mises | has no component `mises`
            1 2 3 4     | ''             | mises | choose from `magnitude`, `0`, `1`, `2`, `3`
            1 2 3 4     | xx yy xy yz    | mises | has no component `mises`
            1 2 3 4 5 6 | a b c d e f    | mises | has no component `mises`
            1 2 3       | Max Mid Min    | x     | has no component `x`
            1           | ''             | x     | remove `component`
            inf 1 1 1 1 1 | ''           | mises | diverged
            -1e121      | ''             | ''    | diverged
            nan         | ''             | ''    | has no value
            """)
    void whatIsUncertainOrDivergedIsNoResult(String values, String names, String component, String reason) {
        assertNoResult(() -> read(tuple(values, names), "S", component), reason);
    }

    @Test
    void theOnlyCandidateNeedsNoName() throws Exception {
        Path file = square(
                array("GlobalNodeId", "1 2 3 4") + VALUES,
                array("vtkGhostType", "0 0") + array("T", "8 9") + array("status", "1 1") + array("zone", "1 1"));
        assertThat(read(file, marked("", "status", new Part("zone", List.of()))).values())
                .containsExactly(1, 2, 3, 4);
        assertNoResult(() -> read(file, "", ""), "set `array` to one of `T`, `status`, `zone`");
        assertNoResult(() -> read(file, "p", ""), "has no array `p`; choose from `GlobalNodeId`, `T`");
    }

    @Test
    void erodedMaterialHasNoValues() throws Exception {
        Path file =
                square(array("T", "1 2 3 inf") + array("whole", "0 1 1 1"), array("E", "8 9") + array("status", "1 0"));
        assertThat(read(file, marked("T", "status")).values()).containsExactly(1, 2, 3, NAN);
        assertThat(read(file, marked("E", "status")).values()).containsExactly(8, NAN);
        assertThat(read(file, marked("E", "whole")).values()).containsExactly(NAN, 9);
        assertThat(read(square(VALUES, array("vtkGhostType", "32 0")), "T", "").values())
                .containsExactly(NAN, 2, 3, 4);
    }

    @Test
    void ghostCellsGoWithTheirOwnNodes() throws Exception {
        Snapshot snapshot = read(
                square(VALUES, array("vtkGhostType", "1 0") + array("zone", "7 7")),
                marked("T", "", new Part("zone", List.of("7"))));
        assertThat(snapshot.values()).containsExactly(2, 3, 4);
        assertThat(snapshot.mesh().connectivity()).containsExactly(0, 2, 1);
        assertThat(snapshot.parts().get("zone = 7")).containsExactly(0);
    }

    @Test
    void partsAreMarkedByCellsNodesOrText() throws Exception {
        Path file = square(
                array("top", "0 1 1 1") + array("corner", "1 0 0 0"),
                array("zone", "3 0") + "<Array type='String' Name='side' format='ascii'>97 0 98 99 0</Array>");
        assertThat(members(file, "zone")).containsExactly(0);
        assertThat(members(file, "zone", "0", "3")).containsExactly(0, 1);
        assertThat(members(file, "top")).containsExactly(1);
        assertThat(members(file, "side", "bc")).containsExactly(1);
        assertNoResult(() -> members(file, "zone", "3", "4"), "has no value `4` in `zone`; choose from `0`, `3`");
        assertNoResult(() -> members(file, "side"), "give the part `values` from `a`, `bc`");
        assertNoResult(() -> members(file, "corner"), "has nothing in the part `corner`");
    }
}
