package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.yaml.Node;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a study's baseline is: in a file, or among the artifacts of an earlier release. */
public sealed interface BaselineSource {
    String ENDING = ".baseline.json";

    /** Finds the results of a study in a release. Only Maven has one that does. */
    interface Resolver {
        Path resolve(Release release, String study);
    }

    record InFile(Path file) implements BaselineSource {}

    record Release(String groupId, String artifactId, String version) implements BaselineSource {
        public String coordinates() {
            return groupId + ":" + artifactId + ":" + version;
        }
    }

    /** Reads {@code groupId:artifactId:version}, or else a path. */
    static BaselineSource parse(String text, Supplier<Path> path) {
        Matcher parts = Pattern.compile("([\\w.-]{2,}):([\\w.-]+):([\\w.+-]+)").matcher(text.strip());
        return parts.matches() ? new Release(parts.group(1), parts.group(2), parts.group(3)) : new InFile(path.get());
    }

    /** What the study's {@code baseline} key says, if it has one. */
    static Optional<BaselineSource> declared(Study study) {
        if (study.baseline().isEmpty()) {
            return Optional.empty();
        }
        Node node = study.baseline().get();
        return Optional.of(parse(node.text(), node::path));
    }

    /** The file beside a study that is its baseline, if it exists and no other is named. */
    static Path usualFile(Study study) {
        return study.file().resolveSibling(Studies.stem(study.file()) + ENDING);
    }
}
