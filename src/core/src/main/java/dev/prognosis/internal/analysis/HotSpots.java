package dev.prognosis.internal.analysis;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Peaks;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;

/** Finds the places of a field that deserve a look: where its values peak, and where their scatter does. */
final class HotSpots {
    /** Each costs the search of a number, and needs a row and a marker that can be told from the others. */
    static final int MOST = 4;

    /** A peak counts where it rises by this share of the map's height above the pass to any higher one. */
    private static final double PROMINENCE = 0.2;

    /** And where it reaches this share of that height. */
    private static final double LEAST_HEIGHT = 0.5;

    /** A map is flat unless its top lies this share of the usual sd above its mean, which is what chance gives some tens of runs. */
    private static final double LEAST_RELIEF = 0.3;

    /** The mean plus so many sd is a value that one run in forty passes. */
    private static final double REACH = 2;

    /** Two peaks are one where the scatter at the first has this share of the second's, and they lie within this share of the part. */
    private static final double ALIKE = 0.8;

    private static final double NEAR = 0.1;

    record Peak(int output, boolean extreme, boolean scatters) {}

    private HotSpots() {}

    /** The extremes are those towards the limits, or else those of the size. */
    static List<Peak> of(Response field, double[] mean, double[] sd) {
        Support support = field.support();
        Domain domain = support.domain().orElseThrow();
        Interval limits = field.limits();
        double[] level = Vectors.tabulate(
                mean.length,
                p -> REACH * sd[p]
                        + (field.limited()
                                ? Math.max(mean[p] - limits.high(), limits.low() - mean[p])
                                : Math.abs(mean[p])));
        double usual = mean(support, sd);
        int[] extremes = peaks(support, level, usual);
        int[] scattering = peaks(support, sd, usual);
        double near = NEAR * Geometry.extent(domain.sites());
        BiPredicate<Integer, Integer> same = (extreme, wide) ->
                sd[extreme] >= ALIKE * sd[wide] && Geometry.distance(domain.site(extreme), domain.site(wide)) <= near;
        List<Peak> found = new ArrayList<>();
        for (int k = 0; k < Math.max(extremes.length, scattering.length); k++) {
            if (k < extremes.length) {
                int extreme = extremes[k];
                found.add(
                        new Peak(extreme, true, Arrays.stream(scattering).anyMatch(wide -> same.test(extreme, wide))));
            }
            int wide = k < scattering.length ? scattering[k] : -1;
            if (wide >= 0 && Arrays.stream(extremes).noneMatch(extreme -> same.test(extreme, wide))) {
                found.add(new Peak(wide, false, true));
            }
        }
        return found.stream().limit(MOST).toList();
    }

    private static int[] peaks(Support support, double[] map, double usualSd) {
        double top = Arrays.stream(map).filter(Double::isFinite).max().orElse(Double.NaN);
        double height = top - mean(support, map);
        if (!(height > LEAST_RELIEF * usualSd)) {
            return new int[0];
        }
        return Arrays.stream(Peaks.of(support.domain().orElseThrow().neighbours(), map, PROMINENCE * height))
                .filter(p -> map[p] >= top - (1 - LEAST_HEIGHT) * height)
                .limit(MOST)
                .toArray();
    }

    private static double mean(Support support, double[] map) {
        return support.mean(Vectors.map(map, value -> Double.isNaN(value) ? 0 : value))
                / support.mean(Vectors.map(map, value -> Double.isNaN(value) ? 0 : 1));
    }
}
