package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

/** Writes a study of y = slope a + b² + noise, where c is idle, k is constant and y fails in the first two runs. */
public final class SmallStudy {
    public static final String TEXT = """
            format: 1
            inputs:
              a: {distribution: uniform, min: 0, max: 1}
              b: {distribution: uniform, min: 0, max: 1}
              c: {distribution: uniform, min: 0, max: 1}
            responses:
              y: {limits: {max: 1.5}}
              k: {}
              noise: {}
            sampling: {method: random}
            runs: runs.csv
            metamodels: [polynomial]
            """;

    private SmallStudy() {}

    public static Path write(Path folder, String more) {
        writeRuns(folder, 1, 1, 0.02);
        AtomicFiles.write(folder.resolve("study.yaml"), TEXT + more);
        return folder.resolve("study.yaml");
    }

    public static void writeRuns(Path folder, long seed, double slope, double noise) {
        SplittableRandom random = new SplittableRandom(seed);
        CsvWriter table = new CsvWriter().row(List.of("a", "b", "c", "y", "k", "noise"));
        for (int run = 0; run < 80; run++) {
            double a = random.nextDouble();
            double b = random.nextDouble();
            double y = slope * a + b * b + noise * Gaussian.draw(random);
            table.row(List.of(a, b, random.nextDouble(), run < 2 ? Double.NaN : y, 7.0, Gaussian.draw(random)));
        }
        AtomicFiles.write(folder.resolve("runs.csv"), table.text());
    }

    public static Results analyze(Path folder, long seed, double slope, double noise) {
        Path study = write(folder, "");
        writeRuns(folder, seed, slope, noise);
        return Pipeline.analyze(new Job(study, folder.resolve("out"))).results();
    }
}
