package dev.prognosis.internal.write;

import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.read.mesh.VtuWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Each field's maps on its reference mesh, as a VTU file for ParaView. */
public final class MapFiles {
    private MapFiles() {}

    public static byte[] vtu(Domain domain, FieldMaps maps) {
        Map<String, float[]> arrays = new LinkedHashMap<>();
        for (FieldMaps.Layer layer : maps.layers()) {
            double[] values = layer.values();
            float[] narrow = new float[values.length];
            IntStream.range(0, values.length).forEach(p -> narrow[p] = (float) values[p]);
            arrays.put(layer.title(), narrow);
        }
        return VtuWriter.write(domain.mesh(), domain.onCells(), arrays);
    }
}
