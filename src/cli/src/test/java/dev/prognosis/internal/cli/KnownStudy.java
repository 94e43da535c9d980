package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A study of one response {@code y} of any kind. Of its variance of 7, {@code a} causes 4, {@code b} 2, {@code kind} 1 and {@code idle} none. */
final class KnownStudy {
    static final double LEVEL = 20;

    /** Runs of one {@code batch} share their noise. */
    record Run(int index, double a, double b, boolean forged, double idle, int batch, boolean refined) {
        /** Orthonormal Legendre polynomials, and a sign. */
        double[] terms(double noise) {
            double linear = 2 * b - 1;
            return new double[] {
                2 * Math.sqrt(3) * (2 * a - 1),
                Math.sqrt(3) * linear,
                Math.sqrt(5) * (1.5 * linear * linear - 0.5),
                forged ? 1 : -1,
                noise
            };
        }
    }

    private final ResponseKind kind;
    private final Path folder;
    private List<Run> runs = independent(1, 60);
    private double noise;
    private long noiseSeed;
    private double limit = Double.NaN;
    private String keys = "";
    private boolean second;
    private ToDoubleBiFunction<Run, Double> solver = (run, value) -> value;

    KnownStudy(ResponseKind kind, Path folder) {
        this.kind = kind;
        this.folder = folder;
    }

    static List<Run> independent(long seed, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> new Run(
                        i,
                        random.nextDouble(),
                        random.nextDouble(),
                        random.nextBoolean(),
                        random.nextDouble(),
                        i,
                        false))
                .toList();
    }

    /** The first of the usual runs, and then more that are marked as refined. */
    static List<Run> refined(int sampled, int added) {
        return independent(1, sampled + added).stream()
                .map(run -> new Run(
                        run.index(), run.a(), run.b(), run.forged(), run.idle(), run.batch(), run.index() >= sampled))
                .toList();
    }

    /** Sweeps of {@code idle} at a few designs. */
    static List<Run> sweeps(long seed, int designs, int steps) {
        List<Run> starts = independent(seed, designs);
        double[] swept =
                new SplittableRandom(-seed).doubles(designs * (long) steps).toArray();
        return IntStream.range(0, designs * steps)
                .mapToObj(i -> {
                    Run start = starts.get(i / steps);
                    return new Run(i, start.a(), start.b(), start.forged(), swept[i], start.batch(), false);
                })
                .toList();
    }

    KnownStudy runs(List<Run> design) {
        runs = design;
        return this;
    }

    KnownStudy noise(double sd, long seed) {
        noise = sd;
        noiseSeed = seed;
        return this;
    }

    /** Adds a response that always varies. */
    KnownStudy withAnother() {
        second = true;
        return this;
    }

    KnownStudy limit(double max) {
        limit = max;
        return this;
    }

    KnownStudy keys(String lines) {
        keys = lines;
        return this;
    }

    /** Changes what the solver gives. NaN stands for a crash. */
    KnownStudy solver(ToDoubleBiFunction<Run, Double> change) {
        solver = change;
        return this;
    }

    double[] outputs(Run run) {
        double[] terms = run.terms(noise * Gaussian.draw(Seeds.stream(noiseSeed, "batch " + run.batch())));
        return Vectors.map(kind.outputs(LEVEL, terms), value -> solver.applyAsDouble(run, value));
    }

    Path out() {
        return folder.resolve("out");
    }

    String written(String file) {
        return new String(AtomicFiles.read(out().resolve(file)), StandardCharsets.UTF_8);
    }

    /** Writes further runs of the present solver as NAME.csv, and gives the keys that name them. */
    String others(String name, List<Run> design) {
        write(design, name + ".csv", name + "-y");
        if (kind == ResponseKind.FIELD) {
            return "{runs: " + name + ".csv, fields: {y: '" + name + "-y/${run}.vtk'}}";
        }
        return "{runs: " + name + ".csv" + (kind.curve() ? ", curves: {y: " + name + "-y.csv}}" : "}");
    }

    /** Writes one test that states no input and measures this value at every output, and gives the study's line for it. */
    String measured(double value) {
        CsvWriter table = new CsvWriter().row(kind.curve() ? List.of("t", "y") : List.of("y"));
        Arrays.stream(kind.positions())
                .forEach(position -> table.row(kind.curve() ? List.of(position, value) : List.of(value)));
        AtomicFiles.write(folder.resolve("rig.csv"), table.text());
        return "measurements: {rig: {from: rig.csv, sd: 3" + (kind.curve() ? ", curve: y" : "") + "}}\n";
    }

    private void write(List<Run> design, String file, String stem) {
        CsvWriter table = new CsvWriter()
                .row(List.of(
                        "run",
                        "a",
                        "b",
                        "kind",
                        "idle",
                        "placement",
                        "other",
                        kind == ResponseKind.NUMBER ? "y" : "unused"));
        CsvWriter curves = new CsvWriter().row(Vectors.list(kind.positions()));
        for (Run run : design) {
            double[] outputs = outputs(run);
            table.row(List.of(
                    "R" + run.index(),
                    run.a(),
                    run.b(),
                    run.forged() ? "forged" : "cast",
                    run.idle(),
                    run.refined() ? "refined" : "sampled",
                    run.b(),
                    outputs[0]));
            curves.row(Arrays.stream(outputs).mapToObj(String::valueOf).toList());
            if (kind == ResponseKind.FIELD) {
                MeshFiles.write(
                        folder.resolve(stem + "/R" + run.index() + ".vtk"),
                        MeshFiles.bar(outputs.length),
                        false,
                        outputs);
            }
        }
        AtomicFiles.write(folder.resolve(file), table.text());
        AtomicFiles.write(folder.resolve(stem + ".csv"), curves.text());
    }

    /** Writes the study, and calls a verb on it. */
    Call call(String verb, String... options) {
        write(runs, "runs.csv", "y");
        AtomicFiles.write(
                folder.resolve("study.yaml"),
                """
                effort: quick
                runs: runs.csv
                inputs:
                  a: {distribution: uniform, min: 0, max: 1}
                  b: {distribution: uniform, min: 0, max: 1}
                  kind: {values: [cast, forged]}
                  idle: {distribution: uniform, min: 0, max: 1}
                """ + kind.declaration(limit)
                        + (second ? (kind == ResponseKind.NUMBER ? "" : "responses:\n") + "  other: {}\n" : "")
                        + keys);
        return Call.of(Stream.concat(Stream.of(verb, folder.resolve("study.yaml"), "--out", out()), Stream.of(options))
                .toArray());
    }

    Results analyze() {
        return results(call("analyze", "--no-report"));
    }

    Results accept() {
        return results(call("baseline", "--no-report"));
    }

    private Results results(Call call) {
        assertThat(call.status()).as(call.err()).isLessThan(2);
        return StoredFiles.readResults(out().resolve(StoredFiles.RESULTS));
    }
}
