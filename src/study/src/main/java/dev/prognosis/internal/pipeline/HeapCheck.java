package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.field.FieldReader;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalMeasures;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/** Refuses at once a study that would run out of memory after minutes of work. */
final class HeapCheck {
    /** Each run has an id, a block and a place in every fold. 250,000 runs of 11 inputs do not fit in 512 MB. */
    private static final long BYTES_PER_RUN = 1500;

    /** Each value is held as a number, boxed in the results, and as text in about four copies while results.json is written. */
    private static final long BYTES_PER_INPUT_VALUE = 100;

    /** The same for a held-out run, which is about 100 characters. */
    private static final long BYTES_PER_RESPONSE_VALUE = 500;

    /** The same for a curve's value, which also has a prediction, its variance and a residual. */
    private static final long BYTES_PER_CURVE_VALUE = 200;

    /** The classical polynomials keep a column of all runs for each term, and G1 gives a long one up to twice its size. */
    private static final long BYTES_PER_TERM = 24;

    private HeapCheck() {}

    /** From the table alone, before its runs are checked, which takes minutes for so many. One column may be an id. */
    static void require(Study study, Table table) {
        int numeric = (int) table.columns().stream()
                .filter(column -> column.countNumbers() > 0)
                .count();
        require(
                study.file(),
                table.size(),
                study.inputs().isEmpty()
                        ? Math.max(
                                0,
                                numeric
                                        - study.tabled().size()
                                        - study.runs().ignored().size()
                                        - 1)
                        : study.inputs().size(),
                Collections.nCopies(study.responses().size(), Support.NUMBER),
                Runtime.getRuntime().maxMemory());
    }

    static void require(Path source, long runs, int inputs, List<Support> responses, long heap) {
        long points = responses.stream()
                .filter(support -> !support.isNumber() && support.ordered())
                .mapToLong(Support::size)
                .sum();
        long terms = responses.stream().anyMatch(Support::isNumber) ? ClassicalMeasures.mostTerms(inputs) : 0;
        long nodes = responses.stream()
                .filter(support -> support.domain().isPresent())
                .mapToLong(Support::size)
                .sum();
        long needed = FieldReader.bytes(runs, nodes)
                + runs
                        * (BYTES_PER_RUN
                                + terms * BYTES_PER_TERM
                                + inputs * BYTES_PER_INPUT_VALUE
                                + responses.size() * BYTES_PER_RESPONSE_VALUE
                                + points * BYTES_PER_CURVE_VALUE);
        if (needed > heap) {
            throw Limits.heapPassed(
                    source,
                    runs + " runs with " + Wording.count(responses.size(), "response")
                            + (points + nodes == 0 ? "" : " of " + (points + nodes) + " points in all"),
                    needed,
                    heap,
                    "analyse fewer responses" + (points == 0 ? "" : " or a shorter `range`"));
        }
    }
}
