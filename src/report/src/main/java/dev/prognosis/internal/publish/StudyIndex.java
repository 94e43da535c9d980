package dev.prognosis.internal.publish;

import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.pipeline.OutputFolder;
import dev.prognosis.internal.report.Reports;
import dev.prognosis.internal.report.StudyLink;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that holds one folder of results for each study of a project, and the page that lists them. */
public record StudyIndex(Path root, String title) {
    /** Marks the index page as ours, since the folder may be one that the user chose. */
    private static final String MARK = ".index";

    /** Removes the results of studies that no longer exist, and the index page, which is about to be stale. */
    public void tidy() {
        for (Path folder : folders()) {
            OutputFolder results = new OutputFolder(folder);
            if (results.orphaned()) {
                results.abandon();
            }
        }
        if (Files.exists(root.resolve(MARK))) {
            AtomicFiles.delete(root.resolve(OutputFolder.HTML));
            AtomicFiles.delete(root.resolve(MARK));
        }
    }

    /** Writes the index page where several studies have reports. */
    public Optional<Path> index() {
        List<Path> folders = reported();
        if (folders.size() < 2) {
            return Optional.empty();
        }
        AtomicFiles.write(root.resolve(MARK), "");
        AtomicFiles.write(root.resolve(OutputFolder.HTML), page(folders));
        return Optional.of(root.resolve(OutputFolder.HTML));
    }

    /** Copies every study's files into a site, below an index page. */
    public void copyTo(Path site) {
        List<Path> folders = reported();
        for (Path folder : folders) {
            for (String name : new OutputFolder(folder).published()) {
                AtomicFiles.write(
                        site.resolve(String.valueOf(folder.getFileName())).resolve(name),
                        AtomicFiles.read(folder.resolve(name)));
            }
        }
        AtomicFiles.write(site.resolve(OutputFolder.HTML), page(folders));
    }

    private byte[] page(List<Path> folders) {
        return Reports.index(
                title,
                folders.stream()
                        .map(folder -> new StudyLink(
                                String.valueOf(folder.getFileName()),
                                StoredFiles.readResults(folder.resolve(StoredFiles.RESULTS))))
                        .toList());
    }

    private List<Path> reported() {
        return folders().stream()
                .filter(folder -> new OutputFolder(folder).hasReports())
                .toList();
    }

    private List<Path> folders() {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(root)) {
            return children.filter(Files::isDirectory)
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot list " + root + ": " + e.getMessage(), e);
        }
    }
}
