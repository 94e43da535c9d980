package dev.prognosis.internal.write.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs exported code with the real interpreter or compiler. */
public final class Programs {
    private Programs() {}

    /** Writes the text to the file, and gives what the command prints. It must succeed. */
    public static String run(Path folder, String file, String text, String... command)
            throws IOException, InterruptedException {
        Files.writeString(folder.resolve(file), text);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("PYTHONUTF8", "1");
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
