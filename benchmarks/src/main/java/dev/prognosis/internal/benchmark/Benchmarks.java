package dev.prognosis.internal.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named benchmarks, or all of them, from the project's root, and prints their tables. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] names) {
        Map<String, Runnable> all = new LinkedHashMap<>();
        all.put("experiments", () -> {
            Experiments.run();
            PanelConvergence.run();
        });
        all.put("calibration", Calibration::coverage);
        all.put("cop-calibration", Calibration::cop);
        all.put("indices", IndexCoverage::run);
        all.put("planning", Calibration::planning);
        all.put("refining", RefinementGain::run);
        all.put("kept", KeptRuns::run);
        all.put("fidelity", FidelityGain::run);
        all.put("measurements", MeasurementGates::run);
        all.put("failure", FailureBounds::run);
        all.put("rules", SearchRules::run);
        all.put("gates", RegressionGates::run);
        all.put("curve-gates", CurveGates::run);
        all.put("split", SplitTable::run);
        all.put("scale", LargeStudies::run);
        if (!all.keySet().containsAll(List.of(names))) {
            System.err.println("Choose from " + String.join(", ", all.keySet()) + ", or name none for all.");
            System.exit(2);
        }
        all.forEach((name, benchmark) -> {
            if (names.length == 0 || List.of(names).contains(name)) {
                System.out.println("\n## " + name);
                benchmark.run();
            }
        });
    }
}
