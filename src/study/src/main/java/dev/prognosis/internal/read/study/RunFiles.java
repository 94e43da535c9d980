package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.yaml.Node;
import java.nio.file.Path;

/** The files of a curve or a field that has one for each run. */
public final class RunFiles {
    private RunFiles() {}

    /** Whether a run's id can stand in a file's name without leading to another folder. */
    public static boolean fits(String id) {
        return id.matches("[^/\\\\:*?\"<>|\\p{Cc}]+") && !id.equals("..");
    }

    public static Path of(Study study, Node pattern, String id) {
        return study.file()
                .resolveSibling(pattern.text().strip().replace('\\', '/').replace(StudyCurve.RUN, id));
    }
}
