package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.yaml.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file's path, in which {@code *} and {@code ?} match within a name, and {@code **} matches any folders. */
public record FilePattern(Path folder, List<String> steps) {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,30}");

    public static FilePattern of(Path file) {
        return new FilePattern(file, List.of());
    }

    static FilePattern of(Node node) {
        String text = node.text().strip().replace('\\', '/');
        if (!wild(text)) {
            return of(node.path());
        }
        int cut = text.lastIndexOf('/', text.replace('?', '*').indexOf('*')) + 1;
        try {
            Path folder = node.file().resolveSibling(cut == 0 ? "." : text.substring(0, cut));
            return new FilePattern(folder, List.of(text.substring(cut).split("/+", -1)));
        } catch (InvalidPathException e) {
            throw node.error("this is no path (" + e.getReason() + "); correct it");
        }
    }

    /** The one file that is meant, unless this is a glob. */
    public Optional<Path> single() {
        return steps.isEmpty() ? Optional.of(folder) : Optional.empty();
    }

    /** The matching files, with {@code run2} before {@code run10}. */
    public List<Path> files() {
        if (steps.isEmpty()) {
            return List.of(folder);
        }
        Set<Path> found = new HashSet<>();
        collect(folder, 0, found);
        if (found.isEmpty()) {
            throw new BadInputException(
                    folder.toAbsolutePath(),
                    "no file here matches " + Wording.quoted(String.join("/", steps))
                            + "; correct `runs` in the study");
        }
        Map<String, Path> sorted = new TreeMap<>();
        for (Path file : found) {
            String name = file.toString().replace('\\', '/');
            sorted.put(
                    DIGITS.matcher(name)
                                    .replaceAll(
                                            run -> "0".repeat(30 - run.group().length()) + run.group())
                            + name,
                    file);
        }
        return List.copyOf(sorted.values());
    }

    private void collect(Path at, int step, Set<Path> found) {
        if (step == steps.size()) {
            if (Files.isRegularFile(at) && found.add(at.normalize()) && found.size() > Limits.TABLE_FILES) {
                throw Limits.passed(folder, Limits.TABLE_FILES, "matching files", "narrow `runs`, or join the files");
            }
            return;
        }
        if (!Files.isDirectory(at)) {
            return;
        }
        boolean anyDepth = steps.get(step).equals("**");
        if (anyDepth) {
            collect(at, step + 1, found);
        }
        Pattern name = Pattern.compile(Pattern.quote(steps.get(step))
                .replaceAll("\\*+", "\\\\E.*\\\\Q")
                .replace("?", "\\E.\\Q"));
        try (Stream<Path> children = Files.list(at)) {
            for (Path child : children.toList()) {
                String own = String.valueOf(child.getFileName());
                // Office leaves a lock file beside an open workbook.
                boolean hidden = own.startsWith(".") || own.startsWith("~$");
                if (!hidden && name.matcher(own).matches() && !(anyDepth && Files.isSymbolicLink(child))) {
                    collect(child, anyDepth && Files.isDirectory(child) ? step : step + 1, found);
                }
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(at, e);
        }
    }

    private static boolean wild(String text) {
        return text.contains("*") || text.contains("?");
    }
}
