package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.FailedRunPolicy;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the runs without a result mean for some limits. All are given by their positions, in rising order.
 *
 * @param failed all of them
 * @param violating those that count as violations
 * @param undecided those that count in the unfavourable bound alone, as they are no mere accidents
 * @param regions where the violating and the undecided ones gather
 * @param ignored where runs gather that the study declares unrelated to the design
 */
public record LostRuns(
        int[] failed, int[] violating, int[] undecided, List<FailedRegion> regions, List<FailedRegion> ignored) {
    /** Where more of the sample than this fails, a pattern that the tests miss could hide most of a probability. */
    private static final double MOST_ACCIDENTS = 0.2;

    static LostRuns of(Runs runs, Response response, List<Covariate> limits, Settings settings) {
        int[] failed = IntArrays.where(runs.count(), response::failed);
        int[] violating = settings.failedRuns() == FailedRunPolicy.VIOLATE
                ? failed
                : response.curve().crossed();
        int[] open = without(failed, violating);
        int[] all = IntArrays.upTo(runs.count());
        List<FailedRegion> regions = new ArrayList<>();
        FailedRegions.of(runs, without(all, open), violating, limits, settings)
                .forEach(region -> regions.add(region.violating()));
        List<FailedRegion> found = FailedRegions.of(runs, without(all, violating), open, limits, settings);
        if (settings.failedRuns() == FailedRunPolicy.IGNORE) {
            return new LostRuns(failed, violating, new int[0], regions, found);
        }
        regions.addAll(found);
        int[] gathered = failures(found);
        int[] stray = Arrays.stream(without(open, gathered))
                .filter(run -> !runs.added()[run])
                .toArray();
        // Once ordinary designs are known to fail, further failures among them may have a cause that is too rare to
        // show.
        boolean suspect = Arrays.stream(gathered).anyMatch(run -> !runs.added()[run])
                || stray.length > MOST_ACCIDENTS * runs.sampled().length;
        return new LostRuns(failed, violating, suspect ? union(gathered, stray) : gathered, regions, List.of());
    }

    LostRuns and(LostRuns other) {
        int[] both = union(violating, other.violating);
        return new LostRuns(
                union(failed, other.failed),
                both,
                without(union(undecided, other.undecided), both),
                Stream.concat(regions.stream(), other.regions.stream()).toList(),
                Stream.concat(ignored.stream(), other.ignored.stream()).toList());
    }

    /** The regions, whether they count or not. */
    public List<FailedRegion> found() {
        return Stream.concat(regions.stream(), ignored.stream()).toList();
    }

    /** Those of some failed runs that lie in no region. */
    int[] stray(int[] some) {
        return without(some, failures(found()));
    }

    private static int[] failures(List<FailedRegion> regions) {
        return regions.stream().map(FailedRegion::failures).reduce(new int[0], LostRuns::union);
    }

    static int[] union(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second))
                .distinct()
                .sorted()
                .toArray();
    }

    /** {@code removed} rises. */
    static int[] without(int[] runs, int[] removed) {
        return Arrays.stream(runs)
                .filter(run -> Arrays.binarySearch(removed, run) < 0)
                .toArray();
    }
}
