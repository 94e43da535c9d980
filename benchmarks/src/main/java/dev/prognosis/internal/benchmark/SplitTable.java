package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** False alarms on real runs: disjoint random parts of one comma-separated table are samples of one model. */
final class SplitTable {
    private static final Path FOLDER = Path.of("benchmarks", "target", "split");
    private static final int LEAST_SAMPLES = Integer.getInteger("samples", 60);

    private SplitTable() {}

    /** Reads the properties {@code table}, {@code runs}, and {@code responses} and {@code ignore} as patterns. */
    static void run() {
        Path file = Path.of(System.getProperty("table", "it/panel/src/studies/runs.csv"));
        int runs = Integer.getInteger("runs", 100);
        List<String> lines = lines(file);
        String keys = "runs: runs.csv\nresponses: "
                + columns(lines.get(0), System.getProperty("responses", "mass|first .*|level .*"))
                + "\nignore: " + columns(lines.get(0), System.getProperty("ignore", "(?!)")) + "\n";
        int parts = Math.min(LEAST_SAMPLES, (lines.size() - 1) / runs);
        List<RegressionGates.Build> builds = new ArrayList<>();
        for (int shuffle = 0; shuffle * parts < LEAST_SAMPLES; shuffle++) {
            int[] order = Seeds.permutation(lines.size() - 1, Seeds.stream(shuffle, "benchmark split"));
            List<Results> samples = new ArrayList<>();
            for (int part = 0; part < parts; part++) {
                Path folder = FOLDER.resolve(file.getFileName() + "-" + shuffle + "-" + part);
                AtomicFiles.write(
                        folder.resolve("runs.csv"),
                        Arrays.stream(order, part * runs, (part + 1) * runs)
                                .mapToObj(row -> lines.get(row + 1))
                                .collect(Collectors.joining("\n", lines.get(0) + "\n", "\n")));
                AtomicFiles.write(folder.resolve("study.yaml"), "name: Part " + part + "\n" + keys);
                samples.add(Pipeline.analyze(new Job(folder.resolve("study.yaml"), folder.resolve("out")))
                        .results());
            }
            builds.addAll(RegressionGates.everyPair(samples));
        }
        new MarkdownTable(1, "Table", "Runs in a part", "Pairs", "Builds failed, %")
                .row(String.valueOf(file.getFileName()), runs, builds.size(), RegressionGates.percentFailing(builds));
    }

    private static List<String> columns(String header, String pattern) {
        return Arrays.stream(header.replace("\"", "").split(","))
                .filter(name -> name.matches(pattern))
                .map(name -> '"' + name + '"')
                .toList();
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
