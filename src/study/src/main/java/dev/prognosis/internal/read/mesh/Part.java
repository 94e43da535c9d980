package dev.prognosis.internal.read.mesh;

import java.util.List;

/**
 * Some of a mesh's cells, as its file tells them apart.
 *
 * @param name that of a material in an FRD file, or of an array or a column
 * @param values those that the array has in the part; empty for any but 0
 */
public record Part(String name, List<String> values) {
    public String label() {
        return values.isEmpty() ? name : name + " = " + String.join(", ", values);
    }
}
