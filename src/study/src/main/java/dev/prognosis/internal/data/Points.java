package dev.prognosis.internal.data;

import dev.prognosis.internal.model.Model;
import java.nio.file.Path;
import java.util.List;

/**
 * The points at which a model is to predict.
 *
 * @param ids one a point where the table has an id column; else empty
 * @param columns one array an input, in the model's order
 */
public record Points(List<String> ids, double[][] columns) {
    public static Points read(Path table, Model model) {
        throw new UnsupportedOperationException();
    }
}
