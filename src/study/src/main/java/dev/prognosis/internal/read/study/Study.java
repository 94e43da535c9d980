package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.values.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a study file says, or what a bare table implies.
 *
 * @param file the study file, or the bare table
 * @param inputs those that vary; empty where every other column of the table is an input
 * @param responses empty in a study that is only sampled
 * @param sources the study file and the files of settings that it names; empty for a bare table
 */
public record Study(
        Path file,
        String name,
        Settings settings,
        List<StudyInput> inputs,
        List<StudyConstant> constants,
        List<Correlation> correlations,
        List<StudyConstraint> constraints,
        DesignIntent intent,
        List<StudyResponse> responses,
        List<StudyCurve> curves,
        Optional<Sampling> sampling,
        RunTables runs,
        List<Path> sources,
        Optional<Node> solver,
        Optional<Node> gates,
        Optional<Node> baseline,
        Optional<Node> report) {
    /** Whether there is a table only, and no study file. */
    public boolean bare() {
        return sources.isEmpty();
    }

    /** The responses that are columns of the table. */
    public List<StudyResponse> tabled() {
        return responses.stream()
                .filter(response -> response.derived().isEmpty())
                .toList();
    }

    public Study withSettings(Settings other) {
        return new Study(
                file,
                name,
                other,
                inputs,
                constants,
                correlations,
                constraints,
                intent,
                responses,
                curves,
                sampling,
                runs,
                sources,
                solver,
                gates,
                baseline,
                report);
    }

    /** The study of other tables, of which it excludes no run. */
    public Study withTables(List<FilePattern> files) {
        RunTables other = new RunTables(
                files,
                runs.responseFiles(),
                runs.options(),
                runs.id(),
                runs.status(),
                runs.succeeded(),
                runs.failed(),
                runs.groupBy(),
                runs.ignored(),
                Map.of());
        return new Study(
                file,
                name,
                settings,
                inputs,
                constants,
                correlations,
                constraints,
                intent,
                responses,
                curves,
                sampling,
                other,
                sources,
                solver,
                gates,
                baseline,
                report);
    }
}
