package dev.prognosis.internal.surrogate;

import java.util.function.Function;

/**
 * A fitted metamodel of any response. Points come as one array for each input of the study, of which it reads only its
 * own. Values come in one array, point after point, each point with all its outputs.
 */
public interface Surrogate {
    /** The mean. */
    double[] predict(double[][] columns);

    /**
     * As {@link #predict} but for rounding, for as many points as the base has. It may be quicker where they differ from those
     * in few inputs.
     */
    default Function<double[][], double[]> near(double[][] base) {
        return this::predict;
    }

    /** How unsure the metamodel is of its own value, without noise; zero where it has no means to tell. */
    default double[] variance(double[][] columns) {
        return new double[columns[0].length * outputs()];
    }

    /** The inputs that it reads, in rising order. */
    int[] inputs();

    default int outputs() {
        return 1;
    }

    /** The same with only these of its outputs. */
    default Surrogate at(int[] outputs) {
        return this;
    }
}
