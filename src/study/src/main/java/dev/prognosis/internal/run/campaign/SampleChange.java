package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.format.SampleRecord;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.doe.DesignMethod;
import dev.prognosis.internal.inputs.doe.Designs;
import dev.prognosis.internal.inputs.doe.Resampling;
import dev.prognosis.internal.inputs.sampling.EstimatedSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.study.Sampling;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What becomes of a sample when its study's distributions have changed.
 *
 * @param reused in rising order, the positions of the runs that are part of the new sample
 * @param fresh the designs that it lacks
 * @param credit how many of the other runs count towards the study's {@code size}
 */
record SampleChange(int[] reused, List<double[]> fresh, int credit) {
    /**
     * Empty where the runs are a sample of the study as it is. With {@code thin}, they are no such sample if they are too many.
     *
     * @param trains whether runs outside the sample are of use, and so may count towards its size
     * @param lastId tells this change from earlier ones, whose random numbers it must not repeat
     */
    static Optional<SampleChange> of(
            Study study,
            Optional<SampleRecord> record,
            List<double[]> sample,
            boolean thin,
            boolean trains,
            long lastId) {
        InputSpace now = Spaces.declared(study);
        double[][] columns = Matrices.columns(sample);
        Sampling sampling = DesignDrawing.sampling(study);
        boolean drawn = sampling.method().scheme() != Scheme.DETERMINISTIC;
        Optional<InputSpace> before = record.isPresent()
                ? SampleRecords.space(record.get(), now, sample.get(0))
                : EstimatedSpace.of(now, columns);
        int earlierCredit = record.map(SampleRecord::credited).orElse(0);
        int size = sampling.size().orElse(0);
        if (before.filter(space -> Resampling.changed(space, now).length == 0).isPresent()
                && !(thin && (!drawn || sample.size() > needed(size, earlierCredit)))) {
            return Optional.empty();
        }
        int credit = drawn && trains
                ? earlierCredit
                        + before.map(space -> credit(space, now, sample)).orElse(0)
                : 0;
        DesignMethod method = DesignMethod.valueOf(sampling.method().name());
        long seed = Seeds.derive(study.settings().seed(), "changed study", lastId);
        Resampling found = DesignDrawing.checked(
                study,
                () -> before.isPresent() || !drawn
                        ? Resampling.of(method, before.orElse(now), columns, now, needed(size, credit), seed)
                        : new Resampling(new int[0], Designs.create(method, now, needed(size, credit), seed)));
        return Optional.of(new SampleChange(
                found.reused(), DesignDrawing.solvable(study, DesignDrawing.rows(found.fresh()), lastId), credit));
    }

    /** Runs at the one value of an added input are no sample of it, but tell a metamodel as much of the other inputs as new runs would. */
    private static int credit(InputSpace before, InputSpace now, List<double[]> sample) {
        boolean added = IntStream.range(0, now.size())
                .anyMatch(j -> before.inputs().get(j).distribution().atoms().length == 1
                        && now.inputs().get(j).distribution().atoms().length == 0);
        return added
                ? (int) sample.stream()
                        .filter(run -> now.reaches(run, Settings.LEAST_PROBABILITY))
                        .count()
                : 0;
    }

    /** The size of the sample itself. The statistics and the CoP rest on it alone, so it is at least half of the study's. */
    static int needed(int size, int credit) {
        return Math.max(size - credit, Math.max((size + 1) / 2, Math.min(size, Blocks.LEAST)));
    }

    Placement placement(int run) {
        return Arrays.binarySearch(reused, run) >= 0 ? Placement.REUSED : Placement.KEPT;
    }
}
