package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import java.util.Locale;

/** Chooses among the times of a file. */
final class Steps {
    /** Times are printed with six digits by CalculiX, and by most writers of PVD files. */
    private static final double TOLERANCE = 1e-5;

    private Steps() {}

    /** ParaView's name for the time in a file's field data, and VisIt's. */
    static boolean namesTime(String array) {
        return array.equals("TimeValue") || array.equals("TIME");
    }

    /** The place of the wanted step, where each time is one. */
    static int chosen(double[] times, Quantity quantity) throws NoResult {
        if (quantity.mode().isPresent()) {
            throw new NoResult("has no modes, as only an FRD file can; remove `mode`");
        }
        int step = quantity.step().orElse(times.length);
        if (step < 1 || step > times.length) {
            throw new NoResult("has no step " + step + "; it has " + Wording.count(times.length, "step"));
        }
        return quantity.time().isEmpty() ? step - 1 : at(times, quantity.time().getAsDouble());
    }

    /** The place of the nearest time, and the last of equal ones. It must agree to the printed digits. */
    static int at(double[] times, double time) throws NoResult {
        int nearest = -1;
        for (int k = 0; k < times.length; k++) {
            if (Double.isFinite(times[k])
                    && (nearest < 0 || Math.abs(times[k] - time) <= Math.abs(times[nearest] - time))) {
                nearest = k;
            }
        }
        if (nearest < 0) {
            throw new NoResult("names no time; remove `time`");
        }
        if (!(Math.abs(times[nearest] - time) <= TOLERANCE * Math.abs(times[nearest]))) {
            throw new NoResult(
                    "has no results at the time " + shown(time) + "; the nearest is " + shown(times[nearest]));
        }
        return nearest;
    }

    /** Seven digits lie within the tolerance, so the text can be copied into the study. */
    private static String shown(double time) {
        return String.format(Locale.ROOT, "%.7g", time).replaceFirst("(\\.\\d*?[1-9])0*(e|$)|\\.0*(e|$)", "$1$2$3");
    }
}
