package dev.prognosis.internal.output;

import dev.prognosis.internal.export.Language;
import dev.prognosis.internal.export.ModelSource;
import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.problem.Wording;
import java.nio.file.Path;
import java.util.Locale;

/** A stored model as source code. */
public final class ModelExport {
    private ModelExport() {}

    /** {@code language} is as the user typed it. */
    public static String source(Path modelFile, String language) {
        Language chosen = switch (language.toLowerCase(Locale.ROOT)) {
            case "python" -> Language.PYTHON;
            case "c" -> Language.C;
            default ->
                throw new BadInputException(
                        "there is no export to " + Wording.quoted(language) + "; choose python or c");
        };
        return ModelSource.write(PredictionTable.usableModel(modelFile), chosen);
    }
}
