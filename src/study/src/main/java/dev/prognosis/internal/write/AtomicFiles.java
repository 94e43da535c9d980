package dev.prognosis.internal.write;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.paths.FilePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces files so that a reader sees the old content or the new, never a part. */
public final class AtomicFiles {

    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Makes the folder where it is missing. */
    public static void write(Path file, byte[] content) {
        Path target = file.toAbsolutePath();
        // Files.createTempFile would start a secure generator, and leave the file readable by its owner alone.
        Path draft = target.resolveSibling(
                ".prognosis-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Path folder = draft.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                Files.write(draft, content, StandardOpenOption.CREATE_NEW);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure("write", file, e);
        }
    }

    /** Writes a file that the user named, unless it is one of those that the text was made from. */
    public static void writeApartFrom(List<Path> sources, Path file, String text) {
        writeApartFrom(sources, file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void writeApartFrom(List<Path> sources, Path file, byte[] content) {
        if (sources.stream().anyMatch(source -> FilePaths.same(source, file))) {
            throw new BadInputException(file, "the output would replace this input; name another file");
        }
        write(file, content);
    }

    public static void delete(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw failure("remove", file, e);
        }
    }

    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw failure("read", file, e);
        }
    }

    private static UncheckedIOException failure(String verb, Path file, IOException cause) {
        String reason = cause instanceof AccessDeniedException
                ? "access is denied; close any program that has it open, and check the folder's permissions"
                : cause instanceof FileAlreadyExistsException
                        ? cause.getMessage() + " is a file, where a folder is needed"
                        : cause.toString();
        return new UncheckedIOException("Cannot " + verb + " " + file + ": " + reason, cause);
    }
}
