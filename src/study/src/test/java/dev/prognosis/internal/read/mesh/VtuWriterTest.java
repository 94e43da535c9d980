package dev.prognosis.internal.read.mesh;

import static dev.prognosis.internal.read.mesh.Samples.NAN;
import static dev.prognosis.internal.read.mesh.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.CellType;
import dev.prognosis.internal.mesh.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VtuWriterTest {
    @TempDir
    Path folder;

    private Path write(Mesh mesh, boolean onCells, String name, float... values) throws IOException {
        return Files.write(folder.resolve("a.vtu"), VtuWriter.write(mesh, onCells, Map.of(name, values)));
    }

    @Test
    void whatIsWrittenIsReadBack() throws Exception {
        Mesh mesh = Samples.polyhedral();
        Path file = write(mesh, true, "a <\"b\"> & ü\n\7", 1.5f, Float.NaN);
        Snapshot snapshot = read(file, "a <\"b\"> & ü\nU+0007", "");
        assertThat(snapshot.mesh().sameCells(mesh)).isTrue();
        assertThat(snapshot.mesh().points()).containsExactly(mesh.points());
        assertThat(snapshot.onCells()).isTrue();
        assertThat(snapshot.values()).containsExactly(1.5, NAN);
        assertThat(read(file, "node_id", "").values()).containsExactly(10, 20, 30, 40);
    }

    @Test
    void aCloudGetsVerticesAndLargeArraysSeveralBlocks() throws Exception {
        // The points fill three blocks exactly.
        int count = Limits.MEGABYTE / Double.BYTES;
        Mesh cloud = Mesh.cloud(Vectors.tabulate(3 * count, k -> k % 1000), new int[0]);
        Mesh mesh = read(write(cloud, false, "T", new float[count]), "", "").mesh();
        assertThat(mesh.points()).isEqualTo(cloud.points());
        assertThat(mesh.type(count - 1)).isEqualTo(CellType.VERTEX);
        assertThat(mesh.connectivity()).isEqualTo(IntArrays.upTo(count));
    }

    @Test
    void anArrayOfTheWrongLengthIsAFaultOfTheCaller() {
        assertThatThrownBy(() -> write(Samples.polyhedral(), false, "T", 1, 2))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
