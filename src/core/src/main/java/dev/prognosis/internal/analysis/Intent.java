package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.FailureModel;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * What a study says of its inputs beyond their distributions.
 *
 * @param designVariables the inputs that the engineer chooses, so that their distributions are a search box and no scatter
 */
public record Intent(List<Scenario> scenarios, Set<String> designVariables) {
    public static final Intent NONE = new Intent(List.of(), Set.of());

    /** The design variables that a figure of failure depends on. Without a metamodel, that may be any. */
    public List<String> ranging(FailureModel failure) {
        List<Input> inputs = failure.runs().space().inputs();
        int[] effective = failure.effective();
        return Arrays.stream(effective.length == 0 ? IntArrays.upTo(inputs.size()) : effective)
                .mapToObj(j -> inputs.get(j).name())
                .filter(designVariables::contains)
                .toList();
    }
}
