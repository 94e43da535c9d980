package dev.prognosis.internal.report;

import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.publish.ReportRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Studies whose reports a reviewer has trouble with, analysed by the real pipeline. */
final class UntidyStudy {
    static final int RUNS = 1500;

    /** An even sample of 1,000 of the runs would leave it out. */
    static final String WILD = "DP1002";

    static final int POINTS = 2000;

    private UntidyStudy() {}

    /**
     * Run 7 is excluded, the solver diverges in a corner, no run is of aluminium, and the gap varies in its seventh digit. The
     * efficiency has risen by 0.013 since the baseline.
     */
    static Pipeline.Done frame(Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("frame.yaml"), """
                runs: frame.csv
                effort: quick
                metamodels: [polynomial]
                exclude: {DP7: wrong mesh}
                inputs:
                  a: {distribution: uniform, min: 0, max: 1}
                  b: {distribution: uniform, min: 0, max: 1}
                  alloy: {distribution: categorical, values: [steel, aluminium, titanium]}
                responses:
                  efficiency: {unit: '%'}
                  gap: {unit: mm}
                gates: [{minCop: 0.9}]
                """);
        writeFrame(folder, 0);
        Pipeline.accept(new Job(study, folder.resolve("frame")));
        writeFrame(folder, 0.013);
        return Pipeline.analyze(new Job(study, folder.resolve("frame")).renderer(new ReportRenderer()));
    }

    private static void writeFrame(Path folder, double rise) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder("run,a,b,alloy,efficiency,gap,status\n");
        for (int run = 1; run <= RUNS + 1; run++) {
            double a = random.nextDouble();
            double b = random.nextDouble();
            boolean steel = random.nextBoolean();
            double efficiency = 90 + rise + a + b + (steel ? 0.3 : 0) + random.nextDouble(-0.02, 0.02);
            boolean wild = ("DP" + run).equals(WILD);
            table.append("DP" + run + "," + a + "," + b + (steel ? ",steel," : ",titanium,")
                    + (efficiency + (wild ? 9 : 0)) + "," + (1000 + 1e-3 * a * b)
                    + (a + b > 1.75 && !wild ? ",diverged\n" : ",ok\n"));
        }
        Files.writeString(folder.resolve("frame.csv"), table);
    }

    /** A level in dB with a resonance that is one point wide, and a mass with a limit. Run 9 has no curve. */
    static Pipeline.Done resonator(Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder runs = new StringBuilder("run,damping,size,mass\n");
        StringBuilder curves = new StringBuilder(IntStream.rangeClosed(1, POINTS)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(",", "run,", "\n")));
        for (int run = 1; run <= 24; run++) {
            double damping = random.nextDouble(1, 2);
            double size = random.nextDouble(1, 2);
            runs.append(run + "," + damping + "," + size + "," + (Math.sin(3 * size) + damping) + "\n");
            if (run != 9) {
                curves.append(IntStream.rangeClosed(1, POINTS)
                        .mapToObj(hertz -> String.valueOf(level(damping, size, hertz)))
                        .collect(Collectors.joining(",", run + ",", "\n")));
            }
        }
        Files.writeString(folder.resolve("resonator.csv"), runs);
        Files.writeString(folder.resolve("levels.csv"), curves);
        Path study = Files.writeString(folder.resolve("resonator.yaml"), """
                runs: resonator.csv
                effort: quick
                responses: {mass: {unit: kg, limits: {max: 1}}}
                curves: {level: {axis: frequency, unit: Hz, valueUnit: dB, from: levels.csv, limits: {max: [[1, 58], [2000, 58]]}}}
                gates: [{response: level, maxFailedShare: 0}]
                """);
        return Pipeline.analyze(new Job(study, folder.resolve("resonator")).renderer(new ReportRenderer()));
    }

    /** Its peak, at 805 Hz, lies between two of 400 evenly spaced positions. */
    static double level(double damping, double size, double hertz) {
        double ratio = hertz / 805;
        return -10 * Math.log10(Math.pow(1 - ratio * ratio, 2) + Math.pow(4e-4 * damping * ratio, 2)) - 6 * size;
    }
}
