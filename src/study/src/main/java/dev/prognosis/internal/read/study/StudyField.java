package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.mesh.Part;
import dev.prognosis.internal.read.mesh.Quantity;
import dev.prognosis.internal.read.yaml.Node;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A field on a mesh, or one of its regions, which is a response of its own.
 *
 * @param region empty for the whole field
 */
public record StudyField(
        String name,
        Source source,
        Optional<Region> region,
        @Nullable Double lowerLimit,
        @Nullable Double upperLimit) {
    public static final String BY_NODE = "node";
    public static final String BY_PLACE = "place";

    /**
     * Where a field and its regions come from.
     *
     * @param name that of the whole field
     * @param from the key that names its archive, or the pattern of one file a run
     * @param anyTime whether each run is to be read at its own end
     * @param erodes whether material that a run lacks may have been lost in it
     * @param part the only cells that are read
     * @param mesh the key that names the reference mesh
     * @param match {@link #BY_NODE}, {@link #BY_PLACE}, or empty for the first that suits all runs
     * @param reach how far outside a run's mesh a node still gets a value
     */
    public record Source(
            String name,
            Node from,
            Quantity quantity,
            boolean anyTime,
            boolean erodes,
            String unit,
            Optional<Part> part,
            Optional<Node> mesh,
            String match,
            OptionalDouble reach) {
        /** Whether eroded cells may be left out of its files, where in a new mesh they look like another shape. */
        public boolean mayOmitErodedCells() {
            return erodes && quantity.alive().isEmpty();
        }

        public boolean filePerRun() {
            return from.text().contains(StudyCurve.RUN);
        }
    }

    public static String ofRegion(String field, String region) {
        return field + " in " + region;
    }
}
