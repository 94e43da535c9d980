package dev.prognosis.internal.write.export;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.write.PredictionTable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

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
        StoredFiles.NamedModel stored = StoredFiles.readNamedModel(modelFile);
        Model model = PredictionTable.usable(stored.model(), modelFile);
        List<String> warnings = new ArrayList<>(PredictionTable.omissions(model));
        if (model.fields().size() == model.responses().size()) {
            throw new BadInputException(
                    modelFile,
                    "this model has only fields, which are not exported; take a number from one under `responses`, or use `predict --field`");
        }
        if (!model.fields().isEmpty()) {
            warnings.add("Fields are not exported: "
                    + Wording.listed(model.fields().keySet()) + "; `predict --field` gives them");
        }
        if (!chosen.equals("fmu")) {
            return new ModelExport(
                    ModelSource.write(model, chosen.equals("c") ? Language.C : Language.PYTHON)
                            .getBytes(StandardCharsets.UTF_8),
                    warnings);
        }
        Fmu unit = new Fmu(stored.study(), model);
        return new ModelExport(unit.archive(binaries(unit, FmuBinary.of(unit.source()), warnings)), warnings);
    }

    /** The library by its path in the archive; or none, and then a warning. */
    static Map<String, byte[]> binaries(Fmu unit, Optional<byte[]> library, List<String> warnings) {
        Optional<FmuPlatform> platform = library.flatMap(FmuPlatform::of);
        if (platform.isPresent()) {
            return Map.of(platform.get().path(unit.identifier()), library.orElseThrow());
        }
        warnings.add(
                library.isEmpty()
                        ? "No C compiler (cc, gcc or clang) could build the FMU's binary, so it holds only its source."
                        : "The C compiler does not build for x86, and FMI 2.0 has no folder for other binaries, so the"
                                + " FMU holds only its source. Have the importing tool compile it.");
        return Map.of();
    }
}
