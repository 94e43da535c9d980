package dev.prognosis.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.chart.Scale.Tick;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScaleTest {
    @Test
    void everyRangeGetsTicksWhoseLabelsStateTheirPosition() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 500; trial++) {
            double size = Math.pow(10, random.nextDouble(-30, 30));
            double start = size * random.nextDouble(-2, 2);
            double span = trial % 10 == 0 ? 0 : size * Math.pow(10, random.nextDouble(-6, 1));
            Scale scale = Scale.of(Variable.named("x", ""), new double[] {start, start + span, Double.NaN});
            for (List<Tick> ticks : List.of(scale.abreast(190), scale.stacked(84))) {
                assertThat(ticks).hasSizeBetween(2, 10);
                for (Tick tick : ticks) {
                    assertThat(Double.parseDouble(tick.label().replace('−', '-')))
                            .isCloseTo(tick.position(), within(1e-6 * (scale.max() - scale.min())));
                    assertThat(scale.share(tick.position())).isBetween(-1e-6, 1 + 1e-6);
                }
            }
        }
    }
}
