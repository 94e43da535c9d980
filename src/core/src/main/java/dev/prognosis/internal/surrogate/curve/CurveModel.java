package dev.prognosis.internal.surrogate.curve;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Quadrature;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.reduction.FieldModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The metamodel of a curve: a weighted mean of members.
 *
 * @param runs one array a feature, with its value in each run
 */
public record CurveModel(double[] positions, List<Feature> features, double[][] runs, List<Member> members)
        implements Surrogate {

    /** The least distance between two knots of a warp, as a share of that between the first and the last. */
    public static final double LEAST_GAP = 1e-6;

    /** Aligned curves are alike, so a few show where they have detail. */
    private static final int SHAPE_RUNS = 16;

    /** A field on the axis itself, or on the common axis of a warp. */
    public record Member(
            double weight, FieldModel field, @Nullable Warp warp) {
        double[][] predict(FieldModel.Query points, double[] positions) {
            double[][] curves = field.predict(points);
            return warp == null ? curves : warp.undone(curves, warp.places.predict(points), positions);
        }

        /** With a warp, the curve is also unsure by as much as one standard error of the knots' places moves it. */
        double[][] variance(FieldModel.Query points, double[] positions) {
            if (warp == null) {
                return field.variance(points);
            }
            double[][] curves = field.predict(points);
            double[][] places = warp.places.predict(points);
            double[][] errors = Matrices.map(warp.places.variance(points), Math::sqrt);
            double[][] moved = Fields.differences(
                    warp.undone(curves, Fields.plus(places, i -> 0.5, errors), positions),
                    warp.undone(curves, Fields.plus(places, i -> -0.5, errors), positions));
            return Fields.plus(
                    warp.undone(field.variance(points), places, positions), i -> 1, Fields.products(moved, moved));
        }
    }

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

    /** One field that reads no feature. */
    public static CurveModel of(double[] positions, FieldModel field) {
        return new CurveModel(positions, List.of(), new double[0][], List.of(new Member(1, field, null)));
    }

    @Override
    public double[] predict(double[][] columns) {
        FieldModel.Query points = query(columns);
        return blended(columns, member -> Fields.joined(member.predict(points, positions)));
    }

    /** That of the mixture: the members' own, and their disagreement. */
    @Override
    public double[] variance(double[][] columns) {
        FieldModel.Query points = query(columns);
        double[] mean = predict(columns);
        return blended(columns, member -> {
            double[] own = Fields.joined(member.variance(points, positions));
            double[] gap = Vectors.difference(Fields.joined(member.predict(points, positions)), mean);
            Vectors.addProducts(own, gap, gap, own.length);
            return own;
        });
    }

    private FieldModel.Query query(double[][] columns) {
        return new FieldModel.Query(columns, Feature.values(features, columns), runs);
    }

    private double[] blended(double[][] columns, Function<Member, double[]> figure) {
        double[] sum = new double[columns[0].length * positions.length];
        if (sum.length > 0) {
            members.forEach(member -> Vectors.addScaled(sum, member.weight, figure.apply(member)));
        }
        return sum;
    }

    @Override
    public int[] inputs() {
        return fields().flatMapToInt(field -> IntStream.concat(
                        field.processes().stream()
                                .flatMapToInt(process -> Arrays.stream(process.features()))
                                .map(feature -> features.get(feature).input()),
                        field.searched().stream().flatMapToInt(predictor -> Arrays.stream(predictor.inputs()))))
                .distinct()
                .sorted()
                .toArray();
    }

    @Override
    public int outputs() {
        return positions.length;
    }

    public Stream<FieldModel> fields() {
        return members.stream()
                .flatMap(member ->
                        member.warp == null ? Stream.of(member.field) : Stream.of(member.field, member.warp.places));
    }

    @Override
    public CurveModel at(int[] outputs) {
        return on(Vectors.pick(positions, outputs), value -> value);
    }

    /** At the centres of its segments, with each value of a mean or a mode rounded. */
    public CurveModel coarse(DoubleUnaryOperator rounding) {
        return on(Axis.thinned(positions, Segments.MOST), rounding);
    }

    private CurveModel on(double[] places, DoubleUnaryOperator rounding) {
        List<Member> thinned = new ArrayList<>();
        for (Member member : members) {
            Warp warp = member.warp;
            double[] from = warp == null ? positions : warp.template;
            double[] to = warp == null ? places : thinned(from, member.field);
            thinned.add(new Member(
                    member.weight,
                    member.field.mapped(values -> Vectors.map(Axis.interpolate(from, values, to), rounding)),
                    warp == null ? null : new Warp(to, warp.knots, warp.places)));
        }
        return new CurveModel(places, features, runs, thinned);
    }

    /** The positions of a template that keep the detail of its aligned curves. */
    private double[] thinned(double[] template, FieldModel field) {
        if (template.length <= 2 * Segments.MOST) {
            return template;
        }
        double[][] some = Matrices.slice(runs, 0, Math.min(SHAPE_RUNS, runs[0].length));
        double[][] curves = field.predict(new FieldModel.Query(some, some, runs));
        // With their negatives the curves have a mean of zero, so the shape that they share counts too.
        return Vectors.pick(
                template,
                Quadrature.of(
                                Support.linear("", "", template),
                                Fields.concat(curves, Matrices.map(curves, value -> -value)))
                        .outputs());
    }
}
