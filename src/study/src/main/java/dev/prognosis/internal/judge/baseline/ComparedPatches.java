package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.Packed;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.CloudLocator;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.InterpolationError;
import dev.prognosis.internal.mesh.Locator;
import dev.prognosis.internal.mesh.Mesh;
import dev.prognosis.internal.mesh.Patches;
import dev.prognosis.internal.mesh.Stencil;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field's runs in a baseline and now. On the same mesh they are compared by the means of their patches. On another, the
 * present runs are read at the node that the baseline has kept of each patch.
 *
 * @param places x, y and z of that node for each patch, and {@code sizes} the patch's share of the part
 * @param before one array for each run of the baseline's study, which is empty where the run has no values, as {@code after} is now
 * @param resolution what the two may differ by in each patch, because one was interpolated
 * @param skipped the patches that are not compared, and hold zeros
 * @param level of the patches; null on another mesh
 * @param cuts figures for a part that has lost values or changed its shape
 */
record ComparedPatches(
        double[] places,
        double[] sizes,
        double[][] before,
        double[][] after,
        double[] resolution,
        int[] skipped,
        @Nullable Integer level,
        List<Changes.Change> cuts) {
    /** The edge of a part seems to lie outside another mesh of it by up to this share. */
    private static final double LOOSE_EDGE = 0.02;

    /** In standard errors: sampling alone seldom moves a mean further. */
    private static final double BY_CHANCE = 3;

    /** So many runs show how a field bends, and so many outputs a share of it. */
    private static final int SOME_RUNS = 30;

    private static final int SAMPLE = 1000;

    /** Empty where a side holds no runs, or the meshes differ and do not overlap. {@code field} has the present runs on their mesh. */
    static Optional<ComparedPatches> of(String name, Results then, Results now, Optional<Response> field) {
        FieldResult.Details earlier = then.field(name).orElseThrow().details();
        FieldResult.Details later = now.field(name).orElseThrow().details();
        FieldResult.Table old = earlier.all();
        FieldResult.Table present = later.all();
        if (old == null || present == null) {
            return Optional.empty();
        }
        if (!old.topology().equals(present.topology())) {
            // The runs' own shapes differ by this much, and either reference may be any of them.
            double variation = Math.max(earlier.mesh().outside(), later.mesh().outside());
            return field.flatMap(runs -> interpolated(runs, old, then.data().runs(), variation));
        }
        int level = Math.min(old.level(), present.level());
        Patches groups = groups(earlier.points(), present.level(), level);
        boolean paired =
                Objects.equals(then.design(), now.design()) && old.runs().equals(present.runs());
        double[] gaps = groups(earlier.points(), old.level(), level).sums(gaps(old));
        Vectors.addScaled(gaps, 1, groups.sums(gaps(present)));
        return new ComparedPatches(
                        Geometry.pick(Packed.values(present.places()), Arrays.copyOf(groups.starts(), groups.count())),
                        groups.sums(Packed.values(present.sizes())),
                        means(old, then.data().runs(), earlier.points(), level),
                        means(present, now.data().runs(), earlier.points(), level),
                        new double[groups.count()],
                        paired ? new int[0] : IntArrays.where(gaps.length, patch -> gaps[patch] > 0),
                        level,
                        loss(name, Vectors.of(old.missing()), Vectors.of(present.missing()), paired, 0).stream()
                                .toList())
                .withoutSkipped();
    }

    private static double[] gaps(FieldResult.Table table) {
        return table.gaps() == null ? new double[Packed.count(table.sizes())] : Packed.values(table.gaps());
    }

    /** What was filled into the gaps depends on the sample, and would pass for a change. Empty where too little is left. */
    private Optional<ComparedPatches> withoutSkipped() {
        Stream.of(before, after, new double[][] {resolution})
                .flatMap(Arrays::stream)
                .filter(row -> row.length > 0)
                .forEach(row -> Arrays.stream(skipped).forEach(patch -> row[patch] = 0));
        return Optional.of(this).filter(any -> sizes.length - skipped.length >= 2);
    }

    /** What a reader must know of the comparison. */
    Optional<String> note() {
        return Optional.of(Sample.sum(Vectors.pick(sizes, skipped)) / Sample.sum(sizes))
                .filter(share -> share > 0)
                .map(share -> "The runs or their meshes are not the baseline's, so values are not compared on the "
                        + Digits.percent(share)
                        + " of the part where some run lacks them. A number from the field compares those.");
    }

    /** The patches of one level that make up each of a lower one. */
    private static Patches groups(int outputs, int level, int lower) {
        int[] fine = Patches.starts(outputs, level);
        return new Patches(
                IntArrays.upTo(fine.length - 1),
                Arrays.stream(Patches.starts(outputs, lower))
                        .map(start -> Arrays.binarySearch(fine, start))
                        .toArray());
    }

    private static double[][] means(FieldResult.Table table, int runs, int outputs, int level) {
        int[] starts = Patches.starts(outputs, table.level());
        double[] counts = Vectors.tabulate(starts.length - 1, k -> starts[k + 1] - starts[k]);
        Patches groups = groups(outputs, table.level(), level);
        double[] totals = groups.sums(counts);
        return rows(table, table.values(), runs, own -> {
            double[] sums = groups.sums(Vectors.product(own, counts));
            return Vectors.tabulate(sums.length, k -> (float) (sums[k] / totals[k]));
        });
    }

    private static double[][] rows(FieldResult.Table table, byte[] packed, int runs, UnaryOperator<double[]> map) {
        double[][] own = Fields.split(Packed.values(packed), Packed.count(table.sizes()));
        double[][] rows = new double[runs][0];
        IntStream.range(0, own.length).forEach(k -> rows[table.runs().get(k)] = map.apply(own[k]));
        return rows;
    }

    private static Optional<ComparedPatches> interpolated(
            Response field, FieldResult.Table old, int runs, double variation) {
        Domain domain = field.support().domain().orElseThrow();
        double[] places = Packed.values(old.places());
        double[] sizes = Packed.values(old.sizes());
        int[] shared = IntArrays.where(
                sizes.length,
                patch -> domain.locator().locate(Geometry.at(places, patch)).within());
        double covered = Sample.sum(Vectors.pick(sizes, shared));
        if (shared.length < 2 || covered == 0) {
            return Optional.empty();
        }
        // Between the centres of cells, a plane is nearer the truth than a step.
        Locator reader = domain.onCells() ? new CloudLocator(domain.sites()) : domain.locator();
        List<Stencil> stencils = Arrays.stream(shared)
                .mapToObj(patch -> reader.locate(Geometry.at(places, patch)).stencil())
                .toList();
        int[] solved = IntArrays.where(field.values().length, run -> !field.failed(run));
        double[][] some =
                Matrices.select(field.values(), IntArrays.pick(solved, IntArrays.spread(solved.length, SOME_RUNS)));
        double uncovered = 1 - covered / Sample.sum(sizes);
        double[] missing = Arrays.stream(solved)
                .mapToDouble(run -> 1 - (1 - field.missingShare(run)) * (1 - uncovered))
                .toArray();
        double allowance = LOOSE_EDGE + variation + Sample.max(Vectors.of(old.missing()));
        double gained = Locator.shareOutside(domain, new Domain(Mesh.cloud(places, new int[0]), false), SAMPLE);
        double[] gaps = Vectors.pick(gaps(old), shared);
        int[] lacking = field.gaps().among(solved).counts(domain.size());
        return new ComparedPatches(
                        Geometry.pick(places, shared),
                        Vectors.pick(sizes, shared),
                        rows(
                                old,
                                Objects.requireNonNullElse(old.samples(), old.values()),
                                runs,
                                own -> Vectors.pick(own, shared)),
                        Arrays.stream(field.values())
                                .map(own -> own.length == 0
                                        ? own
                                        : stencils.stream()
                                                .mapToDouble(stencil -> (float) stencil.of(own))
                                                .toArray())
                                .toArray(double[][]::new),
                        stencils.stream()
                                .mapToDouble(stencil -> InterpolationError.of(domain, some, stencil))
                                .toArray(),
                        IntArrays.where(
                                gaps.length,
                                patch -> gaps[patch] > 0
                                        || Arrays.stream(stencils.get(patch).sources())
                                                .anyMatch(p -> lacking[p] > 0)),
                        null,
                        Stream.concat(
                                        loss(field.name(), Vectors.of(old.missing()), missing, false, allowance)
                                                .stream(),
                                        Stream.of(new Changes.Change(
                                                        field.name(),
                                                        Changes.Change.EXTENT,
                                                        Changes.Change.NEW_PART,
                                                        0,
                                                        gained,
                                                        allowance,
                                                        true,
                                                        gained))
                                                .filter(any -> gained > allowance))
                                .toList())
                .withoutSkipped();
    }

    /** A figure where the runs now lack values on clearly more of the baseline's part, as after more erosion. */
    private static Optional<Changes.Change> loss(
            String name, double[] earlier, double[] later, boolean paired, double slack) {
        double error = Math.min(earlier.length, later.length) < 2
                ? 0
                : paired
                        ? Sample.standardError(Vectors.difference(later, earlier))
                        : Math.hypot(Sample.standardError(earlier), Sample.standardError(later));
        double allowance = BY_CHANCE * error + slack;
        double from = 1 - Sample.mean(earlier);
        double to = 1 - Sample.mean(later);
        return Optional.of(new Changes.Change(name, Changes.Change.EXTENT, null, from, to, allowance, true, to - from))
                .filter(any -> from - to > allowance);
    }
}
