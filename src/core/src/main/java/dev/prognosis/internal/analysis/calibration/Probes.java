package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Response;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The distinct places at which the responses were measured. Each is a number, or the mean of a curve at some positions. */
final class Probes {
    private record Probe(int response, double[] positions) {}

    private final List<Response> responses;
    private final List<Probe> probes;
    private final int[] ofValues;

    /** {@code responses} are those of {@link Measurements#responses}. */
    Probes(Measurements measurements, List<Response> responses) {
        this.responses = responses;
        Comparator<Probe> order = Comparator.comparingInt(Probe::response)
                .thenComparingDouble(probe -> Sample.mean(probe.positions))
                .thenComparing(Probe::positions, Arrays::compare);
        List<String> names = measurements.responses();
        List<Probe> all = measurements.values().stream()
                .map(value -> new Probe(
                        names.indexOf(measurements.series().get(value.series()).response()), value.positions()))
                .toList();
        Set<Probe> distinct = new TreeSet<>(order);
        distinct.addAll(all);
        probes = List.copyOf(distinct);
        ofValues = all.stream()
                .mapToInt(probe -> Collections.binarySearch(probes, probe, order))
                .toArray();
    }

    int size() {
        return probes.size();
    }

    List<Response> responses() {
        return responses;
    }

    Response responseOf(int probe) {
        return responses.get(probes.get(probe).response);
    }

    /** The probe of a measured value. */
    int of(int value) {
        return ofValues[value];
    }

    /** Those of one response, by rising position. */
    int[] ofResponse(int response) {
        return IntArrays.where(size(), p -> probes.get(p).response == response);
    }

    /** The middle of each. */
    double[] positions(int[] some) {
        return Vectors.tabulate(some.length, k -> Sample.mean(probes.get(some[k]).positions));
    }

    /** What the solver gave at each in one run. */
    double[] solved(int run) {
        return Vectors.tabulate(size(), p -> {
            Response response = responseOf(p);
            return Sample.mean(response.support().at(response.values()[run], probes.get(p).positions));
        });
    }

    /** At each, the variance that comes of reading the curves of these runs between their points. */
    double[] interpolationVariance(int[] runs) {
        double[] variance = new double[size()];
        for (int r = 0; r < responses.size(); r++) {
            Response response = responses.get(r);
            if (!response.support().isNumber()) {
                int[] own = ofResponse(r);
                Vectors.place(
                        Axis.interpolationVariance(
                                response.support().positions(),
                                Matrices.select(response.values(), runs),
                                positions(own)),
                        own,
                        variance);
            }
        }
        return variance;
    }
}
