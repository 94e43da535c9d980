package dev.prognosis.internal.read.data;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Names;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How a run came to be. The tables that Prognosis writes say so in a column, since only sampled runs are a sample. */
public enum Placement {
    @JsonProperty("sampled")
    SAMPLED,
    @JsonProperty("refined")
    REFINED,

    /** Drawn for earlier distributions, and part of the present sample. */
    @JsonProperty("reused")
    REUSED,

    /** Made for earlier distributions, and no part of the present sample. */
    @JsonProperty("kept")
    KEPT;

    public static final String COLUMN = "placement";

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean inSample() {
        return this == SAMPLED || this == REUSED;
    }

    public static Optional<Placement> of(String cell) {
        return Stream.of(values())
                .filter(placement -> placement.word().equalsIgnoreCase(cell))
                .findFirst();
    }

    static boolean fills(Column column) {
        return Names.loose(column.name()).equals(COLUMN)
                && column.texts().allMatch(cell -> cell.isEmpty() || of(cell).isPresent());
    }
}
