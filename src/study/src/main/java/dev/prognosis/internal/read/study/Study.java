package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.values.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a study file says, or what a bare table implies.
 *
 * @param file the study file, or the bare table
 * @param inputs those that vary; empty where every other column of the table is an input
 * @param responses empty in a study that is only sampled
 * @param fields each field, followed by its regions
 * @param others the validation runs and the cheaper ones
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
        List<StudyField> fields,
        Optional<Sampling> sampling,
        RunTables runs,
        List<OtherStudy> others,
        List<MeasurementSet> measurements,
        List<Path> sources,
        Optional<Node> solver,
        Optional<Node> gates,
        Optional<Node> baseline,
        Optional<Node> report) {
    /** Whether there is a table only, and no study file. */
    public boolean bare() {
        return sources.isEmpty();
    }

    /** Whether {@code run} has anything to solve. */
    public boolean solves() {
        return solver.isPresent()
                || others.stream().anyMatch(other -> other.study().solves());
    }

    /** Whether it has a response of any kind. */
    public boolean hasResponses() {
        return !(responses.isEmpty() && curves.isEmpty() && fields.isEmpty());
    }

    /** Whether {@code run} reads a curve or a field from the solver's files. */
    public boolean collects(String name) {
        return solver.flatMap(section -> section.find("outputs"))
                .flatMap(outputs -> outputs.find(name))
                .isPresent();
    }

    public List<StudyField.Source> fieldSources() {
        return fields.stream().map(StudyField::source).distinct().toList();
    }

    /** The responses that are taken from a field or its regions. */
    public List<StudyResponse> numbersOf(StudyField.Source source) {
        return responses.stream()
                .filter(response -> response.ofField()
                        .filter(number -> number.field().source().equals(source))
                        .isPresent())
                .toList();
    }

    /** A field and its regions. */
    public List<StudyField> fieldsOf(StudyField.Source source) {
        return fields.stream().filter(field -> field.source().equals(source)).toList();
    }

    /** The responses that are columns of the table. */
    public List<StudyResponse> tabled() {
        return responses.stream()
                .filter(response ->
                        response.derived().isEmpty() && response.ofField().isEmpty())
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
                fields,
                sampling,
                runs,
                others,
                measurements,
                sources,
                solver,
                gates,
                baseline,
                report);
    }

    /** The study of other tables, of which it excludes no run. */
    public Study withTables(List<FilePattern> files) {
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
                fields,
                sampling,
                runs.withFiles(files),
                others,
                measurements,
                sources,
                solver,
                gates,
                baseline,
                report);
    }

    /** The study as far as another table has its columns. {@code whole} keeps the constants and what ties the inputs. */
    public Study restricted(
            List<StudyInput> someInputs,
            List<StudyResponse> someResponses,
            List<StudyCurve> someCurves,
            List<StudyField> someFields,
            RunTables tables,
            boolean whole) {
        return new Study(
                file,
                name,
                settings,
                someInputs,
                whole ? constants : List.of(),
                List.of(),
                whole ? constraints : List.of(),
                DesignIntent.NONE,
                someResponses,
                someCurves,
                someFields,
                sampling,
                tables,
                List.of(),
                List.of(),
                sources,
                solver,
                gates,
                baseline,
                report);
    }

    /** Where the solver's runs are kept. */
    public Path workFolder() {
        return workFolder(file, solver);
    }

    static Path workFolder(Path file, Optional<Node> solver) {
        return solver.flatMap(node -> node.find("folder"))
                .map(Node::path)
                .orElse(file.resolveSibling(Studies.stem(file) + ".runs"));
    }
}
