package dev.prognosis.internal.output;

import dev.prognosis.internal.export.Language;
import dev.prognosis.internal.export.ModelSource;
import dev.prognosis.internal.model.Model;
import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.problem.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A stored model as source code. */
public record ModelExport(String source, List<String> warnings) {
    /** {@code language} is as the user typed it. */
    public static ModelExport of(Path modelFile, String language) {
        Language chosen = switch (language.toLowerCase(Locale.ROOT)) {
            case "python" -> Language.PYTHON;
            case "c" -> Language.C;
            default ->
                throw new BadInputException(
                        "there is no export to " + Wording.quoted(language) + "; choose python or c");
        };
        Model model = PredictionTable.usableModel(modelFile);
        return new ModelExport(ModelSource.write(model, chosen), PredictionTable.omissions(model));
    }
}
