package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.ChangeEstimate;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.FieldChange;
import dev.prognosis.internal.format.Packed;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.response.Fields;

/**
 * Says where on the part a field changed.
 *
 * @param centres x, y and z of each compared patch
 */
record FieldChangeDescription(LocalChange change, double[] centres) {
    /** {@code opening} is empty, or sentences with a space after them. */
    FieldChange record(String opening) {
        ChangeEstimate estimate = change.estimate();
        int peak = IntArrays.descending(change.sizes())[0];
        double[] place = Geometry.at(centres, peak);
        String where = "in " + Digits.significant(100 * share(), 2) + "% of the part";
        return new FieldChange(
                true,
                estimate.shift(),
                opening + change.sentence(where, peak, Wording.point(place, Geometry.extent(centres))),
                Vectors.list(place),
                new FieldChange.Patchwork(
                        Packed.exact(centres),
                        Packed.single(Fields.mean(estimate.change())),
                        Packed.single(estimate.sizes()),
                        change.wasConstant() ? null : Packed.single(estimate.localShifts())));
    }

    /** That of the patches with the largest change that hold most of it. */
    private double share() {
        double[] mass = change.mass();
        double left = LocalChange.MOST_OF_IT * Sample.sum(mass);
        double share = 0;
        for (int patch : IntArrays.descending(change.sizes())) {
            if (left > 0) {
                share += change.estimate().support().weights()[patch];
                left -= mass[patch];
            }
        }
        return share;
    }
}
