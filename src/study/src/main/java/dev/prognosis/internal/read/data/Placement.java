package dev.prognosis.internal.read.data;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Names;
import java.util.Locale;

/** How a run came to be. The tables that Prognosis writes say so in a column, since only sampled runs are a sample. */
public enum Placement {
    @JsonProperty("sampled")
    SAMPLED,
    @JsonProperty("refined")
    REFINED;

    public static final String COLUMN = "placement";

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static boolean fills(Column column) {
        return Names.loose(column.name()).equals(COLUMN)
                && column.texts()
                        .allMatch(cell -> cell.isEmpty()
                                || cell.equalsIgnoreCase(SAMPLED.word())
                                || cell.equalsIgnoreCase(REFINED.word()));
    }
}
