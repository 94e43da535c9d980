package dev.prognosis.internal.response;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Coordinates for the space that the runs of a field span, which has no more dimensions than there are runs. They keep every
 * weighted sum and product, so the engine finds on them what it would find on the nodes, at a cost that does not grow with the
 * mesh. Nothing is cut off, so a held-out run gains nothing from being part of the basis.
 */
public final class FieldBasis {
    /** A run with less than this share of its length outside the earlier ones' span adds no dimension. */
    private static final double ROUNDING = 1e-12;

    /** As a share of the mean weight. It keeps nodes without weight in the span, and changes no figure. */
    private static final double LEAST_WEIGHT = 1e-9;

    private final Response field;
    private final double[] weights;
    private final List<double[]> vectors = new ArrayList<>();
    private final Map<ValuesKey, double[]> known = new HashMap<>();

    /** The normal of the mirror that takes the first axis to the diagonal, so that a constant field has constant coordinates. */
    private final double[] mirror;

    private FieldBasis(Response field) {
        this.field = field;
        double[] given = field.support().weights();
        weights = Vectors.map(given, weight -> Math.max(weight, LEAST_WEIGHT / given.length));
        extend(Vectors.filled(weights.length, 1));
        List<double[]> rows = Stream.concat(
                        Stream.of(field), field.lowFidelity().stream().map(OtherRuns::response))
                .flatMap(response -> Arrays.stream(response.values()))
                .filter(row -> row.length > 0)
                .toList();
        double[] first = rows.isEmpty() ? new double[0] : extend(rows.get(0).clone());
        // As differences from the first run, which keeps the digits of a small scatter about a large mean.
        rows.forEach(row -> known.computeIfAbsent(new ValuesKey(row), unseen -> {
            double[] own = extend(Vectors.difference(row, rows.get(0)));
            Vectors.addScaled(own, 1, first, first.length);
            return own;
        }));
        // One coordinate would pass for a number.
        int size = Math.max(2, vectors.size());
        mirror = Vectors.filled(size, -1 / Math.sqrt(size));
        mirror[0] += 1;
    }

    /** A field and its cheaper runs in coordinates. Their support leads back to the basis. */
    public static Response reduce(Response field) {
        FieldBasis basis = new FieldBasis(field);
        Support support = Support.reduced(basis, basis.mirror.length);
        return basis.reduced(field, support)
                .withLowFidelity(field.lowFidelity().stream()
                        .map(cheap -> cheap.with(basis.reduced(cheap.response(), support)))
                        .toList());
    }

    /** The response on its mesh. */
    public Response field() {
        return field;
    }

    /** Modified Gram-Schmidt, whose coefficients are accurate even where its vectors are not quite orthogonal. Uses up its argument. */
    private double[] extend(double[] rest) {
        double length = Math.sqrt(dot(rest, rest));
        double[] coefficients = new double[vectors.size() + 1];
        for (int k = 0; k < vectors.size(); k++) {
            coefficients[k] = dot(rest, vectors.get(k));
            Vectors.addScaled(rest, -coefficients[k], vectors.get(k));
        }
        double left = Math.sqrt(dot(rest, rest));
        if (left > ROUNDING * length) {
            coefficients[vectors.size()] = left;
            Vectors.scale(rest, 1 / left, rest.length);
            vectors.add(rest);
        }
        return coefficients;
    }

    private double dot(double[] a, double[] b) {
        return Fields.dot(a, b, weights);
    }

    private Response reduced(Response response, Support support) {
        return response.withSupport(
                support,
                Arrays.stream(response.values())
                        .map(row -> row.length == 0
                                ? row
                                : mirrored(
                                        Arrays.copyOf(
                                                Objects.requireNonNull(known.get(new ValuesKey(row))), mirror.length),
                                        Math.sqrt(mirror.length)))
                        .toArray(double[][]::new));
    }

    private double[] mirrored(double[] coordinates, double factor) {
        double[] image = coordinates.clone();
        Vectors.addScaled(image, -2 * Vectors.dot(mirror, image) / Vectors.dot(mirror, mirror), mirror);
        Vectors.scale(image, factor, image.length);
        return image;
    }

    /** The values on the mesh that have these coordinates. The map is linear. */
    public double[] lift(double[] coordinates) {
        return Matrices.combine(
                Arrays.copyOf(mirrored(coordinates, 1 / Math.sqrt(mirror.length)), vectors.size()),
                vectors.toArray(double[][]::new));
    }

    public double[][] lift(double[][] rows) {
        return Parallel.map(rows.length, i -> lift(rows[i])).toArray(double[][]::new);
    }
}
