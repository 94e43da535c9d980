package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.judge.baseline.BaselineSource;
import dev.prognosis.internal.math.Progress;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a front end asks of the pipeline. All but the source and the folder is optional. */
public final class Job {
    final Path source;
    final Path folder;
    List<String> responses = List.of();
    List<String> ignored = List.of();
    int threads = Runtime.getRuntime().availableProcessors();
    Progress progress = Progress.NONE;
    Build build = new Build(null, null, null);

    @Nullable
    Double minCop;

    @Nullable
    BaselineSource baseline;

    BaselineSource.@Nullable Resolver resolver;

    @Nullable
    Renderer renderer;

    /** The Maven project around a study, as {@link Provenance} records it. */
    public record Build(
            @Nullable String project,
            @Nullable String version,
            @Nullable String timestamp) {}

    /** {@code source} is a study file or a bare table, and {@code folder} gets the results. */
    public Job(Path source, Path folder) {
        this.source = source;
        this.folder = folder;
    }

    public Path source() {
        return source;
    }

    public Path folder() {
        return folder;
    }

    /** The responses of a bare table, and the columns that are no inputs. */
    public Job columns(List<String> responseNames, List<String> ignoredNames) {
        responses = List.copyOf(responseNames);
        ignored = List.copyOf(ignoredNames);
        return this;
    }

    public Job threads(@Nullable Integer count) {
        if (count != null && count < 1) {
            throw new BadInputException("the number of threads is " + count + "; give 1 or more");
        }
        threads = count == null ? threads : count;
        return this;
    }

    public Job progress(Progress listener) {
        progress = listener;
        return this;
    }

    public Job build(Build around) {
        build = around;
        return this;
    }

    /** A gate on every response, beside the study's own. */
    public Job minCop(@Nullable Double least) {
        minCop = least;
        return this;
    }

    /** A baseline in place of the study's own. */
    public Job baseline(@Nullable BaselineSource other) {
        baseline = other;
        return this;
    }

    public Job resolver(BaselineSource.Resolver releases) {
        resolver = releases;
        return this;
    }

    /** Without a renderer there are no reports, and no work is done for their plots. */
    public Job renderer(Renderer reports) {
        renderer = reports;
        return this;
    }
}
