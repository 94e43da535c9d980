package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.read.field.FieldArchive;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.run.solver.FieldStore;
import dev.prognosis.internal.run.solver.RunRecord;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The archives in which {@code run} keeps the fields that it reads from the solver's files. */
record FieldArchives(List<StudyField.Source> sources, FieldStore store) {
    /** Those of the fields that are among the solver's {@code outputs}. */
    static FieldArchives of(Study study) {
        List<StudyField.Source> sources = study.fieldSources().stream()
                .filter(source -> study.collects(source.name()))
                .toList();
        Set<Path> files = new HashSet<>();
        for (StudyField.Source source : sources) {
            if (!FieldArchive.isNamed(source) || !files.add(source.from().path().normalize())) {
                throw source.from().error("`run` collects this field; name a .zip file of its own for that");
            }
            if (study.runs().files().size() > 1) {
                throw source.from()
                        .error("`run` collects the fields of its own runs alone; keep one table under `runs`");
            }
        }
        return new FieldArchives(sources, new FieldStore(study.workFolder()));
    }

    private static Optional<FieldArchive> existing(StudyField.Source source) {
        return Optional.of(source.from().path()).filter(Files::exists).map(FieldArchive::new);
    }

    /** For each field whose archive holds what the study asks for, the keys by the runs' ids. */
    Map<String, Map<String, String>> keys() {
        Map<String, Map<String, String>> keys = new LinkedHashMap<>();
        sources.forEach(source -> existing(source)
                .filter(archive -> archive.holds(source.quantity()))
                .ifPresent(archive -> keys.put(source.name(), archive.keys())));
        return keys;
    }

    /** Copies their runs to the work folder, where they are not yet. */
    void secure() {
        sources.forEach(source -> existing(source).ifPresent(store::secure));
    }

    void write(List<RunRecord> records) {
        secure();
        for (StudyField.Source source : sources) {
            Map<String, String> keys = new LinkedHashMap<>();
            records.forEach(record -> record.field(source.name()).ifPresent(key -> keys.put(record.id(), key)));
            AtomicFiles.write(source.from().path(), FieldArchive.write(source.quantity(), keys, store::block));
        }
    }
}
