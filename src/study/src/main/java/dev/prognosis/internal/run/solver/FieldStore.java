package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.Checksum;
import dev.prognosis.internal.read.field.FieldArchive;
import dev.prognosis.internal.read.field.SnapshotCodec;
import dev.prognosis.internal.read.mesh.Snapshot;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.function.Function;

/** The snapshots of all runs in a work folder, by their keys. Nothing is ever removed, so no result is lost with an archive. */
public record FieldStore(Path workFolder) {
    private Path file(String block) {
        return workFolder.resolve("fields").resolve(block);
    }

    /** Gives the key. */
    String put(Snapshot snapshot) {
        StringJoiner key = new StringJoiner(" ");
        for (byte[] block : SnapshotCodec.encode(snapshot)) {
            String name = Checksum.of(block);
            keep(name, any -> block);
            key.add(name);
        }
        return key.toString();
    }

    private void keep(String name, Function<String, byte[]> content) {
        if (!Files.exists(file(name))) {
            AtomicFiles.write(file(name), content.apply(name));
        }
    }

    /** Takes in all that an archive holds. */
    public void secure(FieldArchive archive) {
        archive.keys().values().forEach(key -> SnapshotCodec.names(key).forEach(name -> keep(name, archive::block)));
    }

    boolean has(String key) {
        return key.matches(SnapshotCodec.KEY)
                && SnapshotCodec.names(key).stream().allMatch(name -> Files.exists(file(name)));
    }

    public Snapshot get(String key) {
        return SnapshotCodec.decode(
                SnapshotCodec.names(key).stream().map(this::block).toList());
    }

    public byte[] block(String name) {
        byte[] block = AtomicFiles.read(file(name));
        if (!Checksum.of(block).equals(name)) {
            throw new BadInputException(
                    file(name), "this part of a field is damaged; delete the file, and call `run` again");
        }
        return block;
    }
}
