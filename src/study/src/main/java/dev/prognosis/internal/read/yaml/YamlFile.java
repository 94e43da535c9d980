package dev.prognosis.internal.read.yaml;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.read.table.DecodedText;
import java.nio.file.Path;
import java.util.List;

/** A YAML file as it is on disk, and its text with Unix line ends. */
public record YamlFile(byte[] bytes, String text) {
    public static YamlFile read(Path file) {
        byte[] bytes = Limits.read(file, Limits.STUDY_BYTES, "is this a study file?");
        return new YamlFile(bytes, DecodedText.of(file, bytes, null, List.of()).text());
    }
}
