package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A quantity of a design along which failed runs may gather, with an sd of about 1.
 *
 * @param inputs those that it reads
 * @param centre of an input, the value at which it is 0; of a band, its middle; of a level, the level
 * @param scale what it is multiplied by
 */
public record Covariate(
        Kind kind, int[] inputs, double centre, double scale, boolean discrete, Function<double[][], double[]> source) {
    public enum Kind {
        /** The prediction of a response, rising towards a limit. */
        LIMIT,
        INPUT,
        /** Whether a categorical input has one level. */
        LEVEL,
        /** How near an input is to one value. */
        BAND,
        /** How far an input lies out at either of its ends, as a normal score. */
        ENDS
    }

    static Covariate towardsLimit(Surrogate surrogate, double scale) {
        return new Covariate(Kind.LIMIT, surrogate.inputs(), 0, scale, false, surrogate::predict);
    }

    /** Each numeric input rising, falling and towards both ends, and each level. */
    static List<Covariate> of(InputSpace space) {
        List<Covariate> all = new ArrayList<>();
        for (int j = 0; j < space.size(); j++) {
            int input = j;
            Input declared = space.inputs().get(j);
            Distribution marginal = declared.distribution();
            for (int level = 0; level < declared.levels().size(); level++) {
                all.add(new Covariate(Kind.LEVEL, new int[] {j}, level, 1, true, columns -> columns[input]));
            }
            for (double sign : declared.categorical() || marginal.sd() == 0 ? new double[0] : new double[] {1, -1}) {
                all.add(new Covariate(
                        Kind.INPUT,
                        new int[] {j},
                        marginal.mean(),
                        sign / marginal.sd(),
                        marginal.atoms().length > 0,
                        columns -> columns[input]));
            }
            if (marginal.atoms().length == 0) {
                all.add(new Covariate(
                        Kind.ENDS,
                        new int[] {j},
                        0,
                        1,
                        false,
                        columns -> Vectors.map(columns[input], x -> Math.abs(marginal.normalScore(x)))));
            }
        }
        return all;
    }

    /** Of an input, the nearness to the middle of these values of it. */
    Covariate band(double[] values) {
        double[] sorted = Sample.sorted(values);
        // Between the quartiles, which stray failures elsewhere hardly move.
        double middle = (Sample.quantileOfSorted(sorted, 0.25) + Sample.quantileOfSorted(sorted, 0.75)) / 2;
        return new Covariate(Kind.BAND, inputs, middle, Math.abs(scale), discrete, source);
    }

    double[] values(double[][] columns) {
        return Vectors.map(source.apply(columns), x -> switch (kind) {
            case LIMIT, INPUT, ENDS -> scale * (x - centre);
            case LEVEL -> x == centre ? 1 : 0;
            case BAND -> -scale * Math.abs(x - centre);
        });
    }
}
