package dev.prognosis.internal.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other processes and threads out of a folder. The system frees it when its process ends, however that is. */
public final class FolderLock implements AutoCloseable {
    /** On POSIX systems, closing a second channel to a file would free the lock that this process holds on it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Locks a file of this name in the folder, which is made if need be. Empty where another holds it. */
    public static Optional<FolderLock> acquire(Path folder, String name) throws IOException {
        Path file = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
                .toRealPath()
                .resolve(name);
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FolderLock lock;
        try {
            lock = new FolderLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException e) {
            HELD.remove(file);
            throw e;
        }
        if (lock.taken()) {
            return Optional.of(lock);
        }
        lock.close();
        return Optional.empty();
    }

    private boolean taken() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException noLocks) {
            // Cluster file systems are often mounted without locks.
            return true;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(file);
        }
    }
}
