package dev.prognosis.internal.presentation;

import dev.prognosis.internal.yaml.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;

/** A picture for the head of the reports. Its kind is told by its content, not by its name. */
public record Logo(Path file, String mediaType, byte[] bytes) {
    private static final int MOST_BYTES = 2 << 20;

    static Logo read(Node node) {
        Path file = node.path();
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw node.error(file + " is larger than 2 MB; scale the picture down");
            }
            byte[] bytes = Files.readAllBytes(file);
            if (startsWith(bytes, 0x89, 'P', 'N', 'G')) {
                return new Logo(file, "image/png", bytes);
            }
            if (startsWith(bytes, 0xff, 0xd8, 0xff)) {
                return new Logo(file, "image/jpeg", bytes);
            }
            throw node.error(file + " is neither a PNG nor a JPEG picture; save it as one of them");
        } catch (IOException e) {
            throw node.error("cannot read " + file + "; give a picture's path from the study's folder");
        }
    }

    public String dataUri() {
        return "data:" + mediaType + ";base64," + Base64.getEncoder().encodeToString(bytes);
    }

    private static boolean startsWith(byte[] bytes, int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != signature[i]) {
                return false;
            }
        }
        return true;
    }
}
