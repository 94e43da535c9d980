package dev.prognosis.internal.inputs.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private double[] point(int inputs) {
        return Vectors.tabulate(inputs, j -> random.nextDouble());
    }

    private static double[] with(double[] point, int input, double value) {
        double[] moved = point.clone();
        moved[input] = value;
        return moved;
    }

    /** In random order, as a table may be. */
    private Blocks blocks(List<double[]> rows) {
        double[][] columns = Matrices.transpose(rows.toArray(double[][]::new));
        return Blocks.of(Matrices.pick(columns, Seeds.permutation(rows.size(), random)), IntArrays.upTo(rows.size()));
    }

    private List<double[]> repeated(int count, Supplier<Stream<double[]>> block) {
        return IntStream.range(0, count).boxed().flatMap(k -> block.get()).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8, 30})
    void saltelliBlocks(int inputs) {
        assertThat(blocks(repeated(24, () -> {
                            double[] a = point(inputs);
                            double[] b = point(inputs);
                            return Stream.concat(
                                    Stream.of(a, b), IntStream.range(0, inputs).mapToObj(j -> with(a, j, b[j])));
                        }))
                        .count())
                .isEqualTo(24);
    }

    @Test
    void morrisPathsOnFourLevels() {
        Blocks found = blocks(repeated(20, () -> {
            double[] point = Vectors.tabulate(10, j -> random.nextInt(4));
            List<double[]> path = new ArrayList<>(List.of(point));
            for (int j : Seeds.permutation(10, random)) {
                path.add(with(path.get(path.size() - 1), j, (point[j] + 2) % 4));
            }
            return path.stream();
        }));
        assertThat(found.count()).isBetween(17, 20);
    }

    @ParameterizedTest
    @CsvSource({"2, 1e6", "3, 1e6", "4, 100", "8, 20"})
    void loadCasesWithinDesignsAlsoWhereValuesAreRounded(int inputs, double steps) {
        assertThat(blocks(repeated(40, () -> {
                            double[] design = Vectors.map(point(inputs), x -> Math.round(x * steps) / steps);
                            return IntStream.range(0, 5).mapToObj(load -> with(design, 0, load));
                        }))
                        .count())
                .isBetween(39, 40);
    }

    @Test
    void aSweepOverIrregularFrequenciesDoesNotJoinTheDesigns() {
        double[] frequencies = point(20);
        assertThat(blocks(repeated(15, () -> {
                            double[] design = point(5);
                            return Arrays.stream(frequencies).mapToObj(f -> with(design, 2, f));
                        }))
                        .count())
                .isEqualTo(15);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 10})
    void anOptimisersLastStepsAreOneBlock(int inputs) {
        double[] optimum = point(inputs);
        List<double[]> history = new ArrayList<>(repeated(40, () -> Stream.of(point(inputs))));
        for (int step = 0; step < 80; step++) {
            double size = 0.2 * Math.pow(0.9, step);
            history.add(Vectors.map(optimum, x -> x + size * Gaussian.draw(random)));
        }
        assertThat(blocks(history).count()).isBetween(38, 80);
    }

    @Test
    void oneAtATimeCannotBeValidated() {
        List<double[]> rows =
                repeated(30, () -> Stream.of(with(new double[4], random.nextInt(4), random.nextDouble())));
        assertThat(blocks(rows).kind()).isEqualTo(Blocks.Kind.ONE_AT_A_TIME);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7})
    void factorialCompositeAndBoxBehnkenDesignsStayApart(int inputs) {
        List<double[]> grid = IntStream.range(0, (int) Math.pow(3, inputs))
                .mapToObj(k -> Vectors.tabulate(inputs, j -> Math.floor(k / Math.pow(3, j)) % 3 - 1))
                .toList();
        for (Set<Integer> moved : List.of(Set.of(0, 1, 2, 3, 4, 5, 6, 7), Set.of(0, 1, inputs), Set.of(0, 2))) {
            List<double[]> rows = grid.stream()
                    .filter(row -> moved.contains((int) Vectors.dot(row, row)))
                    .toList();
            assertThat(blocks(rows).kind()).as("%s", moved).isEqualTo(Blocks.Kind.NONE);
        }
    }

    @Test
    void independentDrawsStayApartWhetherRoundedDiscreteSkewedCorrelatedOrClipped() {
        List<DoubleUnaryOperator> marginals = List.of(
                z -> z,
                z -> Math.round(100 * z) / 100.0,
                z -> Math.rint(z),
                z -> Math.exp(3 * z),
                z -> new BigDecimal(Math.exp(z), new MathContext(3)).doubleValue(),
                z -> Vectors.clamp(z, -1.2, 1.2));
        int linked = 0;
        for (int trial = 0; trial < 360; trial++) {
            DoubleUnaryOperator marginal = marginals.get(trial % marginals.size());
            int inputs = 1 + random.nextInt(12);
            double common = trial % 5 == 0 ? 2 : 0;
            List<double[]> rows = repeated(20 + random.nextInt(400), () -> {
                double shared = common * Gaussian.draw(random);
                return Stream.of(Vectors.tabulate(inputs, j -> marginal.applyAsDouble(shared + Gaussian.draw(random))));
            });
            linked += blocks(rows).kind() == Blocks.Kind.NONE ? 0 : 1;
        }
        assertThat(linked).isLessThanOrEqualTo(2);
    }

    @Test
    void declaredGroupsOverride() {
        double[][] columns = Matrices.transpose(repeated(20, () -> {
                    double[] design = point(4);
                    return IntStream.range(0, 4).mapToObj(load -> with(design, 0, load));
                })
                .toArray(double[][]::new));
        assertThat(Blocks.of(columns, IntStream.range(0, 80).map(i -> i / 2).toArray())
                        .count())
                .isEqualTo(40);
    }
}
