package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Levels of two categorical inputs, by their positions, that have been run but never together. */
public record UnseenPair(int first, int firstLevel, int second, int secondLevel, double probability) {
    /** Among some inputs, the likeliest first. */
    static List<UnseenPair> of(Runs runs, int[] inputs, InputSpace space) {
        int[] categorical = Arrays.stream(inputs)
                .filter(j -> space.inputs().get(j).categorical())
                .toArray();
        List<UnseenPair> pairs = new ArrayList<>();
        for (int a = 0; a < categorical.length; a++) {
            for (int b = a + 1; b < categorical.length; b++) {
                pairs.addAll(of(runs, categorical[a], categorical[b], space));
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> -pair.probability));
        return pairs;
    }

    private static List<UnseenPair> of(Runs runs, int first, int second, InputSpace space) {
        Set<List<Integer>> seen = IntStream.range(0, runs.count())
                .mapToObj(run -> List.of((int) runs.columns()[first][run], (int) runs.columns()[second][run]))
                .collect(Collectors.toSet());
        return levels(runs, first)
                .flatMap(one -> levels(runs, second)
                        .filter(other -> !seen.contains(List.of(one, other)))
                        .map(other -> new UnseenPair(
                                first,
                                one,
                                second,
                                other,
                                Coverage.probability(space.inputs().get(first).distribution(), one)
                                        * Coverage.probability(
                                                space.inputs().get(second).distribution(), other))))
                .toList();
    }

    private static Stream<Integer> levels(Runs runs, int input) {
        return Arrays.stream(runs.columns()[input]).distinct().sorted().mapToObj(level -> (int) level);
    }
}
