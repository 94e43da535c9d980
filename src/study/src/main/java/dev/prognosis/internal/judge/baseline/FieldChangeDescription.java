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
import java.util.Arrays;

/** Says where on the part a field changed. */
record FieldChangeDescription(LocalChange change, ComparedPatches patches) {
    /** {@code opening} is empty, or sentences with a space after them. */
    FieldChange record(String opening) {
        ChangeEstimate estimate = change.estimate();
        double[] places = patches.places();
        double[] mean = Fields.mean(estimate.change());
        int peak = IntArrays.descending(change.sizes())[0];
        double[] place = Geometry.at(places, peak);
        String where = "in " + Digits.significant(100 * share(), 2) + "% of the part";
        return new FieldChange(
                true,
                estimate.shift(),
                opening + change.sentence(where, peak, Wording.point(place, Geometry.extent(places))),
                Vectors.list(place),
                new FieldChange.Patchwork(
                        patches.level(),
                        Packed.exact(places),
                        // Where the size is within the error of interpolation, so is the mean.
                        packed(Vectors.tabulate(
                                mean.length,
                                p -> patches.resolution()[p] > 0 && estimate.sizes()[p] == 0 ? 0 : mean[p])),
                        packed(estimate.sizes()),
                        change.wasConstant() ? null : packed(estimate.localShifts())));
    }

    private byte[] packed(double[] figures) {
        double[] shown = figures.clone();
        Arrays.stream(patches.skipped()).forEach(patch -> shown[patch] = Double.NaN);
        return Packed.single(shown);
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
