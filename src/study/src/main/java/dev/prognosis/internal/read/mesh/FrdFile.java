package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a result file of CalculiX. Its mesh is read at once, and its results when they are needed. */
final class FrdFile {
    /** The estimate that CalculiX adds to stresses and heat fluxes without being asked. */
    private static final Set<String> ESTIMATES = Set.of("ERROR", "HERROR");

    /** Imaginary parts and phases. Only they show that an increment's value is a frequency of excitation, and no time. */
    private static final Set<String> HARMONIC =
            Set.of("DISPI", "STRESSI", "TOSTRAII", "MESTRAII", "FORCI", "PDISP", "PSTRESS", "PFORC");

    private final byte[] bytes;
    private final Budget budget;
    private final FrdMesh geometry;
    private final Map<String, Integer> materials = new LinkedHashMap<>();
    private final List<FrdBlock> blocks = new ArrayList<>();

    FrdFile(byte[] bytes, Budget budget) throws NoResult {
        this.bytes = bytes;
        this.budget = budget;
        geometry = new FrdMesh(bytes, budget);
        FrdLines lines = new FrdLines(bytes, 0);
        int step = 0;
        int mode = 0;
        for (lines.advance(); !lines.startsWith(" 9999"); lines.advance()) {
            budget.checkEntries(blocks.size() + materials.size(), "blocks of results");
            if (lines.startsWith("    1UMAT")) {
                materials.put(lines.textFrom(14), lines.whole(9, 14));
            } else if (lines.startsWith("    1PSTEP")) {
                step = lines.whole(48, 60);
                mode = 0;
            } else if (lines.startsWith("    1PMODE")) {
                mode = lines.whole(24, 36);
            } else if (lines.startsWith("    2C")) {
                geometry.readNodes(lines);
            } else if (lines.startsWith("    3C")) {
                geometry.readElements(lines);
            } else if (lines.startsWith("  100C")) {
                blocks.add(FrdBlock.scan(lines, step, mode));
            } else if (!lines.startsWith("    1") && lines.length() > 0) {
                throw lines.misplaced();
            }
        }
        Arrays.stream(geometry.materials())
                .mapToInt(number -> (int) number)
                .distinct()
                .forEach(number -> materials.putIfAbsent(Integer.toString(number), number));
    }

    /** With the arrays of the last increment, as a part may be marked by one. */
    FileContents mesh() throws NoResult {
        return dataset(blocks.isEmpty() ? null : blocks.get(blocks.size() - 1).increment());
    }

    FileContents results(Quantity quantity) throws NoResult {
        if (blocks.isEmpty()) {
            throw new NoResult("has no results");
        }
        boolean named = !quantity.array().isEmpty();
        String name = ArrayNames.chosen(
                quantity,
                blocks.stream()
                        .map(FrdBlock::name)
                        .filter(own -> named || !ESTIMATES.contains(own))
                        .distinct()
                        .toList());
        List<FrdBlock.Increment> written = blocks.stream()
                .filter(block -> block.name().equals(name))
                .map(FrdBlock::increment)
                .distinct()
                .toList();
        FileContents data = dataset(FrdSteps.chosen(written, quantity));
        List<DataArray> arrays = data.arrays().stream()
                .filter(array -> named || !ESTIMATES.contains(array.name()))
                .toList();
        return new FileContents(data.mesh(), arrays, data.time(), materials);
    }

    private FileContents dataset(FrdBlock.@Nullable Increment increment) throws NoResult {
        Mesh mesh = geometry.mesh();
        List<DataArray> arrays = new ArrayList<>();
        for (FrdBlock block : blocks) {
            if (block.increment().equals(increment)) {
                arrays.add(DataArray.ofNumbers(
                        block.name(),
                        false,
                        block.components().size(),
                        block.components(),
                        () -> block.values(bytes, geometry, mesh.nodeCount(), budget)));
            }
        }
        boolean harmonic = arrays.stream().anyMatch(array -> HARMONIC.contains(array.name()));
        arrays.add(DataArray.ofNumbers(FileContents.MATERIAL, true, 1, List.of(), geometry::materials));
        return new FileContents(mesh, arrays, increment == null || harmonic ? Double.NaN : increment.time(), materials);
    }
}
