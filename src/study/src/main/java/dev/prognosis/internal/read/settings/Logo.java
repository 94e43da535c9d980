package dev.prognosis.internal.read.settings;

import dev.prognosis.internal.read.yaml.Node;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture for the head of the reports. Its kind is told by its content, not by its name. */
public record Logo(Path file, String mediaType, byte[] bytes) {
    private static final int MOST_BYTES = 2 << 20;
    private static final long MOST_PIXELS = 16_000_000;

    static Logo read(Node node) {
        Path file = node.path();
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw node.error(file + " is larger than 2 MB; scale the picture down");
            }
            byte[] bytes = Files.readAllBytes(file);
            if (startsWith(bytes, 0x89, 'P', 'N', 'G')) {
                return new Logo(file, "image/png", checked(node, bytes, "png"));
            }
            if (startsWith(bytes, 0xff, 0xd8, 0xff)) {
                return new Logo(file, "image/jpeg", checked(node, bytes, "jpeg"));
            }
            throw node.error(file + " is neither a PNG nor a JPEG picture; save it as one of them");
        } catch (IOException e) {
            throw node.error("cannot read " + file + "; give a picture's path from the study's folder");
        }
    }

    /** The PDF's renderer would silently leave out a picture that it cannot decode. */
    private static byte[] checked(Node node, byte[] bytes, String format) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw node.error(node.path() + " has over 16 million pixels; scale the picture down");
            }
            if (format.equals("jpeg")) {
                if (reader.readRaster(0, null).getNumBands() > 3) {
                    throw node.error(node.path() + " has CMYK colours, which the PDF cannot hold; save it as RGB");
                }
                return bytes;
            }
            BufferedImage picture = reader.read(0);
            return picture.getColorModel() instanceof IndexColorModel ? withoutPalette(picture) : bytes;
        } catch (IOException e) {
            throw node.error(node.path() + " is damaged; save the picture again");
        } finally {
            reader.dispose();
        }
    }

    /** PDFBox takes a palette of two colours for black and white. */
    private static byte[] withoutPalette(BufferedImage picture) throws IOException {
        int width = picture.getWidth();
        BufferedImage copy = new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < picture.getHeight(); y++) {
            copy.setRGB(0, y, width, 1, picture.getRGB(0, y, width, 1, null, 0, width), 0, width);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(copy, "png", out);
        }
        return bytes.toByteArray();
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
