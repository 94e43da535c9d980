package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study as a user would write it, of which fresh samples go through the whole pipeline.
 *
 * @param model the response that is changed
 * @param others further responses of the same inputs, which stay as they are
 * @param scheme with {@code UNKNOWN}, the runs are random and the study declares neither that nor the distributions
 */
record GateStudy(String name, Case model, List<Case> others, Scheme scheme, int runs) {
    private static final Path FOLDER = Path.of("benchmarks", "target", "gates");

    GateStudy(String name, Case model, Scheme scheme, int runs) {
        this(name, model, List.of(), scheme, runs);
    }

    GateStudy with(Case changed) {
        return new GateStudy(name, changed, others, scheme, runs);
    }

    /** Another {@code repeat} gives the same designs with other noise. */
    List<Results> samples(int firstSeed, int count, int repeat) {
        return IntStream.range(firstSeed, firstSeed + count)
                .mapToObj(seed -> sample(seed, repeat))
                .toList();
    }

    private Results sample(int seed, int repeat) {
        Path folder = FOLDER.resolve((name + " " + runs + " " + seed).replaceAll("\\W+", "-"));
        List<Input> inputs = model.space().inputs();
        double[][] design = model.draw(scheme == Scheme.UNKNOWN ? Scheme.RANDOM : scheme, runs, seed);
        List<double[]> columns = new ArrayList<>(List.of(design));
        List<String> responses = new ArrayList<>();
        for (Case response : Stream.concat(Stream.of(model), others.stream()).toList()) {
            columns.add(response.solve(design, seed + ((long) responses.size() << 32) + ((long) repeat << 48)));
            responses.add("y" + (responses.size() + 1));
        }
        write(
                folder.resolve("runs.csv"),
                Stream.concat(inputs.stream().map(Input::name), responses.stream())
                        .toList(),
                Matrices.transpose(columns.toArray(double[][]::new)));
        String study = "name: Sample " + seed + "\nresponses: " + responses + "\nruns: runs.csv\n";
        if (scheme != Scheme.UNKNOWN) {
            study += "sampling: {method: " + scheme.name().toLowerCase(Locale.ROOT) + "}\n"
                    + inputs.stream().map(GateStudy::declaration).collect(Collectors.joining(", ", "inputs: {", "}\n"));
        }
        AtomicFiles.write(folder.resolve("study.yaml"), study);
        return Pipeline.analyze(new Job(folder.resolve("study.yaml"), folder.resolve("out")))
                .results();
    }

    static void write(Path file, List<?> header, double[][] rows) {
        CsvWriter csv = new CsvWriter().row(header);
        for (double[] row : rows) {
            csv.row(Arrays.stream(row).boxed().toList());
        }
        AtomicFiles.write(file, csv.text());
    }

    private static String declaration(Input input) {
        return input.distribution().parameters().entrySet().stream()
                .map(parameter -> ", " + parameter.getKey() + ": " + parameter.getValue())
                .collect(Collectors.joining(
                        "",
                        input.name() + ": {distribution: "
                                + input.distribution().name(),
                        "}"));
    }
}
