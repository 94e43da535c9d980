package dev.prognosis.internal.run.solver;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What became of a design, as its run.json keeps it.
 *
 * @param inputs as text, for people
 * @param attempt the number of the attempt that this record is of
 * @param failures the attempts that failed, and count against the retries
 * @param solved whether all commands succeeded, so that there are outputs to read
 * @param cancelled whether somebody stopped the attempt, so that the design is still to be run
 * @param reason why responses are missing; else empty
 * @param log its name, beside the record
 * @param extraction a digest of the rules by which the responses were read, and the version of the readers
 * @param fields the key of each in the {@link FieldStore}
 * @param units of the values and positions whose columns named one
 */
public record RunRecord(
        int format,
        String id,
        Map<String, String> inputs,
        int attempt,
        int failures,
        boolean solved,
        boolean cancelled,
        String reason,
        String log,
        String extraction,
        Map<String, Double> responses,
        @Nullable Map<String, Series> curves,
        @Nullable Map<String, String> fields,
        @Nullable Map<String, String> units) {
    /** A curve as the solver wrote it. */
    public record Series(double[] positions, double[] values) {}

    static final String FILE = "run.json";

    /** The record of a run of which only a table's row is left. */
    public static RunRecord ofRow(
            String id,
            String reason,
            Map<String, Double> responses,
            Map<String, Series> curves,
            Map<String, String> fields,
            @Nullable Map<String, String> units) {
        return new RunRecord(
                WorkFolder.FORMAT,
                id,
                Map.of(),
                0,
                0,
                true,
                false,
                reason,
                "",
                "",
                responses,
                curves.isEmpty() ? null : curves,
                fields.isEmpty() ? null : fields,
                units);
    }

    public Optional<Series> curve(String name) {
        return Optional.ofNullable(curves).map(all -> all.get(name));
    }

    public Optional<String> field(String name) {
        return Optional.ofNullable(knownFields().get(name));
    }

    public Map<String, String> knownFields() {
        return Objects.requireNonNullElse(fields, Map.of());
    }

    boolean hasAllOutputsOf(RunRecord other) {
        return knownFields().keySet().containsAll(other.knownFields().keySet())
                && responses.keySet().containsAll(other.responses.keySet())
                && (other.curves == null
                        || other.curves.keySet().stream()
                                .allMatch(name -> curve(name).isPresent()));
    }

    public Map<String, String> knownUnits() {
        return Objects.requireNonNullElse(units, Map.of());
    }

    public boolean complete() {
        return reason.isEmpty();
    }
}
