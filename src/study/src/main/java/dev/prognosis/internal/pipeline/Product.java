package dev.prognosis.internal.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Properties;

/** This build of Prognosis. */
public final class Product {
    private Product() {}

    public static String version() {
        try (InputStream stream = Objects.requireNonNull(Product.class.getResourceAsStream("product.properties"))) {
            Properties properties = new Properties();
            properties.load(stream);
            return properties.getProperty("version", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Tells builds of one version apart by the jar that holds a class, so that none reuses another's results. */
    static String build(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            Path jar = Path.of(source.getLocation().toURI());
            return Files.size(jar) + "@" + Files.getLastModifiedTime(jar).toMillis();
        } catch (java.net.URISyntaxException | IOException | RuntimeException notInAFile) {
            return "";
        }
    }
}
