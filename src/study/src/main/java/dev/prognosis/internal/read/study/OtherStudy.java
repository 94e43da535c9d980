package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.yaml.Node;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The validation runs or one set of cheaper runs, as a study of its own with the same inputs and responses.
 *
 * @param place where the study file names them
 * @param study has a solver only where {@code run} solves these runs
 * @param filed those of its curves and fields that have files
 * @param cost of a cheaper run, where an accurate one costs 1
 */
public record OtherStudy(
        String name, boolean validates, Node place, Study study, Set<String> filed, OptionalDouble cost) {
    /** Such as "the validation runs". */
    public String label() {
        return validates ? "the validation runs" : "the runs of " + Wording.quoted(name);
    }
}
