package dev.prognosis.internal.response;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Where a response's outputs lie, and what each counts for. Every variance and error of the engine is a sum over the
 * outputs with these weights.
 *
 * @param axis the name of a curve's axis, and {@code unit} that of its positions; empty for a number
 * @param positions rising, one an output
 * @param weights one an output, which sum to one
 */
public record Support(String axis, String unit, double[] positions, double[] weights, Layout layout) {
    public static final Support NUMBER = new Support("", "", new double[] {0}, new double[] {1}, Plain.ORDERED);

    /** What the outputs are. Unless they are ordered, their positions are only their numbers. */
    public sealed interface Layout {}

    private enum Plain implements Layout {
        ORDERED,
        UNORDERED
    }

    private record OnMesh(Domain domain) implements Layout {}

    private record Reduced(FieldBasis basis) implements Layout {}

    /** Even a lognormal response whose logarithm has an sd of 1.5 stays within this many central spans. */
    private static final double FAR_APART = 30;

    /** As a share of the axis: runs with free steps end a little apart. */
    public static final double OVERHANG = 0.02;

    /** Equal lengths of the axis count alike. */
    public static Support linear(String axis, String unit, double[] positions) {
        return new Support(axis, unit, positions, Axis.weights(positions), Plain.ORDERED);
    }

    /** The decades of a positive axis count alike. */
    public static Support logarithmic(String axis, String unit, double[] positions) {
        return new Support(axis, unit, positions, Axis.weights(Vectors.map(positions, Math::log)), Plain.ORDERED);
    }

    /** The nodes or cells of a field, with weights in these proportions. */
    public static Support on(Domain domain, double[] weights) {
        return numbered(weights, new OnMesh(domain));
    }

    /** Outputs that have no neighbours, with weights in these proportions. */
    public static Support unordered(double[] weights) {
        return numbered(weights, Plain.UNORDERED);
    }

    static Support reduced(FieldBasis basis, int coordinates) {
        return numbered(Vectors.filled(coordinates, 1), new Reduced(basis));
    }

    private static Support numbered(double[] weights, Layout layout) {
        return new Support("", "", Vectors.tabulate(weights.length, p -> p), weights, layout).weighted(weights);
    }

    /** Whether the outputs lie along an axis, on which a feature can move and values can be interpolated. */
    public boolean ordered() {
        return layout == Plain.ORDERED;
    }

    /** Present for a field. */
    public Optional<Domain> domain() {
        return layout instanceof OnMesh field ? Optional.of(field.domain) : Optional.empty();
    }

    /** A field's, with weights that do not depend on how many runs have each node; any other as it is. */
    public Support bySize() {
        return domain().map(own -> weighted(own.sizes())).orElse(this);
    }

    /** Present for the coordinates of a field. */
    public Optional<FieldBasis> basis() {
        return layout instanceof Reduced reduced ? Optional.of(reduced.basis) : Optional.empty();
    }

    public int size() {
        return weights.length;
    }

    public boolean isNumber() {
        return size() == 1;
    }

    /** The same outputs with weights in these proportions. */
    public Support weighted(double[] others) {
        double sum = Sample.sum(others);
        return new Support(axis, unit, positions, Vectors.map(others, weight -> weight / sum), layout);
    }

    /** Other positions of a curve's axis, with the same weight per length. */
    public Support at(double[] others) {
        double[] lengths = Axis.weights(positions);
        double[] density = Axis.interpolate(positions, Vectors.tabulate(size(), p -> weights[p] / lengths[p]), others);
        Support even = linear(axis, unit, others);
        Vectors.multiply(density, even.weights, density.length);
        return even.weighted(density);
    }

    /** Whether these outputs reach about as far as the others, so that they can be read there. */
    public boolean covers(Support other) {
        double slack = OVERHANG * (other.positions[other.size() - 1] - other.positions[0]);
        return positions[0] <= other.positions[0] + slack
                && positions[size() - 1] >= other.positions[other.size() - 1] - slack;
    }

    /** A run's values at the outputs of another support. */
    public double[] interpolated(double[] values, Support other) {
        return at(values, other.positions);
    }

    /** The same at some positions, which must not fall. */
    public double[] at(double[] values, double[] places) {
        return isNumber() ? values : Axis.interpolate(positions, values, places);
    }

    /** The weighted mean over the outputs. */
    public double mean(double[] outputs) {
        return Vectors.dot(weights, outputs);
    }

    /** That of each run. */
    public double[] means(double[][] rows) {
        return Matrices.dots(rows, weights);
    }

    public double dot(double[] a, double[] b) {
        return Fields.dot(a, b, weights);
    }

    /** The weighted root mean square of each row. */
    public double[] norms(double[][] rows) {
        return Vectors.tabulate(rows.length, i -> Math.sqrt(dot(rows[i], rows[i])));
    }

    public double squaredDistance(double[] a, double[] b) {
        return Fields.squaredDistance(a, b, weights);
    }

    /** That of each row from its partner. */
    public double[] squaredDistances(double[][] rows, double[][] others) {
        return Vectors.tabulate(rows.length, i -> squaredDistance(rows[i], others[i]));
    }

    /** The mean squared distance of the runs from their mean. */
    public double variance(double[][] rows) {
        return mean(Fields.variance(rows));
    }

    /** With n - 1 in the denominator. */
    public double sd(double[][] rows) {
        return rows.length < 2 ? 0 : Math.sqrt(variance(rows) * rows.length / (rows.length - 1));
    }

    /** The runs that lie far further from the median than the central 80% span. */
    public int[] farApart(double[][] rows) {
        double[][] outputs = Matrices.transpose(rows);
        DoubleFunction<double[]> quantile =
                share -> Vectors.tabulate(outputs.length, p -> Sample.quantile(outputs[p], share));
        double[] median = quantile.apply(0.5);
        double least = FAR_APART * FAR_APART * squaredDistance(quantile.apply(0.1), quantile.apply(0.9));
        return IntArrays.where(rows.length, i -> least > 0 && squaredDistance(rows[i], median) > least);
    }
}
