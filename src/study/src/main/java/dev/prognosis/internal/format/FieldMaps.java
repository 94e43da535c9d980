package dev.prognosis.internal.format;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.BoxTree;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Patches;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A field's figures at each node, which results.json has no room for. The VTU file and the pictures are made from them.
 *
 * @param inputs the study's, whose positions the map of the leading input holds
 */
public record FieldMaps(List<Layer> layers, List<String> inputs) {
    public enum Kind {
        MEAN("Mean"),
        SD("Standard deviation"),
        COP("CoP"),
        ERROR("Held-out error"),
        LEADING("Leading input"),
        BEYOND_LIMITS("Probability of breaking the limit"),
        MISSING("Share of runs without a value"),
        CHANGE("Mean change"),
        CHANGE_SIZE("Size of the change"),
        SHIFT("Change over the baseline's sd"),
        SHARE("Share of ");

        private final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    /**
     * One map, with NaN where there is no figure.
     *
     * @param input of a share; else empty
     * @param packed as {@link Packed}
     */
    public record Layer(Kind kind, String input, byte[] packed) {
        public static Layer of(Kind kind, double[] values) {
            return new Layer(kind, "", Packed.single(values));
        }

        public String title() {
            return kind.title + input;
        }

        public double[] values() {
            return Packed.values(packed);
        }
    }

    public Optional<Layer> layer(Kind kind) {
        return layers.stream().filter(layer -> layer.kind == kind).findFirst();
    }

    /** With the maps of a change, each node taking the figure of its patch, or of the nearest place. */
    public FieldMaps with(@Nullable FieldChange change, Domain domain) {
        FieldChange.Patchwork found = change == null ? null : change.map();
        if (found == null) {
            return this;
        }

        int[] nearest = found.level() != null
                ? Patches.of(domain.neighbours(), found.level()).owners()
                : nearest(Packed.values(found.places()), domain);
        List<Layer> all = new ArrayList<>(layers);
        BiConsumer<Kind, byte[]> add =
                (kind, packed) -> all.add(Layer.of(kind, Vectors.pick(Packed.values(packed), nearest)));
        add.accept(Kind.CHANGE, found.mean());
        add.accept(Kind.CHANGE_SIZE, found.size());
        Optional.ofNullable(found.shifts()).ifPresent(shifts -> add.accept(Kind.SHIFT, shifts));
        return new FieldMaps(all, inputs);
    }

    private static int[] nearest(double[] places, Domain domain) {
        BoxTree tree = BoxTree.ofPoints(places);
        return IntStream.range(0, domain.size())
                .map(p -> tree.nearest(domain.site(p), 1).items()[0])
                .toArray();
    }
}
