package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.sensitivity.LocalEffects;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says which way the leading inputs move a response. */
final class Directions {
    private Directions() {}

    /** Empty, or sentences with a space before them. An input that acts only through others has no direction. */
    static String of(Collection<String> leading, InputSpace space, Predictor predictor, double[][] columns) {
        List<String> names = space.inputs().stream().map(Input::name).toList();
        Map<LocalEffects.Direction, List<String>> numeric = new LinkedHashMap<>();
        StringBuilder levels = new StringBuilder();
        for (String name : leading) {
            int j = names.indexOf(name);
            Input input = space.inputs().get(j);
            if (input.categorical()) {
                LocalEffects.extremeLevel(predictor, columns, j)
                        .ifPresent(level -> levels.append(" The response is " + (level.highest() ? "highest" : "lowest")
                                + " where `" + name + "` is `" + input.levels().get(level.index()) + "`."));
            } else {
                LocalEffects.direction(predictor, columns, j)
                        .ifPresent(direction -> numeric.computeIfAbsent(direction, unseen -> new ArrayList<>())
                                .add("`" + name + "`"));
            }
        }
        List<String> clauses = numeric.entrySet().stream()
                .map(entry -> verb(entry.getKey()) + " " + Verdicts.listed(entry.getValue()))
                .toList();
        return (clauses.isEmpty() ? "" : " The response " + Verdicts.listed(clauses) + ".") + levels;
    }

    private static String verb(LocalEffects.Direction direction) {
        return switch (direction) {
            case RISES -> "rises with";
            case MOSTLY_RISES -> "mostly rises with";
            case FALLS -> "falls with";
            case MOSTLY_FALLS -> "mostly falls with";
            case PEAKS -> "peaks inside the range of";
            case DIPS -> "dips inside the range of";
            case BOTH_WAYS -> "goes both ways with";
        };
    }
}
