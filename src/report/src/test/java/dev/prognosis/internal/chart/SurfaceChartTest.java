package dev.prognosis.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.chart.Drawing.Area;
import dev.prognosis.internal.values.Plots;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurfaceChartTest {
    @Test
    void noFacetJoinsTwoLevelsOfACategoricalInput() {
        Variable alloy = new Variable("alloy", "", List.of("steel", "brass"), new double[0]);
        double[] ends = {0, 1};
        Plots.Surface steps = new Plots.Surface(0, 1, ends, ends, new double[][] {{10, 10}, {20, 20}});

        Drawing drawing = SurfaceChart.of(steps, List.of(alloy, Variable.named("h", "")), Variable.named("w", ""));

        assertThat(drawing.marks())
                .filteredOn(Area.class::isInstance)
                .map(mark -> ((Area) mark).colour())
                .containsExactlyInAnyOrder(Palette.PANEL, Palette.height(0), Palette.height(1));
    }
}
