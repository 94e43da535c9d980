package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Round;
import dev.prognosis.internal.adaptive.CopRefinement.Quality;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.Trainers;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Raises the CoP round by round, each time with the runs of the fidelity that removes the most error for its cost. */
public final class FidelityRefinement implements AdaptiveLoop.Strategy<Map<String, CopRefinement.Quality>> {
    private final CopRefinement accurate;
    private final Map<String, Double> costs;
    private final Settings settings;
    private Optional<String> chosen = Optional.empty();

    /** {@code costs} are those of the cheaper set-ups that can be run, where an accurate run costs 1. */
    public FidelityRefinement(CopRefinement accurate, Map<String, Double> costs, Settings settings) {
        this.accurate = accurate;
        this.costs = costs;
        this.settings = settings;
    }

    /** The set-up that is to solve the designs proposed last; empty for the accurate one. */
    public Optional<String> chosen() {
        return chosen;
    }

    @Override
    public Map<String, Quality> assess(Observed observed, List<Round<Map<String, Quality>>> earlier, int room) {
        return accurate.assess(observed, earlier, room);
    }

    @Override
    public boolean met(List<Round<Map<String, Quality>>> rounds) {
        return accurate.met(rounds);
    }

    /** {@code wanted} is in accurate runs, and buys more of the cheaper ones. */
    @Override
    public List<double[]> propose(Observed observed, Map<String, Quality> state, int wanted) {
        Runs runs = observed.runs();
        double least = accurate.open().stream()
                .mapToDouble(fit -> accurateGain(runs, fit))
                .sum();
        chosen = costs.keySet().stream()
                .filter(name -> gain(runs, name) > least)
                .max(Comparator.comparingDouble(name -> gain(runs, name)));
        List<double[]> cheap = chosen.map(name -> cheaper(name, wanted)).orElse(List.of());
        chosen = chosen.filter(any -> !cheap.isEmpty());
        return cheap.isEmpty() ? accurate.propose(observed, state, wanted) : cheap;
    }

    /** Each part of the error is taken to fall by the same power of its runs, so one more run removes about its n-th part. */
    private static double accurateGain(Runs runs, ResponseFit fit) {
        double inherited = fit.response().lowFidelity().stream()
                .mapToDouble(cheap -> inherited(runs, fit, cheap))
                .sum();
        double noise = fit.validation().orElseThrow().whole().noise();
        return Math.max(0, 1 - fit.cop() - Math.max(inherited, noise))
                / fit.runs().used();
    }

    private double gain(Runs runs, String name) {
        return accurate.open().stream()
                .mapToDouble(fit -> source(fit, name)
                        .filter(cheap -> cheap.runs().count()
                                < Trainers.mostRuns(cheap.response().support(), settings.effort()))
                        .map(cheap ->
                                inherited(runs, fit, cheap) / (cheap.runs().count() * costs.getOrDefault(name, 1.0)))
                        .orElse(0.0))
                .sum();
    }

    /** Cheaper runs may go unused because their own metamodel is too poor. Their twins then show what they could explain. */
    private static double inherited(Runs runs, ResponseFit fit, OtherRuns cheap) {
        Double known = fit.validation().orElseThrow().whole().inherited().get(cheap.name());
        return Vectors.clamp(
                known != null && fit.status() == Status.OK ? known : explained(runs, fit, cheap) - fit.cop(),
                0,
                1 - fit.cop());
    }

    /** The adjusted R² of a line in the twins' results. */
    private static double explained(Runs runs, ResponseFit fit, OtherRuns cheap) {
        double[][] twins = cheap.resultsAt(runs);
        int[] paired = Arrays.stream(fit.sampledRuns())
                .filter(run -> twins[run].length > 0)
                .toArray();
        if (paired.length < Blocks.LEAST) {
            return 0;
        }
        double r = Sample.correlation(
                cheap.response().support().means(Matrices.select(twins, paired)),
                fit.response().support().means(Matrices.select(fit.response().values(), paired)));
        return 1 - (1 - r * r) * (paired.length - 1) / (paired.length - 2);
    }

    private static Optional<OtherRuns> source(ResponseFit fit, String name) {
        return fit.response().lowFidelity().stream()
                .filter(cheap -> cheap.name().equals(name))
                .findFirst();
    }

    /** Where the cheaper metamodels are least sure. A round at most doubles their runs, after which the choice is made anew. */
    private List<double[]> cheaper(String name, int wanted) {
        List<OtherRuns> sources = accurate.open().stream()
                .flatMap(fit -> source(fit, name).stream())
                .toList();
        Runs runs = sources.get(0).runs();
        return accurate.proposeFor(
                new Observed(runs, sources.stream().map(OtherRuns::response).toList(), runs.refined()),
                (int) Math.min(runs.count(), wanted / costs.getOrDefault(name, 1.0)));
    }
}
