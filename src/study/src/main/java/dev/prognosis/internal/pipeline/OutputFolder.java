package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.write.AtomicFiles;
import dev.prognosis.internal.write.FolderLock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a study's results. A hidden stamp lists the files that were written and what they were made from, so
 * that only those are ever removed, and only intact ones reused.
 */
public final class OutputFolder {
    public static final String HTML = "index.html";
    public static final String PDF = "report.pdf";
    static final String PLOTS = ".plots.json";
    static final String MAPS = ".maps.json";
    private static final String STAMP = ".stamp";
    private static final String HEADING = "Prognosis stamp, format 1";
    private static final String SOURCE = "source";
    private static final String BASELINE = "baseline";
    private static final String FILE = "file ";

    private final Path folder;
    private final Map<String, String> stamp = new LinkedHashMap<>();

    public OutputFolder(Path folder) {
        this.folder = folder;
        Path file = folder.resolve(STAMP);
        String[] lines = Files.isRegularFile(file)
                ? new String(AtomicFiles.read(file), StandardCharsets.UTF_8).split("\n", -1)
                : new String[] {""};
        for (int i = 1; lines[0].equals(HEADING) && i < lines.length; i++) {
            int equals = lines[i].indexOf('=');
            if (equals > 0) {
                stamp.put(lines[i].substring(0, equals), lines[i].substring(equals + 1));
            }
        }
    }

    static FolderLock lock(Path folder) {
        try {
            return FolderLock.acquire(folder, ".lock")
                    .orElseThrow(() -> new BadInputException(
                            folder,
                            "another analysis is writing to this folder; wait for it, or choose another folder"));
        } catch (FileAlreadyExistsException e) {
            throw new UncheckedIOException(
                    e.getFile() + " is a file where a folder is needed; choose another folder", e);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write to " + folder + ": " + e + "; choose another folder", e);
        }
    }

    /** The files of the last analysis that are meant for people, as paths from the folder. */
    public List<String> published() {
        return written().stream().filter(name -> !name.startsWith(".")).toList();
    }

    public boolean hasReports() {
        return intact(HTML) && intact(StoredFiles.RESULTS);
    }

    /** Whether the study or table that the results came from is gone. */
    public boolean orphaned() {
        String source = stamp.get(SOURCE);
        return source != null
                && !Files.exists(folder.toAbsolutePath().resolve(source).normalize());
    }

    /** Removes the results of a study that is gone, and what was kept for its next analysis. */
    public void abandon() {
        discard(null);
        new StoredMemo(folder, () -> "").prune();
    }

    /** Removes the results, which would otherwise look current. This baseline and the last one stay. */
    void discard(@Nullable Path baseline) {
        for (String name : written()) {
            if (!name.equals(stamp.get(BASELINE))
                    && (baseline == null || !FilePaths.same(baseline, folder.resolve(name)))) {
                AtomicFiles.delete(folder.resolve(name));
            }
        }
        if (!stamp.isEmpty()) {
            AtomicFiles.delete(folder.resolve(STAMP));
        }
    }

    /** Whether a file of this name is there that no analysis wrote, or that this one reads. */
    boolean isForeign(String name, List<Path> inputs) {
        return (Files.exists(folder.resolve(name)) && !written().contains(name)) || isAmong(name, inputs);
    }

    private boolean isAmong(String name, List<Path> files) {
        return files.stream().anyMatch(file -> FilePaths.same(file, folder.resolve(name)));
    }

    boolean isNew() {
        return stamp.isEmpty();
    }

    boolean madeFrom(String stage, String fingerprint) {
        return fingerprint.equals(stamp.get(stage));
    }

    /** What {@link #replace} was given under this key, unless that was empty. */
    Optional<String> noted(String key) {
        return Optional.ofNullable(stamp.get(key)).filter(note -> !note.isEmpty());
    }

    boolean intact(String name) {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file) && checksum(AtomicFiles.read(file)).equals(stamp.get(FILE + name));
    }

    boolean allIntact() {
        return written().stream().allMatch(this::intact);
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    /** Writes the files and removes earlier ones that are not among them. */
    void replace(
            Map<String, byte[]> files,
            Map<String, String> notes,
            Path source,
            List<Path> inputs,
            @Nullable Path baseline) {
        for (String name : files.keySet()) {
            for (Path input : inputs) {
                if (FilePaths.same(input, folder.resolve(name))) {
                    throw new BadInputException(
                            input, "the results would replace this file; choose another folder for them");
                }
            }
        }
        for (String name : written()) {
            if (!files.containsKey(name) && !isAmong(name, inputs)) {
                AtomicFiles.delete(folder.resolve(name));
            }
        }
        stamp.clear();
        stamp.put(SOURCE, FilePaths.relative(folder, source));
        if (baseline != null) {
            stamp.put(BASELINE, FilePaths.relative(folder, baseline));
        }
        stamp.putAll(new TreeMap<>(notes));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            stamp.put(FILE + file.getKey(), checksum(file.getValue()));
        }
        StringBuilder text = new StringBuilder(HEADING).append('\n');
        for (Map.Entry<String, String> entry : stamp.entrySet()) {
            text.append(entry.getKey()).append('=').append(entry.getValue()).append('\n');
        }
        // The stamp goes first: after an interruption it still lists the files, and the old ones fail their checksums.
        AtomicFiles.write(folder.resolve(STAMP), text.toString());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            AtomicFiles.write(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private List<String> written() {
        List<String> names = new ArrayList<>();
        for (String key : stamp.keySet()) {
            // An edited stamp must not lead out of the folder.
            if (key.startsWith(FILE) && key.substring(FILE.length()).matches("(tables/|fields/)?[\\w.-]+\\.\\w+")) {
                names.add(key.substring(FILE.length()));
            }
        }
        return names;
    }

    private static String checksum(byte[] content) {
        CRC32 sum = new CRC32();
        sum.update(content);
        return content.length + ":" + Long.toHexString(sum.getValue());
    }
}
