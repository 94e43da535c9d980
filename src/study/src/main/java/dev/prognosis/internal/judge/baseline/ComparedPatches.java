package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.Packed;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.CloudLocator;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Locator;
import dev.prognosis.internal.mesh.Patches;
import dev.prognosis.internal.mesh.Stencil;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A field's runs in a baseline and now, on the same patches.
 *
 * @param centres x, y and z of each patch, and {@code sizes} its share of the part
 * @param before one array for each run of the baseline's study, which is empty where the run has no values, as {@code after} is now
 * @param resolution what the two may differ by in each patch, because one was interpolated
 * @param uncovered the share of the baseline's part where the present mesh has nothing
 */
record ComparedPatches(
        double[] centres,
        double[] sizes,
        double[][] before,
        double[][] after,
        double[] resolution,
        double uncovered,
        boolean otherMesh) {
    /** Patches at the edge of a part seem to lie outside another mesh of it by up to this share. */
    private static final double LOOSE_EDGE = 0.02;

    /** In standard errors: sampling alone seldom moves a mean further. */
    private static final double BY_CHANCE = 3;

    private record Side(double[] centres, double[] sizes, double[][] values) {
        static Side of(FieldResult.Table table, int runs) {
            double[] sizes = Packed.values(table.sizes());
            double[][] rows = Fields.split(Packed.values(table.values()), sizes.length);
            double[][] values = new double[runs][0];
            IntStream.range(0, rows.length).forEach(k -> values[table.runs().get(k)] = rows[k]);
            return new Side(Packed.values(table.centres()), sizes, values);
        }

        double[][] mapped(UnaryOperator<double[]> map) {
            return Arrays.stream(values)
                    .map(run -> run.length == 0 ? run : map.apply(run))
                    .toArray(double[][]::new);
        }

        /** With its patches joined to those of a lower level. */
        Side joined(int outputs, int level, int lower) {
            int[] fine = Patches.starts(outputs, level);
            double[] counts = Vectors.tabulate(sizes.length, k -> fine[k + 1] - fine[k]);
            Patches groups = new Patches(
                    IntArrays.upTo(sizes.length),
                    Arrays.stream(Patches.starts(outputs, lower))
                            .map(start -> Arrays.binarySearch(fine, start))
                            .toArray());
            double[] totals = groups.sums(counts);
            UnaryOperator<double[]> means = own -> {
                double[] sums = groups.sums(Vectors.product(own, counts));
                return Vectors.tabulate(sums.length, k -> (float) (sums[k] / totals[k]));
            };
            double[][] axes = IntStream.range(0, 3)
                    .mapToObj(axis ->
                            groups.sums(Vectors.tabulate(sizes.length, k -> counts[k] * centres[3 * k + axis])))
                    .toArray(double[][]::new);
            return level == lower
                    ? this
                    : new Side(
                            Vectors.tabulate(3 * totals.length, k -> axes[k % 3][k / 3] / totals[k / 3]),
                            groups.sums(sizes),
                            mapped(means));
        }

        /** The root mean square by which its neighbours miss each patch, which is about what interpolation and averaging cost. */
        double[] roughness(CloudLocator locator) {
            double[][] rows =
                    Arrays.stream(values).filter(run -> run.length > 0).toArray(double[][]::new);
            return Vectors.tabulate(sizes.length, patch -> {
                Stencil others = locator.without(patch);
                return Math.sqrt(Sample.meanSquare(
                        Vectors.tabulate(rows.length, run -> rows[run][patch] - others.of(rows[run]))));
            });
        }
    }

    /** Empty where a side holds no runs, or the two meshes do not overlap. */
    static Optional<ComparedPatches> of(String name, Results then, Results now) {
        FieldResult.Details earlier = then.field(name).orElseThrow().details();
        FieldResult.Table old = earlier.all();
        FieldResult.Table present = now.field(name).orElseThrow().details().all();
        if (old == null || present == null) {
            return Optional.empty();
        }
        Side before = Side.of(old, then.data().runs());
        Side after = Side.of(present, now.data().runs());
        if (!old.topology().equals(present.topology())) {
            return interpolated(before, after);
        }
        int level = Math.min(old.level(), present.level());
        Side joined = after.joined(earlier.points(), present.level(), level);
        return Optional.of(new ComparedPatches(
                joined.centres,
                joined.sizes,
                before.joined(earlier.points(), old.level(), level).values,
                joined.values,
                new double[joined.sizes.length],
                0,
                false));
    }

    /** At the patches of the coarser side that the finer one covers. */
    private static Optional<ComparedPatches> interpolated(Side before, Side after) {
        boolean atEarlier = before.sizes.length <= after.sizes.length;
        Side coarse = atEarlier ? before : after;
        Side fine = atEarlier ? after : before;
        CloudLocator locator = new CloudLocator(fine.centres);
        CloudLocator own = new CloudLocator(coarse.centres);
        List<Locator.Location> places = IntStream.range(0, coarse.sizes.length)
                .mapToObj(patch -> locator.locate(Geometry.at(coarse.centres, patch)))
                .toList();
        int[] shared = IntArrays.where(places.size(), patch -> places.get(patch).within());
        if (shared.length < 2 || Sample.sum(Vectors.pick(coarse.sizes, shared)) == 0) {
            return Optional.empty();
        }
        UnaryOperator<double[]> read = values -> Arrays.stream(shared)
                .mapToDouble(patch -> places.get(patch).stencil().of(values))
                .toArray();
        double[] resolution = Vectors.pick(coarse.roughness(own), shared);
        double[] rough = fine.roughness(locator);
        Arrays.setAll(
                resolution,
                k -> resolution[k]
                        + Sample.max(Vectors.pick(
                                rough, places.get(shared[k]).stencil().sources())));
        double[][] picked = coarse.mapped(values -> Vectors.pick(values, shared));
        CloudLocator present = atEarlier ? locator : own;
        return Optional.of(new ComparedPatches(
                Geometry.pick(coarse.centres, shared),
                Vectors.pick(coarse.sizes, shared),
                atEarlier ? picked : fine.mapped(read),
                atEarlier ? fine.mapped(read) : picked,
                resolution,
                IntStream.range(0, before.sizes.length)
                        .filter(patch -> !present.locate(Geometry.at(before.centres, patch))
                                .within())
                        .mapToDouble(patch -> before.sizes[patch])
                        .sum(),
                true));
    }

    /** A figure where the runs now have values on clearly less of the baseline's part, as after more erosion. */
    Optional<Changes.Change> loss(String name, Results then, Results now) {
        FieldResult.Table old =
                Objects.requireNonNull(then.field(name).orElseThrow().details().all());
        FieldResult.Table present =
                Objects.requireNonNull(now.field(name).orElseThrow().details().all());
        double[] earlier = Vectors.of(old.missing());
        double[] later = Vectors.of(present.missing());
        boolean paired =
                Objects.equals(then.design(), now.design()) && old.runs().equals(present.runs());
        double error = Math.min(earlier.length, later.length) < 2
                ? 0
                : paired
                        ? Sample.standardError(Vectors.difference(later, earlier))
                        : Math.hypot(Sample.standardError(earlier), Sample.standardError(later));
        double allowance = BY_CHANCE * error + (otherMesh ? LOOSE_EDGE : 0);
        double from = 1 - Sample.mean(earlier);
        double to = (1 - Sample.mean(later)) * (1 - uncovered);
        return Optional.of(new Changes.Change(name, Changes.Change.EXTENT, null, from, to, allowance, true, to - from))
                .filter(any -> from - to > allowance + 1e-9);
    }
}
