package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.baseline.Baseline;
import dev.prognosis.internal.baseline.BaselineSource;
import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.results.StoredFiles;
import dev.prognosis.internal.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses a job's baseline: the job's own, else the study's, else the usual file beside the study. */
final class Baselines {
    private Baselines() {}

    /** A baseline's file, and what the results call it: never by a folder of this machine. */
    record Place(Path file, String label) {
        Baseline read() {
            return new Baseline(label, StoredFiles.readResults(file));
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
        return Files.exists(place.file()) ? Optional.of(place) : Optional.empty();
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
                StoredFiles.readResults(place.file());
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
