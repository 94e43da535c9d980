package dev.prognosis.internal.chart;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Mesh;
import dev.prognosis.internal.mesh.Skin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Chooses from where to show a part: the side with its hot spots and most of its scatter, the other side, and a close-up of the first
 * hot spot, or a cut where that lies within. */
public final class Views {
    /** A picture of so many rows is enough to compare two directions. */
    private static final int TRIAL_ROWS = 120;

    /** An oblique view is turned this far about the vertical, and tilted so far, as tangents. Each side then shows a face. */
    private static final double TURN = 0.55;

    private static final double TILT = 0.45;

    /** To show the first hot spot is worth this factor in a view's score, and each further one less. */
    private static final double HOT_SPOT_GAIN = 1;

    /** A part that is thinner than this share of its size is flat. */
    private static final double FLAT = 1e-6;

    /** A close-up spans so many times the distance at which the peak has fallen to a third. */
    private static final double CLOSE_RADII = 5;

    /** So many outputs must have fallen that far, since a few may by noise. */
    private static final int NEAREST_FALLEN = 20;

    /** A close-up of more than this share of the part shows nothing new. */
    private static final double WIDEST_CLOSE_UP = 0.45;

    /** {@code title} is empty for the main view. A {@code minor} one is drawn smaller where the row is full. */
    public record View(String title, Skin skin, Camera camera, boolean minor) {}

    private final Skin skin;
    private final List<double[]> spots;
    private final IntToDoubleFunction interest;

    private Views(Skin skin, double[] sd, List<double[]> spots) {
        this.skin = skin;
        this.spots = spots;
        double usual = Arrays.stream(sd).filter(Double::isFinite).average().orElse(0);
        interest = output -> 1 + (sd[output] > 0 ? sd[output] / usual : 0);
    }

    /** {@code spots} are outputs, the most important first, and {@code peaked} is the map in which the first one peaks. */
    public static List<View> of(Domain domain, Skin skin, double[] sd, int[] spots, double[] peaked) {
        Views views =
                new Views(skin, sd, Arrays.stream(spots).mapToObj(domain::site).toList());
        List<Camera> cameras = views.candidates();
        Camera main = views.best(cameras);
        List<View> chosen = new ArrayList<>(List.of(new View("", skin, main, false)));
        if (cameras.size() > 1 && domain.dimension() != 1) {
            chosen.add(new View(
                    "From the other side",
                    skin,
                    Camera.of(skin.points(), Vectors.map(main.towards(), part -> -part), upright(main)),
                    true));
        }
        if (spots.length > 0 && domain.dimension() == 3 && IntArrays.find(skin.outputs(), spots[0]) < 0) {
            chosen.add(new View("Cut at hot spot 1", cut(domain, main, domain.site(spots[0])), main, false));
            return chosen;
        }
        double radius = spots.length == 0 ? Double.NaN : CLOSE_RADII * reach(domain, peaked, spots[0]) / 2;
        if (radius > 0 && 2 * radius < WIDEST_CLOSE_UP * Geometry.extent(skin.points())) {
            double[] spot = domain.site(spots[0]);
            Camera close = views.best(cameras.stream()
                    .filter(camera -> Vectors.dot(camera.up(), main.up()) > 0.5)
                    .map(camera -> camera.closeTo(spot, radius))
                    .toList());
            if (new Raster(skin, close, TRIAL_ROWS).shows(spot)) {
                chosen.add(new View("Hot spot 1", skin, close, false));
            }
        }
        return chosen;
    }

    /** Without the cells that lie before a point, on the side that the camera faces. */
    private static Skin cut(Domain domain, Camera camera, double[] point) {
        int axis = IntArrays.descending(Vectors.map(camera.towards(), Math::abs))[0];
        Mesh mesh = domain.mesh();
        return Skin.of(
                domain,
                cell -> (Geometry.mean(mesh.points(), mesh.nodes(cell))[axis] - point[axis]) * camera.towards()[axis]
                        <= 0);
    }

    private static double[] upright(Camera camera) {
        return axis(IntArrays.descending(camera.up())[0]);
    }

    private static double[] axis(int axis) {
        return Vectors.tabulate(3, k -> k == axis ? 1 : 0);
    }

    /** Face on to a flat part; else obliquely at each side, with the longer edge of that side across. */
    private List<Camera> candidates() {
        double[] box = Geometry.bounds(skin.points());
        double[] sizes = Vectors.tabulate(3, axis -> box[3 + axis] - box[axis]);
        List<Camera> cameras = new ArrayList<>();
        for (int facing : new int[] {2, 1, 0}) {
            int first = facing == 0 ? 1 : 0;
            int last = facing == 2 ? 1 : 2;
            int up = sizes[last] > 2 * sizes[first] ? first : last;
            if (sizes[facing] <= FLAT * Sample.max(sizes)) {
                return List.of(Camera.of(skin.points(), Geometry.cross(axis(first + last - up), axis(up)), axis(up)));
            }
            for (int signs = 0; signs < 8; signs++) {
                double[] towards = new double[3];
                towards[facing] = (signs & 4) == 0 ? 1 : -1;
                towards[up] = (signs & 2) == 0 ? TILT : -TILT;
                towards[first + last - up] = (signs & 1) == 0 ? TURN : -TURN;
                cameras.add(Camera.of(skin.points(), Geometry.unit(towards), axis(up)));
            }
        }
        return cameras;
    }

    /** Of views that are about as good, as on a symmetric part, the first: from above and from the positive side. */
    private Camera best(List<Camera> cameras) {
        double[] scores = cameras.stream().mapToDouble(this::score).toArray();
        return cameras.get(IntArrays.where(scores.length, k -> scores[k] >= 0.95 * Sample.max(scores))[0]);
    }

    private double score(Camera camera) {
        Raster raster = new Raster(skin, camera, TRIAL_ROWS);
        double gain = IntStream.range(0, spots.size())
                .filter(k -> raster.shows(spots.get(k)))
                .mapToDouble(k -> HOT_SPOT_GAIN / ((k + 1) * (k + 1)))
                .sum();
        return (1 + gain) * raster.integral(interest);
    }

    /** How far from a peak the map has fallen to a third of its height. */
    private static double reach(Domain domain, double[] map, int peak) {
        double[] known = Vectors.map(map, value -> Double.isNaN(value) ? 0 : Math.abs(value));
        double base = Vectors.dot(known, domain.sizes()) / Sample.sum(domain.sizes());
        double level = base + (known[peak] - base) / 3;
        return IntStream.range(0, map.length)
                .filter(p -> known[p] < level)
                .mapToDouble(p -> Geometry.distance(domain.site(p), domain.site(peak)))
                .sorted()
                .skip(Math.min(NEAREST_FALLEN, map.length / 10))
                .findFirst()
                .orElse(Double.NaN);
    }
}
