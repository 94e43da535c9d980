package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.table.DecodedText;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What each run's folder gets, by path in that folder.
 *
 * @param files copied as they are
 * @param templates filled in
 * @param aliases further paths of templates, at which they keep their folders. They are no part of a setup's digest.
 */
record DeckFiles(Map<String, Path> files, Map<String, TemplateFile> templates, Map<String, TemplateFile> aliases) {
    /** A larger file is a mesh, which is not worth searching for placeholders. */
    private static final long MOST_SEARCHED_BYTES = 16L * Limits.MEGABYTE;

    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(sh|bash|bat|cmd|ps1|py|pl|tcl|js|groovy|java)");

    static DeckFiles read(Node section, Path work, List<StudyInput> placeholders) {
        DeckFiles deck = new DeckFiles(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        Set<String> names = new HashSet<>();
        for (Node item : items(section, "files")) {
            deck.files.putAll(contents(item, claimed(item, names), work));
        }
        List<Node> listed = items(section, "templates");
        for (Node item : listed) {
            if (Files.isDirectory(item.path())) {
                contents(item, claimed(item, names), work).forEach((name, file) -> deck.add(name, file, placeholders));
            } else {
                boolean sharesName = listed.stream()
                        .anyMatch(other -> name(other).equalsIgnoreCase(name(item))
                                && !AtomicFiles.same(other.path(), item.path()));
                deck.addTemplate(item, sharesName, names, placeholders);
            }
        }
        return deck;
    }

    private void add(String name, Path file, List<StudyInput> placeholders) {
        if (text(file).contains("${")) {
            templates.put(name, TemplateFile.read(file, placeholders));
        } else {
            files.put(name, file);
        }
    }

    /** A template stands under its own name, and also where it lies within a copied folder or the study's. */
    private void addTemplate(Node item, boolean sharesName, Set<String> names, List<StudyInput> placeholders) {
        TemplateFile template = TemplateFile.read(item.path(), placeholders);
        String fromStudy = AtomicFiles.relative(item.file().toAbsolutePath().resolveSibling(""), item.path());
        Optional<String> nested = files.entrySet().stream()
                .filter(file -> AtomicFiles.same(file.getValue(), item.path()))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.of(fromStudy)
                        .filter(path -> !path.matches("\\.\\./.*|/.*|\\w:.*") && !files.containsKey(path)))
                .filter(path -> path.contains("/") && !files.containsKey(path.substring(0, path.indexOf('/'))));
        if (sharesName && nested.isPresent()) {
            templates.put(nested.get(), template);
        } else {
            templates.put(claimed(item, names), template);
            nested.ifPresent(path -> aliases.put(path, template));
        }
    }

    boolean has(String path) {
        return source(path).isPresent();
    }

    Optional<Path> source(String path) {
        return Optional.ofNullable(filled().get(path))
                .map(TemplateFile::file)
                .or(() -> Optional.ofNullable(files.get(path)));
    }

    Map<String, TemplateFile> filled() {
        Map<String, TemplateFile> all = new TreeMap<>(templates);
        all.putAll(aliases);
        return all;
    }

    /** Refuses a copied file with a placeholder. A script may have a variable of that name, if it gets the value. */
    void requireFilled(List<String> names, Predicate<String> passedOn) {
        Set<String> filled = filled().keySet();
        files.forEach((path, file) -> {
            String text = filled.contains(path) ? "" : text(file);
            boolean script = text.startsWith("#!") || SCRIPT.matcher(path).matches();
            Matcher found = Template.PLACEHOLDER.matcher(text);
            while (found.find()) {
                String name = String.valueOf(found.group(2))
                        .replaceFirst(":[^:]*$", "")
                        .strip();
                if (found.group(1).isEmpty() && names.contains(name) && !(script && passedOn.test(name))) {
                    throw new BadInputException(
                            file,
                            (int) text.substring(0, found.end()).lines().count(),
                            "the solver would read " + Wording.quoted(found.group())
                                    + " unfilled, since this file is only copied; list it under `templates`");
                }
            }
        });
    }

    /** Empty for a binary or a very large file. */
    private static String text(Path file) {
        if (file.toFile().length() > MOST_SEARCHED_BYTES) {
            return "";
        }
        byte[] bytes = AtomicFiles.read(file);
        String text = new String(bytes, DecodedText.lossless(bytes));
        return text.indexOf(0) < 0 ? text : "";
    }

    private static List<Node> items(Node section, String key) {
        return section.find(key).map(Node::items).orElse(List.of());
    }

    private static String name(Node item) {
        if (!Files.exists(item.path())) {
            throw item.error("there is no file " + item.path().normalize() + "; give its path from the study's folder");
        }
        return String.valueOf(item.path().toAbsolutePath().normalize().getFileName());
    }

    private static String claimed(Node item, Set<String> taken) {
        String name = name(item);
        if (!taken.add(name.toLowerCase(Locale.ROOT))) {
            throw item.error("a run's folder would get two files called " + Wording.quoted(name)
                    + "; list it once, or rename one");
        }
        return name;
    }

    private static Map<String, Path> contents(Node item, String name, Path work) {
        Path source = item.path().toAbsolutePath().normalize();
        if (work.toAbsolutePath().normalize().startsWith(source)) {
            throw item.error("this folder holds the runs themselves; list the files that the solver needs");
        }
        Map<String, Path> contents = new TreeMap<>();
        for (Path file : filesIn(source)) {
            contents.put(
                    Path.of(name).resolve(source.relativize(file)).toString().replace('\\', '/'), file);
        }
        return contents;
    }

    /** A file itself, or all that a folder holds. */
    static List<Path> filesIn(Path source) {
        try (Stream<Path> found = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            return found.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(source, e);
        }
    }
}
