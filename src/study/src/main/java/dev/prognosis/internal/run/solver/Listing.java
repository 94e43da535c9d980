package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.GitLeftovers;
import dev.prognosis.internal.read.paths.FilePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What an entry of {@code templates} or {@code files} stands for: a file itself, or all that a folder holds.
 *
 * @param folders also the empty ones
 * @param litter the files that are no part of the deck
 */
record Listing(List<Path> files, List<Path> folders, List<Path> litter) {
    /** What file managers, editors, version control and Python leave in a folder, and nobody commits. */
    private static final Pattern LITTER = Pattern.compile("(?s)(.*/)?("
            + "\\.DS_Store|Thumbs\\.db|[Dd]esktop\\.ini|(\\._|\\.#|~\\$)[^/]*|#[^/]*#|\\.[^/]*\\.swo"
            + "|(__pycache__|\\.ipynb_checkpoints|\\.git|\\.svn)(/.*)?)|.*(~|\\.swp)");

    /** Refuses a pointer to Git LFS, which a solver might take for an empty file. */
    static Listing of(Path source) {
        Listing listing = new Listing(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        try (Stream<Path> found = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            found.sorted().forEach(path -> {
                boolean litter = isLitter(FilePaths.relative(source, path));
                if (Files.isRegularFile(path)) {
                    (litter ? listing.litter : listing.files).add(path);
                } else if (Files.isDirectory(path) && !litter) {
                    listing.folders.add(path);
                }
            });
        } catch (IOException e) {
            throw BadInputException.unreadable(source, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.unreadable(source, Objects.requireNonNull(e.getCause()));
        }
        listing.files.forEach(GitLeftovers::refusePointer);
        return listing;
    }

    /** {@code path} has forward slashes. */
    static boolean isLitter(String path) {
        return LITTER.matcher(path).matches();
    }
}
