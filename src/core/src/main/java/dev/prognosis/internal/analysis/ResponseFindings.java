package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Status;
import java.util.Optional;

/**
 * What the analysis finds of a response of any kind.
 *
 * @param sampled the positions, among all runs, of those that count towards the CoP
 * @param blocks how many sets of them are independent of each other
 * @param description a label for the metamodel; empty without one
 * @param wild present where a few runs stand apart, and the CoP is higher without them
 * @param number present for a number, as {@code profile} is for a curve and {@code field} for a field
 * @param lowFidelity present where it has cheaper runs, and a search ran
 */
public record ResponseFindings(
        Response response,
        Status status,
        RunCount runs,
        int[] sampled,
        int blocks,
        Optional<ResponseModel> model,
        String description,
        double cop,
        Interval copInterval,
        Indices indices,
        ResidualFindings residuals,
        Optional<Wild> wild,
        Optional<NumberFindings> number,
        Optional<Profile> profile,
        Optional<FieldFindings> field,
        Optional<LowFidelityFindings> lowFidelity) {
    /** Some runs by their positions among all, and what the analysis finds without them. */
    public record Wild(int[] runs, double cop, Indices indices) {}
}
