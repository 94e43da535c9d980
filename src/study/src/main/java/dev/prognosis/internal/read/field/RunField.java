package dev.prognosis.internal.read.field;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Mesh;
import dev.prognosis.internal.read.mesh.Part;
import dev.prognosis.internal.read.mesh.Snapshot;
import dev.prognosis.internal.read.study.Region;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A field on one run's own mesh, cut to the part that the study names.
 *
 * @param parts by their labels, whether each output lies in each of the file's parts
 */
record RunField(Domain domain, double[] values, Map<String, BitSet> parts) {
    /** A snapshot without values gives only the mesh. */
    static RunField of(Snapshot snapshot, boolean onCells, Optional<Part> only) {
        Mesh mesh = snapshot.mesh();
        Domain whole = new Domain(mesh, onCells);
        boolean byNodes = !onCells && mesh.cellCount() > 0;
        Function<int[], int[]> outputs = members -> byNodes ? mesh.nodesOf(members) : members;
        Optional<int[]> members =
                only.map(part -> Objects.requireNonNull(snapshot.parts().get(part.label())));
        int[] kept = members.map(outputs).orElseGet(() -> IntArrays.upTo(whole.size()));
        Map<String, BitSet> parts = new HashMap<>();
        snapshot.parts().forEach((label, own) -> {
            BitSet within = new BitSet();
            Arrays.stream(outputs.apply(own))
                    .map(p -> Arrays.binarySearch(kept, p))
                    .filter(p -> p >= 0)
                    .forEach(within::set);
            parts.put(label, within);
        });
        return new RunField(
                members.map(own -> mesh.cellCount() > 0 ? whole.ofCells(own) : whole.subset(own))
                        .orElse(whole),
                snapshot.values().length == 0 ? snapshot.values() : Vectors.pick(snapshot.values(), kept),
                parts);
    }

    /** The outputs in a region, or all. */
    int[] outputs(Optional<Region> region) {
        if (region.isEmpty()) {
            return IntArrays.upTo(domain.size());
        }
        Optional<BitSet> part = region.get().part().map(named -> parts.get(named.label()));
        return IntArrays.where(
                domain.size(),
                p -> (part.isEmpty() || part.get().get(p)) && region.get().surrounds(domain.site(p)));
    }
}
