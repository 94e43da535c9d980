package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.CopRefinement;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.doe.DesignMethod;
import dev.prognosis.internal.inputs.doe.Designs;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The error on a jumping response against the number of runs, for refined studies and for plain Latin hypercubes. */
final class RefinementGain {
    private static final int SEEDS = 5;
    private static final int START = 60;
    private static final int BATCH = 10;
    private static final int[] SIZES = {60, 80, 100, 120, 160, 200, 300, 400, 600};
    private static final int LARGEST_REFINED = 160;

    private RefinementGain() {}

    static void run() {
        double[] refined = MarkdownTable.medians(SEEDS, RefinementGain::refinedErrors);
        MarkdownTable table = new MarkdownTable(4, "Runs", "Latin hypercube", "Refined");
        for (int size : SIZES) {
            double[] plain = MarkdownTable.medians(SEEDS, seed -> {
                double[][] columns = Designs.create(DesignMethod.LHS, Case.JUMPING.space(), size, seed);
                return new double[] {
                    error(Case.analyse(
                            Runs.of(Case.JUMPING.space(), columns, Scheme.LHS),
                            Case.JUMPING.solve(columns, seed),
                            Settings.DEFAULTS))
                };
            });
            table.row(size, plain, size <= LARGEST_REFINED ? refined[(size - START) / BATCH] : Double.NaN);
        }
    }

    private static double[] refinedErrors(int seed) {
        InputSpace space = Case.JUMPING.space();
        double[][] columns = Designs.create(DesignMethod.LHS, space, START, seed);
        double[] errors = new double[(LARGEST_REFINED - START) / BATCH + 1];
        for (int round = 0; round < errors.length; round++) {
            boolean[] added = new boolean[columns[0].length];
            Arrays.fill(added, START, added.length, true);
            Runs runs = Runs.of(space, columns.clone(), added, Scheme.LHS);
            double[] y = Case.JUMPING.solve(columns, seed);
            Outcome outcome = Case.analyse(runs, y, Settings.DEFAULTS);
            errors[round] = error(outcome);
            CopRefinement strategy = new CopRefinement(
                    known -> Analysis.fit(
                            runs,
                            known.responses(),
                            Settings.DEFAULTS,
                            Runtime.getRuntime().availableProcessors(),
                            Progress.NONE),
                    Double.POSITIVE_INFINITY,
                    seed);
            AdaptiveLoop.Observed observed =
                    new AdaptiveLoop.Observed(runs, List.of(Response.of("y", y)), round * BATCH);
            double[][] more =
                    Matrices.transpose(strategy.propose(observed, strategy.assess(observed, List.of(), BATCH), BATCH)
                            .toArray(double[][]::new));
            Arrays.setAll(
                    columns,
                    j -> DoubleStream.concat(Arrays.stream(columns[j]), Arrays.stream(more[j]))
                            .toArray());
        }
        return errors;
    }

    private static double error(Outcome outcome) {
        return Case.JUMPING.error(outcome.model().response("y").predictor());
    }
}
