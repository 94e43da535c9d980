package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.GoodnessOfFit;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.Correlation;
import dev.prognosis.internal.response.Runs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compares the inputs' values with what the study says of them, and with each other. */
final class InputChecks {

    /** A Latin hypercube fills every stratum, two together 75%, and a random sample 63%. */
    private static final double LEAST_FILLED_STRATA = 0.72;

    private static final int FEWEST_STRATA = 150;

    private static final int MOST_ROWS = 2000;
    private static final int MOST_INPUTS = 500;

    private final Runs runs;
    private final DataNotes findings;
    private final List<Input> inputs;
    private final double[][] sampled;

    InputChecks(Runs runs, DataNotes findings) {
        this.runs = runs;
        this.findings = findings;
        this.inputs = runs.space().inputs();
        int[] rows = runs.sampled();
        this.sampled = rows.length == runs.count() ? runs.columns() : Matrices.pick(runs.columns(), rows);
    }

    /** The same runs, with another scheme where the declared one cannot be true. */
    Runs check(List<Correlation> correlations) {
        boolean drawn = runs.scheme() != Scheme.DETERMINISTIC && sampled[0].length > 3;
        GoodnessOfFit fit = new GoodnessOfFit(runs.space(), sampled, runs.independent(runs.sampled()));
        int[] present = IntArrays.where(runs.count(), run -> !runs.reuse().isKept(run));
        int[] contradicted = drawn ? fit.marginals() : new int[0];
        for (int j = 0; j < inputs.size(); j++) {
            if (inputs.get(j).declared()
                    && inRange(inputs.get(j), Vectors.pick(runs.columns()[j], present))
                    && IntArrays.find(contradicted, j) >= 0) {
                warnOfDistribution(
                        inputs.get(j), runs.space().marginals().get(j).distribution(), sampled[j]);
            }
        }
        if (drawn) {
            correlations.forEach(pair -> checkCorrelation(pair, fit));
            checkLinkedPairs(fit);
        }
        checkDependence();
        if (!runs.space().constraints().isEmpty()) {
            describeConstraints();
            if (runs.scheme() == Scheme.LHS) {
                findings.assume(
                        "Constraints break the strata of a Latin hypercube, so the intervals are those of a random sample.");
                return runs.withScheme(Scheme.RANDOM);
            }
        }
        if (runs.scheme() == Scheme.LHS && !runs.reuse().inSample() && !stratified()) {
            findings.warn(
                    "The runs are no Latin hypercube of the inputs' distributions, though the study says so; the intervals make no use of it.");
            return runs.withScheme(Scheme.UNKNOWN);
        }
        return runs;
    }

    private void describeConstraints() {
        InputSpace space = runs.space();
        findings.assume(String.format(
                Locale.ROOT,
                "The inputs follow their distributions on condition that %s, which admits %.3g%% of the designs.",
                space.constraints().stream()
                        .map(constraint -> Wording.quoted(constraint.text()))
                        .collect(Collectors.joining(" and ")),
                100 * space.admittedShare()));
    }

    private boolean inRange(Input input, double[] values) {
        Distribution marginal = input.distribution();
        double slack = 1e-4 * marginal.sd();
        double[] atoms = marginal.atoms();
        long outside = Arrays.stream(values)
                .filter(x -> x < marginal.min() - slack
                        || x > marginal.max() + slack
                        || (atoms.length > 0 && Arrays.stream(atoms).noneMatch(atom -> Math.abs(atom - x) <= slack)))
                .count();
        if (outside > 0) {
            findings.warn(Wording.quoted(input.name()) + " lies outside its declared "
                    + (atoms.length > 0 ? "values" : "range") + " in " + Wording.count(outside, "run")
                    + "; the table has " + Wording.rounded(Sample.min(values)) + " to "
                    + Wording.rounded(Sample.max(values)) + ". Check the study and the units.");
        }
        return outside == 0;
    }

    /** {@code marginal} is what the constraints leave of the declared distribution. */
    private void warnOfDistribution(Input input, Distribution marginal, double[] values) {
        String figures = input.categorical()
                ? ""
                : ": their mean is " + Wording.rounded(Sample.mean(values)) + " and their standard deviation "
                        + Wording.rounded(Sample.sd(values)) + ", against " + Wording.rounded(marginal.mean()) + " and "
                        + Wording.rounded(marginal.sd());
        findings.warn("The values of " + Wording.quoted(input.name()) + " contradict its "
                + input.distribution().name() + " distribution"
                + (marginal.equals(input.distribution()) ? "" : " under the constraints") + figures
                + ". The indices follow the study, and the values of the statistics follow the runs.");
    }

    private void checkCorrelation(Correlation pair, GoodnessOfFit fit) {
        List<String> names = inputs.stream().map(Input::name).toList();
        int i = names.indexOf(pair.first());
        int j = names.indexOf(pair.second());
        if (i >= 0 && j >= 0 && !runs.space().areLinked(i, j) && fit.contradictsCorrelation(i, j)) {
            warnOfCorrelation(i, j, pair.value(), "in the study");
        }
    }

    private void checkLinkedPairs(GoodnessOfFit fit) {
        InputSpace space = runs.space();
        for (int i : space.conditioned()) {
            for (int j : space.linked(new int[] {i})) {
                if (i < j && fit.contradictsCorrelation(i, j)) {
                    warnOfCorrelation(i, j, space.scoreCorrelation(i, j), "under the study's constraints");
                }
            }
        }
    }

    private void warnOfCorrelation(int i, int j, double expected, String source) {
        findings.warn(String.format(
                Locale.ROOT,
                "The correlation of %s and %s is %.2f in the runs, but %.2f %s.",
                Wording.quoted(inputs.get(i).name()),
                Wording.quoted(inputs.get(j).name()),
                Sample.correlation(sampled[i], sampled[j]),
                expected,
                source));
    }

    private boolean stratified() {
        int n = sampled[0].length;
        long strata = 0;
        long filled = 0;
        for (int j = 0; j < inputs.size(); j++) {
            Distribution marginal = inputs.get(j).distribution();
            // Rounded values share strata, whatever the design was.
            if (inputs.get(j).declared()
                    && marginal.atoms().length == 0
                    && Arrays.stream(sampled[j]).distinct().count() > 0.95 * n) {
                strata += n;
                filled += Arrays.stream(sampled[j])
                        .mapToInt(x -> (int) (marginal.cdf(x) * n))
                        .distinct()
                        .count();
            }
        }
        return strata < FEWEST_STRATA || filled >= LEAST_FILLED_STRATA * strata;
    }

    /** Finds inputs that rise and fall with another, and inputs that are a linear function of several. */
    private void checkDependence() {
        int step = 1 + runs.count() / MOST_ROWS;
        int[] rows = IntStream.range(0, runs.count()).filter(i -> i % step == 0).toArray();
        if (rows.length < 10) {
            return;
        }
        Map<ValuesKey, String> orders = new HashMap<>();
        Span basis = new Span();
        for (int j = 0; j < Math.min(inputs.size(), MOST_INPUTS); j++) {
            String name = Wording.quoted(inputs.get(j).name());
            double[] values = Vectors.pick(runs.columns()[j], rows);
            if (Sample.min(values) == Sample.max(values)) {
                continue;
            }
            String twin = orders.getOrDefault(
                    new ValuesKey(Sample.ranks(Vectors.map(values, x -> -x))),
                    orders.putIfAbsent(new ValuesKey(Sample.ranks(values)), name));
            if (twin != null) {
                findings.warn("The inputs " + twin + " and " + name
                        + " are perfectly dependent, so their effects cannot be told apart; leave one out.");
            } else if (!inputs.get(j).categorical()
                    && basis.size() + 5 < rows.length
                    && basis.add(values) <= Span.ROUNDING) {
                findings.warn(
                        "The input " + name
                                + " is a linear function of inputs before it, so their effects cannot be told apart; leave one out.");
            }
        }
    }
}
