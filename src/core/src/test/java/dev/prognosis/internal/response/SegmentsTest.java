package dev.prognosis.internal.response;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Thinning;
import dev.prognosis.internal.math.Vectors;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SegmentsTest {
    private static Segments of(int points) {
        return Segments.of(Support.linear("", "", Vectors.tabulate(points, p -> p)));
    }

    @Test
    void aSmoothCurveIsDrawnAtTheCentres() {
        Segments segments = of(2000);

        assertThat(segments.drawn(Vectors.tabulate(2000, p -> p * p)))
                .containsExactly(Vectors.map(segments.centres(), centre -> centre * centre));
    }

    @Test
    void thinningKeepsEverySpikeAndBothExtremes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int points = random.nextInt(401, 5000);
            double[] values = random.doubles(points).toArray();
            int third = points / 3;
            int peak = random.nextInt(third - 30);
            values[peak] = 30;
            // The trough may share the peak's segment.
            values[peak + random.nextInt(1, 4)] = -20;
            values[third + random.nextInt(third - 30)] = 10;
            values[2 * third + random.nextInt(third)] = -5;
            Segments segments = of(points);

            assertThat(segments.drawn(values)).hasSize(Segments.MOST).contains(30, -20, 10, -5);
            assertThat(Sample.max(segments.highest(values))).isEqualTo(30);
            assertThat(Sample.min(segments.lowest(values))).isEqualTo(-20);
            assertThat(Vectors.pick(values, Thinning.outline(values, p -> p / 20)))
                    .hasSizeLessThanOrEqualTo(points / 10 + 4)
                    .startsWith(values[0])
                    .endsWith(values[points - 1])
                    .containsSubsequence(30, -20, 10, -5);
        }
    }
}
