package dev.prognosis.internal.read.field;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Clipping;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Geometry;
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
import java.util.function.IntPredicate;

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
        IntPredicate allowed = inPart(region.get());
        return IntArrays.where(
                domain.size(), p -> allowed.test(p) && region.get().shape().surrounds(domain.site(p)));
    }

    private IntPredicate inPart(Region region) {
        Optional<BitSet> part = region.part().map(named -> parts.get(named.label()));
        return p -> part.isEmpty() || part.get().get(p);
    }

    Clipping clipped(Region region) {
        return new Clipping(domain, region.shape(), inPart(region));
    }

    /** For a message on a place that misses it. */
    String extent() {
        double[] box = Geometry.bounds(domain.sites());
        return "the mesh reaches from " + Wording.point(Geometry.at(box, 0)) + " to "
                + Wording.point(Geometry.at(box, 1));
    }
}
