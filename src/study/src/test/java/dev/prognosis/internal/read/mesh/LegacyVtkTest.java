package dev.prognosis.internal.read.mesh;

import static dev.prognosis.internal.read.mesh.Samples.members;
import static dev.prognosis.internal.read.mesh.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LegacyVtkTest {
    @TempDir
    Path folder;

    private Path dataset(String text) throws IOException {
        return Files.writeString(folder.resolve("a.vtk"), "# vtk DataFile Version 4.2\ntitle\nASCII\nDATASET " + text);
    }

    private Mesh mesh(String text) throws Exception {
        return ResultFiles.mesh(dataset(text), List.of()).snapshot().mesh();
    }

    @Test
    void textAndBinaryAgree() throws Exception {
        Snapshot text = read(Files.writeString(folder.resolve("a.vtk"), Samples.LEGACY.replace("\n", "\r\n")), "", "");
        Path binary = Files.write(folder.resolve("b.vtk"), Samples.legacyBinary());
        assertThat(text.values()).containsExactly(Samples.T);
        assertThat(read(binary, "", ""))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(text);
        assertThat(members(binary, "side", "right")).containsExactly(1);
    }

    @Test
    void structuredGridsHaveVtksCells() throws Exception {
        Mesh image = mesh("STRUCTURED_POINTS\nDIMENSIONS 2 2 2\nORIGIN 1 2 3\nSPACING 1 2 4\n");
        assertThat(image.type(0)).isEqualTo(CellType.VOXEL);
        assertThat(image.point(6)).containsExactly(1, 4, 7);
        Mesh rectilinear = mesh(
                "RECTILINEAR_GRID\nDIMENSIONS 3 1 2\nX_COORDINATES 3 float\n0 1 5\nY_COORDINATES 1 float\n7\nZ_COORDINATES 2 float\n0 2\n");
        assertThat(rectilinear.connectivity()).containsExactly(0, 1, 3, 4, 1, 2, 4, 5);
        assertThat(rectilinear.point(5)).containsExactly(5, 7, 2);
        Mesh curved = mesh("STRUCTURED_GRID\nDIMENSIONS 2 2 1\nPOINTS 4 int\n0 0 0 1 0 0 0 1 0 2 2 0\n");
        assertThat(curved.type(0)).isEqualTo(CellType.QUAD);
        assertThat(curved.connectivity()).containsExactly(0, 1, 3, 2);
    }

    @Test
    void polygonalCellsHaveVtksOrderWhateverTheFiles() throws Exception {
        Mesh mesh = mesh(
                "POLYDATA\nPOINTS 3 float\n0 0 0 1 0 0 0 1 0\nPOLYGONS 1 4\n3 0 1 2\nLINES 2 7\n2 0 1 3 2 1 0\nVERTICES 1 2\n1 2\n");
        assertThat(mesh.types()).containsExactly(1, 3, 4, 5);
        assertThat(mesh.connectivity()).containsExactly(2, 0, 1, 2, 1, 0, 0, 1, 2);
    }

    @Test
    void attributesKeepTheirNamesAndComponents() throws Exception {
        Path file = dataset("""
                STRUCTURED_POINTS
                FIELD FieldData 1
                TIME 1 1 double
                0.25
                DIMENSIONS 2 1 1
                CELL_DATA 1
                COLOR_SCALARS flag 1
                0.00392157
                LOOKUP_TABLE colours 1
                0 0 0 1
                VECTORS air%20speed float
                1 2 0.1
                METADATA
                COMPONENT_NAMES
                radial

                axial
                INFORMATION 0

                TENSORS S double
                1 2 3 4 5 6 7 8 9
                """);
        assertThat(read(file, "air speed", "axial").values()).containsExactly(0.1f);
        assertThat(read(file, "flag", "").values()).containsExactly(1);
        assertThat(read(file, "S", "zy").values()).containsExactly(8);
        assertThat(read(file, "S", "zy").time()).isEqualTo(0.25);
    }
}
