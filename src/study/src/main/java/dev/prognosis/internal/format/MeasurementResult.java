package dev.prognosis.internal.format;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The simulation against the measurements. {@code verdict} is the worst of the series'. */
public record MeasurementResult(Verdict verdict, String summary, List<Series> series) {
    /** What the gates of all measured responses together are called. */
    public static final String ALL = "measurements";

    /** The worse of two comes later. */
    public enum Verdict {
        MATCH,
        UNDECIDED,
        MISMATCH
    }

    /**
     * What one set of tests measured of one response.
     *
     * @param obstacle a sentence, where no misfit could be judged whatever its size
     * @param probability that of so large a misfit if the model is right
     * @param estimatedSd of errors that the study does not state, as the calibration found them
     * @param estimatedCorrelation of such errors at neighbouring points of a curve
     * @param tests empty where the runs support no figure
     */
    public record Series(
            String set,
            String response,
            Verdict verdict,
            String summary,
            @Nullable String obstacle,
            @Nullable Double probability,
            @Nullable Double estimatedSd,
            @Nullable Double estimatedCorrelation,
            List<Test> tests) {
        public List<Point> points() {
            return tests.stream().flatMap(test -> test.points.stream()).toList();
        }
    }

    /** {@code conditions} has the inputs that it states, each as a number or the position of its level. */
    public record Test(String label, Map<String, Double> conditions, List<Point> points) {}

    /**
     * One measured value, with three standard deviations that add as squares.
     *
     * @param position on a curve's axis; 0 for a number
     * @param simulated the mean over the scatter, at the best fit of any unknowns
     * @param largestMisfit among the readings of a long curve that the value is the mean of; else the misfit itself
     * @param band where a simulated test falls, and {@code priorBand} the same before a calibration
     */
    public record Point(
            double position,
            double measured,
            double simulated,
            double largestMisfit,
            double measurementSd,
            double scatterSd,
            double metamodelSd,
            Interval band,
            @Nullable Interval priorBand) {
        /** Simulation less measurement. */
        public double misfit() {
            return simulated - measured;
        }

        /** The validation uncertainty, as a standard deviation. */
        public double uncertainty() {
            return Math.hypot(Math.hypot(measurementSd, scatterSd), metamodelSd);
        }
    }

    /** The root mean square of a figure over some points. */
    public static double rms(List<Point> points, ToDoubleFunction<Point> figure) {
        return Math.sqrt(Sample.meanSquare(points.stream().mapToDouble(figure).toArray()));
    }
}
