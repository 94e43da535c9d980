package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.family.regime.Separation;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * A response that shoots past its limit, as a strain does at yielding. A smooth metamodel misses such results by far, and
 * takes that for noise everywhere. This offers limit states that depend less on their size.
 *
 * @param distance of the median of the passing runs from the nearer limit
 */
record SteepResponse(
        Runs runs,
        Fitting fitting,
        Settings settings,
        Response response,
        ResultState whole,
        int[] passing,
        int[] violating,
        double distance) {
    /** A smooth metamodel is good enough unless it misses a run by this share of the distance. */
    private static final double MATERIAL = 0.5;

    /** Beyond this share of the distance, a violation counts by its logarithm. */
    private static final double KNEE = 0.1;

    /** Drawing the violations in must divide the error by this. It adds a bend, and so harms the fit of a response that is only kinked. */
    private static final double COMPRESSION_GAIN = 2;

    /** A run has left the smooth course where it lies this many robust sd of the residuals from it. */
    private static final double OUTLYING = 6;

    /** A smaller departure, as a share of the distance, does the smooth course no harm. */
    private static final double LEAST_DEPARTURE = 0.05;

    /** The course must be fitted this many times as well as all runs are. Leaving out the violations of a noisy response gains far less. */
    private static final double LEAST_GAIN = 4;

    /** Each search shows the departures that larger ones hid from the last. */
    private static final int SEARCHES = 3;

    /** The logarithm of a Bayes factor of 50, which violations at random reach less than once in as many times. */
    private static final double LEAST_EVIDENCE = 4;

    /**
     * Limit states that stand for the response together. Unless they are {@code shown} to hold, they are only likelier than chance.
     *
     * @param passing the search whose metamodel holds where the response keeps its limits; empty on a plateau
     */
    record Alternative(List<LimitState> states, boolean shown, Optional<Fitting.Whole> passing) {}

    /** The best first. None where {@code whole}, the limit state of the results as they are, misses no run by much. */
    static List<Alternative> alternatives(
            Runs runs, Fitting fitting, Settings settings, Response response, ResultState whole) {
        double[] values = response.numbers();
        int[] violating = IntArrays.where(values.length, run -> response.violates(values[run]));
        int[] passing = IntArrays.where(values.length, run -> !response.failed(run) && !response.violates(values[run]));
        if (violating.length == 0 || runs.independent(passing) < Blocks.LEAST) {
            return List.of();
        }
        double typical = Sample.quantile(Vectors.pick(values, passing), 0.5);
        double distance =
                Math.min(typical - response.limits().low(), response.limits().high() - typical);
        if (fits(whole, distance)) {
            return List.of();
        }
        SteepResponse steep = new SteepResponse(runs, fitting, settings, response, whole, passing, violating, distance);
        boolean plateau =
                2 * Arrays.stream(passing).filter(run -> values[run] == typical).count() > passing.length;
        if (plateau) {
            return steep.onset(violating, run -> values[run] != typical, Optional.empty()).stream()
                    .toList();
        }
        // A metamodel of the results learns more from a run than a boundary does, so it goes first where it fits.
        Optional<ResultState> compressed =
                steep.compressed().filter(state -> COMPRESSION_GAIN * size(state) < size(whole));
        return Stream.concat(
                        compressed.filter(state -> fits(state, distance)).isPresent()
                                ? Stream.empty()
                                : steep.courseAndOnset().stream(),
                        compressed
                                .map(state -> new Alternative(List.of(state), true, Optional.of(state.search())))
                                .stream())
                .toList();
    }

    private static boolean fits(ResultState state, double distance) {
        return Sample.max(Vectors.map(state.residuals(), Math::abs)) < MATERIAL * distance;
    }

    /** The results with their violations drawn in, which moves no run across a limit. Only where some lie further out than the distance. */
    private Optional<ResultState> compressed() {
        double[] values = response.numbers();
        Interval limits = response.limits();
        if (distance == 0
                || Arrays.stream(values)
                        .noneMatch(value -> value > limits.high() + distance || value < limits.low() - distance)) {
            return Optional.empty();
        }
        Response drawn = response.withValues(
                Fields.ofNumbers(Vectors.map(values, value -> limits.drawnIn(value, KNEE * distance))));
        return Optional.of(new ResultState(runs, drawn, fitting.train(drawn), settings));
    }

    /** Two failure modes: the smooth course of the runs that pass, and the boundary of the violations that have left it. */
    private Optional<Alternative> courseAndOnset() {
        return course().filter(course -> LEAST_GAIN * size(course) < size(whole))
                .flatMap(course -> {
                    double[] departures = Vectors.difference(response.numbers(), course.predict(runs.columns()));
                    IntPredicate departed = run ->
                            Math.abs(departures[run]) > Math.max(LEAST_DEPARTURE * distance, OUTLYING * size(course));
                    return onset(
                            Arrays.stream(violating).filter(departed).toArray(), run -> false, Optional.of(course));
                });
    }

    private static double size(ResultState state) {
        return Math.sqrt(Sample.meanSquare(state.residuals()));
    }

    /** The limit state of the runs that pass, without those that have begun to leave the course. */
    private Optional<ResultState> course() {
        Response kept = response.without(violating);
        for (int search = 1; ; search++) {
            Observations left = Observations.of(runs, kept);
            if (runs.independent(left.runs()) < Blocks.LEAST || Fitting.constant(left.values())) {
                return Optional.empty();
            }
            Fitting.Whole found = fitting.train(kept);
            ResultState state = new ResultState(runs, kept, found, settings);
            double[] sizes = Vectors.map(state.residuals(), Math::abs);
            // A departure spoils the predictions of its neighbours too, though by less.
            double least = Math.max(
                    Math.max(LEAST_DEPARTURE * distance, Sample.max(sizes) / 3),
                    OUTLYING * MetamodelError.robustSd(sizes));
            int[] departed = IntArrays.pick(found.runs(), IntArrays.where(sizes.length, i -> sizes[i] > least));
            if (departed.length == 0 || search == SEARCHES) {
                return Optional.of(state);
            }
            kept = kept.without(departed);
        }
    }

    /** Runs that have {@code departed} from a plateau but still pass also show that the violations are no chance. */
    private Optional<Alternative> onset(int[] beyond, IntPredicate departed, Optional<ResultState> course) {
        if (beyond.length == 0) {
            return Optional.empty();
        }
        Separation violations = separated(beyond);
        int[] begun = Arrays.stream(passing).filter(departed).toArray();
        double evidence = violations.evidence() > LEAST_EVIDENCE || begun.length == 0
                ? violations.evidence()
                : Math.max(
                        violations.evidence(),
                        separated(IntArrays.union(beyond, begun)).evidence());
        LimitState onset = new OnsetState(runs, violations.boundary(), beyond, settings);
        return Optional.of(new Alternative(
                        Stream.concat(Stream.of(onset), course.stream()).toList(),
                        evidence > LEAST_EVIDENCE,
                        course.map(ResultState::search)))
                .filter(any -> evidence > 0);
    }

    /** From the other runs that pass. */
    private Separation separated(int[] beyond) {
        double[] sides = Vectors.filled(runs.count(), Double.NaN);
        Vectors.place(new double[passing.length], passing, sides);
        Vectors.place(Vectors.filled(beyond.length, 1), beyond, sides);
        return fitting.separate(Response.of("", sides));
    }
}
