package dev.prognosis.internal.analysis.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.values.Interval;
import org.junit.jupiter.api.Test;

class CorrelationBoundsTest {
    /** The first-order index of x3 is its total one. The inputs beyond the fifth are idle. */
    @Test
    void aBoundLiesBetweenZeroAndTheTrueIndex() {
        InputSpace space = Studies.angles(10);
        for (int seed = 0; seed < 30; seed++) {
            double[][] columns = Studies.runs(space, 300, seed).columns();
            double[] bounds = CorrelationBounds.bounds(space, columns, Studies.values(columns, Studies::coupled), 300);
            assertThat(bounds[2]).isBetween(0.02, Studies.COUPLED_TOTALS.get(2));
            assertThat(bounds).endsWith(0, 0, 0, 0, 0);
        }
    }

    @Test
    void oneExtremeRunProvesNothing() {
        double[][] columns = Studies.runs(Studies.unit(2), 100, 1).columns();
        double[] y = columns[1].clone();
        columns[0][0] = 100;
        y[0] = 100;
        assertThat(CorrelationBounds.bounds(Studies.unit(2), columns, y, 100)[0])
                .isZero();
    }

    @Test
    void aBoundMakesAnIndexDistinctUnlessTheMetamodelContradictsIt() {
        Index vague = new Index(0.2, new Interval(0, 0.6), 0.1, false);
        assertThat(vague.atLeast(0.05)).isEqualTo(new Index(0.2, new Interval(0.05, 0.6), 0.1, true));
        assertThat(vague.atLeast(0.3)).isEqualTo(vague);
        assertThat(vague.atLeast(0)).isEqualTo(vague);
    }
}
