package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Chooses further runs where the metamodels are least sure, and keeps them apart from each other. */
public final class Refinement {
    private static final int CANDIDATES = 4096;

    private Refinement() {}

    /** One array an input. It has fewer than {@code count} runs only where discrete inputs allow no more. */
    public static double[][] propose(Runs runs, List<Response> responses, Outcome outcome, int count, long seed) {
        InputSpace space = runs.space();
        double[][] candidates = new Sampler(Scheme.SOBOL, space, Math.max(CANDIDATES, 4 * count))
                .draw(Seeds.stream(seed, "refine", runs.count()));
        List<InfillCriterion> needs = responses.stream()
                .map(response -> new InfillCriterion(
                        runs,
                        Objects.requireNonNull(outcome.responses().get(response.name())),
                        outcome.model().responses().get(response.name()),
                        candidates))
                .toList();
        List<Integer> chosen = new ArrayList<>();
        while (chosen.size() < count) {
            double[] scores = new double[candidates[0].length];
            needs.forEach(need -> Vectors.addScaled(scores, 1, need.scores()));
            int best = IntArrays.descending(scores)[0];
            if (scores[best] <= 0) {
                break;
            }
            chosen.add(best);
            needs.forEach(need -> need.meetAt(best));
        }
        return Matrices.pick(candidates, IntArrays.of(chosen));
    }
}
