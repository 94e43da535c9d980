package dev.prognosis.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ContoursTest {
    @Test
    void theRegionOfAPlaneIsExactlyWhereItIsHighEnough() {
        double[] grid = {0, 1, 2, 3, 4};
        double[][] plane = Arrays.stream(grid)
                .mapToObj(x -> Arrays.stream(grid).map(y -> x + 2 * y).toArray())
                .toArray(double[][]::new);
        Path2D region = Contours.above(grid, grid, plane, 5.3);
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 1000; trial++) {
            double x = random.nextDouble(4);
            double y = random.nextDouble(4);
            assertThat(region.contains(x, y)).isEqualTo(x + 2 * y >= 5.3);
        }
    }
}
