package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.LoadedStudy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A study's model.json that was made from the study and the tables as they are now.
 *
 * @param results those of the same analysis
 * @param sources the files that no output may replace
 */
record StoredModel(Path file, Results results, List<Path> sources) {
    /** Reads the study's tables, so it belongs in a job. Checksums decide, since a checkout changes the files' times. */
    static StoredModel require(Path study, Path folder) {
        Path model = folder.resolve(StoredFiles.MODEL);
        Path stored = folder.resolve(StoredFiles.RESULTS);
        if (!Files.exists(model) || !Files.exists(stored)) {
            throw new BadInputException("this study has no model yet; choose `Analyse` first");
        }
        Results results = StoredFiles.readResults(stored);
        LoadedStudy loaded = LoadedStudy.ofStudy(new Job(study, folder));
        List<Provenance.SourceFile> then = results.provenance().files();
        List<Provenance.SourceFile> now =
                loaded.provenance(new Job.Build(null, null, null)).files();
        List<String> changed = Stream.concat(now.stream(), then.stream())
                .filter(source -> !then.contains(source) || !now.contains(source))
                .map(Provenance.SourceFile::path)
                .distinct()
                .toList();
        if (!changed.isEmpty()) {
            throw new BadInputException(
                    "the model is older than the change to " + Wording.listed(changed) + "; choose `Analyse` first");
        }
        return new StoredModel(
                model,
                results,
                Stream.concat(Stream.of(model, stored), loaded.files().stream()).toList());
    }
}
