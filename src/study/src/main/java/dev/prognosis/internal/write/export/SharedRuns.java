package dev.prognosis.internal.write.export;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The runs that the metamodels of one page share. A kernel's centres are runs in its own scaling, so a page that holds
 * each run once and lets every kernel scale it is a fraction of the size, and predicts the same.
 */
public final class SharedRuns {
    static final String NAME = "runs";

    /** As in -1.2345678901234567E-300. */
    private static final int LONGEST_NUMBER = 24;

    private final double[][] columns;

    /** Each run that a kernel uses, with its row in the table. */
    private final Map<Integer, Integer> rows = new LinkedHashMap<>();

    private final BitSet inputs = new BitSet();

    /** Takes one array an input. */
    public SharedRuns(double[][] columns) {
        this.columns = columns;
    }

    /** For trying a further script, which may turn out too large for the page. */
    public SharedRuns copy() {
        SharedRuns copy = new SharedRuns(columns);
        copy.rows.putAll(rows);
        copy.inputs.or(inputs);
        return copy;
    }

    /** An upper bound on the characters of the table's rows, found without writing them. */
    public long mostCharacters() {
        return (long) rows.size() * (LONGEST_NUMBER * inputs.cardinality() + inputs.length() + "[]\n".length());
    }

    /** The table's row for each centre; empty unless every centre is a run. */
    Optional<int[]> rowsOf(KernelExpansion expansion) {
        double[][] scaled = expansion.kernel().centres(columns);
        Map<ValuesKey, Integer> byCentre = new HashMap<>();
        for (int run = 0; run < scaled.length; run++) {
            byCentre.putIfAbsent(new ValuesKey(scaled[run]), run);
        }
        int[] runs = Arrays.stream(expansion.centres())
                .mapToInt(centre -> byCentre.getOrDefault(new ValuesKey(centre), -1))
                .toArray();
        if (IntArrays.find(runs, -1) >= 0) {
            return Optional.empty();
        }
        expansion.kernel().features().forEach(feature -> inputs.set(feature.input()));
        return Optional.of(Arrays.stream(runs)
                .map(run -> rows.computeIfAbsent(run, unseen -> rows.size()))
                .toArray());
    }

    /** The JavaScript statement that must precede the scripts written so far. Unused inputs are holes in its rows. */
    public String declaration() {
        return rows.keySet().stream()
                .map(run -> IntStream.range(0, inputs.length())
                        .mapToObj(input -> inputs.get(input) ? String.valueOf(columns[input][run]) : "")
                        .collect(Collectors.joining(",", "[", "]")))
                .collect(Collectors.joining(",\n", "const " + NAME + " = [", "];\n"));
    }
}
