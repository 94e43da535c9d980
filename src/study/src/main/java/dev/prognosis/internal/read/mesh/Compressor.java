package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/** The ways in which VTK compresses the blocks of an array. */
enum Compressor {
    ZLIB,
    LZ4,
    LZMA;

    /** In KiB. The strongest preset of xz needs 65 MiB. */
    private static final int LZMA_MEMORY = 66 * 1024;

    static Compressor named(String name, Budget budget) {
        return switch (name) {
            case "vtkZLibDataCompressor" -> ZLIB;
            case "vtkLZ4DataCompressor" -> LZ4;
            case "vtkLZMADataCompressor" -> LZMA;
            default ->
                throw budget.unsupported("its compressor " + Wording.quoted(name)
                        + " is not known; write it with zlib, LZ4, LZMA or none");
        };
    }

    /** Unpacks a block that must fill the given range exactly. No more than that is ever unpacked. */
    void unpack(ByteBuffer block, byte[] target, int start, int length) throws NoResult {
        byte[] source = block.array();
        int from = block.arrayOffset();
        boolean exact;
        try {
            exact = switch (this) {
                case ZLIB -> inflate(block, target, start, length);
                case LZ4 ->
                    LZ4Factory.safeInstance()
                                    .safeDecompressor()
                                    .decompress(source, from, block.limit(), target, start, length)
                            == length;
                case LZMA -> unxz(new ByteArrayInputStream(source, from, block.limit()), target, start, length);
            };
        } catch (DataFormatException | IOException | LZ4Exception | IndexOutOfBoundsException e) {
            exact = false;
        }
        if (!exact) {
            throw NoResult.damaged("an array cannot be unpacked to its declared size");
        }
    }

    private static boolean inflate(ByteBuffer block, byte[] target, int start, int length) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(block);
            // Asking for one more byte reaches the checksum.
            return inflater.inflate(target, start, length) == length
                    && inflater.inflate(new byte[1]) == 0
                    && inflater.finished();
        } finally {
            inflater.end();
        }
    }

    private static boolean unxz(InputStream block, byte[] target, int start, int length) throws IOException {
        // Without the cache, each block of 32 KB would allocate a dictionary of megabytes.
        try (InputStream stream = new SingleXZInputStream(block, LZMA_MEMORY, BasicArrayCache.getInstance())) {
            return stream.readNBytes(target, start, length) == length && stream.read() < 0;
        }
    }
}
