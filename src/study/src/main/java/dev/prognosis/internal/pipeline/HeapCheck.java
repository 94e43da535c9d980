package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.response.Support;
import java.nio.file.Path;
import java.util.List;

/** Refuses at once a study that would run out of memory after minutes of work. */
final class HeapCheck {
    /** Each value is held as a number, boxed in the results, and as text in about four copies while results.json is written. */
    private static final long BYTES_PER_INPUT_VALUE = 100;

    /** The same for a held-out run, which is about 100 characters. */
    private static final long BYTES_PER_RESPONSE_VALUE = 500;

    /** The same for a curve's value, which also has a prediction, its variance and a residual. */
    private static final long BYTES_PER_CURVE_VALUE = 200;

    private HeapCheck() {}

    static void require(Path source, long runs, int inputs, List<Support> responses, long heap) {
        long points = responses.stream()
                .filter(support -> !support.isNumber())
                .mapToLong(Support::size)
                .sum();
        long needed = runs
                * (inputs * BYTES_PER_INPUT_VALUE
                        + responses.size() * BYTES_PER_RESPONSE_VALUE
                        + points * BYTES_PER_CURVE_VALUE);
        if (needed > heap) {
            throw Limits.heapPassed(
                    source,
                    runs + " runs with " + Wording.count(responses.size(), "response")
                            + (points == 0 ? "" : " of " + points + " points in all"),
                    needed,
                    heap,
                    "analyse fewer responses" + (points == 0 ? "" : " or a shorter `range`"));
        }
    }
}
