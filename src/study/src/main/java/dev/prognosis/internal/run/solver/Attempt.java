package dev.prognosis.internal.run.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One try at a design. Each has a fresh folder, so that no file of an earlier try can pass for its result.
 *
 * @param home the folder of the design, with its record and all its attempts
 */
record Attempt(DesignPoint design, Path home, int number) {
    Path folder() {
        return beside("");
    }

    /** What the commands print, on both streams. */
    Path log() {
        return beside(".log");
    }

    /** A file about the attempt. It lies outside the attempt's folder, where a solver may use any name. */
    Path beside(String ending) {
        return home.resolve("attempt-" + number + ending);
    }

    /** Fills the folder, and returns the commands to run in it. */
    List<List<String>> prepare(Solver solver) {
        DesignPoint expanded = solver.expanded(design);
        try {
            Files.createDirectories(folder());
            for (String inner : solver.deck().folders()) {
                Files.createDirectories(folder().resolve(inner));
            }
            for (Map.Entry<String, Path> file : solver.deck().files().entrySet()) {
                Path copy = folder().resolve(file.getKey());
                Files.createDirectories(copy.resolveSibling(""));
                Files.copy(file.getValue(), copy, StandardCopyOption.REPLACE_EXISTING);
            }
            for (Map.Entry<String, TemplateFile> template :
                    solver.deck().filled().entrySet()) {
                Path copy = folder().resolve(template.getKey());
                Files.createDirectories(copy.resolveSibling(""));
                Files.deleteIfExists(copy);
                template.getValue().fill(expanded, copy);
                if (Files.isExecutable(template.getValue().file())
                        && !copy.toFile().setExecutable(true)) {
                    throw new IOException(copy + " cannot be made executable");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot fill " + folder() + ": " + e, e);
        }
        List<List<String>> commands = new ArrayList<>();
        for (List<Template> command : solver.commands()) {
            List<String> words = new ArrayList<>(
                    command.stream().map(word -> word.fill(expanded)).toList());
            words.set(0, Programs.in(folder(), words.get(0), solver));
            commands.add(words);
        }
        return commands;
    }
}
