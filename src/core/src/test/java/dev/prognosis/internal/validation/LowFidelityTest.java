package dev.prognosis.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.analysis.change.RunSample;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Reuse;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.search.Trained;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LowFidelityTest {
    private static final InputSpace SPACE = Studies.unit(3);
    private static final Settings QUICK = Settings.DEFAULTS.withEffort(Effort.QUICK);

    private static double wavy(double[] x) {
        return Math.sin(7 * x[0]) * Math.cos(4 * x[1]) + 0.5 * x[2];
    }

    private static Response response(Runs runs, ToDoubleFunction<double[]> function) {
        return Response.of("y", Studies.values(runs.columns(), function));
    }

    private static ResponseFit fit(Runs runs, Response response, Runs cheap, Response cheaper) {
        return new Fitting(runs, QUICK)
                .validate(response.withLowFidelity(List.of(new OtherRuns("cheap", cheap, cheaper))));
    }

    @Test
    void aCheapModelThatLacksAnInputTeachesWhatFewRunsCannot() {
        Runs runs = Studies.runs(SPACE, 12, 1);
        Runs cheap = Studies.runs(SPACE, 80, 2);
        ResponseFit fit = fit(
                runs,
                response(runs, LowFidelityTest::wavy),
                cheap,
                response(cheap, x -> 3 - 0.7 * (wavy(x) - 0.5 * x[2])));

        assertThat(fit.cop()).isGreaterThan(0.98);
        assertThat(Studies.error(fit.model().orElseThrow().surrogate(), SPACE, LowFidelityTest::wavy))
                .isLessThan(0.01);
        assertThat(fit.model().orElseThrow().surrogate().inputs()).containsExactly(0, 1, 2);
    }

    @Test
    void anUnrelatedCheapModelIsLeftOut() {
        Runs runs = Studies.runs(SPACE, 30, 1);
        Runs cheap = Studies.runs(SPACE, 60, 2);
        Response smooth = response(runs, x -> Math.exp(x[0]) + x[1] * x[2]);
        ResponseFit fit = fit(runs, smooth, cheap, response(cheap, x -> Math.sin(9 * x[1] * x[0])));

        assertThat(fit.validation().orElseThrow().whole().inherited()).isEmpty();
        assertThat(fit.cop())
                .isCloseTo(new Fitting(runs, QUICK).validate(smooth).cop(), within(0.002));
    }

    /** The cheap runs are the accurate ones, rounded. A new design has no such twin, so they can buy nothing. */
    @Test
    void aHeldOutRunLosesItsCheapTwin() {
        Runs runs = Studies.runs(SPACE, 16, 1);
        Runs rounded = Runs.of(SPACE, Matrices.map(runs.columns(), value -> Digits.rounded(value, 3)), Scheme.LHS);
        ToDoubleFunction<double[]> rough = x -> 3 * x[0] + Math.sin(11 * x[1] * x[2]);
        ResponseFit fit = fit(runs, response(runs, rough), rounded, response(runs, rough));

        assertThat(fit.cop())
                .isLessThan(
                        1.15 - Studies.error(fit.whole().orElseThrow().trained().surrogate(), SPACE, rough));
    }

    @Test
    void theRingingOfAMeshThatIsTooStiffIsStretchedToFit() {
        double[] time = Vectors.tabulate(80, p -> p / 79.0);
        Support support = Support.linear("t", "", time);
        BiFunction<Runs, Double, Response> ringing = (runs, stiffer) -> new Response(
                "y",
                "",
                support,
                Arrays.stream(Matrices.transpose(runs.columns()))
                        .map(x -> Vectors.map(
                                time,
                                t -> Math.exp(-(1 + 2 * x[1]) * t * stiffer)
                                        * Math.sin(stiffer * (15 + 25 * x[0]) * t)))
                        .toArray(double[][]::new),
                null,
                null);
        Runs runs = Studies.runs(SPACE, 9, 1);
        Runs cheap = Studies.runs(SPACE, 50, 2);
        Trained trained = new Fitting(runs, QUICK)
                .train(ringing.apply(runs, 1.0)
                        .withLowFidelity(List.of(new OtherRuns("cheap", cheap, ringing.apply(cheap, 1.1)))))
                .trained();
        Runs fresh = Studies.runs(SPACE, 100, 3);
        double[][] actual = ringing.apply(fresh, 1.0).values();

        assertThat(trained.description()).contains("stretched");
        assertThat(Sample.mean(support.squaredDistances(
                        actual, Fields.split(trained.surrogate().predict(fresh.columns()), time.length))))
                .isLessThan(0.01 * support.variance(actual));
        assertThat(trained.surrogate().at(new int[] {7, 50}).predict(Matrices.pick(fresh.columns(), new int[] {0})))
                .containsExactly(
                        Vectors.pick(trained.surrogate().predict(fresh.columns()), new int[] {7, 50}), within(1e-9));
    }

    /** The kept runs lie beyond x1 = 1, where the response is noise. */
    @Test
    void keptRunsThatWouldSpoilTheMetamodelAreLeftOut() {
        double[][] columns = Studies.runs(SPACE, 60, 1).columns();
        IntStream.range(30, 60).forEach(run -> columns[0][run] += 1);
        Reuse reuse = new Reuse(IntStream.range(30, 60).toArray(), false);
        Runs runs = Runs.of(
                SPACE,
                columns,
                IntArrays.upTo(60),
                RunSample.flags(60, reuse::isKept),
                Scheme.LHS,
                Collections.nCopies(60, ""),
                reuse);
        ResponseFit fit = new Fitting(runs, QUICK)
                .validate(response(runs, x -> x[0] > 1 ? 50 * Math.sin(1e4 * x[1]) : x[0] + x[1] * x[2]));

        assertThat(fit.cop()).isGreaterThan(0.999);
        assertThat(fit.runs()).isEqualTo(new RunCount(60, 0, 30, 30));
    }
}
