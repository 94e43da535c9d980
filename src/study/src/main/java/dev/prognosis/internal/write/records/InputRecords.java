package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.DesignDiagnostics;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Dependence;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stored records of a study's inputs. */
public final class InputRecords {
    private InputRecords() {}

    public static Map<String, InputSummary> summaries(InputSpace space) {
        Map<String, InputSummary> inputs = new LinkedHashMap<>();
        for (int j = 0; j < space.size(); j++) {
            Input input = space.inputs().get(j);
            // What was taken from the runs is shown as they have it, under the constraints.
            Distribution marginal =
                    (input.declared() ? input : space.marginals().get(j)).distribution();
            inputs.put(
                    input.name(),
                    new InputSummary(
                            input.unit(),
                            marginal.name(),
                            marginal.parameters(),
                            input.levels(),
                            input.declared(),
                            marginal.mean(),
                            marginal.sd()));
        }
        return inputs;
    }

    public static Dependence dependence(DesignDiagnostics design) {
        List<Input> inputs = design.space().inputs();
        List<Dependence.Pair> pairs = design.dependent().stream()
                .map(pair -> new Dependence.Pair(
                        List.of(
                                inputs.get(pair.first()).name(),
                                inputs.get(pair.second()).name()),
                        pair.correlation(),
                        pair.declared()))
                .toList();
        String source =
                pairs.stream().allMatch(Dependence.Pair::declared) ? "as the study declares" : "as the runs show";
        InputSpace space = design.space();
        List<String> constraints =
                space.constraints().stream().map(InputConstraint::text).toList();
        List<String> linking = space.constraints().stream()
                .filter(constraint -> constraint.inputs().size() > 1)
                .map(InputConstraint::text)
                .toList();
        String reason = linking.isEmpty()
                ? source
                : "as every design must meet " + Wording.listed(linking)
                        + (space.correlated() ? ", and through correlations " + source : "");
        String note = "Some inputs depend on each other, " + reason
                + ". Sobol indices treat inputs as independent and mislead here, so Shapley effects lead: they share out the variance under the dependence, and sum to one.";
        return new Dependence(space.dependent() ? note : "", pairs, constraints.isEmpty() ? null : constraints);
    }
}
