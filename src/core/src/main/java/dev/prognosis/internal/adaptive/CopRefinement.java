package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Round;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.ResponseFit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Adds runs where the metamodels are least sure, and keeps them apart from each other, until every CoP reaches a target. */
public final class CopRefinement implements AdaptiveLoop.Strategy<Map<String, CopRefinement.Quality>> {
    /** Enough that the best lies near the true peak of the criterion, in a few inputs. */
    private static final int CANDIDATES = 4096;

    /** {@code open} is true for a response that varies, and whose CoP is below the target. */
    public record Quality(double cop, boolean open) {}

    private final Function<Observed, Map<String, ResponseFit>> fitter;
    private final double target;
    private final long seed;

    /** Those of the last round alone, since fits take much room. */
    private List<ResponseFit> open = List.of();

    public CopRefinement(Function<Observed, Map<String, ResponseFit>> fitter, double target, long seed) {
        this.fitter = fitter;
        this.target = target;
        this.seed = seed;
    }

    @Override
    public Map<String, Quality> assess(Observed observed, List<Round<Map<String, Quality>>> earlier, int room) {
        Map<String, ResponseFit> fits = fitter.apply(observed);
        open = fits.values().stream().filter(this::isOpen).toList();
        Map<String, Quality> qualities = new LinkedHashMap<>();
        fits.forEach((name, fit) -> qualities.put(name, new Quality(fit.cop(), isOpen(fit))));
        return qualities;
    }

    private boolean isOpen(ResponseFit fit) {
        return fit.status().analysed() && fit.cop() < target;
    }

    @Override
    public boolean met(List<Round<Map<String, Quality>>> rounds) {
        return open.isEmpty();
    }

    /** Fewer than are wanted only where discrete inputs allow no more. */
    @Override
    public List<double[]> propose(Observed observed, Map<String, Quality> state, int wanted) {
        return propose(observed, open, wanted);
    }

    /** The fits of the last round whose CoP is below the target. */
    List<ResponseFit> open() {
        return open;
    }

    /** The same for the metamodels of other runs. */
    List<double[]> proposeFor(Observed others, int wanted) {
        return propose(
                others,
                fitter.apply(others).values().stream()
                        .filter(fit -> fit.status().analysed())
                        .toList(),
                wanted);
    }

    private List<double[]> propose(Observed observed, List<ResponseFit> fits, int wanted) {
        Runs runs = observed.runs();
        double[][] candidates = new Sampler(Scheme.SOBOL, runs.space(), Math.max(CANDIDATES, 4 * wanted))
                .draw(Seeds.stream(Seeds.derive(seed, "refine", observed.added()), "refine", runs.count()));
        List<InfillCriterion> needs =
                Parallel.map(fits.size(), k -> new InfillCriterion(runs, fits.get(k), candidates, seed));
        List<double[]> chosen = new ArrayList<>();
        while (chosen.size() < wanted) {
            double[] scores = new double[candidates[0].length];
            needs.forEach(need -> Vectors.addScaled(scores, 1, need.scores()));
            int best = IntArrays.descending(scores)[0];
            if (scores[best] <= 0) {
                break;
            }
            chosen.add(Fields.output(candidates, best));
            needs.forEach(need -> need.meetAt(best));
        }
        return chosen;
    }
}
