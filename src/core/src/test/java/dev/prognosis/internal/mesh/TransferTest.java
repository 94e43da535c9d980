package dev.prognosis.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A run's values come to the reference mesh by node where the mesh is the same, and by place where it is not. */
class TransferTest {
    private final Domain reference = Grids.nodes(Grids.square(8, 6));

    private static double[] linear(Domain domain) {
        return Grids.values(domain, at -> 1 + 2 * at[0] - 3 * at[1] + at[2]);
    }

    private Transfer of(Domain run) {
        return Transfer.of(run, linear(run), reference, OptionalDouble.empty(), false);
    }

    private static Domain cloud(Domain domain) {
        return Grids.nodes(Mesh.cloud(domain.sites(), new int[0]));
    }

    @Test
    void aMorphedMeshMatchesByNode() {
        Domain run = Grids.nodes(Grids.moved(reference.mesh(), x -> 2 * x));

        assertThat(of(run).values()).isEqualTo(linear(run));
        assertThat(of(run).distance()).isEqualTo(Math.sqrt(2));
    }

    @Test
    void aRenumberedMeshMatchesByNode() {
        SplittableRandom random = new SplittableRandom(1);
        Transfer found =
                of(Grids.nodes(reference.mesh().subset(Seeds.permutation(48, random), Seeds.permutation(63, random))));

        assertThat(found.sources()).isPresent();
        assertThat(found.values()).isEqualTo(linear(reference));
    }

    @Test
    void anEqualCountOfNodesProvesNothing() {
        Domain run = Grids.nodes(Grids.square(6, 8));
        Transfer ofClouds = Transfer.of(cloud(run), linear(run), cloud(reference), OptionalDouble.empty(), false);

        assertThat(List.of(of(run), ofClouds)).allSatisfy(found -> {
            assertThat(found.sources()).isEmpty();
            assertThat(found.values()).containsExactly(linear(reference), within(1e-3));
        });
    }

    @Test
    void cellsWithNodesOfTheirOwnProveNothing() {
        UnaryOperator<Mesh> exploded = mesh -> Grids.of(
                Geometry.pick(mesh.points(), mesh.connectivity()),
                CellType.QUAD,
                IntStream.range(0, 48)
                        .mapToObj(
                                cell -> IntStream.range(4 * cell, 4 * cell + 4).toArray())
                        .toList());
        Domain target = Grids.nodes(exploded.apply(reference.mesh()));
        Domain run = Grids.nodes(exploded.apply(Grids.square(6, 8)));

        assertThat(Transfer.of(run, linear(run), target, OptionalDouble.empty(), false)
                        .values())
                .containsExactly(linear(target), within(1e-12));
    }

    @Test
    void aCoarserMeshWithTheSameNumbersIsNotTakenForAnErodedOne() {
        UnaryOperator<Mesh> numbered = mesh -> new Mesh(
                mesh.points(), IntArrays.upTo(mesh.nodeCount()), mesh.types(), mesh.offsets(), mesh.connectivity());
        Domain run = Grids.nodes(numbered.apply(Grids.square(8, 5)));

        assertThat(Transfer.of(
                                run,
                                linear(run),
                                Grids.nodes(numbered.apply(reference.mesh())),
                                OptionalDouble.empty(),
                                false)
                        .values())
                .containsExactly(linear(reference), within(1e-12));
    }

    @Test
    void erodedCellsLeaveTheirOwnNodesWithoutAValue() {
        int[] left = IntStream.range(0, 40).toArray();
        Mesh morphed = Grids.moved(reference.mesh(), x -> 1.3 * x);
        for (Domain run : List.of(reference.ofCells(left), Grids.nodes(morphed.subset(left, IntArrays.upTo(63))))) {
            double[] values = of(run).values();

            assertThat(IntArrays.where(63, p -> Double.isNaN(values[p])))
                    .isEqualTo(IntArrays.where(63, p -> reference.site(p)[1] == 1));
        }
    }

    @Test
    void aNodeJustOutsideGetsTheNearestValueAndOneFarOutsideNoneUnlessAskedFor() {
        Transfer near = of(Grids.nodes(Grids.moved(Grids.square(7, 7), x -> 0.98 * x)));
        Domain small = Grids.nodes(Grids.moved(Grids.square(7, 7), x -> 0.8 * x));

        assertThat(near.values()).containsExactly(linear(reference), within(0.061));
        assertThat(near.distance()).isCloseTo(0.02 * Math.sqrt(2), within(1e-12));
        assertThat(of(small).values()[62]).isNaN();
        assertThat(Transfer.of(small, linear(small), reference, OptionalDouble.of(0.3), false)
                        .values()[62])
                .isCloseTo(0.2, within(1e-12));
    }

    @Test
    void midsideNodesMakeAParabolaFourTimesAsExact() {
        ToDoubleFunction<double[]> parabola = at -> Vectors.dot(at, at);
        Domain target = Grids.nodes(Grids.cube(7));
        ToDoubleFunction<Mesh> error = mesh -> Math.sqrt(Vectors.squaredDistance(
                Transfer.of(
                                Grids.nodes(mesh),
                                Grids.values(Grids.nodes(mesh), parabola),
                                target,
                                OptionalDouble.empty(),
                                false)
                        .values(),
                Grids.values(target, parabola)));

        assertThat(error.applyAsDouble(Grids.lattice(CellType.QUADRATIC_HEXAHEDRON, Grids.BRICK, 3, 3, 3)))
                .isLessThan(0.3 * error.applyAsDouble(Grids.cube(3)));
    }

    @Test
    void valuesOnCellsComeFromTheCellThatHoldsEachCentre() {
        Domain run = new Domain(Grids.square(2, 1), true);
        Domain cells = new Domain(reference.mesh(), true);

        assertThat(Transfer.of(run, new double[] {3, 7}, cells, OptionalDouble.empty(), false)
                        .values())
                .isEqualTo(Grids.values(cells, at -> at[0] < 0.5 ? 3 : 7));
    }

    @Test
    void aGridThatIsNumberedTheOtherWayRoundIsNoMorph() {
        Domain square = Grids.nodes(Grids.square(6, 6));
        double[] points = square.sites();
        Mesh mesh = square.mesh();
        Domain run = Grids.nodes(new Mesh(
                Vectors.tabulate(points.length, k -> points[k - k % 3 + (k % 3 == 2 ? 2 : 1 - k % 3)]),
                mesh.ids(),
                mesh.types(),
                mesh.offsets(),
                mesh.connectivity()));

        assertThat(Transfer.of(run, linear(run), square, OptionalDouble.empty(), false)
                        .values())
                .containsExactly(linear(square), within(1e-12));
    }

    @Test
    void bodiesThatTouchKeepTheirOwnValues() {
        Domain target = twoBodies(4, 7, 0);
        for (Domain run : List.of(twoBodies(5, 5, 0), twoBodies(6, 9, 0.02))) {
            Function<Domain, double[]> values =
                    domain -> Vectors.tabulate(domain.size(), p -> domain.mesh().ids()[p]);

            assertThat(Transfer.of(run, values.apply(run), target, OptionalDouble.empty(), false)
                            .values())
                    .isEqualTo(values.apply(target));
        }
    }

    /** Two squares side by side, whose nodes have the ids 100 and 300. Their border lies off x = 1 by a shift. */
    private static Domain twoBodies(int left, int right, double shift) {
        Mesh first = Grids.square(left, left);
        Mesh second = Grids.square(right, right);
        double[] points = Vectors.concat(
                Vectors.tabulate(first.points().length, k -> first.points()[k] * (k % 3 == 0 ? 1 + shift : 1)),
                Vectors.tabulate(
                        second.points().length,
                        k -> k % 3 == 0 ? 2 - (1 - second.points()[k]) * (1 - shift) : second.points()[k]));
        Mesh both = Grids.of(
                points,
                CellType.QUAD,
                Stream.concat(
                                IntStream.range(0, first.cellCount()).mapToObj(first::nodes),
                                IntStream.range(0, second.cellCount())
                                        .mapToObj(cell -> Arrays.stream(second.nodes(cell))
                                                .map(node -> node + first.nodeCount())
                                                .toArray()))
                        .toList());
        return Grids.nodes(new Mesh(
                points,
                IntStream.range(0, both.nodeCount())
                        .map(node -> node < first.nodeCount() ? 100 : 300)
                        .toArray(),
                both.types(),
                both.offsets(),
                both.connectivity()));
    }

    @Test
    void aMorphedCloudMatchesByItsOrder() {
        Domain run = cloud(Grids.nodes(Grids.moved(reference.mesh(), x -> 1.5 * x)));

        assertThat(Transfer.of(run, linear(run), cloud(reference), OptionalDouble.empty(), false)
                        .values())
                .isEqualTo(linear(run));
    }

    @Test
    void theTreeFindsWhatASearchOfAllPointsFinds() {
        SplittableRandom random = new SplittableRandom(2);
        for (int count : new int[] {1, 8, 9, 17, 500}) {
            double[] points = Vectors.tabulate(3 * count, k -> random.nextInt(12));
            BoxTree tree = BoxTree.ofPoints(points);
            double[] place = random.doubles(3, -2, 14).toArray();

            assertThat(tree.nearest(place, 5).squaredDistances())
                    .isEqualTo(Arrays.copyOf(
                            Sample.sorted(Vectors.tabulate(
                                    count, p -> Vectors.squaredDistance(place, Geometry.at(points, p)))),
                            Math.min(5, count)));
        }
    }
}
