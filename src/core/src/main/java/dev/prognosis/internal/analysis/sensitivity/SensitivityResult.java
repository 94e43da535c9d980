package dev.prognosis.internal.analysis.sensitivity;

import java.util.List;
import java.util.Map;

/**
 * What a {@link Sensitivity} finds.
 *
 * @param rankings the inputs of the best metamodel and then of each fold's, each by their total indices in that one
 * @param along for a curve, the indices along its axis of each input that has an effect
 */
public record SensitivityResult(Indices indices, List<int[]> rankings, Map<Integer, Sensitivity.Along> along) {}
