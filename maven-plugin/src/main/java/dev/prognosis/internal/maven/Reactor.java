package dev.prognosis.internal.maven;

import dev.prognosis.internal.pipeline.StudySelection;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** The other modules of a build. */
final class Reactor {
    private static final Pattern CONFIGURED = Pattern.compile("<studyDirectory>([^<]+)</studyDirectory>");

    private Reactor() {}

    /** Whether any has a study: in its usual folder, in one like this module's, or in one that its pom names. */
    static boolean hasStudies(MavenSession session, MavenProject project, Path studyFolder) {
        Path likeOurs = project.getBasedir().toPath().relativize(studyFolder);
        // A module may be built alone, and then knows its siblings only through its parents.
        Stream<Path> siblings = Stream.iterate(project, Objects::nonNull, MavenProject::getParent)
                .filter(parent -> parent.getBasedir() != null)
                .flatMap(parent ->
                        parent.getModules().stream().map(parent.getBasedir().toPath()::resolve));
        Stream<Path> usual = Stream.concat(
                        session.getAllProjects().stream()
                                .map(each -> each.getBasedir().toPath()),
                        siblings)
                .flatMap(module -> Stream.of(module.resolve("src/studies"), module.resolve(likeOurs)));
        return Stream.concat(usual, session.getAllProjects().stream().flatMap(Reactor::configured))
                .anyMatch(folder -> !new StudySelection(folder, List.of("**/*"), List.of()).isEmpty());
    }

    private static Stream<Path> configured(MavenProject module) {
        Stream<String> inPlugin = Stream.ofNullable(module.getPlugin("dev.prognosis:prognosis-maven-plugin"))
                .flatMap(plugin -> Stream.concat(
                        Stream.ofNullable(plugin.getConfiguration()),
                        plugin.getExecutions().stream().map(execution -> execution.getConfiguration())))
                .flatMap(configuration ->
                        CONFIGURED.matcher(String.valueOf(configuration)).results())
                .map(match -> match.group(1).strip());
        return Stream.concat(
                        inPlugin, Stream.ofNullable(module.getProperties().getProperty("prognosis.studyDirectory")))
                .map(module.getBasedir().toPath()::resolve);
    }
}
