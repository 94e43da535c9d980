package dev.prognosis.internal.analysis.reliability;

import java.util.stream.Stream;

import java.util.Arrays;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.math.IntArrays;
import java.util.List;
import java.util.Objects;
import dev.prognosis.internal.validation.Observations;
import java.util.Optional;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.math.Vectors;

/** Splits a response that is smooth and then steep into two failure modes: its smooth course, and the boundary where it leaves that. */
record Onset(Runs runs, Fitting fitting, Settings settings) {
/** A smooth metamodel is good enough unless it misses a run by this share of a typical run's distance from the limit. */
private static final double MATERIAL = 0.5;

/** A run has left the course where it lies this many robust sd of the residuals from it. */
private static final double OUTLYING = 6;

/** A smaller departure, as a share of the distance from the limit, does the smooth course no harm. */
private static final double LEAST_DEPARTURE = 0.05;

/** The course must be fitted this many times as well as all runs are. Leaving out the violations of a noisy response gains far less. */
private static final double LEAST_GAIN = 4;

/** One run beyond a boundary says nothing of its direction. */
private static final int LEAST_BEYOND = 2;

/** Each search shows the departures that larger ones hid from the last. */
private static final int SEARCHES = 3;

/** The logarithm of a Bayes factor of 50, which violations at random reach less than once in as many times. */
private static final double LEAST_EVIDENCE = 4;

/** Unless they are {@code shown} to hold, the states are only likelier than chance. */
record Found(List<LimitState> states, boolean shown) {}

/** Empty where the response shows no onset. {@code whole} is its limit state from all runs. */
Optional<Found> of(Response response, ResultState whole) {
double[] values = response.numbers();
int[] violating = IntArrays.where(values.length, run -> response.violates(values[run]));
int[] passing = IntArrays.where(values.length, run -> !response.failed(run) && !response.violates(values[run]));
if (violating.length < LEAST_BEYOND || runs.independent(passing) < Blocks.LEAST) { return Optional.empty(); }
double[] passed = Vectors.pick(values, passing);
double typical = Sample.quantile(passed, 0.5);
double distance = Math.min(typical - Objects.requireNonNullElse(response.lowerLimit(), Double.NEGATIVE_INFINITY), Objects.requireNonNullElse(response.upperLimit(), Double.POSITIVE_INFINITY) - typical);
if (Sample.max(Vectors.map(whole.residuals(), Math::abs)) < MATERIAL * distance) { return Optional.empty(); }
if (2 * IntArrays.where(passed.length, i -> passed[i] == typical).length > passed.length) {
return boundary(passing, violating, List.of());
}
return course(response.without(violating), LEAST_DEPARTURE * distance)
.filter(course -> LEAST_GAIN * size(course) < size(whole))
.flatMap(course -> {
double[] predicted = course.predict(runs.columns());
int[] beyond = Arrays.stream(violating).filter(run -> !response.violates(predicted[run]) && Math.abs(values[run] - predicted[run]) > OUTLYING * size(course)).toArray();
return beyond.length < LEAST_BEYOND ? Optional.empty() : boundary(passing, beyond, List.of(course));
});
}

private static double size(ResultState state) {
return Math.sqrt(Sample.meanSquare(state.residuals()));
}

/** The limit state of the runs that pass, without those that have begun to leave the course. */
private Optional<ResultState> course(Response passing, double leastDeparture) {
Response kept = passing;
for (int search = 1; ; search++) {
Observations left = Observations.of(runs, kept);
if (runs.independent(left.runs()) < Blocks.LEAST || Fitting.constant(left.values())) { return Optional.empty(); }
Fitting.Whole found = fitting.train(kept);
ResultState state = new ResultState(runs, kept, found, settings);
double[] sizes = Vectors.map(state.residuals(), Math::abs);
// A departure spoils the predictions of its neighbours too, though by less.
double least = Math.max(Math.max(leastDeparture, Sample.max(sizes) / 3), OUTLYING * MetamodelError.robustSd(sizes));
int[] departed = IntArrays.pick(found.runs(), IntArrays.where(sizes.length, i -> sizes[i] > least));
if (departed.length == 0 || search == SEARCHES) { return Optional.of(state); }
kept = kept.without(departed);
}
}

private Optional<Found> boundary(int[] passing, int[] beyond, List<LimitState> course) {
double[] sides = Vectors.filled(runs.count(), Double.NaN);
Vectors.place(new double[passing.length], passing, sides);
Vectors.place(Vectors.filled(beyond.length, 1), beyond, sides);
return Optional.of(fitting.separate(Response.of("", sides))).filter(found -> found.evidence() > 0)
.map(found -> new Found(Stream.concat(Stream.of(new OnsetState(runs, found.boundary(), beyond, settings)), course.stream()).toList(), found.evidence() > LEAST_EVIDENCE));
}
}
