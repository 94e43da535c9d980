package dev.prognosis.internal.kriging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.metamodel.TwoSamples;
import dev.prognosis.internal.numeric.Gaussian;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AddedNoiseTest {
    private static final int RUNS = 25;
    private static final int TRIALS = 20;

    /** Of sin 2πa + 2bc, with uniform inputs. */
    private static final double VARIANCE = 0.5 + 4 * (1.0 / 9 - 1.0 / 16);

    private interface Solver extends ToDoubleBiFunction<double[], SplittableRandom> {}

    private static final Solver CLEAN = noisy(0);

    private static Solver noisy(double sd) {
        return (x, random) -> Math.sin(2 * Math.PI * x[0]) + 2 * x[1] * x[2] + sd * Gaussian.draw(random);
    }

    @Test
    void findsTheShareOfTheVarianceThatWasAdded() {
        double share = 0.04 / (VARIANCE + 0.04);
        for (boolean sameDesign : List.of(false, true)) {
            List<AddedNoise> found = findings(CLEAN, noisy(0.2), sameDesign);
            assertThat(found).hasSizeGreaterThanOrEqualTo(TRIALS - 2);
            assertThat(found).allMatch(noise -> noise.allowance() < noise.share());
            assertThat(found.stream().mapToDouble(AddedNoise::share).average().orElseThrow())
                    .isBetween(0.75 * share, 1.25 * share);
        }
    }

    @Test
    void noiseThatWasAlwaysThereOrHasGoneIsNone() {
        assertThat(findings(CLEAN, CLEAN, false)).isEmpty();
        assertThat(findings(noisy(0.2), CLEAN, false)).isEmpty();
        assertThat(findings(noisy(0.15), noisy(0.15), false)).hasSizeLessThanOrEqualTo(1);
        assertThat(findings(noisy(0.15), noisy(0.15), true)).hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void oddRunsThatChanceToBeLaterOnesAreNone() {
        Solver erratic = (x, random) -> CLEAN.applyAsDouble(x, random) + (random.nextInt(RUNS) == 0 ? 1.5 : 0);
        assertThat(findings(erratic, erratic, false)).hasSizeLessThanOrEqualTo(1);
        assertThat(findings(erratic, erratic, true)).hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void anotherFunctionOrUnitIsNone() {
        assertThat(findings(CLEAN, (x, random) -> CLEAN.applyAsDouble(x, random) + x[1] * x[2], false))
                .isEmpty();
        assertThat(findings(CLEAN, (x, random) -> 1.8 * CLEAN.applyAsDouble(x, random) + 32, false))
                .isEmpty();
    }

    private static List<AddedNoise> findings(Solver before, Solver after, boolean sameDesign) {
        return IntStream.range(0, TRIALS)
                .mapToObj(seed -> samples(seed, before, after, sameDesign))
                .flatMap(samples -> AddedNoise.in(samples, 0.015, 0.01).stream())
                .toList();
    }

    private static TwoSamples samples(long seed, Solver before, Solver after, boolean sameDesign) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[2 * RUNS][];
        double[] y = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] =
                    sameDesign && i >= RUNS ? rows[i - RUNS] : random.doubles(4).toArray();
            y[i] = (i < RUNS ? before : after).applyAsDouble(rows[i], random);
        }
        return TwoSamples.of(Collections.nCopies(4, List.of()), rows, y, RUNS, seed);
    }
}
