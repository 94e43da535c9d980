package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;

/**
 * Where a response leaves its course and shoots past its limit, as a strain does at yielding. The size of such results
 * defeats a smooth metamodel, so this is the boundary between them and the runs that pass.
 */
final class OnsetState implements LimitState {
    /** A violation is missed where it lies this many standard errors on the passing side. */
    private static final double SURPRISE = 2;

    private final Boundary boundary;
    private final double factor;
    private final double scale;
    private final int[] missed;

    /** {@code beyond} are the runs on the far side, in rising order. */
    OnsetState(Runs runs, Boundary boundary, int[] beyond, Settings settings) {
        this.boundary = boundary;
        factor = Gaussian.quantile(0.5 + settings.confidence() / 2);
        scale = Math.hypot(1, Sample.sd(boundary.surface().predict(runs.columns())));
        double[] chances = boundary.probabilityAbove(runs.columns());
        missed = Arrays.stream(beyond)
                .filter(run -> chances[run] < Gaussian.cdf(-SURPRISE))
                .toArray();
    }

    @Override
    public int[] inputs() {
        return boundary.inputs();
    }

    /** The surface is in units of its own noise, by which the two sides overlap. */
    @Override
    public double[] margins(double[][] columns, double[] draws, Reading reading) {
        double[] surface = boundary.surface().predict(columns);
        double shift = switch (reading) {
            case FAVOURABLE -> -factor;
            case UNFAVOURABLE -> factor;
            case EXPECTED, LASTING -> 0;
        };
        double[] variance = shift == 0 ? new double[surface.length] : boundary.surfaceVariance(columns);
        return Vectors.tabulate(surface.length, i -> -(surface[i] + draws[i] + shift * Math.sqrt(variance[i])) / scale);
    }

    @Override
    public int[] effective() {
        return inputs();
    }

    /** A few levels cannot show where between them the boundary lies. */
    @Override
    public boolean bends(Runs runs, int input) {
        return IntArrays.find(inputs(), input) >= 0;
    }

    @Override
    public List<Covariate> towardsLimits() {
        return List.of(Covariate.towardsLimit(boundary.surface(), 1 / scale));
    }

    @Override
    public int[] missed() {
        return missed;
    }

    @Override
    public int[] erratic() {
        return missed;
    }

    /** Its evidence has shown that it explains the runs. Those that were placed on the boundary could not be predicted anyway. */
    @Override
    public double missedShare() {
        return 0;
    }

    @Override
    public double worstResult() {
        return -1;
    }

    @Override
    public double worstPrediction() {
        return -1;
    }

    @Override
    public int trained() {
        return boundary.spread().length;
    }
}
