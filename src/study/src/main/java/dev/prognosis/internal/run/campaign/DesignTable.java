package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.data.Points;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.run.solver.DesignPoint;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The runs of a study's design as CSV, for those who start their solver themselves. */
public record DesignTable(String csv, int runs, List<Path> sources, List<String> warnings) {
    /** Without a table to extend, the runs that {@code run} would sample. */
    public static DesignTable of(Path file, @Nullable Path extended) {
        Study study = StudyReader.read(file);
        if (extended != null) {
            return extending(study, extended);
        }
        return of(
                study,
                new RunPlans(study)
                        .runs().stream()
                                .filter(run -> run.placement().inSample())
                                .map(RunPlan.Entry::design)
                                .toList(),
                List.of(),
                List.of(),
                List.of());
    }

    /** Writes the design, though never over the study or its results, and returns a sentence that says so. */
    public String writeTo(Path file) {
        AtomicFiles.writeApartFrom(sources, file, csv);
        return "Wrote " + Wording.count(runs, "run") + " to " + file;
    }

    /** The runs of a table that meet the constraints, and as many more as the study's size asks for. */
    private static DesignTable extending(Study study, Path table) {

        InputSpace space = Spaces.declared(study);
        Points points = Points.read(table, study);
        List<double[]> old = DesignDrawing.rows(points.columns());
        List<DesignPoint> designs = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        for (int k = 0; k < old.size(); k++) {
            String id = points.ids().isEmpty()
                    ? String.valueOf(k + 1)
                    : points.ids().get(k);
            if (space.admitsPoint(old.get(k))) {
                designs.add(new DesignPoint(id, old.get(k)));
            } else {
                broken.add(id);
            }
        }
        List<double[]> sample = designs.stream().map(DesignPoint::values).toList();
        long id = Math.max(old.size(), ExistingRuns.lastId(points.ids()));
        Optional<SampleChange> change =
                sample.isEmpty() || DesignDrawing.sampling(study).method().scheme() == Scheme.DETERMINISTIC
                        ? Optional.empty()
                        : SampleChange.of(study, Optional.empty(), sample, false, true, id);
        List<double[]> added = change.map(SampleChange::fresh).orElseGet(() -> DesignDrawing.beyond(sample, study, 0));
        if (added.isEmpty() && change.isEmpty()) {
            throw new BadInputException(
                    study.file(),
                    table + " has " + Wording.count(designs.size(), "run")
                            + " already; raise `size` under `sampling` to the total that you want");
        }
        for (double[] row : added) {
            designs.add(new DesignPoint(String.valueOf(++id), row));
        }
        List<String> warnings = new ArrayList<>(points.warnings());
        if (!broken.isEmpty()) {
            warnings.add("Left out for breaking a constraint: " + Wording.count(broken.size(), "run") + " ("
                    + Wording.listed(broken) + ").");
        }
        change.ifPresent(found -> warnings.add("The runs of " + table.getFileName()
                + " are no sample of the study's distributions. The new sample takes " + found.reused().length
                + " of them, and the other " + (sample.size() - found.reused().length)
                + " only help the metamodels. Keep the column `placement` with the results."));
        List<Placement> placements = change.map(found -> IntStream.range(0, designs.size())
                        .mapToObj(k -> k < sample.size() ? found.placement(k) : Placement.SAMPLED)
                        .toList())
                .orElse(List.of());
        return of(study, designs, placements, List.of(table), warnings);
    }

    /** {@code placements} is empty where all runs are sampled. */
    private static DesignTable of(
            Study study,
            List<DesignPoint> designs,
            List<Placement> placements,
            List<Path> read,
            List<String> warnings) {
        List<Object> header = RunsFile.header(study);
        header.addAll(placements.isEmpty() ? List.of() : List.of(Placement.COLUMN));
        CsvWriter table = new CsvWriter().row(header);
        for (int k = 0; k < designs.size(); k++) {
            List<Object> row =
                    RunsFile.cells(study, designs.get(k).id(), designs.get(k).values());
            row.addAll(
                    placements.isEmpty() ? List.of() : List.of(placements.get(k).word()));
            table.row(row);
        }
        Stream<Path> tables = study.runs().files().stream().flatMap(pattern -> pattern.single().stream());
        return new DesignTable(
                table.text(),
                designs.size(),
                Stream.of(study.sources().stream(), tables, read.stream())
                        .flatMap(paths -> paths)
                        .toList(),
                warnings);
    }
}
