package dev.prognosis.internal.surrogate.fidelity;

import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.predictor.Chained;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.search.Trained;
import dev.prognosis.internal.surrogate.search.Trainer;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The trainer of a number that has cheaper runs. The search on the accurate runs alone competes with corrections to each
 * cheaper prediction, and with a search that has those predictions as further inputs.
 */
public record NumberCombination(Search search, List<Level> levels) implements Trainer {
    @Override
    public Trained train(TrainingSet runs, double[][] values) {
        Choice alone = search.run(runs);
        int first = runs.columns().length;
        TrainingSet extended = runs;
        for (Level level : levels) {
            extended = extended.plus(
                    new Input(
                            level.name(),
                            "",
                            Distributions.empirical(Fields.output(level.results(), 0)),
                            List.of(),
                            false),
                    level.surrogate().predict(runs.columns()));
        }
        List<Candidate> all = Stream.concat(alone.candidates().stream(), combined(runs, extended).stream())
                .toList();
        double missed = alone.used().length == 0 ? 1 : Sample.meanSquare(alone.residuals());
        int[] better = IntArrays.where(
                all.size(), k -> k >= alone.candidates().size() && all.get(k).error() < missed - Candidate.NEGLIGIBLE);
        Choice chosen =
                Choice.among(all, IntArrays.union(alone.used(), better), alone.skipped(), runs.y(), search.tolerance());
        List<Predictor> inner =
                levels.stream().map(level -> (Predictor) level.surrogate()).toList();
        List<Candidate> chained = all.stream()
                .map(candidate -> candidate.as(
                        candidate.description(),
                        Chained.of(first, inner, candidate.predictor()),
                        candidate.residuals()))
                .toList();
        if (Arrays.stream(chosen.predictor().inputs()).allMatch(j -> j < first)) {
            Choice same =
                    new Choice(chained, Arrays.copyOf(alone.weights(), all.size()), alone.predictor(), alone.skipped());
            return Search.trained(same, runs, same.metamodel(), Map.of());
        }
        Predictor outer = Choice.of(all, chosen.weights(), alone.skipped(), plausible(extended, chosen.predictor()))
                .predictor();
        return Search.trained(
                new Choice(chained, chosen.weights(), Chained.of(first, inner, outer), alone.skipped()),
                runs,
                Level.METAMODEL,
                inherited(extended, outer));
    }

    /** The candidates that read a cheaper prediction, as an input after the study's. */
    private List<Candidate> combined(TrainingSet runs, TrainingSet extended) {
        int first = runs.columns().length;
        Search inner = search.withUsualTolerance();
        Choice joint = inner.run(extended);
        List<Candidate> found = new ArrayList<>();
        for (int k : joint.used()) {
            Candidate candidate = joint.candidates().get(k);
            String read = Arrays.stream(candidate.predictor().inputs())
                    .filter(j -> j >= first)
                    .mapToObj(j -> levels.get(j - first).name())
                    .collect(Collectors.joining(" and "));
            if (!read.isEmpty()) {
                found.add(candidate.as(
                        candidate.description() + ", with " + read + " as input",
                        candidate.predictor(),
                        candidate.residuals()));
            }
        }
        if (!runs.twoValued() && Sample.min(runs.y()) < Sample.max(runs.y())) {
            Corrections corrections = new Corrections(inner, runs, extended);
            IntStream.range(0, levels.size())
                    .forEach(k ->
                            found.addAll(corrections.of(first + k, levels.get(k).name())));
        }
        return found.stream()
                .map(candidate -> withoutTwins(candidate, extended))
                .filter(candidate -> Double.isFinite(candidate.error()))
                .toList();
    }

    /** A new design has no cheaper twin, so a held-out run is judged without its own. */
    private Candidate withoutTwins(Candidate candidate, TrainingSet extended) {
        double[][] moved = extended.columns().clone();
        IntStream.range(0, levels.size())
                .forEach(k -> moved[moved.length - levels.size() + k] =
                        Fields.output(levels.get(k).withoutTwins(), 0));
        double[] residuals = candidate.residuals().clone();
        Vectors.addScaled(
                residuals,
                1 / Math.sqrt(Sample.centralMoment(extended.y(), 2)),
                Vectors.difference(
                        candidate.predictor().predict(extended.columns()),
                        candidate.predictor().predict(moved)));
        return candidate.as(candidate.description(), candidate.predictor(), residuals);
    }

    /** The accurate results, and what a line makes of the extreme cheaper ones, which may reach much further. */
    private double[] plausible(TrainingSet extended, Predictor outer) {
        double[] y = extended.y();
        int first = extended.columns().length - levels.size();
        return extended.twoValued()
                ? y
                : Arrays.stream(outer.inputs())
                        .filter(j -> j >= first)
                        .mapToObj(j -> {
                            double[] cheap = extended.columns()[j];
                            double[] results =
                                    Fields.output(levels.get(j - first).results(), 0);
                            double slope = Sample.correlation(cheap, y) * Sample.sd(y) / Sample.sd(cheap);
                            return Vectors.map(
                                    new double[] {Sample.min(results), Sample.max(results)},
                                    end -> Sample.mean(y) + slope * (end - Sample.mean(cheap)));
                        })
                        .reduce(y, Vectors::concat);
    }

    private Map<String, Double> inherited(TrainingSet extended, Predictor outer) {
        int first = extended.columns().length - levels.size();
        Map<String, Double> shares = new LinkedHashMap<>();
        Arrays.stream(outer.inputs()).filter(j -> j >= first).forEach(j -> {
            Level level = levels.get(j - first);
            shares.put(
                    level.name(),
                    Sample.mean(Chained.inherited(
                                    outer, extended.columns(), j, Vectors.filled(extended.size(), level.error())))
                            / Sample.centralMoment(extended.y(), 2));
        });
        return shares;
    }
}
