package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What the scatter of the inputs does to the tests at one condition. It is simulated in full at some values of the unknowns,
 * the anchors. Any other value takes the anchor at which the {@link ScatterGauge} shows the most similar form, scaled to size.
 */
final class InputScatter {
    /** For each sample. Along one unknown they then lie a fifth of its sd apart. */
    private static final int MOST_ANCHORS = 32;

    /** Patterns have a length of about one, so at this squared distance they differ by 1%. */
    private static final double ALIKE = 1e-4;

    /** The values from each sample by which the gauge is chosen. */
    private static final int GAUGED = 16;

    /**
     * The scatter at one value of the unknowns.
     *
     * @param offsets what it adds to the mean of each value at the condition, and {@code variance} to its variance
     * @param specimens of the tests that have any
     */
    record Anchor(ScatterGauge.Reading reading, double[] offsets, double[] variance, List<SpecimenScatter> specimens) {}

    /** Of each value at the condition: its prediction without scatter, and the size of its scatter over that of the anchor. */
    record Scaled(double[] centred, Anchor anchor, double[] spread) {}

    private final TestBench bench;
    private final int index;
    private final TestCondition condition;
    private final UnaryOperator<double[][]> predictor;
    private final ScatterGauge gauge;
    private final List<Anchor> anchors = new ArrayList<>();

    /** Each of the {@code samples} has {@link TestCondition#DRAWS} values of each unknown. The first is served best. */
    InputScatter(TestBench bench, int index, UnaryOperator<double[][]> predictor, List<double[][]> samples) {
        this.bench = bench;
        this.index = index;
        this.predictor = predictor;
        condition = bench.conditions.get(index);
        gauge = new ScatterGauge(
                bench,
                index,
                predictor,
                Matrices.columns(samples.stream()
                        .flatMap(sample -> IntStream.range(0, GAUGED).mapToObj(i -> Fields.output(sample, i)))
                        .toList()));
        samples.forEach(this::cover);
    }

    /** Adds anchors, each at the value that is furthest from those before it. */
    private void cover(double[][] sample) {
        int count = condition.scattering().length == 0 || sample.length == 0 ? 1 : TestCondition.DRAWS;
        double[][] some = Matrices.slice(sample, 0, count);
        List<ScatterGauge.Reading> readings = gauge.read(some, predictor.apply(condition.centred(some, count)));
        double[] distances = Vectors.tabulate(
                count, i -> anchors.isEmpty() ? Double.MAX_VALUE : distance(nearest(readings.get(i)), readings.get(i)));
        for (int added = 0; added < MOST_ANCHORS && Sample.max(distances) > ALIKE; added++) {
            int furthest = IntArrays.descending(distances)[0];
            Anchor anchor = anchor(Matrices.pick(some, new int[] {furthest}), readings.get(furthest));
            anchors.add(anchor);
            Arrays.setAll(distances, i -> Math.min(distances[i], distance(anchor, readings.get(i))));
        }
    }

    private Anchor anchor(double[][] unknowns, ScatterGauge.Reading reading) {
        int[] values = bench.valuesAt(index);
        int count = TestCondition.DRAWS;
        double[][] centred = predictor.apply(condition.centred(unknowns, 1));
        double[][] scattered = predictor.apply(condition.scattered(Matrices.pick(unknowns, new int[count]), count));
        double[][] moves = IntStream.range(0, values.length)
                .mapToObj(k -> Vectors.map(scattered[k], value -> value - centred[k][0]))
                .toArray(double[][]::new);
        return new Anchor(
                reading,
                Vectors.tabulate(moves.length, k -> Sample.mean(moves[k])),
                Vectors.tabulate(moves.length, k -> Sample.centralMoment(moves[k], 2)),
                Arrays.stream(IntArrays.members(Arrays.stream(values)
                                .map(i -> bench.measurements.values().get(i).test())
                                .toArray()))
                        .map(places -> {
                            int[] own = IntArrays.pick(values, places);
                            return SpecimenScatter.of(
                                    own, Matrices.select(moves, places), Vectors.pick(bench.scales, own));
                        })
                        .filter(specimen -> !specimen.scores().isEmpty())
                        .toList());
    }

    private static double distance(Anchor anchor, ScatterGauge.Reading reading) {
        return Vectors.squaredDistance(anchor.reading.pattern(), reading.pattern());
    }

    private Anchor nearest(ScatterGauge.Reading reading) {
        Anchor nearest = anchors.get(0);
        double least = Double.MAX_VALUE;
        for (Anchor anchor : anchors) {
            double distance = distance(anchor, reading);
            if (distance < least) {
                least = distance;
                nearest = anchor;
            }
        }
        return nearest;
    }

    /** Whether the unknowns change more of the scatter than its size. */
    boolean changesForm() {
        return anchors.size() > 1;
    }

    /** At each value of the unknowns. */
    List<Scaled> at(double[][] unknowns, int count) {
        double[][] centred = predictor.apply(condition.centred(unknowns, count));
        List<ScatterGauge.Reading> readings = gauge.read(unknowns, centred);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double[] sizes = readings.get(i).sizes();
                    Anchor anchor = nearest(readings.get(i));
                    return new Scaled(
                            Fields.output(centred, i),
                            anchor,
                            Vectors.tabulate(
                                    centred.length,
                                    k -> sizes[gauge.series[k]] / anchor.reading.sizes()[gauge.series[k]]));
                })
                .toList();
    }
}
