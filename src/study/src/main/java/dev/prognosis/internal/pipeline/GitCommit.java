package dev.prognosis.internal.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds the checked-out commit from git's files, since a build server may have no git program. */
final class GitCommit {
    private GitCommit() {}

    static @Nullable String around(Path file) {
        try {
            for (Path folder = file.toAbsolutePath().normalize().getParent();
                    folder != null;
                    folder = folder.getParent()) {
                Path git = folder.resolve(".git");
                if (Files.isRegularFile(git)) {
                    return head(folder.resolve(line(git).replaceFirst("^gitdir:\\s*", "")));
                }
                if (Files.isDirectory(git)) {
                    return head(git);
                }
            }
            return null;
        } catch (IOException | java.nio.file.InvalidPathException unreadable) {
            return null;
        }
    }

    private static @Nullable String head(Path git) throws IOException {
        String head = line(git.resolve("HEAD"));
        if (head.startsWith("ref:")) {
            // A linked work tree keeps its branches in the main repository.
            Path common = Files.exists(git.resolve("commondir")) ? git.resolve(line(git.resolve("commondir"))) : git;
            String ref = head.substring("ref:".length()).strip();
            head = Files.isRegularFile(common.resolve(ref)) ? line(common.resolve(ref)) : packed(common, ref);
        }
        return head.matches("[0-9a-f]{40}|[0-9a-f]{64}") ? head : null;
    }

    private static String packed(Path git, String ref) throws IOException {
        for (String line : Files.readAllLines(git.resolve("packed-refs"))) {
            if (line.endsWith(" " + ref)) {
                return line.substring(0, line.indexOf(' '));
            }
        }
        return "";
    }

    private static String line(Path file) throws IOException {
        return Files.readString(file).strip();
    }
}
