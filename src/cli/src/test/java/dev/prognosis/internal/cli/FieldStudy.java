package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Mesh;
import dev.prognosis.internal.read.mesh.NoResult;
import dev.prognosis.internal.read.mesh.Quantity;
import dev.prognosis.internal.read.mesh.ResultFiles;
import dev.prognosis.internal.read.mesh.Snapshot;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A study of a field {@code y} on the unit square, whose inputs {@code a}, {@code b} and {@code c} are uniform from 0 to 1. */
final class FieldStudy {
    /** From the inputs and a place; NaN for no value. */
    interface Solver {
        double at(double[] inputs, double[] place);
    }

    /** At x, a causes (1 - x)² / 12 of the variance and b causes x² / 12. */
    static double ramps(double[] inputs, double[] at) {
        return 10 + inputs[0] * (1 - at[0]) + inputs[1] * at[0];
    }

    final Path folder;
    Solver solver = FieldStudy::ramps;
    IntFunction<Mesh> meshes = run -> MeshFiles.square(10, 1);
    boolean onCells;
    double[][] design = design(1, 30);

    /** Further keys of the field, each after a comma, and further lines of the study. */
    String field = "";

    String keys = "";

    FieldStudy(Path folder) {
        this.folder = folder;
    }

    static double[][] design(long seed, int runs) {
        return Fields.split(new SplittableRandom(seed).doubles(3L * runs).toArray(), 3);
    }

    Path out() {
        return folder.resolve("out");
    }

    Path file(int run) {
        return folder.resolve("y/" + run + ".vtk");
    }

    FieldStudy write() {
        CsvWriter table = new CsvWriter().row(List.of("run", "a", "b", "c"));
        for (int run = 0; run < design.length; run++) {
            double[] inputs = design[run];
            table.row(List.of(run, inputs[0], inputs[1], inputs[2]));
            Domain domain = new Domain(meshes.apply(run), onCells);
            MeshFiles.write(
                    file(run),
                    domain.mesh(),
                    onCells,
                    Vectors.tabulate(domain.size(), p -> solver.at(inputs, domain.site(p))));
        }
        AtomicFiles.write(folder.resolve("runs.csv"), table.text());
        return this;
    }

    Call call(String verb, String... options) {
        AtomicFiles.write(folder.resolve("study.yaml"), """
                effort: quick
                runs: runs.csv
                inputs:
                  a: {distribution: uniform, min: 0, max: 1}
                  b: {distribution: uniform, min: 0, max: 1}
                  c: {distribution: uniform, min: 0, max: 1}
                fields:
                  y: {from: 'y/${run}.vtk', unit: K%s}
                """.formatted(field) + keys);
        return Call.of(Stream.concat(Stream.of(verb, folder.resolve("study.yaml"), "--out", out()), Stream.of(options))
                .toArray());
    }

    Results results(String verb) {
        Call call = call(verb, "--no-report");
        assertThat(call.status()).as(call.err()).isLessThan(2);
        return StoredFiles.readResults(out().resolve(StoredFiles.RESULTS));
    }

    Results analyze() {
        return write().results("analyze");
    }

    /** A map from the VTU file. */
    Snapshot map(String title) {
        try {
            return ResultFiles.read(out().resolve("fields/y.vtu"), Quantity.of(title, ""))
                    .snapshot();
        } catch (NoResult e) {
            throw new AssertionError(e);
        }
    }

    void assertMap(String title, ToDoubleFunction<double[]> exact, double tolerance) {
        Snapshot map = map(title);
        Domain domain = new Domain(map.mesh(), map.onCells());
        for (int p = 0; p < domain.size(); p++) {
            assertThat(map.values()[p])
                    .as("%s at %s", title, Arrays.toString(domain.site(p)))
                    .isCloseTo(exact.applyAsDouble(domain.site(p)), within(tolerance));
        }
    }

    /** The printed field at one point. */
    String[] predict(double... inputs) {
        AtomicFiles.write(
                folder.resolve("points.csv"),
                new CsvWriter()
                        .row(List.of("a", "b", "c"))
                        .row(Vectors.list(inputs))
                        .text());
        return Call.succeeding("predict", out().resolve("model.json"), folder.resolve("points.csv"), "--field", "y")
                .out()
                .lines()
                .toList()
                .get(1)
                .split(",", -1);
    }
}
