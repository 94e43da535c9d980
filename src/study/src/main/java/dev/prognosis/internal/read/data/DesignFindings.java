package dev.prognosis.internal.read.data;

import static dev.prognosis.internal.analysis.reliability.Coverage.FEW_LEVELS;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says what structure the runs have, and what their design cannot show. */
final class DesignFindings {

    private DesignFindings() {}

    static void describe(Runs runs, DataNotes findings) {
        switch (runs.blocks().kind()) {
            case LINKED ->
                findings.assume(
                        "The " + runs.count() + " runs form " + runs.blocks().count()
                                + " blocks, within which they share values or lie close together. Each block is held out as a"
                                + " whole and counts as one run in the intervals. `groupBy` sets other blocks.");
            case CONNECTED ->
                findings.warn(
                        "The runs share so many values, or lie so close, that they form fewer than " + Blocks.LEAST
                                + " independent blocks. The CoP holds beside these runs only, and says nothing of other"
                                + " designs. Add independent runs, or set the blocks with `groupBy`.");
            case ONE_AT_A_TIME ->
                findings.warn("No run varies two inputs together, so interactions are unknown and any index may be"
                        + " anything. The CoP holds only along the lines that were run. Add runs that vary all"
                        + " inputs, as `prognosis sample` draws them.");
            case NONE -> {}
        }
        fewLevels(runs, findings);
    }

    private static void fewLevels(Runs runs, DataNotes findings) {
        List<String> declared = new ArrayList<>();
        List<String> undeclared = new ArrayList<>();
        for (int j = 0; j < runs.columns().length; j++) {
            Input input = runs.space().inputs().get(j);
            double[] levels = Arrays.stream(runs.columns()[j])
                    .distinct()
                    .limit(FEW_LEVELS + 1)
                    .sorted()
                    .toArray();
            boolean noValuesBetween = input.categorical()
                    || (input.declared()
                            ? input.distribution().atoms().length > 0
                            : Arrays.equals(levels, new double[] {0, 1}));
            if (levels.length <= Math.min(FEW_LEVELS, runs.count() / 2) && !noValuesBetween) {
                (input.declared() ? declared : undeclared).add(input.name());
            }
        }
        if (!declared.isEmpty()) {
            findings.warn(sentence(declared)
                    + " The indices, and any probability of failure, rest on the metamodel's guess there.");
        }
        if (!undeclared.isEmpty()) {
            findings.assume(sentence(undeclared));
        }
    }

    private static String sentence(List<String> inputs) {
        return "The runs have at most " + FEW_LEVELS + " levels of " + Wording.listed(inputs)
                + ", so nothing is known between them, and the CoP holds at those levels only.";
    }
}
