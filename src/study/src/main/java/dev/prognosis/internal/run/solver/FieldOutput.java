package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.data.Magnitudes;
import dev.prognosis.internal.read.mesh.NoResult;
import dev.prognosis.internal.read.mesh.Quantity;
import dev.prognosis.internal.read.mesh.ResultFiles;
import dev.prognosis.internal.read.mesh.Snapshot;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.yaml.Node;
import java.util.Arrays;

/**
 * Where a run leaves a field.
 *
 * @param file from the run's folder
 */
record FieldOutput(String file, Quantity quantity) {
    static FieldOutput read(StudyField.Source source, Node node) {
        node.allowKeys("file").get("file");
        return new FieldOutput(Output.file(node), source.quantity());
    }

    Snapshot find(Attempt attempt) throws Output.Missing {
        String name = file.replace("${run}", attempt.design().id());
        try {
            Snapshot snapshot =
                    ResultFiles.read(attempt.folder().resolve(name), quantity).snapshot();
            if (Arrays.stream(snapshot.values()).anyMatch(value -> Math.abs(value) > Magnitudes.LARGEST_IN_FIELD)) {
                throw new Output.Missing("a value in " + name + " exceeds 1e30 in size");
            }
            return snapshot;
        } catch (NoResult e) {
            throw new Output.Missing(name + " " + e.getMessage());
        } catch (BadInputException e) {
            throw new Output.Missing(name + ": " + e.problem());
        }
    }
}
