package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.analysis.reliability.Coverage;
import dev.prognosis.internal.format.SampleRecord;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.formula.Inequality;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes a study's distributions into a {@link SampleRecord}, and restores them from one. */
final class SampleRecords {
    /** Enough that an empirical distribution is restored to well within a stratum. */
    private static final int QUANTILES = 256;

    private SampleRecords() {}

    static SampleRecord of(Study study, RunPlan plan, Map<String, String> tables, List<String> interrupted) {
        InputSpace space = Spaces.declared(study);
        Map<String, SampleRecord.Marginal> inputs = new LinkedHashMap<>();
        space.inputs().forEach(input -> inputs.put(input.name(), marginal(input)));
        List<SampleRecord.Pair> pairs = new ArrayList<>();
        for (int a = 0; a < space.size(); a++) {
            for (int b = a + 1; b < space.size(); b++) {
                if (space.copula(a, b) != 0) {
                    pairs.add(new SampleRecord.Pair(
                            space.inputs().get(a).name(),
                            space.inputs().get(b).name(),
                            Digits.rounded(space.copula(a, b), DesignDrawing.DIGITS)));
                }
            }
        }
        return new SampleRecord(
                SampleRecord.FORMAT,
                study.settings().seed(),
                method(study),
                plan.credit(),
                inputs,
                pairs,
                space.constraints().stream().map(SampleRecords::text).toList(),
                tables,
                interrupted,
                plan.keptEarlier());
    }

    /** A new seed or method asks for a sample that owes nothing to the last. */
    static boolean continues(SampleRecord record, Study study) {
        return record.seed() == study.settings().seed() && record.method().equals(method(study));
    }

    private static String method(Study study) {
        return study.sampling().map(sampling -> sampling.method().word()).orElse("");
    }

    private static String text(InputConstraint constraint) {
        return Inequality.withoutBlanks(constraint.text());
    }

    private static SampleRecord.Marginal marginal(Input input) {
        Distribution distribution = input.distribution();
        double[] atoms = distribution.atoms();
        double[] values = distribution.name().equals("empirical")
                ? Vectors.tabulate(QUANTILES + 1, k -> distribution.quantile((double) k / QUANTILES))
                : atoms;
        return new SampleRecord.Marginal(
                distribution.name(),
                distribution.parameters(),
                input.levels(),
                Vectors.list(values),
                Vectors.list(Vectors.map(
                        atoms,
                        atom -> Digits.rounded(Coverage.probability(distribution, atom), DesignDrawing.DIGITS))));
    }

    /**
     * The recorded distributions of the present inputs, of which an added one has the value of the {@code run}. Empty where
     * a constraint has gone, since the runs then leave out a region that no distribution describes.
     */
    static Optional<InputSpace> space(SampleRecord record, InputSpace now, double[] run) {
        List<InputConstraint> constraints = now.constraints().stream()
                .filter(each -> record.constraints().contains(text(each)))
                .toList();
        List<String> names = now.inputs().stream().map(Input::name).toList();
        double[][] copula = Matrices.identity(now.size());
        record.correlations().stream()
                .filter(pair -> names.contains(pair.first()) && names.contains(pair.second()))
                .forEach(pair -> {
                    copula[names.indexOf(pair.first())][names.indexOf(pair.second())] = pair.value();
                    copula[names.indexOf(pair.second())][names.indexOf(pair.first())] = pair.value();
                });
        try {
            List<Input> inputs = IntStream.range(0, now.size())
                    .mapToObj(j -> {
                        Input input = now.inputs().get(j);
                        SampleRecord.Marginal stored = record.inputs().get(input.name());
                        return new Input(
                                input.name(),
                                input.unit(),
                                stored == null
                                        ? Distributions.frequencies(new double[] {run[j]})
                                        : distribution(stored, input),
                                input.levels(),
                                true);
                    })
                    .toList();
            return Optional.of(InputSpace.withCopula(inputs, copula).constrained(constraints))
                    .filter(any -> constraints.stream()
                            .map(SampleRecords::text)
                            .toList()
                            .containsAll(record.constraints()));
        } catch (IllegalArgumentException noneOfTheLabelsIsLeft) {
            return Optional.empty();
        }
    }

    private static Distribution distribution(SampleRecord.Marginal stored, Input input) {
        if (stored.equals(marginal(input))) {
            return input.distribution();
        }
        double[] values = stored.labels().isEmpty()
                ? Vectors.of(stored.values())
                : stored.labels().stream().mapToDouble(input.levels()::indexOf).toArray();
        if (stored.weights().isEmpty()) {
            return values.length > 0
                    ? Distributions.empirical(values)
                    : Distributions.of(stored.distribution(), stored.parameters());
        }
        int[] left = IntArrays.where(values.length, k -> stored.labels().isEmpty() || values[k] >= 0);
        return Distributions.discrete(Vectors.pick(values, left), Vectors.pick(Vectors.of(stored.weights()), left));
    }
}
