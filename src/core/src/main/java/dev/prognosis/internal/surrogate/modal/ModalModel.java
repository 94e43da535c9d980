package dev.prognosis.internal.surrogate.modal;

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
import dev.prognosis.internal.surrogate.reduction.SharedProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The metamodel of a curve or a field: a weighted mean of members, which may be a correction to that of cheaper runs.
 *
 * @param runs one array a feature, with its value in each run
 */
public record ModalModel(
        double[] positions,
        List<Feature> features,
        double[][] runs,
        List<Member> members,
        @Nullable Base base) implements Surrogate {

    /** The least distance between two knots of a warp, as a share of that between the first and the last. */
    public static final double LEAST_GAP = 1e-6;

    /** Aligned curves are alike, so a few show where they have detail. */
    private static final int SHAPE_RUNS = 16;

    /** The curve that the members correct. Its own positions are where it is read for each of this curve's. */
    public record Base(double factor, ModalModel model) {}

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
    public static ModalModel of(double[] positions, FieldModel field) {
        return new ModalModel(positions, List.of(), new double[0][], List.of(new Member(1, field, null)), null);
    }

    /** This as a correction to a multiple of another curve with as many positions. */
    public ModalModel plus(double factor, ModalModel other) {
        return new ModalModel(positions, features, runs, members, new Base(factor, other));
    }

    @Override
    public double[] predict(double[][] columns) {
        return predict(query(columns));
    }

    @Override
    public Function<double[][], double[]> near(double[][] points) {
        double[][] known = Feature.values(features, points);
        IdentityHashMap<SharedProcess, UnaryOperator<double[][]>> scorers = new IdentityHashMap<>();
        fields().flatMap(field -> field.processes().stream())
                .forEach(process -> scorers.put(process, process.near(runs, known)));
        return columns -> predict(new FieldModel.Query(
                columns,
                Feature.values(features, columns),
                runs,
                (process, x) -> Objects.requireNonNull(scorers.get(process)).apply(x)));
    }

    private double[] predict(FieldModel.Query points) {
        double[] mean = ofMembers(points);
        if (base != null) {
            Vectors.addScaled(mean, base.factor, base.model.predict(points.columns()));
        }
        return mean;
    }

    private double[] ofMembers(FieldModel.Query points) {
        return blended(points.columns(), member -> Fields.joined(member.predict(points, positions)));
    }

    /** That of the mixture: the members' own, and their disagreement. */
    @Override
    public double[] variance(double[][] columns) {
        FieldModel.Query points = query(columns);
        double[] mean = ofMembers(points);
        double[] variance = blended(columns, member -> {
            double[] own = Fields.joined(member.variance(points, positions));
            double[] gap = Vectors.difference(Fields.joined(member.predict(points, positions)), mean);
            Vectors.addProducts(own, gap, gap, own.length);
            return own;
        });
        if (base != null) {
            Vectors.addScaled(variance, base.factor * base.factor, base.model.variance(columns));
        }
        return variance;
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
        IntStream own = fields().flatMapToInt(field -> IntStream.concat(
                field.processes().stream()
                        .flatMapToInt(process -> Arrays.stream(process.features()))
                        .map(feature -> features.get(feature).input()),
                field.searched().stream().flatMapToInt(predictor -> Arrays.stream(predictor.inputs()))));
        return IntStream.concat(own, base == null ? IntStream.empty() : Arrays.stream(base.model.inputs()))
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
    public ModalModel at(int[] outputs) {
        return on(Vectors.pick(positions, outputs), value -> value, true);
    }

    /** With its means and modes passed through a linear map to so many outputs. It must have no warp. */
    ModalModel mapped(int outputs, UnaryOperator<double[]> map) {
        return new ModalModel(
                Vectors.tabulate(outputs, p -> p),
                features,
                runs,
                members.stream()
                        .map(member -> new Member(member.weight, member.field.mapped(map), null))
                        .toList(),
                base == null ? null : new Base(base.factor, base.model.mapped(outputs, map)));
    }

    /** At other positions, between which it is linear and beyond which it is constant. */
    public ModalModel resampled(double[] places) {
        return on(places, value -> value, false);
    }

    /** At some or all of its outputs, with each value of a mean or a mode rounded. */
    public ModalModel rounded(int[] outputs, DoubleUnaryOperator rounding) {
        return on(Vectors.pick(positions, outputs), rounding, outputs.length < positions.length);
    }

    private ModalModel on(double[] places, DoubleUnaryOperator rounding, boolean thin) {
        List<Member> thinned = new ArrayList<>();
        for (Member member : members) {
            Warp warp = member.warp;
            double[] from = warp == null ? positions : warp.template;
            double[] to = warp == null ? places : thin ? thinned(from, member.field) : from;
            thinned.add(new Member(
                    member.weight,
                    member.field.mapped(values -> Vectors.map(Axis.interpolate(from, values, to), rounding)),
                    warp == null ? null : new Warp(to, warp.knots, warp.places)));
        }
        return new ModalModel(
                places,
                features,
                runs,
                thinned,
                base == null
                        ? null
                        : new Base(
                                base.factor,
                                base.model.on(
                                        Axis.interpolate(positions, base.model.positions, places), rounding, thin)));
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
