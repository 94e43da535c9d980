package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.mesh.Mesh;
import java.util.Map;

/**
 * One quantity of one run, on that run's own mesh.
 *
 * @param onCells whether there is a value for each cell, and not for each node
 * @param values NaN where the file has none, or where the material is eroded; never infinite
 * @param time that of the step that was read; NaN where the file does not say, or where it is a frequency or a buckling factor
 * @param unit of the values, where the file names one; else empty
 * @param parts by {@link Part#label}, the cells of each part that was asked for, in rising order; its nodes, in a mesh without cells
 */
public record Snapshot(
        Mesh mesh, boolean onCells, double[] values, double time, String unit, Map<String, int[]> parts) {}
