package dev.prognosis.internal.run.solver;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.write.AtomicFiles;
import dev.prognosis.internal.write.FolderLock;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The folder of a study's solver runs, held by one process at a time. Nothing in it is ever deleted. */
public final class WorkFolder implements AutoCloseable {
    public static final int FORMAT = 1;

    private static final String LOCK = "lock";
    /** Setting the mapper up takes longer than many an analysis has to spare, so it waits for the first record. */
    private static final class Json {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .build();
    }

    private final Path path;
    private final FolderLock lock;

    public WorkFolder(Path path) {
        this.path = path;
        try {
            // A folder that was there before may be the user's, whose files Git must go on seeing.
            if (!Files.exists(path)) {
                AtomicFiles.write(path.resolve(".gitignore"), "*\n");
            }
            this.lock = FolderLock.acquire(path, LOCK)
                    .orElseThrow(() -> new BadInputException(
                            path, "another Prognosis is running this study; wait for it, or stop it"));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot write to " + path + ": " + e + "; set `folder` under `solver` to another place", e);
        }
    }

    public static boolean isOne(Path folder) {
        return Files.isRegularFile(folder.resolve(LOCK));
    }

    public Path path() {
        return path;
    }

    public static void write(Path file, Record record) {
        AtomicFiles.write(file, StoredFiles.json(record));
    }

    /** Empty where the file is missing, or damaged as by a power cut. */
    public static <T extends Record> Optional<T> read(Path file, Class<T> type) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            JsonNode tree = Json.MAPPER.readTree(AtomicFiles.read(file));
            if (tree.path("format").asInt() > FORMAT) {
                throw new BadInputException(file, "a newer Prognosis wrote this record; use that version");
            }
            return tree.isObject()
                    ? Optional.of(Json.MAPPER.treeToValue(tree, type)).filter(StoredFiles::whole)
                    : Optional.empty();
        } catch (JacksonException | CharConversionException damaged) {
            return Optional.empty();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    @Override
    public void close() {
        lock.close();
    }
}
