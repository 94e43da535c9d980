package dev.prognosis.internal.surrogate.curve;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.reduction.FieldModel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The metamodel of a curve, as model.json stores it: a weighted mean of members.
 *
 * @param runs one array a feature, with its value in each run
 */
public record CurveModel(
        String unit,
        String axis,
        String axisUnit,
        double cop,
        double[] positions,
        List<Feature> features,
        double[][] runs,
        List<Member> members) {
    /** The least distance between two knots of a warp, as a share of that between the first and the last. */
    public static final double LEAST_GAP = 1e-6;

    /** Seven digits are more than a chart shows, and make a page half as large. */
    private static final MathContext SHOWN = new MathContext(7);

    /** A field on the axis itself, or on the common axis of a warp. */
    public record Member(
            double weight, FieldModel field, @Nullable Warp warp) {}

    /**
     * How the common axis of aligned curves maps to the real one.
     *
     * @param template the positions of the member's field
     * @param places predicts where each knot lies on the real axis
     */
    public record Warp(double[] template, double[] knots, FieldModel places) {
        /** Aligned curves on the real axis, given the places of each one's knots. */
        double[][] undone(double[][] aligned, double[][] found, double[] positions) {
            return IntStream.range(0, aligned.length)
                    .mapToObj(i -> Axis.interpolate(
                            template, aligned[i], Axis.interpolate(Alignment.rising(found[i]), knots, positions)))
                    .toArray(double[][]::new);
        }
    }

    /** One curve a point, for points given as one array an input. */
    public double[][] predict(double[][] columns) {
        double[][] x = Feature.values(features, columns);
        double[][] sum = new double[columns[0].length][positions.length];
        for (Member member : sum.length == 0 ? List.<Member>of() : members) {
            double[][] curves = member.field.predict(runs, x);
            if (member.warp != null) {
                curves = member.warp.undone(curves, member.warp.places.predict(runs, x), positions);
            }
            for (int i = 0; i < sum.length; i++) {
                Vectors.addScaled(sum[i], member.weight, curves[i]);
            }
        }
        return sum;
    }

    /** The inputs that it reads, in rising order. */
    public int[] inputs() {
        return fields().flatMap(field -> field.processes().stream())
                .flatMapToInt(process -> Arrays.stream(process.features()))
                .map(feature -> features.get(feature).input())
                .distinct()
                .sorted()
                .toArray();
    }

    public Stream<FieldModel> fields() {
        return members.stream()
                .flatMap(member ->
                        member.warp == null ? Stream.of(member.field) : Stream.of(member.field, member.warp.places));
    }

    public CurveModel withCop(double measured) {
        return new CurveModel(unit, axis, axisUnit, measured, positions, features, runs, members);
    }

    /** The same at the centres of the axis's {@link Segments}, for charts and indices. */
    public CurveModel coarse() {
        double[] centres = Axis.thinned(positions, Segments.MOST);
        List<Member> thinned = new ArrayList<>();
        for (Member member : members) {
            Warp warp = member.warp;
            double[] from = warp == null ? positions : warp.template;
            double[] to = warp == null ? centres : Axis.thinned(from, 2 * Segments.MOST);
            thinned.add(new Member(
                    member.weight,
                    member.field.mapped(values -> Vectors.map(
                            Axis.interpolate(from, values, to), value -> new BigDecimal(value, SHOWN).doubleValue())),
                    warp == null ? null : new Warp(to, warp.knots, warp.places)));
        }
        return new CurveModel(unit, axis, axisUnit, cop, centres, features, runs, thinned);
    }
}
