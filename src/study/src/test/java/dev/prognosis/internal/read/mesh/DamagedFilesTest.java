package dev.prognosis.internal.read.mesh;

import static dev.prognosis.internal.read.mesh.Samples.array;
import static dev.prognosis.internal.read.mesh.Samples.assertNoResult;
import static dev.prognosis.internal.read.mesh.Samples.assertRefused;
import static dev.prognosis.internal.read.mesh.Samples.read;
import static dev.prognosis.internal.read.mesh.Samples.vtu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.mesh.Mesh;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class DamagedFilesTest {
    @TempDir
    Path folder;

    record Sample(String name, byte[] bytes, String array, String component) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Sample> samples() throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (String kind : List.of("inline None", "raw None", "base64 ZLib", "raw ZLib", "raw LZ4", "raw LZMA")) {
            String[] words = kind.split(" ", -1);
            samples.add(new Sample(
                    kind + ".vtu", Samples.encoded(words[0], ByteOrder.LITTLE_ENDIAN, 64, words[1]), "T", ""));
        }
        samples.add(new Sample(
                "faces.vtu", VtuWriter.write(Samples.polyhedral(), true, Map.of("T", new float[] {1, 2})), "T", ""));
        samples.add(new Sample("text.vtk", Samples.ascii(Samples.LEGACY), "T", ""));
        samples.add(new Sample("binary.vtk", Samples.legacyBinary(), "T", ""));
        samples.add(new Sample("text.frd", Samples.resource("steps.frd"), "STRESS", "mises"));
        samples.add(new Sample("binary.frd", Samples.resource("steps-binary.frd"), "DISP", "x"));
        return samples.stream();
    }

    private Snapshot reading(Sample sample, byte[] bytes) throws IOException, NoResult {
        // Some file systems flush a file to the disk when it is overwritten.
        Files.deleteIfExists(folder.resolve(sample.name));
        return read(
                Files.write(folder.resolve(sample.name), bytes),
                Samples.step(sample.array, sample.component, sample.name.endsWith(".frd") ? 2 : 1));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aFileThatIsCutAnywhereGivesNoResultOrTheIntactValues(Sample sample) throws Exception {
        double[] intact = reading(sample, sample.bytes).values();
        for (int length = 0; length < sample.bytes.length; length++) {
            try {
                assertThat(reading(sample, Arrays.copyOf(sample.bytes, length)).values())
                        .as("%d bytes", length)
                        .containsExactly(intact);
            } catch (NoResult e) {
                assertThat(e.getMessage()).doesNotContain(folder.toString());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void changedBytesGiveARefusalOrASoundMesh(Sample sample) throws Exception {
        assertThat(refusalsAmongChanged(sample)).isPositive();
    }

    @Test
    void soDoThoseOfATable() throws Exception {
        assertThat(refusalsAmongChanged(new Sample(
                        "a.csv", Samples.ascii("id,x,y,Ux,Uy\n1,0,0,1.5,2\n2,1,0,2.5,3\n3,0,1,3.5,4"), "U", "x")))
                .isPositive();
    }

    private int refusalsAmongChanged(Sample sample) throws IOException {
        SplittableRandom random = new SplittableRandom(7);
        byte[] likely = Samples.ascii("0123456789-. \n");
        int refusals = 0;
        for (int trial = 0; trial < 1000; trial++) {
            byte[] bytes = sample.bytes.clone();
            for (int k = 0; k <= trial % 3; k++) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
            }
            try {
                assertSound(reading(sample, bytes));
            } catch (NoResult | BadInputException e) {
                refusals++;
            }
        }
        return refusals;
    }

    private static void assertSound(Snapshot snapshot) {
        Mesh mesh = snapshot.mesh();
        assertThat(Arrays.stream(mesh.points()).allMatch(Double::isFinite)).isTrue();
        assertThat(Arrays.stream(snapshot.values()).noneMatch(Double::isInfinite))
                .isTrue();
        assertThat(snapshot.values()).hasSize(snapshot.onCells() ? mesh.cellCount() : mesh.nodeCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertThat(mesh.type(cell).takes(mesh.entries(cell).length)).isTrue();
            assertThat(Arrays.stream(mesh.nodes(cell)).allMatch(node -> node >= 0 && node < mesh.nodeCount()))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZLib", "LZ4", "LZMA"})
    void noMoreIsUnpackedThanTheMeshCallsFor(String packer) throws Exception {
        byte[] bomb = Samples.packed(packer, new byte[8 * Limits.MEGABYTE]);
        Sample sample = new Sample("bomb.vtu", bomb, "T", "");
        for (long declared : new long[] {32, 8 * Limits.MEGABYTE, 1L << 40, -1}) {
            byte[] file = Samples.stored(
                    "raw", ByteOrder.LITTLE_ENDIAN, 64, packer, new long[] {1, declared, 0, bomb.length}, bomb);
            assertNoResult(
                    () -> reading(sample, file),
                    declared == 32 ? "cannot be unpacked to its declared size" : "more or fewer values");
        }
    }

    @Test
    void declaredSizesAreRefusedBeforeAnythingIsUnpacked() {
        Sample sample = new Sample("a.vtu", new byte[0], "T", "");
        long[] header = {1, 8L * 4 * 10_000 * 5000, 0, 1};
        String text = new String(
                Samples.stored("inline", ByteOrder.LITTLE_ENDIAN, 64, "ZLib", header, new byte[1]),
                StandardCharsets.ISO_8859_1);
        // The 1.6 GB are those of T, which here stands for a list whose length only its header tells.
        String faces = text.replace(">5 5<", ">5 42<")
                .replace(
                        "</Cells>\n<PointData>", array("polyhedron_offsets", "0 1") + array("polyhedron_to_faces", "0"))
                .replace("</PointData>", "</Cells>")
                .replace("Name='T'", "Name='face_offsets'");
        assertRefused(() -> reading(sample, Samples.ascii(faces)), "give it more with -Xmx");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            NumberOfPoints='4'      | NumberOfPoints='2000001'         | more than 2,000,000 nodes
            NumberOfCells='2'       | NumberOfCells='99999999999999'   | more than 10,000,000 cells
            >5 5<                   | >5 41<                           | cells of VTK's type 41
            type='UnstructuredGrid' | type='ImageData'                 | it holds `ImageData`, which is not read
            <VTKFile                | <!DOCTYPE a [<!ENTITY b 'c'>]><VTKFile | DOCTYPE
            """)
    void whatIsTooLargeOrUnsupportedIsABadInput(String from, String to, String problem) {
        assertRefused(
                () -> read(
                        Files.writeString(folder.resolve("a.vtu"), vtu("", "").replace(from, to)), "T", ""),
                problem);
    }

    @Test
    void otherFilesAreToldFromFailedRuns() {
        assertNoResult(() -> read(folder.resolve("gone.vtu"), "", ""), "is missing");
        assertNoResult(() -> read(Files.write(folder.resolve("a.frd"), new byte[0]), "", ""), "is empty");
        assertNoResult(() -> read(Files.write(folder.resolve("a.vtu"), new byte[100]), "", ""), "is damaged");
        assertRefused(
                () -> read(Files.write(folder.resolve("a.odb"), new byte[100]), "", ""),
                "a.odb: this kind of result file is not read");
        assertRefused(
                () -> read(Files.writeString(folder.resolve("a.msh"), "$MeshFormat\n4.1 0 8\n"), "", ""),
                "this kind of result file is not read");
        assertRefused(() -> read(folder, "", ""), "this is a folder");
        String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:ab12\nsize 12\n";
        assertRefused(() -> read(Files.writeString(folder.resolve("b.vtu"), pointer), "", ""), "git lfs pull");
        String huge =
                "# vtk DataFile Version 2.0\n\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS 2000000000 2000000000 9\n";
        assertRefused(
                () -> read(Files.writeString(folder.resolve("a.vtk"), huge), "", ""), "more than 2,000,000 nodes");
    }
}
