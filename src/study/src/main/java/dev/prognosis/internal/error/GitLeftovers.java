package dev.prognosis.internal.error;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses what Git leaves in place of a file's content: a pointer to Git LFS, or both sides of a conflict. */
public final class GitLeftovers {
    /** Git LFS takes no larger file for a pointer. */
    private static final int LONGEST_POINTER = 1024;

    private static final Pattern POINTER =
            Pattern.compile("(?s)version https://\\S+/spec/v\\d+\\R.*oid sha256:\\p{XDigit}+\\R+size \\d+\\s*");

    /** The line of equals signs between the sides is left out, since tables have such rules too. */
    private static final Pattern CONFLICT = Pattern.compile("\"?(<{7}|>{7}) [^<>]+");

    private GitLeftovers() {}

    public static void refusePointer(Path file) {
        try {
            if (Files.isRegularFile(file) && Files.size(file) <= LONGEST_POINTER) {
                refusePointer(file, Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    public static void refusePointer(Path file, byte[] bytes) {
        if (bytes.length <= LONGEST_POINTER
                && POINTER.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .matches()) {
            throw new BadInputException(
                    file,
                    "this is a Git LFS pointer, and not the file that it stands for; fetch that with `git lfs pull`,"
                            + " and have the build server check out LFS files");
        }
    }

    public static void refuseConflict(Path file, List<String> lines) {
        for (int k = 0; k < lines.size(); k++) {
            if (CONFLICT.matcher(lines.get(k)).matches()) {
                throw new BadInputException(
                        file,
                        k + 1,
                        "this is a conflict marker of Git, so the file holds two versions; resolve the conflict");
            }
        }
    }
}
