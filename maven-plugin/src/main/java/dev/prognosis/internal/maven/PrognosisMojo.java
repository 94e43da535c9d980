package dev.prognosis.internal.maven;

import dev.prognosis.internal.error.BadInputException;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What every goal shares: skipping, paths with or without a pom, and errors without a stack trace. */
@SuppressWarnings("NullAway.Init")
abstract class PrognosisMojo extends AbstractMojo {

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    MavenSession session;

    /** Skips the goal. */
    @Parameter(property = "prognosis.skip", defaultValue = "false")
    boolean skip;

    /** The goal's work. A {@link BadInputException} fails the build with its message. */
    abstract void run() throws MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as prognosis.skip is set.");
            return;
        }
        try {
            run();
        } catch (BadInputException | CancellationException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (UncheckedIOException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    final boolean hasPom() {
        return project.getFile() != null;
    }

    final Path baseDirectory() {
        return hasPom() ? project.getBasedir().toPath() : Path.of(session.getExecutionRootDirectory());
    }

    final Path resolve(File file) {
        return baseDirectory().resolve(file.toPath());
    }
}
