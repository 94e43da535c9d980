package dev.prognosis.internal.surrogate.modal;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.reduction.FieldFit;
import dev.prognosis.internal.surrogate.reduction.PrincipalModes;
import dev.prognosis.internal.surrogate.search.BlendWeights;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.search.Trained;
import dev.prognosis.internal.surrogate.search.Trainer;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The trainer of a curve or a field. One of a few modes has a whole search for each. Otherwise, for a curve, fits with and
 * without alignment compete, and are blended by their held-out errors.
 */
public record ModalSearch(Support support) implements Trainer {
    public static final String NAME = "modes";

    /** Each costs as much as the search of a number. */
    private static final int FEW_MODES = 3;

    /** An alignment must remove at least this share of the distance between neighbours to be worth a fit. */
    private static final double LEAST_GAIN = 0.1;

    /** The common axis is extended by at most this share of its positions at each end. */
    private static final double MOST_EXTENSION = 0.15;

    private record Entry(String description, FieldFit fit, ModalModel.@Nullable Warp warp, double[][] heldOut) {}

    /** The most runs that a search uses, since a process takes n³ steps. */
    public static int mostRuns(Effort effort) {
        return effort.of(400, 800, 2000);
    }

    @Override
    public Trained train(TrainingSet runs, double[][] values) {
        TrainingSet training = runs.head(mostRuns(runs.effort()));
        double[][] rows = Arrays.copyOf(values, training.size());
        PrincipalModes reduced = PrincipalModes.of(rows, support.weights());
        if (reduced.modes().length <= FEW_MODES || training.x().length == 0) {
            FieldFit fit = FieldFit.searched(training, reduced, support.weights(), Search.DEFAULT);
            return trained(
                    runs,
                    values,
                    ModalModel.of(support.positions(), fit.model()),
                    "the result of a search for each of " + Digits.count(reduced.modes().length, "principal mode"),
                    fit.heldOut(),
                    fit.noise());
        }
        FieldFit.Shared shared = FieldFit.shared(training, reduced);
        TrainingSet view = shared.view();
        List<Alignment> alignments = support.ordered() ? alignments(rows) : List.of();
        List<Entry> entries = Parallel.map(
                1 + alignments.size(),
                k -> k == 0 ? plain(FieldFit.of(shared)) : aligned(view, rows, alignments.get(k - 1)));
        double[] roots = Vectors.map(support.weights(), Math::sqrt);
        double[] shares = BlendWeights.of(
                entries.stream()
                        .map(entry -> Fields.joined(Fields.scaled(Fields.differences(rows, entry.heldOut), roots)))
                        .toArray(double[][]::new),
                training.groups().length);
        List<ModalModel.Member> members = new ArrayList<>();
        StringJoiner description = new StringJoiner("; ", "Kriging of principal modes: ", "");
        double[][] heldOut = new double[rows.length][support.size()];
        double noise = 0;
        for (int k : IntArrays.descending(shares)) {
            if (shares[k] > 0) {
                Entry entry = entries.get(k);
                members.add(new ModalModel.Member(shares[k], entry.fit.model(), entry.warp));
                String modes = Digits.count(entry.fit.model().modes().length, "mode");
                description.add(
                        support.ordered()
                                ? Math.round(100 * shares[k]) + "% from " + modes + " of the curves "
                                        + entry.description
                                : modes + " with a shared kernel");
                heldOut = Fields.plus(heldOut, run -> shares[k], entry.heldOut);
                noise += shares[k] * entry.fit.noise();
            }
        }
        List<Feature> features = view.bases().stream().map(Basis::feature).toList();
        return trained(
                runs,
                values,
                new ModalModel(support.positions(), features, view.x(), members, null),
                description.toString(),
                heldOut,
                noise);
    }

    /** The runs beyond those that were fitted are held out anyway. */
    private Trained trained(
            TrainingSet runs,
            double[][] values,
            ModalModel model,
            String description,
            double[][] fitted,
            double noise) {
        double[][] heldOut = Fields.concat(
                fitted,
                Fields.split(
                        model.predict(Matrices.slice(runs.columns(), fitted.length, runs.size())), support.size()));
        double variance = Math.max(support.variance(values), Double.MIN_NORMAL);
        double[] misses =
                Vectors.map(support.squaredDistances(values, heldOut), square -> Math.sqrt(square / variance));
        return new Trained(
                model,
                NAME,
                description,
                heldOut,
                noise / variance,
                Sample.meanSquare(misses),
                misses,
                Optional.empty(),
                Map.of());
    }

    private List<Alignment> alignments(double[][] rows) {
        Alignment.Finder finder = new Alignment.Finder(support, rows);
        Alignment none = finder.none();
        Alignment rigid = Stream.of(finder.shifted(), finder.stretched())
                .min(Comparator.comparingDouble(Alignment::mismatch))
                .orElseThrow();
        List<Alignment> worthwhile = new ArrayList<>();
        Alignment best = none;
        if (rigid.mismatch() < (1 - LEAST_GAIN) * best.mismatch()) {
            worthwhile.add(rigid);
            best = rigid;
        }
        Alignment bent = finder.bent(best);
        if (bent.mismatch() < (1 - LEAST_GAIN) * best.mismatch()) {
            worthwhile.add(bent);
        }
        return worthwhile;
    }

    private static Entry plain(FieldFit fit) {
        return new Entry("as they are", fit, null, fit.heldOut());
    }

    private Entry aligned(TrainingSet training, double[][] rows, Alignment alignment) {
        double[] positions = support.positions();
        double[] template = template(positions, alignment);
        double[][] aligned = new double[rows.length][];
        Arrays.setAll(
                aligned,
                i -> Axis.interpolate(
                        positions,
                        rows[i],
                        Axis.interpolate(alignment.knots(), alignment.warps()[i], template)));
        FieldFit field = FieldFit.of(
                training, PrincipalModes.of(aligned, support.at(template).weights()));
        int knots = alignment.knots().length;
        // The outer knots lie beyond the curves, and only carry the warp to their ends.
        double[] weights = Vectors.tabulate(knots, k -> k == 0 || k == knots - 1 ? 0.01 : 1);
        FieldFit places = FieldFit.of(training, PrincipalModes.of(alignment.warps(), weights));
        ModalModel.Warp warp = new ModalModel.Warp(template, alignment.knots(), places.model());
        return new Entry(
                alignment.description(), field, warp, warp.undone(field.heldOut(), places.heldOut(), positions));
    }

    /** The axis, extended to hold the ends of every aligned curve. */
    private static double[] template(double[] positions, Alignment alignment) {
        double start = positions[0];
        double end = positions[positions.length - 1];
        double[][] ends = Matrices.transpose(Arrays.stream(alignment.warps())
                .map(warp -> Axis.interpolate(warp, alignment.knots(), new double[] {start, end}))
                .toArray(double[][]::new));
        double before = start - Sample.min(ends[0]);
        double after = Sample.max(ends[1]) - end;
        int most = (int) Math.ceil(MOST_EXTENSION * positions.length);
        int leading = (int) Vectors.clamp(before / (positions[1] - start), 0, most);
        int trailing = (int) Vectors.clamp(after / (end - positions[positions.length - 2]), 0, most);
        return Vectors.concat(
                Vectors.tabulate(leading, k -> start - before * (leading - k) / leading),
                Vectors.concat(positions, Vectors.tabulate(trailing, k -> end + after * (k + 1) / trailing)));
    }
}
