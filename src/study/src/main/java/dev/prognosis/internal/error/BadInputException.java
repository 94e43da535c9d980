package dev.prognosis.internal.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault in what the user gave. The message names the file, the place and the remedy, and needs no stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Path file;
    private final int line;
    private final String problem;

    public BadInputException(String message) {
        super(message);
        this.file = null;
        this.line = 0;
        this.problem = message;
    }

    public BadInputException(Path file, String problem) {
        this(file, 0, problem);
    }

    /** Lines count from 1; 0 stands for the whole file. */
    public BadInputException(Path file, int line, String problem) {
        super(shown(file) + (line > 0 ? ", line " + line : "") + ": " + problem);
        this.file = file;
        this.line = line;
        this.problem = problem;
    }

    public static BadInputException unreadable(Path file, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = "there is no such file; check the path";
        } else if (Files.isDirectory(file)) {
            problem = "this is a folder; name a file in it";
        } else if (cause instanceof AccessDeniedException) {
            problem = "you may not read this file; check its permissions";
        } else {
            problem = "the file cannot be read (" + cause.getMessage() + "); close any program that holds it";
        }
        BadInputException error = new BadInputException(file, problem);
        error.initCause(cause);
        return error;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The line in {@link #file}, or 0 where the fault has none. */
    public int line() {
        return line;
    }

    /** The message without the file and the line. */
    public String problem() {
        return problem;
    }

    private static Path shown(Path file) {
        return file.normalize();
    }
}
