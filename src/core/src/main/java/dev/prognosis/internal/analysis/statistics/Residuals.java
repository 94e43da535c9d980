package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/** What a virtual study adds to the metamodel's value, after Prots et al. (2019). */
final class Residuals {
    enum Method {
        /** Nothing. */
        M1,
        /** A draw from the kernel density of all held-out residuals. */
        M2,
        /** A draw from that of the runs whose predicted values are nearest. */
        M3;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final double[] predicted;
    private final double[] residuals;
    private final int window;
    private final double smoothing;
    private final double sd;

    /** The root mean square of the window that starts at each run. */
    private final double[] localSd;

    Residuals(double[] y, double[] heldOut) {
        int[] order = Sample.order(heldOut);
        double[] raw = Vectors.pick(Vectors.difference(y, heldOut), order);
        double mean = Sample.mean(raw);
        predicted = Vectors.pick(heldOut, order);
        residuals = Vectors.map(raw, residual -> residual - mean);
        window = Math.min(y.length, Math.max(8, (int) Math.round(2 * Math.sqrt(y.length))));
        smoothing = Math.pow(y.length, -0.2);
        sd = Sample.sd(residuals);
        localSd = Vectors.tabulate(y.length - window + 1, start -> {
            double[] near = Arrays.copyOfRange(residuals, start, start + window);
            return Math.sqrt(Vectors.dot(near, near) / window);
        });
    }

    double[] addTo(double[] values, Method method, SplittableRandom random) {
        return method == Method.M1 ? values : Vectors.map(values, value -> value + draw(value, method, random));
    }

    /** The kernel is shrunk so that smoothing leaves the variance as it is. */
    private double draw(double value, Method method, SplittableRandom random) {
        boolean local = method == Method.M3;
        int start =
                local ? Math.max(0, Math.min(localSd.length - 1, Sample.countBelow(predicted, value) - window / 2)) : 0;
        double residual = residuals[start + random.nextInt(local ? window : residuals.length)];
        double jitter = random.nextDouble(-Math.sqrt(3), Math.sqrt(3)) * (local ? localSd[start] : sd);
        return (residual + smoothing * jitter) / Math.sqrt(1 + smoothing * smoothing);
    }
}
