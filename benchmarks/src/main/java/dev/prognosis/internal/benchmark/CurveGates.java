package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.benchmark.RegressionGates.Build;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * How often the default rules against a baseline fail a build with a noisy curve and a fresh sample. Each point has noise, and
 * so has each run or sweep as a whole.
 */
final class CurveGates {
    private static final Path FOLDER = Path.of("benchmarks", "target", "curve-gates");
    private static final int UNCHANGED = Integer.getInteger("samples", 12);
    private static final int CHANGED = UNCHANGED / 2;
    private static final List<String> INPUTS = List.of("a", "b", "c", "d");
    private static final double[] AXIS = Vectors.tabulate(40, p -> (p + 1) / 40.0);
    private static final int RUNS = 64;
    private static final int SWEEP = 4;

    /** Each kind of noise, as a share of the curves' sd. */
    private static final double NOISE = 0.05;

    /** How far a changed model moves the effect of the first input, as a share of its range. */
    private static final double MOVE = 0.2;

    private record Curve(String name, ToDoubleBiFunction<double[], Double> formula) {
        double[][] solve(double[][] designs, double move) {
            return Arrays.stream(designs)
                    .map(design -> Vectors.tabulate(design.length, j -> design[j] + (j == 0 ? move : 0)))
                    .map(x -> Vectors.map(AXIS, t -> formula.applyAsDouble(x, t)))
                    .toArray(double[][]::new);
        }

        /** Always from the same designs. Noise in proportion to each sample's own sd would be a change, which the rules find. */
        double sd() {
            return Math.sqrt(Sample.mean(Fields.variance(solve(designs(1, Seeds.stream(0, "sd")), 0))));
        }
    }

    private static final List<Curve> CURVES = List.of(
            new Curve("Hardening", (x, t) -> 2 + x[0] + (1 + x[1]) * -Math.expm1(-(3 + 8 * x[2]) * t) + 0.2 * x[3] * t),
            new Curve(
                    "Resonance",
                    (x, t) -> x[3]
                            - 20
                                    * Math.log10(Math.hypot(
                                            0.2 + 0.15 * x[0] - (0.9 + 0.2 * x[1]) * t * t, (0.06 + 0.04 * x[2]) * t))),
            new Curve(
                    "Ring-down",
                    (x, t) -> (1 + 0.5 * x[1])
                            * Math.exp(-(1 + 2 * x[2]) * t)
                            * Math.cos((10 + 4 * x[0]) * t + 0.3 * x[3])),
            new Curve(
                    "Front",
                    (x, t) -> (1 + 0.4 * x[1]) / (1 + Math.exp((0.3 + 0.4 * x[0] - t) / (0.03 + 0.03 * x[2])))
                            + 0.1 * x[3]),
            new Curve("Yielding", (x, t) -> Math.min((3 + x[1]) * t, 1 + x[0] + 0.5 * x[2] * t) + 0.1 * x[3]));

    private CurveGates() {}

    static void run() {
        MarkdownTable table =
                new MarkdownTable(1, "Curve", "Unchanged", "Moved", "Unchanged, in sweeps", "Moved, in sweeps");
        for (Curve curve : CURVES) {
            table.row(curve.name, percentsFailing(curve, 1), percentsFailing(curve, SWEEP));
        }
    }

    private static double[] percentsFailing(Curve curve, int sweep) {
        List<Results> baselines = IntStream.range(0, UNCHANGED)
                .mapToObj(seed -> sample(curve, sweep, 0, seed))
                .toList();
        List<Build> changed = IntStream.range(0, CHANGED)
                .mapToObj(k -> new Build(baselines.get(k), sample(curve, sweep, MOVE, UNCHANGED + k)))
                .toList();
        return new double[] {
            RegressionGates.percentFailing(RegressionGates.everyPair(baselines)),
            RegressionGates.percentFailing(changed)
        };
    }

    private static Results sample(Curve curve, int sweep, double move, int seed) {
        String name = curve.name + "-" + sweep + "-" + seed;
        SplittableRandom random = Seeds.stream(seed, name);
        double[][] designs = designs(sweep, random);
        double[][] values = curve.solve(designs, move);
        double sd = NOISE * curve.sd();
        double[] offsets = Vectors.tabulate(RUNS / sweep, block -> random.nextGaussian());
        for (int run = 0; run < RUNS; run++) {
            double offset = offsets[run / sweep];
            values[run] = Vectors.map(values[run], value -> value + sd * (offset + random.nextGaussian()));
        }
        Path folder = FOLDER.resolve(name);
        GateStudy.write(folder.resolve("runs.csv"), INPUTS, designs);
        GateStudy.write(folder.resolve("curves.csv"), Vectors.list(AXIS), values);
        AtomicFiles.write(
                folder.resolve("study.yaml"),
                "inputs: " + INPUTS + "\nruns: runs.csv\ncurves:\n  y: {axis: t, from: curves.csv}\n");
        Pipeline.analyze(new Job(folder.resolve("study.yaml"), folder.resolve("out")));
        return StoredFiles.readBaseline(folder.resolve("out").resolve(StoredFiles.RESULTS));
    }

    /** Random designs, a run a row. A sweep steps through the second input. */
    private static double[][] designs(int sweep, SplittableRandom random) {
        List<double[]> designs = new ArrayList<>();
        while (designs.size() < RUNS) {
            double[] drawn = random.doubles(INPUTS.size()).toArray();
            for (int step = 0; step < sweep; step++) {
                double[] design = drawn.clone();
                design[1] = sweep > 1 ? (step + 0.5) / sweep : design[1];
                designs.add(design);
            }
        }
        return designs.toArray(double[][]::new);
    }
}
