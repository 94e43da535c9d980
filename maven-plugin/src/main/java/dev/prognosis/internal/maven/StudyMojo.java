package dev.prognosis.internal.maven;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.pipeline.StudySelection;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on a project's studies. */
@SuppressWarnings("NullAway.Init")
abstract class StudyMojo extends PrognosisMojo {

    /** The folder of the study files. */
    @Parameter(property = "prognosis.studyDirectory", defaultValue = "src/studies")
    File studyDirectory;

    /**
     * The studies to work on, as Ant-style patterns from the study folder. By default, those directly in it. Two stars
     * stand for any subfolders.
     */
    @Parameter(property = "prognosis.includes")
    @Nullable
    List<String> includes;

    /** Patterns of the studies to leave out. */
    @Parameter(property = "prognosis.excludes")
    @Nullable
    List<String> excludes;

    /** One study to work on: its file name without the ending, or its path. By default, all in the study folder. */
    @Parameter(property = "prognosis.study")
    @Nullable
    String study;

    /** The folder that gets one folder of results for each study. By default, target/prognosis. */
    @Parameter(property = "prognosis.outputDirectory")
    @Nullable
    File outputDirectory;

    /** The project around the studies, as the reports record it. */
    final Job.Build build(@Nullable String outputTimestamp) {
        return hasPom()
                ? new Job.Build(
                        project.getGroupId() + ":" + project.getArtifactId(),
                        project.getVersion(),
                        Timestamps.iso(outputTimestamp))
                : new Job.Build(null, null, Timestamps.iso(outputTimestamp));
    }

    final StudySelection selection() {
        return new StudySelection(resolve(studyDirectory), names(includes), names(excludes));
    }

    /** The chosen study files, of which there is at least one. */
    final List<Path> studyFiles() {
        StudySelection selection = selection();
        if (study != null) {
            return List.of(selection.find(baseDirectory(), study));
        }
        selection.warning().ifPresent(getLog()::warn);
        return selection.require();
    }

    /** The study of a goal that takes only one. */
    final Path studyFile() {
        return studyFile(file -> true);
    }

    /** As {@link #studyFile()}, where only one of several studies may suit the goal. */
    final Path studyFile(Predicate<Path> suits) {
        List<Path> all = studyFiles();
        List<Path> suitable = all.stream().filter(suits).toList();
        List<Path> files = suitable.isEmpty() ? all : suitable;
        if (files.size() > 1) {
            throw new BadInputException(resolve(studyDirectory) + " holds several studies. Choose one, as with"
                    + " -Dprognosis.study=" + StudyFolder.name(files.get(0)));
        }
        return files.get(0);
    }

    final Path outputRoot() {
        if (outputDirectory != null) {
            return resolve(outputDirectory);
        }
        return (hasPom()
                        ? Path.of(project.getBuild().getDirectory())
                        : baseDirectory().resolve("target"))
                .resolve("prognosis");
    }

    final Path outputFolder(Path studyFile) {
        return outputRoot().resolve(StudyFolder.name(studyFile));
    }

    static List<String> names(@Nullable List<String> given) {
        return given == null
                ? List.of()
                : given.stream()
                        .filter(Objects::nonNull)
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }
}
