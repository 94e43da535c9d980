package dev.prognosis.internal.read.field;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Locator;
import dev.prognosis.internal.mesh.Stencil;
import dev.prognosis.internal.mesh.Transfer;
import dev.prognosis.internal.read.study.FieldNumber;
import dev.prognosis.internal.read.study.Region;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;

/** The numbers that are taken from a field, with what each needs of the reference mesh. */
final class FieldNumbers {
    private final RunField reference;
    private final Predicate<Locator.Location> near;
    private final Map<String, ToDoubleBiFunction<RunField, Transfer>> takers = new LinkedHashMap<>();

    /** {@code near} says whether a point counts as lying on a mesh. */
    FieldNumbers(RunField reference, List<StudyResponse> responses, Predicate<Locator.Location> near) {
        this.reference = reference;
        this.near = near;
        responses.forEach(
                response -> takers.put(response.name(), taker(response.ofField().orElseThrow())));
    }

    /** By the names of the responses; NaN where the run has no value there. */
    Map<String, Double> of(RunField run, Transfer transfer) {
        Map<String, Double> numbers = new HashMap<>();
        takers.forEach((response, taker) -> numbers.put(response, taker.applyAsDouble(run, transfer)));
        return numbers;
    }

    private ToDoubleBiFunction<RunField, Transfer> taker(FieldNumber number) {
        if (number.take().equals("integral") && reference.domain().dimension() == 0) {
            throw number.place().error("points without cells have no area or volume; take the `mean`");
        }
        if (number.at().length > 0) {
            return atPoint(number);
        }
        Optional<Region> region = number.field().region();
        if (region.isEmpty()) {
            return (run, transfer) -> number.of(run.values(), run.domain()::sizes);
        }
        return number.isExtreme() ? extreme(number, region.get()) : sum(number, region.get());
    }

    /** On a morphed mesh, the point moves with the material. */
    private ToDoubleBiFunction<RunField, Transfer> atPoint(FieldNumber number) {
        Locator.Location own = reference.domain().locator().locate(number.at());
        if (!near.test(own)) {
            throw number.place()
                    .get("at")
                    .error("this point lies " + Wording.rounded(own.distance()) + " off the mesh; "
                            + reference.extent());
        }
        return (run, transfer) -> transfer.sources().isPresent()
                ? own.stencil().of(transfer.values())
                : Optional.of(run.domain().locator().locate(number.at()))
                        .filter(near)
                        .map(location -> location.stencil().of(run.values()))
                        .orElse(Double.NaN);
    }

    /** Over the region's nodes and its border, and over a remeshed run's own nodes in it, so that no peak is cut. */
    private ToDoubleBiFunction<RunField, Transfer> extreme(FieldNumber number, Region region) {
        int[] within = reference.outputs(Optional.of(region));
        List<Stencil> border = reference.clipped(region).crossings();
        return (run, transfer) -> number.of(
                Fields.joined(new double[][] {
                    Vectors.pick(transfer.values(), within),
                    border.stream()
                            .mapToDouble(place -> place.of(transfer.values()))
                            .toArray(),
                    transfer.sources().isPresent()
                            ? new double[0]
                            : Vectors.pick(run.values(), run.outputs(Optional.of(region)))
                }),
                () -> new double[0]);
    }

    /** Over a remeshed run's own material in the region, or over the reference's as a morphed run has stretched it. */
    private ToDoubleBiFunction<RunField, Transfer> sum(FieldNumber number, Region region) {
        double[] sizes = reference.clipped(region).sizes();
        int[] within = IntArrays.where(sizes.length, p -> sizes[p] != 0);
        if (within.length == 0) {
            throw number.place()
                    .error("this region is flat, and holds no material to sum over; give its box some thickness");
        }
        return (run, transfer) -> transfer.sources().isEmpty()
                ? cut(number, run, region)
                : number.of(
                        Vectors.pick(transfer.values(), within),
                        () -> Arrays.stream(within)
                                .mapToDouble(p -> sizes[p]
                                        * transfer.sources()
                                                .filter(sources -> sources[p] >= 0)
                                                .map(sources -> run.domain().sizes()[sources[p]]
                                                        / reference.domain().sizes()[p])
                                                .orElse(1.0))
                                .toArray());
    }

    private static double cut(FieldNumber number, RunField run, Region region) {
        double[] sizes = run.clipped(region).sizes();
        int[] within = IntArrays.where(sizes.length, p -> sizes[p] != 0);
        return number.of(Vectors.pick(run.values(), within), () -> Vectors.pick(sizes, within));
    }
}
