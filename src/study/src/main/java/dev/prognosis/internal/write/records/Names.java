package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Inputs and runs as sentences name them. */
record Names(Runs runs) {
    /** More are counted, as a sentence has no room for them. */
    private static final int MOST_RUNNERS_UP = 2;

    /** More ids than this bury the sentence; results.json has all. */
    private static final int MOST_RUNS = 10;

    Input input(int position) {
        return runs.space().inputs().get(position);
    }

    String quoted(int input) {
        return "`" + input(input).name() + "`";
    }

    List<String> ids(int[] positions) {
        return Arrays.stream(positions).mapToObj(runs.ids()::get).toList();
    }

    /** Such as "runs `3` and `7`". */
    String ofRuns(int[] positions) {
        List<String> shown = new ArrayList<>(ids(IntArrays.first(positions, MOST_RUNS)).stream()
                .map(id -> "`" + id + "`")
                .toList());
        if (positions.length > MOST_RUNS) {
            shown.add((positions.length - MOST_RUNS) + " more");
        }
        return (positions.length == 1 ? "run " : "runs ") + listed(shown);
    }

    static String listed(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    /** Which inputs matter most, as a clause. It names none above another that is level with it. */
    String drivers(Indices indices) {
        List<String> leading =
                Arrays.stream(indices.leading()).mapToObj(this::quoted).toList();
        List<String> level =
                Arrays.stream(indices.runnersUp()).mapToObj(this::quoted).toList();
        if (leading.isEmpty()) {
            return "no input clearly stands out";
        }
        if (level.isEmpty()) {
            return listed(leading) + (leading.size() == 1 ? " matters most" : " matter most");
        }
        List<String> others =
                level.size() <= MOST_RUNNERS_UP ? level : List.of(level.get(0), (level.size() - 1) + " more");
        return leading.size() == 1
                ? listed(Stream.concat(leading.stream(), others.stream()).toList()) + " matter about equally"
                : listed(leading) + " matter most, with " + listed(others) + " about level with "
                        + leading.get(leading.size() - 1);
    }
}
