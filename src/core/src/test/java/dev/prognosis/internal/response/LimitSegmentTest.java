package dev.prognosis.internal.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.math.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitSegmentTest {
    private static LimitSegment mask(boolean logAxis, boolean logValue) {
        return LimitSegment.between(List.of(List.of(10.0, 100.0), List.of(1000.0, 0.01)), true, logAxis, logValue)
                .get(0);
    }

    @Test
    void aLimitIsStraightInTheScalesInWhichItIsDrawn() {
        assertThat(mask(true, true).at(100)).isCloseTo(1, within(1e-12));
        assertThat(mask(true, false).at(100)).isCloseTo(50.005, within(1e-12));
        assertThat(mask(false, true).at(505)).isCloseTo(1, within(1e-12));
        assertThat(mask(false, false).at(505)).isCloseTo(50.005, within(1e-12));
    }

    @Test
    void aMarginCoversAsMuchAsTheCurveDoes() {
        assertThat(mask(true, true).margin(new double[] {10, 100}, new double[] {50, 3}, false))
                .isCloseTo(-2, within(1e-12));
        assertThat(mask(true, true).margin(new double[] {1, 5}, new double[] {500, 500}, false))
                .isInfinite();
    }

    @Test
    void aSegmentIsCutBetweenTwoPeaksButNotThroughOneThatMoves() {
        LimitSegment level = new LimitSegment(0, 40, 10, 10, true, false, false);
        double[] axis = Vectors.tabulate(41, p -> p);
        double[][] curves = IntStream.range(0, 8)
                .mapToObj(run -> Vectors.map(
                        axis,
                        t -> (8 + 0.1 * run) * Math.exp(-Math.pow((t - 8 - run) / 3, 2))
                                + (2 + run) * Math.exp(-Math.pow((t - 32) / 3, 2))))
                .toArray(double[][]::new);

        assertThat(LimitParts.of(level, axis, curves, false))
                .hasSize(2)
                .first()
                .satisfies(part -> assertThat(part.to()).isBetween(18.0, 28.0));
    }
}
