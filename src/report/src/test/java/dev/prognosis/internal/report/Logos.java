package dev.prognosis.internal.report;

import dev.prognosis.internal.read.settings.Logo;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

final class Logos {
    private Logos() {}

    /** A wide picture with transparency, as logos tend to be. */
    static Logo png(Path folder) throws IOException {
        BufferedImage picture = new BufferedImage(600, 100, BufferedImage.TYPE_INT_ARGB);
        picture.setRGB(5, 5, 0x80ff0000);
        Path file = folder.resolve("logo.png");
        ImageIO.write(picture, "png", file.toFile());
        return new Logo(file, "image/png", Files.readAllBytes(file));
    }
}
