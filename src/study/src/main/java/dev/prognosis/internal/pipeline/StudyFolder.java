package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.problem.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the study files of a project. */
public final class StudyFolder {

    private StudyFolder() {}

    public static boolean isStudy(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".yaml") || name.endsWith(".yml");
    }

    /** The file's name without its ending, which names the folder of its results. */
    public static String name(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        String stem = dot < 0 ? name : name.substring(0, dot);
        return stem.replace(".", "").isBlank() ? name : stem;
    }

    /** The studies in a folder, by name; none where there is no such folder. Hidden files are editors' own. */
    public static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            isStudy(file) && !file.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(file -> file.getFileName().toString()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot list " + folder + ": " + e.getMessage(), e);
        }
    }

    /** As {@link #list}, but there must be a study, and no two may share a folder of results. */
    public static List<Path> require(Path folder) {
        List<Path> files = list(folder);
        if (files.isEmpty()) {
            throw new BadInputException(folder + ": there is no study file (*.yaml) here. Write one, as with"
                    + " 'mvn prognosis:init -Dprognosis.table=runs.csv', or set prognosis.studyDirectory.");
        }
        Map<String, Path> seen = new HashMap<>();
        for (Path file : files) {
            Path twin = seen.put(name(file).toLowerCase(Locale.ROOT), file);
            if (twin != null) {
                throw new BadInputException(
                        file + ": its results would replace those of " + twin.getFileName() + ". Rename one.");
            }
        }
        return files;
    }

    /** The study of this name in the folder, or else at this path from {@code base}. */
    public static Path find(Path folder, Path base, String study) {
        List<Path> files = list(folder);
        for (Path file : files) {
            if (name(file).equals(study) || file.getFileName().toString().equals(study)) {
                return file;
            }
        }
        if (Files.isRegularFile(base.resolve(study))) {
            return base.resolve(study);
        }
        List<String> names = files.stream().map(StudyFolder::name).toList();
        throw new BadInputException(folder + ": there is no study '" + study + "'. "
                + (names.isEmpty() ? "Give the path of a study file." : "Choose from: " + String.join(", ", names)));
    }
}
