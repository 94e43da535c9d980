package dev.prognosis.internal.write.export;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.write.PredictionTable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A stored model as source code, or as an FMU. */
public record ModelExport(byte[] content, List<String> warnings) {
    /** {@code language} is as the user typed it. An archive cannot be printed, so it needs a file. */
    public static ModelExport of(Path modelFile, String language, boolean toFile) {
        String chosen = language.toLowerCase(Locale.ROOT);
        if (!List.of("python", "c", "fmu").contains(chosen)) {
            throw new BadInputException(
                    "there is no export to " + Wording.quoted(language) + "; choose python or c, or fmu");
        }
        if (chosen.equals("fmu") && !toFile) {
            throw new BadInputException(
                    "an FMU is an archive; name its file with --out (-Dprognosis.out), such as model.fmu");
        }
        Model model = PredictionTable.usableModel(modelFile);
        List<String> warnings = new ArrayList<>(PredictionTable.omissions(model));
        if (!chosen.equals("fmu")) {
            return new ModelExport(
                    ModelSource.write(model, chosen.equals("c") ? Language.C : Language.PYTHON)
                            .getBytes(StandardCharsets.UTF_8),
                    warnings);
        }
        Fmu unit = new Fmu(model);
        Map<String, byte[]> binaries = FmuBinary.of(unit.source());
        if (binaries.isEmpty()) {
            warnings.add("No C compiler (cc, gcc or clang) could build the FMU's binary, so it holds only its source.");
        }
        return new ModelExport(unit.archive(binaries), warnings);
    }

    public String source() {
        return new String(content, StandardCharsets.UTF_8);
    }
}
