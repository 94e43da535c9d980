package dev.prognosis.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sizes, patches, peaks and skins of meshes, against their geometry. */
class DomainTest {
    @ParameterizedTest
    @CsvSource({
        "LINE, 000 340, 5",
        "POLY_LINE, 000 200 230, 5",
        "QUADRATIC_EDGE, 000 400 200, 4",
        "TRIANGLE, 000 200 020, 2",
        "TRIANGLE_STRIP, 000 020 200 220, 4",
        "POLYGON, 000 200 220 130 020, 5",
        "PIXEL, 000 200 020 220, 4",
        "QUAD, 000 200 220 020, 4",
        "QUADRATIC_TRIANGLE, 000 200 020 100 110 010, 2",
        "BIQUADRATIC_QUAD, 000 200 220 020 100 210 120 010 110, 4",
        "TETRA, 000 300 020 001, 1",
        "TETRA, 000 020 300 001, 1",
        "VOXEL, 000 200 020 220 002 202 022 222, 8",
        "HEXAHEDRON, 000 200 220 020 002 202 222 022, 8",
        "HEXAHEDRON, 000 200 020 020 002 202 022 022, 4",
        "WEDGE, 000 200 020 003 203 023, 6",
        "PYRAMID, 000 200 220 020 113, 4",
        "QUADRATIC_TETRA, 000 600 020 002 300 310 010 001 301 011, 4",
        "QUADRATIC_HEXAHEDRON, " + Grids.BRICK + ", 8",
        "QUADRATIC_WEDGE, 000 200 020 002 202 022 100 110 010 102 112 012 001 201 021, 4",
        "QUADRATIC_PYRAMID, 000 400 440 040 226 200 420 240 020 113 313 333 133, 32",
        "LAGRANGE_TRIANGLE, 000 200 020 100 110 010, 2"
    })
    void aCellHasItsSizeAndInterpolatesALinearField(CellType type, String nodes, double size) {
        double[] points = Grids.points(nodes);
        Domain cell = Grids.nodes(Grids.of(points, type, List.of(IntArrays.upTo(points.length / 3))));
        ToDoubleFunction<double[]> linear = at -> 1 + 2 * at[0] - 3 * at[1] + 5 * at[2];
        double[] inside = Geometry.mean(points, IntArrays.upTo(type.dimension() == 1 ? 2 : cell.size()));

        Locator.Location found = cell.locator().locate(inside);

        assertThat(Sample.sum(cell.sizes())).isCloseTo(size, within(1e-12));
        assertThat(found.distance()).isCloseTo(0, within(1e-12));
        assertThat(found.stencil().of(Grids.values(cell, linear)))
                .isCloseTo(linear.applyAsDouble(inside), within(1e-12));
    }

    @Test
    void aPolyhedronHasItsVolume() {
        int[] faces = {5, 4, 0, 3, 2, 1, 3, 0, 1, 4, 3, 1, 2, 4, 3, 2, 3, 4, 3, 3, 0, 4};

        assertThat(new Domain(Grids.of(Grids.points("000 200 220 020 113"), CellType.POLYHEDRON, List.of(faces)), true)
                        .sizes())
                .containsExactly(new double[] {4}, within(1e-12));
    }

    @Test
    void aGradedCloudWeighsItsFineHalfByItsSizeAndNotByItsPoints() {
        for (Mesh mesh : List.of(Grids.square(40, 40), Grids.cube(16))) {
            Domain cloud = Grids.nodes(Mesh.cloud(
                    Grids.moved(mesh, x -> (Math.exp(2 * x) - 1) / (Math.exp(2) - 1))
                            .points(),
                    new int[0]));
            double[] left = Grids.values(cloud, at -> at[0] < 0.5 ? 1 : 0);

            assertThat(Sample.mean(left)).isGreaterThan(0.7);
            assertThat(Vectors.dot(left, cloud.sizes()) / Sample.sum(cloud.sizes()))
                    .isCloseTo(0.5, within(0.07));
        }
    }

    @Test
    void theTwoSidesOfASeamAreOnePlaceThoughTheirLastBitsDiffer() {
        double[] ring = Fields.joined(IntStream.rangeClosed(0, 8)
                .mapToObj(k -> new double[] {15 * Math.cos(k * Math.PI / 4), 15 * Math.sin(k * Math.PI / 4), 0})
                .toArray(double[][]::new));

        assertThat(Geometry.merged(ring)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 0);
    }

    @Test
    void aBoxCutsCellsExactlyAndASphereIsFoundWithinOneCell() {
        Domain cube = Grids.nodes(Grids.cube(3));
        double[] box = new Clipping(
                        cube, new Shape(new double[] {0.1, 0.4, -1, 0.75, 0.5, 0.3}, new double[0], 0), p -> true)
                .sizes();
        double[] ball =
                new Clipping(cube, new Shape(new double[0], new double[] {0.2, 0.15, 0.18}, 0.05), p -> true).sizes();

        assertThat(Sample.sum(box)).isCloseTo(0.65 * 0.1 * 0.3, within(1e-12));
        assertThat(Vectors.dot(box, Grids.values(cube, at -> at[0])) / Sample.sum(box))
                .isCloseTo(0.425, within(1e-12));
        assertThat(Sample.sum(ball)).isCloseTo(4 * Math.PI / 3 * Math.pow(0.05, 3), withinPercentage(0.3));
    }

    @Test
    void aSphereCutsTheCellsThatItCrosses() {
        Domain cube = Grids.nodes(Grids.cube(7));
        Clipping eighth = new Clipping(cube, new Shape(new double[0], new double[3], 0.8), p -> true);

        assertThat(Sample.sum(eighth.sizes())).isCloseTo(Math.PI / 6 * 0.512, withinPercentage(0.3));
        assertThat(eighth.crossings().stream()
                        .mapToDouble(place -> place.of(Grids.values(cube, at -> at[0])))
                        .max()
                        .orElseThrow())
                .isCloseTo(0.8, within(1e-6));
    }

    @Test
    void patchesAreCompactAndNestedAndTheSameOnAMorphedMesh() {
        Domain square = Grids.nodes(Grids.square(31, 31));
        Patches fine = Patches.of(square.neighbours(), 6);
        int[] coarse = Patches.of(square.neighbours(), 5).owners();

        assertThat(Arrays.stream(fine.owners()).map(patch -> patch / 2).toArray())
                .isEqualTo(coarse);
        assertThat(Patches.of(
                                Grids.nodes(Grids.moved(square.mesh(), x -> x * x))
                                        .neighbours(),
                                6)
                        .order())
                .isEqualTo(fine.order());
        assertThat(Sample.quantile(
                        Vectors.tabulate(
                                64, patch -> Geometry.extent(Geometry.pick(square.sites(), fine.members(patch)))),
                        0.5))
                .isLessThan(0.3);
        assertThat(Patches.of(square.neighbours(), Patches.level(1024, 5000)).count())
                .isEqualTo(1024);
    }

    @Test
    void aRippleIsNoPeakButASecondHillIs() {
        Domain square = Grids.nodes(Grids.square(40, 40));
        double[] map = Grids.values(
                square,
                at -> Math.exp(-50 * Vectors.squaredDistance(at, new double[] {0.25, 0.25, 0}))
                        + 0.6 * Math.exp(-50 * Vectors.squaredDistance(at, new double[] {0.75, 0.75, 0}))
                        + 0.01 * Math.sin(90 * at[0]) * Math.sin(70 * at[1]));

        assertThat(Arrays.stream(Peaks.of(square.neighbours(), map, 0.2))
                        .mapToDouble(p -> square.site(p)[0])
                        .toArray())
                .containsExactly(new double[] {0.25, 0.75}, within(0.03));
    }

    @Test
    void theSkinOfASolidIsItsSurfaceAndKeepsItsShapeWhenThinned() {
        Domain cube = Grids.nodes(Grids.cube(24));
        Skin skin = Skin.of(cube);
        int kept = skin.outputs()[5000];

        Skin thin = skin.decimated(400, new int[] {kept});

        assertThat(skin.triangles()).isEqualTo(12 * 24 * 24);
        assertThat(thin.points().length / 3).isLessThanOrEqualTo(1000);
        assertThat(thin.outputs()).contains(kept);
        assertThat(IntStream.range(0, thin.triangles())
                        .mapToDouble(t -> new Simplex(
                                        new Stencil[0],
                                        Fields.split(
                                                Geometry.pick(
                                                        thin.points(),
                                                        Arrays.copyOfRange(thin.corners(), 3 * t, 3 * t + 3)),
                                                3))
                                .size())
                        .sum())
                .isCloseTo(6, withinPercentage(3));
    }
}
