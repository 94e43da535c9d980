package dev.prognosis.internal.surrogate.curve;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Curve;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.reduction.FieldFit;
import dev.prognosis.internal.surrogate.reduction.FieldModel;
import dev.prognosis.internal.surrogate.reduction.Fields;
import dev.prognosis.internal.surrogate.search.BlendWeights;
import dev.prognosis.internal.surrogate.training.Effort;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The search for a curve's metamodel: fields with and without alignment compete, and are blended by their held-out errors. */
public record CurveSearch(CurveModel model, String description) {
    /** An alignment must remove at least this share of the distance between neighbours to be worth a fit. */
    private static final double LEAST_GAIN = 0.1;

    /** The common axis is extended by at most this share of its positions at each end. */
    private static final double MOST_EXTENSION = 0.15;

    private record Entry(String description, FieldModel field, CurveModel.@Nullable Warp warp, double[][] heldOut) {}

    /** The most runs that a search uses, since a process takes n³ steps. */
    public static int mostRuns(Effort effort) {
        return effort.of(400, 800, 2000);
    }

    /** The curve has one array for each of the training's runs. */
    public static CurveSearch run(TrainingSet all, Curve curve) {
        TrainingSet training = all.head(mostRuns(all.effort()));
        double[] positions = curve.positions();
        double[][] rows = Arrays.copyOf(curve.values(), training.size());
        double[] weights = Axis.weights(positions);
        TrainingSet view = view(training, rows, weights);
        FieldFit plain = FieldFit.of(view, rows, weights);
        List<Entry> entries = new ArrayList<>(List.of(new Entry("as they are", plain.model(), null, plain.heldOut())));
        alignments(positions, rows).forEach(alignment -> entries.add(aligned(view, positions, rows, alignment)));
        double[] roots = Vectors.map(weights, Math::sqrt);
        double[] shares = BlendWeights.of(
                entries.stream()
                        .map(entry -> Fields.joined(Fields.scaled(Fields.differences(rows, entry.heldOut), roots)))
                        .toArray(double[][]::new),
                training.groups().length);
        List<CurveModel.Member> members = new ArrayList<>();
        StringJoiner description = new StringJoiner("; ", "Kriging of principal modes: ", "");
        for (int k : IntArrays.descending(shares)) {
            if (shares[k] > 0) {
                Entry entry = entries.get(k);
                members.add(new CurveModel.Member(shares[k], entry.field, entry.warp));
                description.add(Math.round(100 * shares[k]) + "% from "
                        + Digits.count(entry.field.modes().length, "mode") + " of the curves " + entry.description);
            }
        }
        List<Feature> features = view.bases().stream().map(Basis::feature).toList();
        return new CurveSearch(
                new CurveModel(curve.unit(), curve.axis(), curve.axisUnit(), 0, positions, features, view.x(), members),
                description.toString());
    }

    /** The inputs or their logarithms, whichever the shared process finds more likely. */
    private static TrainingSet view(TrainingSet training, double[][] rows, double[] weights) {
        if (training.axes().logarithmic().isEmpty()) {
            return training;
        }
        TrainingSet logarithmic = training.view(true, null);
        return FieldFit.shared(logarithmic, rows, weights).cost()
                        < FieldFit.shared(training, rows, weights).cost()
                ? logarithmic
                : training;
    }

    private static List<Alignment> alignments(double[] positions, double[][] rows) {
        Alignment.Finder finder = new Alignment.Finder(positions, rows);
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

    private static Entry aligned(TrainingSet training, double[] positions, double[][] rows, Alignment alignment) {
        double[] template = template(positions, alignment);
        double[][] aligned = new double[rows.length][];
        Arrays.setAll(
                aligned,
                i -> Axis.interpolate(
                        positions,
                        rows[i],
                        Axis.interpolate(alignment.knots(), alignment.warps()[i], template)));
        FieldFit field = FieldFit.of(training, aligned, Axis.weights(template));
        int knots = alignment.knots().length;
        // The outer knots lie beyond the curves, and only carry the warp to their ends.
        double[] weights = Vectors.tabulate(knots, k -> k == 0 || k == knots - 1 ? 0.01 : 1);
        FieldFit places = FieldFit.of(training, alignment.warps(), weights);
        CurveModel.Warp warp = new CurveModel.Warp(template, alignment.knots(), places.model());
        return new Entry(
                alignment.description(),
                field.model(),
                warp,
                warp.undone(field.heldOut(), places.heldOut(), positions));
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
