package dev.prognosis.internal.read.settings;

import dev.prognosis.internal.read.yaml.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code report} section of a study file.
 *
 * @param title empty for the study's name
 * @param notes paragraphs of plain text
 * @param templates a folder whose files replace the built-in templates of the same name
 * @param font a TrueType font for the characters that the PDF's own font lacks
 */
public record ReportSettings(
        String title,
        @Nullable Logo logo,
        List<String> notes,
        Paper paper,
        @Nullable Path templates,
        @Nullable Path font,
        @Nullable SignOff signOff) {
    public static final ReportSettings DEFAULTS = new ReportSettings("", null, List.of(), Paper.A4, null, null, null);

    /** The size of the PDF's pages. */
    public enum Paper {
        A4,
        LETTER
    }

    public static ReportSettings parse(Node section) {
        section.allowKeys("title", "logo", "notes", "paper", "templates", "font", "signOff");
        return new ReportSettings(
                section.find("title").map(Node::text).orElse(""),
                section.find("logo").map(Logo::read).orElse(null),
                section.find("notes").map(ReportSettings::paragraphs).orElse(List.of()),
                section.find("paper").map(ReportSettings::paper).orElse(Paper.A4),
                section.find("templates").map(ReportSettings::folder).orElse(null),
                section.find("font").map(ReportSettings::trueTypeFile).orElse(null),
                Optional.ofNullable(section.entries().get("signOff"))
                        .map(SignOff::parse)
                        .orElse(null));
    }

    public ReportSettings titled(String other) {
        return new ReportSettings(other, logo, notes, paper, templates, font, signOff);
    }

    /** The files that shape the reports, in a fixed order: where one changes, the reports are stale. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        if (logo != null) {
            files.add(logo.file());
        }
        if (font != null) {
            files.add(font);
        }
        if (templates != null) {
            try (Stream<Path> found = Files.walk(templates)) {
                found.filter(Files::isRegularFile).sorted().forEach(files::add);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return files;
    }

    private static List<String> paragraphs(Node node) {
        return node.texts().stream()
                .flatMap(text -> Stream.of(text.split("\\R\\s*\\R", -1)))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static Paper paper(Node node) {
        return node.choice(List.of("A4", "Letter")).equals("A4") ? Paper.A4 : Paper.LETTER;
    }

    private static Path folder(Node node) {
        if (!Files.isDirectory(node.path())) {
            throw node.error("there is no folder " + node.path() + "; give its path from the study's folder");
        }
        return node.path();
    }

    private static Path trueTypeFile(Node node) {
        if (!Files.isRegularFile(node.path())) {
            throw node.error("there is no file " + node.path() + "; give a .ttf file's path from the study's folder");
        }
        return node.path();
    }
}
