package dev.prognosis.internal.read.mesh;

import static dev.prognosis.internal.read.mesh.Samples.NAN;
import static dev.prognosis.internal.read.mesh.Samples.assertNoResult;
import static dev.prognosis.internal.read.mesh.Samples.members;
import static dev.prognosis.internal.read.mesh.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values of steps.frd are those that CalculiX printed to its dat file. */
class FrdFileTest {
    /** The short format, with the exponents of Windows and an array that fills more than a line. */
    private static final String SHORT = """
                1C
                2C                             2                                     0
             -1    70.00000E+000-1.00000E+0002.50000E-001
             -1    3 1.00000E+00-2.00000E+00-3.00000E+00
             -3
                3C                             1                                     0
             -1    1   11    0    1
             -2    3    7
             -3
              100CL  101 1.00000E+00           1                     0    1           0
             -4  SDV         7    1
            %s -1    3 1.00000E+00 2.00000E+00 3.00000E+00 4.00000E+00 5.00000E+00         NaN
             -2     -7.00000E+00
             -3
             9999
            """.formatted(IntStream.rangeClosed(1, 7)
            .mapToObj(k -> " -5  SDV" + k + "        1    1    0    0\n")
            .collect(Collectors.joining()));

    @TempDir
    Path folder;

    private Path copy(String name) throws IOException {
        return Files.write(folder.resolve(name), Samples.resource(name));
    }

    /** The file as it would be without its steps from the given block of results on. */
    private Path before(int block) throws IOException {
        String text = Files.readString(copy("steps.frd"));
        return Files.writeString(
                folder.resolve("fewer.frd"),
                text.substring(0, text.indexOf(String.format(Locale.ROOT, "    1PSTEP%26d", block))) + " 9999\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"steps.frd", "steps-binary.frd"})
    void theMeshAndTheValuesAreThoseOfTheSolver(String name) throws Exception {
        Snapshot snapshot = read(copy(name), Samples.time("DISP", "D2", 2));
        assertThat(snapshot.mesh().ids()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13);
        assertThat(snapshot.mesh().types()).containsExactly(12, 13);
        assertThat(snapshot.mesh().entries(1)).containsExactly(4, 6, 5, 8, 10, 9);
        assertThat(snapshot.mesh().point(10)).containsExactly(1, 1, 2);
        assertThat(snapshot.values()[8]).isCloseTo(1.218433e-3, within(1e-8));
        assertThat(read(copy(name), "stress", "xz").values()[1]).isCloseTo(-0.403384, within(1e-6));
    }

    @Test
    void aStepIsItsLastIncrementAndNodesWithoutAResultHaveNone() throws Exception {
        Snapshot first = read(before(6), Samples.step("DISP", "x", 1));
        assertThat(first.time()).isEqualTo(1);
        assertThat(first.values()[7]).isNaN();
        assertThat(first.values()[8]).isCloseTo(5.482298e-4, within(1e-9));
        assertThat(read(before(6), Samples.time("DISP", "x", 0.5)).values()[8]).isCloseTo(2.737586e-4, within(1e-9));
        assertThat(read(before(6), "DISP", "x").time()).isEqualTo(2);
        assertNoResult(
                () -> read(before(6), Samples.step("STRESS", "mises", 1)),
                "no such results in step 1; choose from `2`");
    }

    @Test
    void aModeIsReadOnlyWhereItIsAskedFor() throws Exception {
        Snapshot natural = read(before(8), Samples.mode(1));
        assertThat(natural.time()).isNaN();
        assertThat(natural.values())
                .containsExactly(read(before(7), Samples.mode(1)).values());
        assertThat(read(copy("steps.frd"), Samples.mode(1)).values())
                .containsExactly(read(before(10), Samples.mode(1)).values());
        assertNoResult(() -> read(copy("steps.frd"), Samples.mode(3)), "has no mode 3; choose from `1`, `2`");
        assertNoResult(() -> read(before(9), "DISP", "x"), "ends with modes; choose one with `mode`");
        assertNoResult(() -> read(before(8), "DISP", "x"), "ends with modes; choose one with `mode`");
        assertThat(read(before(8), Samples.step("DISP", "x", 1)).time()).isEqualTo(1);
    }

    @Test
    void aNaturalModeHasTheSolversNumber() throws Exception {
        String mode = String.format(Locale.ROOT, "1PMODE%25s", "");
        String text = Files.readString(before(8)).replace(mode + "2", mode + "3");
        Path higher = Files.writeString(folder.resolve("a.frd"), text.replace(mode + "1", mode + "2"));
        assertThat(read(higher, Samples.mode(2)).values())
                .containsExactly(read(before(7), Samples.mode(1)).values());
        assertNoResult(() -> read(higher, Samples.mode(1)), "has no mode 1; choose from `2`, `3`");
        Path twice = Files.writeString(folder.resolve("b.frd"), text.replace(mode + "1", mode + "3"));
        assertNoResult(() -> read(twice, Samples.mode(3)), "several modes numbered 3");
    }

    @Test
    void aFrequencyOfExcitationIsNoTime() throws Exception {
        Path file = Files.writeString(
                folder.resolve("a.frd"), Files.readString(before(6)).replace("ERROR", "DISPI"));
        assertThat(read(file, Samples.time("DISP", "x", 2)).time()).isNaN();
    }

    @Test
    void materialsAreParts() throws Exception {
        Path file = before(1);
        assertThat(members(file, "alu")).containsExactly(1);
        assertThat(members(file, "1")).containsExactly(0);
        assertThat(members(file, "material", "Steel", "2")).containsExactly(0, 1);
        assertNoResult(() -> members(file, "wood"), "has no material `wood`; choose from `STEEL`, `ALU`");
        assertNoResult(() -> read(file, "DISP", "x"), "has no results");
    }

    @Test
    void theShortFormatIsRead() throws Exception {
        Path file = Files.writeString(folder.resolve("a.frd"), SHORT.replace("\n", "\r\n"));
        Snapshot snapshot = read(file, "", "SDV7");
        assertThat(snapshot.mesh().points()).containsExactly(0, -1, 0.25, 1, -2, -3);
        assertThat(snapshot.mesh().connectivity()).containsExactly(1, 0);
        assertThat(snapshot.values()).containsExactly(NAN, -7);
        assertNoResult(() -> read(file, "", "SDV6"), "diverged");
    }
}
