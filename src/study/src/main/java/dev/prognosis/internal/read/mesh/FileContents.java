package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.mesh.Mesh;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One step of a result file: a sound mesh, and the arrays on it.
 *
 * @param time NaN where there is none
 * @param materials by name, the values of the array {@link #MATERIAL}
 */
record FileContents(Mesh mesh, List<DataArray> arrays, double time, Map<String, Integer> materials) {
    static final String MATERIAL = "material";

    FileContents(Mesh mesh, List<DataArray> arrays, double time) {
        this(mesh, arrays, time, Map.of());
    }

    List<String> names() {
        return arrays.stream().map(DataArray::name).distinct().toList();
    }

    /** The array of exactly this name and place. */
    Optional<DataArray> find(String name, boolean onCells) {
        return arrays.stream()
                .filter(array -> array.name().equals(name) && array.onCells() == onCells)
                .findFirst();
    }

    /** The array that a user means. {@code cellsFirst} decides where a name is both point and cell data. */
    DataArray require(String name, boolean cellsFirst) throws NoResult {
        String own = ArrayNames.require(name, names(), "array");
        return find(own, cellsFirst).or(() -> find(own, !cellsFirst)).orElseThrow();
    }
}
