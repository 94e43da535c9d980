package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Status;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the analysis finds of a field, in the form of a curve's. Its CoP and indices are ratios of integrals over the part.
 *
 * @param regionOf the field of which it is a region; else null
 */
public record FieldResult(
        double cop,
        Interval copInterval,
        Map<String, CurveResult.Effect> inputs,
        @Nullable Double lowerLimit,
        @Nullable Double upperLimit,
        @Nullable String regionOf,
        double interactions,
        List<PairEffect> pairs,
        Map<String, GroupEffect> groups,
        Details details) {

    /**
     * The rest of what is known of a field.
     *
     * @param points how many nodes or cells have a value
     * @param file the VTU file with its maps, from the folder of the results
     * @param heldOut with each run's mean over the part
     * @param all null without a run
     */
    public record Details(
            Status status,
            String unit,
            String summary,
            String metamodel,
            RunCount runs,
            int points,
            Meshes mesh,
            String file,
            List<HotSpot> hotSpots,
            List<String> warnings,
            @Nullable Noise noise,
            @Nullable WildRuns wild,
            List<HeldOutRun> heldOut,
            @Nullable Table all,
            @Nullable ValidationResult validation,
            @Nullable LowFidelityResult lowFidelity)
            implements CommonDetails {}

    /**
     * The reference mesh, and how the runs' own meshes came to it.
     *
     * @param location {@code node} or {@code cell}
     * @param dimension 3 for solids, 2 for surfaces, 1 for lines, and 0 for points without cells
     * @param morphed the runs that match node by node but have other coordinates, and {@code moved} the farthest that a node lies from its place
     * @param interpolated the runs with another mesh, and {@code distance} the farthest outside it that a node still got a value
     * @param outside the largest share of such a run that lies outside the reference mesh
     * @param incomplete the runs that lack values, and {@code missing} the mean share of the part that they lack, over all runs
     */
    public record Meshes(
            String location,
            int dimension,
            int morphed,
            double moved,
            int interpolated,
            double distance,
            double outside,
            int incomplete,
            double missing) {}

    /**
     * A place where the values or their scatter peak. Its CoP and drivers come from a search of its own.
     *
     * @param id the solver's number of the node, or else the position of the node or the cell, from 0
     * @param output its position in the field
     * @param peaks {@code value}, {@code scatter} or both
     * @param cop null where the place cannot be analysed
     * @param drivers the inputs that clearly matter there, largest first
     */
    public record HotSpot(
            int id,
            int output,
            List<Double> place,
            List<String> peaks,
            double mean,
            double sd,
            @Nullable Double beyondLimits,
            @Nullable Double cop,
            @Nullable Interval copInterval,
            Map<String, Driver> drivers) {}

    /** The total index, or the Shapley effect where the inputs depend on each other. */
    public record Driver(double index, Interval interval) {}

    /**
     * Every run as its means over the field's {@link Patches}, for a later comparison. The bytes are {@link Packed}.
     *
     * @param topology a checksum of which nodes are neighbours; two fields with the same one have the same patches
     * @param places x, y and z of the node of each patch that scatters most, and {@code sizes} the patch's share of the part
     * @param runs their positions among all runs, and {@code missing} the share of the part that each lacks
     * @param gaps for each patch, the largest share of the runs that lack one of its nodes; null where none lacks any
     * @param values run after run
     * @param samples the same at the {@code places}, for a comparison with another mesh; null where each patch is one node
     */
    public record Table(
            String topology,
            int level,
            byte[] places,
            byte[] sizes,
            List<Integer> runs,
            List<Double> missing,
            byte @Nullable [] gaps,
            byte[] values,
            byte @Nullable [] samples) {}

    ResponseResult asResponse() {
        return details.asResponse(cop, copInterval, inputs, interactions, pairs, groups);
    }
}
