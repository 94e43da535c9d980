package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.format.BinaryRecords;
import dev.prognosis.internal.format.Checksum;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A SHA-256 of all that some result depends on. */
final class Fingerprint {
    private final MessageDigest digest = Checksum.digest();

    static String of(Path file) {
        return HexFormat.of().formatHex(Checksum.digest().digest(AtomicFiles.read(file)));
    }

    /** Adds records, lists, maps, arrays and plain values. */
    Fingerprint add(Object value) {
        digest.update(StoredFiles.json(value));
        return this;
    }

    /** The same without the cost of text. Equal values may differ here, by which of their parts are one object. */
    Fingerprint addExactly(Object value) {
        digest.update(BinaryRecords.write(value));
        return this;
    }

    Fingerprint addNumbers(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * values.length);
        bytes.putInt(values.length).asDoubleBuffer().put(values);
        digest.update(bytes.array());
        return this;
    }

    /** Adds what a part of a study says, without its comments and layout. */
    Fingerprint addNode(Node node) {
        return add(content(node));
    }

    String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }

    private static Object content(Node node) {
        if (node.isScalar()) {
            return node.text();
        }
        List<Object> parts = new ArrayList<>(List.of(node.isMap()));
        if (node.isMap()) {
            for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
                parts.add(List.of(entry.getKey(), content(entry.getValue())));
            }
        } else {
            for (Node item : node.items()) {
                parts.add(content(item));
            }
        }
        return parts;
    }
}
