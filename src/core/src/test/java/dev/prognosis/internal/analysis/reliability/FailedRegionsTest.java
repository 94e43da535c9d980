package dev.prognosis.internal.analysis.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FailedRegionsTest {
    private static final InputSpace SPACE = Studies.space(5, Distributions.normal(0, 1));

    static Stream<Predicate<double[]>> shapes() {
        return Stream.of(
                x -> x[1] < -1.3,
                x -> x[0] + x[2] - x[3] > 2.2,
                x -> Math.abs(x[4] - 0.3) < 0.15,
                x -> Math.abs(x[2]) > 1.6,
                x -> x[1] < -1.5 || x[2] > 1.5);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void theUnfavourableRegionsHoldTheTrueOne(Predicate<double[]> fails) {
        Runs runs = Studies.runs(SPACE, 120, 1);
        double[][] rows = Matrices.transpose(runs.columns());
        List<FailedRegion> regions =
                FailedRegions.of(runs, IntArrays.where(120, i -> fails.test(rows[i])), Settings.DEFAULTS);

        double[][] fresh = Studies.runs(SPACE, 2000, 2).columns();
        double[][] points = Matrices.transpose(fresh);
        double[] least = Vectors.filled(2000, 1);
        for (FailedRegion region : regions) {
            double[] margins = region.margins(fresh, new double[2000], Reading.UNFAVOURABLE);
            Arrays.setAll(least, i -> Math.min(least[i], margins[i]));
        }
        int failing = IntArrays.where(2000, i -> fails.test(points[i])).length;
        assertThat(IntArrays.where(2000, i -> fails.test(points[i]) && least[i] >= 0))
                .hasSizeLessThan(failing / 10);
        assertThat(IntArrays.where(2000, i -> least[i] < 0)).hasSizeBetween(failing, 3 * failing);
    }

    @Test
    void accidentsRarelyMakeARegion() {
        assertThat(IntStream.range(0, 100)
                        .filter(seed -> !FailedRegions.of(
                                        Studies.runs(SPACE, 60, seed),
                                        IntArrays.sorted(
                                                IntArrays.first(Seeds.permutation(60, Seeds.stream(seed, "lost")), 5)),
                                        Settings.DEFAULTS.withSeed(seed))
                                .isEmpty()))
                .hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void threeFailuresAtBothEndsOfAnInputAreNoAccident() {
        Runs runs = Studies.runs(SPACE, 100, 1);
        int[] order = Sample.order(runs.columns()[2]);

        assertThat(FailedRegions.of(
                        runs, IntArrays.sorted(new int[] {order[0], order[98], order[99]}), Settings.DEFAULTS))
                .hasSize(1);
    }
}
