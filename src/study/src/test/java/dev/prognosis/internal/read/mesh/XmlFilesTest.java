package dev.prognosis.internal.read.mesh;

import static dev.prognosis.internal.read.mesh.Samples.array;
import static dev.prognosis.internal.read.mesh.Samples.assertNoResult;
import static dev.prognosis.internal.read.mesh.Samples.assertRefused;
import static dev.prognosis.internal.read.mesh.Samples.read;
import static dev.prognosis.internal.read.mesh.Samples.vtu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.mesh.Mesh;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlFilesTest {
    private static final String VALUES = array("T", "1 2 3 4");

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path parallel(String... sources) throws IOException {
        return write(
                "all.pvtu",
                "<VTKFile type='PUnstructuredGrid'><PUnstructuredGrid>"
                        + Stream.of(sources)
                                .map(source -> "<Piece Source='" + source + "'/>")
                                .collect(Collectors.joining())
                        + "</PUnstructuredGrid></VTKFile>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"None", "ZLib", "LZ4", "LZMA"})
    void everyEncodingGivesTheSameValues(String packer) throws Exception {
        for (String mode : List.of("inline", "raw", "base64")) {
            for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
                for (int bits : new int[] {32, 64}) {
                    Snapshot snapshot = read(
                            Files.write(folder.resolve("result"), Samples.encoded(mode, order, bits, packer)), "", "");
                    assertThat(snapshot.values()).containsExactly(Samples.T);
                    assertThat(snapshot.mesh().connectivity()).containsExactly(0, 1, 2, 1, 3, 2);
                }
            }
        }
    }

    @Test
    void numbersAreParsedAsJavaParsesThem() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 20_000; k++) {
            double value = (random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(-40, 40));
            String text = String.format(Locale.ROOT, "%." + random.nextInt(1, 20) + "egf".charAt(k % 3), value);
            assertThat(TextNumbers.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
        assertThat(TextNumbers.parse("1.5D+02")).isEqualTo(150);
        assertThat(TextNumbers.parse("-nan(ind)")).isNaN();
        assertThat(TextNumbers.parse("-1.#INF00")).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1e", "1e+", "1.2.3", "-", ".", "1-2", "0x10", "1f"})
    void otherWordsAreNoNumbers(String word) {
        assertNoResult(() -> TextNumbers.parse(word), "is no number");
    }

    @Test
    void piecesAreAppendedInOrder() throws Exception {
        Path first = write(
                "a.vtu",
                Samples.grid(Samples.piece(VALUES, "") + "<Piece NumberOfPoints='0'/>" + Samples.piece(VALUES, "")));
        Path second = write("b.vtu", vtu(array("T", "5 6 7 8"), ""));
        Path all = parallel("a.vtu", "b.vtu");
        ResultFiles.Read read = ResultFiles.read(all, Quantity.of("T", ""));
        assertThat(read.files()).containsExactly(all, first, second);
        assertThat(read.snapshot().values()).containsExactly(1, 2, 3, 4, 1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(read.snapshot().mesh().entries(5)).containsExactly(9, 11, 10);
    }

    @Test
    void aFaultyPieceFailsTheRun() throws Exception {
        write("a.vtu", vtu(VALUES, ""));
        write("bare.vtu", vtu("", ""));
        assertNoResult(() -> read(parallel("a.vtu", "gone.vtu"), "T", ""), "lists a file that is missing");
        assertNoResult(() -> read(parallel("a.vtu", "bare.vtu"), "T", ""), "a piece that lacks `T`");
        assertNoResult(() -> read(parallel("all.pvtu"), "T", ""), "is itself a list of files");
        assertRefused(() -> read(parallel(folder.resolve("a.vtu").toUri().toString()), "T", ""), "lists the address");
    }

    @Test
    void polyhedraHaveTwoLayoutsAndKeepTheirFacesWhenAppended() throws Exception {
        Files.write(folder.resolve("old.vtu"), VtuWriter.write(Samples.polyhedral(), false, Map.of()));
        write(
                "new.vtu",
                vtu("", "")
                        .replace(">0 1 2 1 3 2<", ">0 1 2 0 1 2 3<")
                        .replace(">3 6<", ">3 7<")
                        .replace(">5 5<", ">5 42<")
                        .replace(
                                "</Cells>",
                                array("face_connectivity", "0 2 1 0 1 3 1 2 3 2 0 3")
                                        + array("face_offsets", "3 6 9 12") + array("polyhedron_to_faces", "1 2 3 0")
                                        + array("polyhedron_offsets", "0 4") + "</Cells>"));
        Mesh mesh = ResultFiles.mesh(parallel("old.vtu", "new.vtu"), List.of())
                .snapshot()
                .mesh();
        assertThat(mesh.entries(1)).containsExactly(Samples.polyhedral().entries(1));
        assertThat(mesh.entries(3)).containsExactly(4, 3, 4, 5, 7, 3, 5, 6, 7, 3, 6, 4, 7, 3, 4, 6, 5);
    }

    @Test
    void aCollectionGivesTheWantedStep() throws Exception {
        write("a.vtu", vtu(VALUES, ""));
        write("b.vtk", Samples.LEGACY);
        Path series = write("all.pvd", """
                <VTKFile type="Collection"><Collection>
                <DataSet timestep="0.333333" part="0" file="replaced.vtu"/>
                <DataSet timestep="2" part="0" file="a.vtu"/><DataSet timestep="2" part="1" file="b.vtk"/>
                <DataSet timestep="0.333333" part="0" file="a.vtu"/>
                </Collection></VTKFile>
                """);
        assertThat(read(series, "T", "").values()).containsExactly(1, 2, 3, 4, 1.5, 2.5, 3.5, 4.125);
        assertThat(read(series, Samples.step("T", "", 1)).time()).isEqualTo(0.333333);
        assertThat(read(series, Samples.time("T", "", 1 / 3.0)).values()).containsExactly(1, 2, 3, 4);
        assertNoResult(() -> read(series, Samples.step("T", "", 3)), "has no step 3; it has 2 steps");
        assertNoResult(() -> read(series, Samples.time("T", "", 1.9)), "at the time 1.9; the nearest is 2");
    }

    @Test
    void aSingleFileMustHaveTheWantedTime() throws Exception {
        String unit = "<InformationKey name='UNITS_LABEL' location='vtkDataArray'>\n K\n</InformationKey>";
        Path timed = write(
                "a.vtu",
                Samples.grid("<FieldData>" + array("TimeValue", "0.5") + "</FieldData>"
                        + Samples.piece(array("T", "1 2 3 4" + unit), "")));
        assertThat(read(timed, Samples.time("T", "", 0.5)))
                .extracting(Snapshot::time, Snapshot::unit)
                .containsExactly(0.5, "K");
        assertNoResult(() -> read(timed, Samples.time("T", "", 1)), "the nearest is 0.5");
        assertNoResult(() -> read(timed, Samples.step("T", "", 2)), "has no step 2");
        assertNoResult(() -> read(write("b.vtu", vtu(VALUES, "")), Samples.time("T", "", 1)), "names no time");
    }

    @ParameterizedTest
    @CsvSource({
        "1 3 2<, 1 4 2<, a node that does not exist",
        ">5 5<, >5 9<, a cell of type 9 has 3 nodes",
        ">3 6<, >7 6<, do not add up",
        "1 1 0<, 1 nan 0<, without a finite position",
        "1 2 3 4, 1 2 3, more or fewer values",
        "1 2 3 4, 1 2 3 4 5, more or fewer values",
        "</Cells>, </Cell>, not well-formed"
    })
    void anUnsoundFileIsNoResult(String from, String to, String reason) {
        assertNoResult(() -> read(write("a.vtu", vtu(VALUES, "").replace(from, to)), "T", ""), reason);
    }

    @Test
    void anArrayThatIsNotWantedIsNotDecoded() throws Exception {
        assertThat(read(write("a.vtu", vtu(array("other", "broken") + VALUES, "")), "T", "")
                        .values())
                .containsExactly(1, 2, 3, 4);
    }
}
