package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.format.BinaryRecords;
import dev.prognosis.internal.math.Memo;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.File;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/** Each response's searches and indices, in a hidden folder of the results. A file is named by all that it was made from. */
final class StoredMemo implements Memo {
    private static final String FOLDER = ".cache";
    private static final String NAME = "[0-9a-f]{64}";

    private final Path folder;
    private final Supplier<String> context;
    private final Set<String> used = ConcurrentHashMap.newKeySet();

    /** {@code context} is the fingerprint of what all responses share. */
    StoredMemo(Path results, Supplier<String> context) {
        this.folder = results.resolve(FOLDER);
        this.context = context;
    }

    @Override
    public <T extends Record> T of(Class<T> type, List<?> key, Supplier<T> work) {
        // An empty cache needs no name yet, so a first analysis does not wait for the fingerprint.
        Optional<String> name = Optional.of(folder).filter(Files::isDirectory).map(any -> name(type, key));
        Optional<T> known =
                name.map(folder::resolve).filter(Files::isRegularFile).flatMap(stored -> read(stored, type));
        if (known.isPresent()) {
            return known.get();
        }
        T found = work.get();
        byte[] content = BinaryRecords.write(found);
        Path file = folder.resolve(name.orElseGet(() -> name(type, key)));
        AtomicFiles.write(
                file,
                ByteBuffer.allocate(Long.BYTES + content.length)
                        .putLong(checksum(file, ByteBuffer.wrap(content)))
                        .put(content)
                        .array());
        return found;
    }

    private String name(Class<?> type, List<?> key) {
        String name = new Fingerprint()
                .add(List.of(context.get(), type.getName()))
                .addExactly(key)
                .hex();
        used.add(name);
        return name;
    }

    private static <T extends Record> Optional<T> read(Path file, Class<T> type) {
        ByteBuffer bytes = ByteBuffer.wrap(AtomicFiles.read(file));
        return bytes.remaining() > Long.BYTES && bytes.getLong() == checksum(file, bytes.slice())
                ? BinaryRecords.read(bytes, type)
                : Optional.empty();
    }

    /** It covers the name, so that no file passes for another. */
    private static long checksum(Path file, ByteBuffer content) {
        CRC32 sum = new CRC32();
        sum.update(String.valueOf(file.getFileName()).getBytes(StandardCharsets.UTF_8));
        sum.update(content);
        return sum.getValue();
    }

    /** Removes what has not been asked for. */
    void prune() {
        File[] files = folder.toFile().listFiles((any, name) -> name.matches(NAME) && !used.contains(name));
        for (File file : files == null ? new File[0] : files) {
            AtomicFiles.delete(file.toPath());
        }
    }
}
