package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.table.CsvWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** Names a file in the work folder after what it was made from. A change here would orphan every user's runs. */
public final class Digest {
    private static final int NAME_BYTES = 6;
    private static final int CHUNK = 1 << 16;

    private final MessageDigest sha;

    public Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public Digest add(String... texts) {
        for (String text : texts) {
            sha.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
        }
        return this;
    }

    public Digest addNumbers(double... values) {
        return add(Arrays.stream(values).mapToObj(CsvWriter::number).toArray(String[]::new));
    }

    /** The same as adding the file's text as a string. */
    Digest addText(DeckText text) {
        try (Reader source = text.open();
                Writer target = new OutputStreamWriter(
                        new DigestOutputStream(OutputStream.nullOutputStream(), sha), StandardCharsets.UTF_8)) {
            target.write(text.length() + ":");
            source.transferTo(target);
            return this;
        } catch (IOException e) {
            throw BadInputException.unreadable(text.file(), e);
        }
    }

    Digest addContent(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            return add(
                    String.valueOf(content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha))));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    /** Adds a file's bytes, with LF for each CRLF. */
    Digest addLines(Path file) {
        try (InputStream content = Files.newInputStream(file)) {
            String pending = "";
            for (byte[] chunk = content.readNBytes(CHUNK); chunk.length > 0; chunk = content.readNBytes(CHUNK)) {
                // Latin-1 maps bytes to characters one to one. A last CR waits for the next chunk's first byte.
                String text = (pending + new String(chunk, StandardCharsets.ISO_8859_1)).replace("\r\n", "\n");
                pending = text.endsWith("\r") ? "\r" : "";
                sha.update(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length() - pending.length());
            }
            sha.update(pending.getBytes(StandardCharsets.ISO_8859_1));
            return this;
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    String hex() {
        return HexFormat.of().formatHex(sha.digest());
    }

    public String name() {
        return HexFormat.of().formatHex(sha.digest(), 0, NAME_BYTES);
    }
}
