package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.distribution.JointSample;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Where a design fails in any of some modes, in terms of independent standard normal variables: one for each input that
 * matters, and then one for each mode's noise.
 */
final class FailureDomain {
    /** Kernel evaluations times inputs for one level, which is about a tenth of a second. */
    private static final double LEVEL_WORK = 4e7;

    /** A bound is mostly the metamodel's uncertainty, so it needs only this share of the points. */
    private static final double BOUND_EFFORT = 0.1;

    private final List<LimitState> states;
    private final List<FailedRegion> regions;
    private final List<FailureMode> modes;
    private final InputSpace space;
    private final int[] inputs;
    private final InputSpace varied;
    private final Optional<JointSample> joint;

    FailureDomain(List<LimitState> states, List<FailedRegion> regions, InputSpace space) {
        this(states, regions, space, Optional.empty());
    }

    /** The {@code joint} sample takes the place of some inputs' distributions, and has the last variable. */
    FailureDomain(List<LimitState> states, List<FailedRegion> regions, InputSpace space, Optional<JointSample> joint) {
        this.joint = joint;
        this.states = states;
        this.regions = regions;
        this.space = space;
        modes = Stream.<FailureMode>concat(states.stream(), regions.stream()).toList();
        inputs = space.linked(modes.stream().map(FailureMode::inputs).reduce(new int[0], IntArrays::union));
        varied = space.subspace(inputs);
    }

    /** The same modes under other distributions. */
    FailureDomain within(InputSpace other) {
        return new FailureDomain(states, regions, other, joint);
    }

    InputSpace space() {
        return space;
    }

    int[] inputs() {
        return inputs;
    }

    int variables() {
        return inputs.length + modes.size() + (joint.isPresent() ? 1 : 0);
    }

    /** The least of a figure of the runs' margins, which is negative where a run has failed in a region that violates. */
    double worst(ToDoubleFunction<LimitState> figure) {
        return regions.stream().anyMatch(FailedRegion::violates)
                ? -1
                : states.stream().mapToDouble(figure).min().orElseThrow();
    }

    /** One array for each input of the study. */
    double[][] columns(double[][] z) {
        double[][] columns =
                Sampler.embed(varied.ofNormal(Arrays.copyOf(z, inputs.length)), inputs, space.size(), z[0].length);
        return joint.map(sample -> sample.into(columns, z[z.length - 1])).orElse(columns);
    }

    /** The least margin of all modes. */
    double[] margins(double[][] z, Reading reading) {
        double[][] columns = columns(z);
        double[] margins = margins(columns, z, reading);
        if (varied.constraints().isEmpty()) {
            return margins;
        }
        // A design that does not exist does not fail.
        boolean[] admitted = varied.admits(Matrices.select(columns, inputs));
        return Vectors.tabulate(margins.length, i -> admitted[i] ? margins[i] : Double.MAX_VALUE);
    }

    /** The same for other designs, with the noise of these points. */
    double[] margins(double[][] columns, double[][] z, Reading reading) {
        return least(columns, Arrays.copyOfRange(z, inputs.length, z.length), reading);
    }

    int modes() {
        return modes.size();
    }

    /** {@code noise} has one array of normal scores for each mode. */
    double[] least(double[][] columns, double[][] noise, Reading reading) {
        double[] least = Vectors.filled(columns[0].length, Double.MAX_VALUE);
        for (int k = 0; k < modes.size(); k++) {
            double[] own = modes.get(k).margins(columns, noise[k], reading);
            // A metamodel that overflows far out knows nothing there, which counts as failing.
            Arrays.setAll(least, i -> Math.min(least[i], Double.isNaN(own[i]) ? -Double.MAX_VALUE : own[i]));
        }
        // Where the solver fails, no run confirms that the metamodel's violations are real.
        for (FailedRegion region : reading == Reading.FAVOURABLE ? regions : List.<FailedRegion>of()) {
            if (!region.violates()) {
                double[] own = region.margins(columns, noise[0], Reading.UNFAVOURABLE);
                Arrays.setAll(least, i -> own[i] < 0 ? Math.max(0, least[i]) : least[i]);
            }
        }
        return least;
    }

    double[] marginsWithoutNoise(double[][] z) {
        return margins(columns(z), new double[z.length][z[0].length], Reading.EXPECTED);
    }

    /** {@code effort} scales the number of points, which is otherwise as large as a short time allows. */
    SubsetSimulation simulate(Reading reading, double effort, long seed) {
        boolean errors = reading == Reading.UNFAVOURABLE;
        // A variance costs about as much as a prediction with a fifth of the runs as further inputs.
        double work = states.stream()
                .mapToDouble(state -> state.trained() * (inputs.length + 4.0 + (errors ? state.trained() / 5.0 : 0)))
                .sum();
        int size = (int) Math.max(errors ? 500 : 2000, effort * Math.min(50_000, LEVEL_WORK / work));
        return SubsetSimulation.of(z -> Parallel.byStretch(z, some -> margins(some, reading)), variables(), size, seed)
                .given(varied.admittedShare());
    }

    SubsetSimulation simulate(Reading reading, long seed) {
        return simulate(reading, BOUND_EFFORT, seed);
    }

    /** The probability under a reading, with the simulation's own error on top. */
    double bound(Reading reading, Settings settings) {
        return simulate(reading, settings.seed()).upperBound(settings.confidence());
    }
}
