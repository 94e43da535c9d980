package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.judge.baseline.Baseline;
import dev.prognosis.internal.judge.baseline.BaselineSource;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.table.DecodedText;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses a job's baseline: the job's own, else the study's, else the usual file beside the study. */
final class Baselines {
    private Baselines() {}

    /** A baseline's file, and what the results call it: never by a folder of this machine. */
    record Place(Path file, String label) {
        Baseline read() {
            return new Baseline(label, StoredFiles.readBaseline(file));
        }
    }

    static Optional<Place> existing(Job job, Study study) {
        BaselineSource source = named(job, study);
        if (source instanceof BaselineSource.Release release) {
            if (job.resolver == null) {
                throw new BadInputException(
                        study.file(),
                        "the baseline " + release.coordinates()
                                + " is a Maven artifact, which only the Maven goals fetch; give its results.json with --baseline");
            }
            return Optional.of(
                    new Place(job.resolver.resolve(release, StudyFolder.name(study.file())), release.coordinates()));
        }
        Place place = inFile(source, study);
        if (source != null && !Files.exists(place.file())) {
            throw new BadInputException(
                    place.file(),
                    "there is no such baseline; correct the path, or accept the present results"
                            + " with `mvn prognosis:baseline` or `prognosis baseline`");
        }
        if (Files.exists(place.file())) {
            return Optional.of(place);
        }
        if (!study.bare()) {
            requireNoOrphan(study, place);
        }
        return Optional.empty();
    }

    /** A study that was renamed without its baseline would lose its gates in silence. */
    private static void requireNoOrphan(Study study, Place usual) {
        Path folder = Objects.requireNonNull(study.file().toAbsolutePath().getParent());
        String[] names =
                folder.toFile().list((parent, name) -> name.endsWith(BaselineSource.ENDING) && !name.startsWith("."));
        for (String name : new TreeSet<>(List.of(Objects.requireNonNullElse(names, new String[0])))) {
            Path baseline = folder.resolve(name);
            if (StudyFolder.list(folder).stream().noneMatch(other -> claims(other, baseline))
                    && !ofBareTable(baseline)) {
                throw new BadInputException(
                        study.file().resolveSibling(name),
                        "this baseline has no study, and " + study.file().getFileName()
                                + " has no baseline. If the study was renamed, rename this file to " + usual.label()
                                + "; if it is gone, remove this file");
            }
        }
    }

    private static boolean claims(Path study, Path baseline) {
        String name = String.valueOf(baseline.getFileName());
        return name.equals(Studies.stem(study) + BaselineSource.ENDING) || mentions(study, name);
    }

    private static boolean ofBareTable(Path baseline) {
        return StoredFiles.readBaseline(baseline).provenance().files().stream()
                .limit(1)
                .map(source -> baseline.resolveSibling(source.path()))
                .anyMatch(source -> !StudyFolder.isStudy(source) && Files.exists(source));
    }

    /** Of a study that cannot be read, only its text can tell that its baseline may be the last results. */
    static @Nullable Path possiblyAmongResults(Job job) {
        return StudyFolder.isStudy(job.source) && mentions(job.source, StoredFiles.RESULTS)
                ? job.folder.resolve(StoredFiles.RESULTS)
                : null;
    }

    private static boolean mentions(Path study, String name) {
        if (!Files.isRegularFile(study) || !Files.isReadable(study)) {
            return false;
        }
        byte[] bytes = AtomicFiles.read(study);
        return Pattern.compile("(?m)^[^#\\n]*(?<![\\w.-])" + Pattern.quote(name))
                .matcher(new String(bytes, DecodedText.lossless(bytes)))
                .find();
    }

    static void accept(Place place, Results results) {
        if (!results.anyAnalysed()) {
            throw new BadInputException(
                    place.file(),
                    "no response could be analysed, so these results would guard nothing and are not accepted;"
                            + " mend the runs first");
        }
        AtomicFiles.write(place.file(), StoredFiles.results(results));
    }

    /** Where accepted results go. A file there is replaced only if it holds results. */
    static Place target(Job job, Study study) {
        BaselineSource source = named(job, study);
        if (source instanceof BaselineSource.Release release) {
            throw new BadInputException(
                    study.file(),
                    "the baseline is the release " + release.coordinates()
                            + "; to accept the present results, release them and name that version, or make the baseline a file");
        }
        Place place = inFile(source, study);
        if (Files.exists(place.file())) {
            try {
                StoredFiles.readBaseline(place.file());
            } catch (BadInputException e) {
                throw new BadInputException(
                        place.file(),
                        "this file is no baseline that can be read, so it is not replaced; remove it, or name another");
            }
        }
        return place;
    }

    private static @Nullable BaselineSource named(Job job, Study study) {
        return job.baseline != null
                ? job.baseline
                : BaselineSource.declared(study).orElse(null);
    }

    private static Place inFile(@Nullable BaselineSource source, Study study) {
        Path file = source instanceof BaselineSource.InFile named ? named.file() : BaselineSource.usualFile(study);
        return new Place(file, String.valueOf(file.getFileName()));
    }
}
