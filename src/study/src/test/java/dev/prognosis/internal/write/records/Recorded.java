package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.format.ResponseResult;

/** The stored records of an analysis of the response `y`. */
final class Recorded {
    private Recorded() {}

    static ResponseResult result(Outcome outcome) {
        return ResponseRecords.of(outcome, "y");
    }
}
