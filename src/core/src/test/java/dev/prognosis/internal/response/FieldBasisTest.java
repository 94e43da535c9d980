package dev.prognosis.internal.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Mesh;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The coordinates of a field lose nothing, and its gaps are filled from the other runs. */
class FieldBasisTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final Domain domain =
            new Domain(Mesh.cloud(random.doubles(3 * 200).map(x -> x * x * x).toArray(), new int[0]), false);

    @Test
    void coordinatesKeepEveryWeightedProductAndLeadBackToTheNodes() {
        double[][] rows =
                Fields.split(random.doubles(12 * 200).map(x -> 293 + 1e-6 * x).toArray(), 200);
        rows[5] = rows[2].clone();
        rows[7] = new double[0];
        Response field = Response.ofField("y", "", domain, rows);

        Response reduced = FieldBasis.reduce(field);

        assertThat(reduced.support().size()).isEqualTo(11);
        assertThat(reduced.values()[5]).isEqualTo(reduced.values()[2]);
        assertThat(reduced.failed(7)).isTrue();
        for (int run = 0; run < 7; run++) {
            assertThat(reduced.numbers()[run]).isCloseTo(field.numbers()[run], within(1e-11));
            assertThat(reduced.support().squaredDistance(reduced.values()[run], reduced.values()[11])
                            / field.support().squaredDistance(rows[run], rows[11]))
                    .isCloseTo(1, within(1e-5));
            assertThat(reduced.support().basis().orElseThrow().lift(reduced.values()[run]))
                    .containsExactly(rows[run], within(1e-10));
        }
    }

    @Test
    void aGapIsFilledWithWhatRunsOfTheSameModesHaveThere() {
        double[][] modes = Fields.split(random.doubles(3 * 200).toArray(), 200);
        double[][] whole = Matrices.product(Fields.split(random.doubles(30 * 3).toArray(), 3), modes);
        double[][] rows = Matrices.map(whole, value -> value);
        IntStream.range(0, 8).forEach(run -> Arrays.fill(rows[run], 0, 5 + run, Double.NaN));

        Response field = Response.ofField("y", "", domain, rows);

        assertThat(Fields.joined(field.values())).containsExactly(Fields.joined(whole), within(0.02));
        assertThat(field.gaps().in(1)).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(field.support().weights()[0] / field.support().weights()[100])
                .isCloseTo(22.0 / 30 * domain.sizes()[0] / domain.sizes()[100], within(1e-12));
    }
}
