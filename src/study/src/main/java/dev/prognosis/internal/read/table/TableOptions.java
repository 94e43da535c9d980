package dev.prognosis.internal.read.table;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a study says of how its tables are written. Whatever is absent is detected.
 *
 * @param delimiter a space stands for aligned columns
 * @param columns names for the columns of a table without a header
 * @param expected names that the header should hold
 */
public record TableOptions(
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        @Nullable Character decimal,
        List<String> columns,
        List<String> expected) {
    public static final TableOptions DETECT = new TableOptions(null, null, null, null, List.of(), List.of());

    public TableOptions expecting(List<String> names) {
        return new TableOptions(sheet, encoding, delimiter, decimal, columns, names);
    }
}
