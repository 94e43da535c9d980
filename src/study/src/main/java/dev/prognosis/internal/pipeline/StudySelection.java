package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.solver.WorkFolder;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * The studies that a build works on.
 *
 * @param includes Ant-style patterns from the folder; empty for the studies directly in it
 */
public record StudySelection(Path folder, List<String> includes, List<String> excludes) {
    /** There must be a study, and no two may share a folder of results. */
    public List<Path> require() {
        List<Path> files = chosen();
        if (files.isEmpty()) {
            throw new BadInputException(folder
                    + (includes.isEmpty() && excludes.isEmpty()
                            ? ": there is no study file (*.yaml) here. Write one, as with"
                                    + " 'mvn prognosis:init -Dprognosis.table=runs.csv', or set prognosis.studyDirectory."
                            : ": `includes` and `excludes` leave no study file here. Correct their patterns."));
        }
        Map<String, Path> seen = new HashMap<>();
        for (Path file : files) {
            Path twin = seen.put(StudyFolder.name(file).toLowerCase(Locale.ROOT), file);
            if (twin != null) {
                throw new BadInputException(
                        file + ": its results would replace those of " + relative(twin) + ". Rename one.");
            }
        }
        return files;
    }

    public boolean isEmpty() {
        return chosen().isEmpty();
    }

    /** The study of this name, or else at this path from {@code base}. */
    public Path find(Path base, String study) {
        List<Path> files = chosen();
        for (Path file : files) {
            if (StudyFolder.name(file).equals(study) || relative(file).equals(study)) {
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

    /** Names the studies in subfolders that are neither included nor excluded, whose gates would be lost. */
    public Optional<String> warning() {
        List<Path> chosen = chosen();
        List<String> names = candidates(folder)
                .filter(file -> !chosen.contains(file) && relative(file).contains("/") && namesRuns(file))
                .map(this::relative)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Studies in subfolders are not analysed: " + Wording.listed(names)
                        + ". Choose them with the parameter includes, such as **/*.yaml, or list them under excludes.");
    }

    private List<Path> chosen() {
        return candidates(folder)
                .filter(file -> includes.isEmpty() ? !relative(file).contains("/") : matches(includes, file))
                .toList();
    }

    /** Work folders are left out: they can hold a million files, and copies of a solver's own YAML. */
    private Stream<Path> candidates(Path parent) {
        File[] children = parent.toFile().listFiles(File::isDirectory);
        return Stream.concat(
                StudyFolder.list(parent).stream().filter(file -> !matches(excludes, file)),
                Stream.of(Objects.requireNonNullElse(children, new File[0]))
                        .filter(child -> !child.getName().startsWith("."))
                        .map(File::toPath)
                        .filter(child -> !Files.isSymbolicLink(child) && !WorkFolder.isOne(child))
                        .sorted()
                        .flatMap(this::candidates));
    }

    private boolean matches(List<String> patterns, Path file) {
        return patterns.stream().anyMatch(pattern -> {
            // As in Ant, **/ also stands for no folder, and a trailing slash for all that a folder holds.
            String glob = pattern.replace('\\', '/').replace("**/", "{**/,}").replaceFirst("/$", "/**");
            try {
                return folder.getFileSystem().getPathMatcher("glob:" + glob).matches(folder.relativize(file));
            } catch (PatternSyntaxException e) {
                throw new BadInputException(
                        Wording.quoted(pattern) + " is no pattern of files; write one such as **/*.yaml");
            }
        });
    }

    private String relative(Path file) {
        return FilePaths.relative(folder, file);
    }

    /** Tells a study from a solver's own YAML. */
    private static boolean namesRuns(Path file) {
        try {
            return Node.read(file).find("runs").isPresent();
        } catch (BadInputException noStudy) {
            return false;
        }
    }
}
