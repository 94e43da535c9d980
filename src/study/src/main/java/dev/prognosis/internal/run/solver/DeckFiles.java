package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.GitLeftovers;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What each run's folder gets, by path in that folder.
 *
 * @param files copied as they are
 * @param templates filled in
 * @param aliases further paths of templates, at which they keep their folders. They are no part of a setup's digest.
 * @param folders made even where they are empty. Git keeps no empty folder, so they are no part of a digest either.
 * @param litter what lies in the listed folders and is not copied
 */
record DeckFiles(
        Map<String, Path> files,
        Map<String, TemplateFile> templates,
        Map<String, TemplateFile> aliases,
        Set<String> folders,
        Map<String, Litter> litter) {
    record Litter(Path file, boolean amongTemplates) {}

    /** {@code variables} are the names that the study sets under {@code env}. */
    static DeckFiles read(Node section, Path work, List<StudyInput> placeholders, Set<String> variables) {
        DeckFiles deck =
                new DeckFiles(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new TreeSet<>(), new TreeMap<>());
        Set<String> names = new HashSet<>();
        for (Node item : items(section, "files")) {
            deck.files.putAll(deck.contents(item, claimed(item, names), work, false));
        }
        List<Node> listed = items(section, "templates");
        for (Node item : listed) {
            if (Files.isDirectory(item.path())) {
                deck.contents(item, claimed(item, names), work, true).forEach((name, file) -> {
                    TemplateFile template = new TemplateFile(file, placeholders);
                    if (template.hasPlaceholders()) {
                        deck.templates.put(name, template.parse(variables));
                    } else {
                        deck.files.put(name, file);
                    }
                });
            } else {
                boolean sharesName = listed.stream()
                        .anyMatch(other ->
                                name(other).equalsIgnoreCase(name(item)) && !FilePaths.same(other.path(), item.path()));
                GitLeftovers.refusePointer(item.path());
                deck.addTemplate(item, new TemplateFile(item.path(), placeholders).parse(variables), sharesName, names);
            }
        }
        return deck;
    }

    /** A template stands under its own name, and also where it lies within a copied folder or the study's. */
    private void addTemplate(Node item, TemplateFile template, boolean sharesName, Set<String> names) {
        String fromStudy = FilePaths.relative(item.file().toAbsolutePath().resolveSibling(""), item.path());
        Optional<String> nested = files.entrySet().stream()
                .filter(file -> FilePaths.same(file.getValue(), item.path()))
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

    /** Refuses a copied file with a placeholder. {@code passedOn} says whether the solver gets a value in another way. */
    void requireFilled(List<StudyInput> placeholders, Predicate<String> passedOn) {
        Set<String> filled = filled().keySet();
        files.forEach((path, file) -> {
            if (!filled.contains(path)) {
                new TemplateFile(file, placeholders).requireNone(passedOn);
            }
        });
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

    /** Returns the files of an entry, and notes its folders and its litter. */
    private Map<String, Path> contents(Node item, String name, Path work, boolean amongTemplates) {
        Path source = item.path().toAbsolutePath().normalize();
        if (work.toAbsolutePath().normalize().startsWith(source)) {
            throw item.error("this folder holds the runs themselves; list the files that the solver needs");
        }
        Function<Path, String> inRun = path ->
                Path.of(name).resolve(source.relativize(path)).toString().replace('\\', '/');
        Listing listing = Listing.of(source);
        listing.folders().stream().map(inRun).forEach(folders::add);
        listing.litter().forEach(file -> litter.put(inRun.apply(file), new Litter(file, amongTemplates)));
        Map<String, Path> contents = new TreeMap<>();
        listing.files().forEach(file -> contents.put(inRun.apply(file), file));
        return contents;
    }
}
