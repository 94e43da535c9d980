package dev.prognosis.internal.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where results came from. It holds no clock time and no absolute path, so the same inputs give the same bytes.
 *
 * @param version that of Prognosis
 * @param project {@code groupId:artifactId} in a Maven project
 * @param commit the git commit that was checked out around the study
 * @param timestamp {@code project.build.outputTimestamp} as an ISO 8601 instant, where it is set
 * @param files the study file, if there is one, and then each table
 * @param deck what made the runs, where {@code run} recorded it
 */
public record Provenance(
        String version,
        @Nullable String project,
        @Nullable String projectVersion,
        @Nullable String commit,
        @Nullable String timestamp,
        List<SourceFile> files,
        @Nullable Deck deck) {

    /** The path is relative to the study's folder and has forward slashes. */
    public record SourceFile(String path, String sha256) {}

    /** The checksums of a deck's files are taken with LF for each CRLF, since Git may change line ends. */
    public record Deck(List<List<String>> commands, List<SourceFile> files) {}
}
