package dev.prognosis.internal.read.mesh;

import static dev.prognosis.internal.read.mesh.Samples.NAN;
import static dev.prognosis.internal.read.mesh.Samples.marked;
import static dev.prognosis.internal.read.mesh.Samples.members;
import static dev.prognosis.internal.read.mesh.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Mesh;
import dev.prognosis.internal.write.export.Programs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares with VTK itself. Its Python is the one that the variable VTK_PYTHON names. */
@Tag("external")
class VtkTest {
    private static final String OPEN = """
            from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
            reader = vtkXMLUnstructuredGridReader()
            reader.SetFileName('a.vtu')
            reader.Update()
            grid = reader.GetOutput()
            values = grid.GetCellData().GetScalars()
            print(grid.GetPoint(3), grid.GetCell(1).GetNumberOfFaces(), grid.GetPointData().GetArray('node_id').GetValue(3))
            print(repr(values.GetName()), values.GetValue(0), values.GetValue(1))
            """;

    @TempDir
    Path folder;

    private List<String> python(String script) throws Exception {
        return Programs.run(
                        folder, "script.py", script, System.getenv().getOrDefault("VTK_PYTHON", "python3"), "script.py")
                .lines()
                .toList();
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void everyEncodingGivesWhatVtkReads() throws Exception {
        List<String> lines = python(new String(Samples.resource("write_files.py"), StandardCharsets.UTF_8));
        assertThat(lines).hasSize(184);
        for (String line : lines) {
            String[] expected = line.split(";", -1);
            Path file = folder.resolve(expected[0]);
            Snapshot stress = read(file, "Spannung ä", "xz");
            Mesh mesh = stress.mesh();
            assertThat(mesh.points()).as(line).containsExactly(numbers(expected[1]));
            assertThat(Vectors.tabulate(mesh.cellCount(), cell -> mesh.types()[cell]))
                    .as(line)
                    .containsExactly(numbers(expected[2]));
            assertThat(Arrays.stream(mesh.connectivity()).asDoubleStream().toArray())
                    .as(line)
                    .containsExactly(numbers(expected[3]));
            assertThat(stress.values()).as(line).containsExactly(numbers(expected[4]));
            assertThat(stress.time()).as(line).isEqualTo(2.5);
            assertThat(read(file, "U", "y").values()).as(line).containsExactly(numbers(expected[5]));
            double[] eroded = numbers(expected[6]);
            eroded[1] = NAN;
            assertThat(read(file, marked("T", "alive")).values()).as(line).containsExactly(eroded);
            assertThat(members(file, "region", "left wing")).as(line).containsExactly(0);
        }
    }

    @Test
    void vtkOpensWhatIsWritten() throws Exception {
        Files.write(
                folder.resolve("a.vtu"),
                VtuWriter.write(Samples.polyhedral(), true, Map.of("σ <\"1\"> &\t\7", new float[] {1.5f, Float.NaN})));
        assertThat(python(OPEN)).containsExactly("(0.0, 0.0, 1.0) 4 40", "'σ <\"1\"> &\\tU+0007' 1.5 nan");
    }
}
