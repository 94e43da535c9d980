package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.doe.DesignMethod;
import dev.prognosis.internal.inputs.doe.Designs;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Settings;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The error of few accurate runs with and without cheaper ones, and how far the CoP is from the truth. */
final class FidelityGain {
    private static final int SEEDS = 9;
    private static final int CHEAP_RUNS = 120;

    /** With {@code nested}, the cheaper runs include the accurate designs. */
    private record Pair(
            String name, Case accurate, ToDoubleFunction<double[]> cheap, double noiseSd, int runs, boolean nested) {}

    private FidelityGain() {}

    private static List<Pair> pairs() {
        ToDoubleFunction<double[]> beam = Case.BEAM.function();
        ToDoubleFunction<double[]> ishigami = Case.ISHIGAMI.function();
        ToDoubleFunction<double[]> friedman = Case.FRIEDMAN.function();
        ToDoubleFunction<double[]> jumping = Case.JUMPING.function();
        return List.of(
                new Pair(
                        "beam, too stiff by a share that varies",
                        Case.BEAM,
                        x -> beam.applyAsDouble(x) * (0.8 + 0.15 * x[4] / 6500),
                        0,
                        10,
                        true),
                new Pair(
                        "ishigami, other coefficients",
                        Case.ISHIGAMI,
                        x -> Math.sin(x[0]) * (1 + 0.08 * Math.pow(x[2], 4)) + 6 * Math.pow(Math.sin(x[1]), 2),
                        0,
                        20,
                        false),
                new Pair("ishigami, with noise", Case.ISHIGAMI, x -> ishigami.applyAsDouble(x) + x[0], 0.7, 20, true),
                new Pair(
                        "friedman, an input lacking",
                        Case.FRIEDMAN,
                        x -> 0.9 * (friedman.applyAsDouble(x) - 5 * x[4]),
                        0,
                        20,
                        false),
                new Pair(
                        "friedman, saturating",
                        Case.FRIEDMAN,
                        x -> Math.tanh(friedman.applyAsDouble(x) / 20),
                        0,
                        15,
                        true),
                new Pair(
                        "jumping, the jump moved",
                        Case.JUMPING,
                        x -> jumping.applyAsDouble(new double[] {x[0] + 0.03, x[1], x[2], x[3]}),
                        0,
                        20,
                        true),
                new Pair("noisy, without the noise", Case.NOISY, Case.NOISY.function(), 0, 20, false),
                new Pair("beam, unrelated", Case.BEAM, x -> Math.sin(x[1]) + Math.cos(x[0] / 2), 0, 15, true),
                new Pair("coupled, unrelated", Case.coupled(5), x -> x[3] * x[4] + Math.abs(x[0]), 0, 30, false));
    }

    static void run() {
        MarkdownTable table =
                new MarkdownTable(4, "Pair", "Accurate runs", "Error alone", "Error with them", "CoP less true CoP");
        for (Pair pair : pairs()) {
            table.row(pair.name, pair.runs, MarkdownTable.medians(SEEDS, seed -> study(pair, seed)));
        }
    }

    private static double[] study(Pair pair, int seed) {
        InputSpace space = pair.accurate.space();
        double[][] columns = Designs.create(DesignMethod.LHS, space, pair.runs, seed);
        double[][] more = pair.nested
                ? Designs.extend(DesignMethod.LHS, space, columns, CHEAP_RUNS, seed)
                : Designs.create(DesignMethod.LHS, space, CHEAP_RUNS, -seed);
        OtherRuns cheap = new OtherRuns(
                "cheap",
                Runs.of(space, more, Scheme.LHS),
                Response.of("y", new Case("", space, pair.cheap, pair.noiseSd).solve(more, -seed)));
        Response alone = Response.of("y", pair.accurate.solve(columns, seed));
        Fitting fitting = new Fitting(Runs.of(space, columns, Scheme.LHS), Settings.DEFAULTS.withSeed(seed));
        ResponseFit fit = Parallel.onAllCores(() -> fitting.validate(alone.withLowFidelity(List.of(cheap))));
        double error = pair.accurate.error(
                (Predictor) fit.whole().orElseThrow().trained().surrogate());
        return new double[] {
            pair.accurate.error((Predictor) fitting.train(alone).trained().surrogate()),
            error,
            fit.cop() - Math.max(0, 1 - error)
        };
    }
}
