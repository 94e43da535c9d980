package dev.prognosis.internal.write;

import dev.prognosis.internal.format.Results;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What the measurements show, as every front end says it. */
public final class MeasurementLines {
    private MeasurementLines() {}

    /** The verdict, the unknowns, and each probability of failure under their posterior, by their headings. */
    public static Map<String, String> of(Results results) {
        Map<String, String> lines = new LinkedHashMap<>();
        Optional.ofNullable(results.measurements()).ifPresent(found -> lines.put("Measurements", found.summary()));
        Optional.ofNullable(results.calibration()).ifPresent(found -> {
            lines.put("Calibration", found.summary());
            found.responses()
                    .forEach((name, effect) -> Optional.ofNullable(effect.failureSummary())
                            .ifPresent(line -> lines.put(name + ", calibrated", line)));
        });
        return lines;
    }
}
