package dev.prognosis.internal.chart;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Skin;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A skin as a camera sees it: for each pixel the nearest triangle and the place in it. Any map can then be painted on that. */
final class Raster {
    /** The light falls from the viewer's upper left. Its length gives the main face of an oblique view the legend's colours. */
    private static final double[] LIGHT = {-0.2, 0.4, 1.15};

    /** A face that the light only grazes keeps this share of its colour, so that its band can still be read. */
    private static final double AMBIENT = 0.7;

    /** The cosine of 35°, beyond which two faces get a line between them. */
    private static final double CREASE = 0.82;

    /** In pixels. A step in depth beyond this, between neighbouring pixels, is an outline unless the face is seen edge on. */
    private static final double STEP = 12;

    final int width;
    final int height;
    private final Skin skin;
    private final Camera camera;
    private final double scale;
    private final double[] places;
    private final int[] triangles;
    private final float[] depths;
    private final float[] second;
    private final float[] third;
    private float @Nullable [] shades;

    Raster(Skin skin, Camera camera, int height) {
        this.skin = skin;
        this.camera = camera;
        this.height = height;
        width = (int) Math.round(height * camera.aspect());
        scale = height / camera.height();
        places = pixels(skin.points());
        triangles = new int[width * height];
        Arrays.fill(triangles, -1);
        depths = new float[triangles.length];
        second = new float[triangles.length];
        third = new float[triangles.length];
        int[] corners = skin.corners();
        // Dots overlap enough to hide the far side of a surface, even where they lie at random.
        double dot = Vectors.clamp(
                0.9 * scale * Geometry.extent(skin.points()) / Math.sqrt(skin.triangles()), 1, height / 30.0);
        for (int t = 0; t < skin.triangles(); t++) {
            if (corners[3 * t + 1] != corners[3 * t + 2]) {
                fill(t, 3 * corners[3 * t], 3 * corners[3 * t + 1], 3 * corners[3 * t + 2]);
            } else {
                stroke(
                        t,
                        3 * corners[3 * t],
                        3 * corners[3 * t + 1],
                        corners[3 * t] == corners[3 * t + 1] ? dot : Math.max(1, height / 90.0));
            }
        }
    }

    /** Across, down and towards the viewer. */
    double[] pixels(double[] points) {
        double[] seen = camera.projected(points);
        Arrays.setAll(
                seen,
                k -> k % 3 == 0
                        ? width / 2.0 + scale * seen[k]
                        : k % 3 == 1 ? height / 2.0 - scale * seen[k] : scale * seen[k]);
        return seen;
    }

    private void fill(int triangle, int a, int b, int c) {
        double[] p = places;
        double area = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
        int right = (int) Math.min(width - 1, Math.floor(Math.max(p[a], Math.max(p[b], p[c]))));
        int bottom = (int) Math.min(height - 1, Math.floor(Math.max(p[a + 1], Math.max(p[b + 1], p[c + 1]))));
        int left = (int) Math.max(0, Math.ceil(Math.min(p[a], Math.min(p[b], p[c]))));
        int top = (int) Math.max(0, Math.ceil(Math.min(p[a + 1], Math.min(p[b + 1], p[c + 1]))));
        for (int y = top; area != 0 && y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                double u = ((x - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (y - p[a + 1])) / area;
                double v = ((p[b] - p[a]) * (y - p[a + 1]) - (x - p[a]) * (p[b + 1] - p[a + 1])) / area;
                if (u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9) {
                    plot(
                            y * width + x,
                            triangle,
                            u,
                            v,
                            p[a + 2] + u * (p[b + 2] - p[a + 2]) + v * (p[c + 2] - p[a + 2]));
                }
            }
        }
    }

    /** A line with round ends, or a dot, as a solid body. */
    private void stroke(int triangle, int a, int b, double radius) {
        double[] p = places;
        double across = p[b] - p[a];
        double down = p[b + 1] - p[a + 1];
        double square = Math.max(across * across + down * down, Double.MIN_NORMAL);
        int right = (int) Math.min(width - 1, Math.max(p[a], p[b]) + radius);
        int bottom = (int) Math.min(height - 1, Math.max(p[a + 1], p[b + 1]) + radius);
        for (int y = (int) Math.max(0, Math.min(p[a + 1], p[b + 1]) - radius); y <= bottom; y++) {
            for (int x = (int) Math.max(0, Math.min(p[a], p[b]) - radius); x <= right; x++) {
                double along = Vectors.clamp(((x - p[a]) * across + (y - p[a + 1]) * down) / square, 0, 1);
                double room = radius - Math.hypot(x - p[a] - along * across, y - p[a + 1] - along * down);
                if (room >= 0) {
                    plot(y * width + x, triangle, along, 0, p[a + 2] + along * (p[b + 2] - p[a + 2]) + room);
                }
            }
        }
    }

    private void plot(int pixel, int triangle, double u, double v, double depth) {
        if (triangles[pixel] < 0 || depth > depths[pixel]) {
            triangles[pixel] = triangle;
            depths[pixel] = (float) depth;
            second[pixel] = (float) u;
            third[pixel] = (float) v;
        }
    }

    /** Whether nothing hides a point, which may lie on an outline. */
    boolean shows(double[] point) {
        double[] seen = pixels(point);
        int x = (int) Math.round(seen[0]);
        int y = (int) Math.round(seen[1]);
        return x > 0
                && y > 0
                && x < width - 1
                && y < height - 1
                && IntStream.range(0, 9)
                        .map(k -> (y + k / 3 - 1) * width + x + k % 3 - 1)
                        .anyMatch(pixel -> triangles[pixel] < 0 || depths[pixel] <= seen[2] + 1);
    }

    /** The sum over the picture of a figure of each output, times the area that shows it. */
    double integral(IntToDoubleFunction figure) {
        return Arrays.stream(triangles)
                        .filter(t -> t >= 0)
                        .mapToDouble(t -> figure.applyAsDouble(skin.outputs()[3 * t]))
                        .sum()
                / (scale * scale);
    }

    int[] paint(double[] values, ColourScale colours) {
        float[] light = shades();
        int[] pixels = new int[triangles.length];
        Arrays.setAll(pixels, pixel -> {
            int colour =
                    triangles[pixel] < 0 ? Palette.WHITE : colours.colour(value(pixel, values, colours.categorical()));
            return Palette.mix(0, colour, light[pixel]);
        });
        return pixels;
    }

    /** That of the nearest corner, where the corners' values cannot be blended. */
    private double value(int pixel, double[] values, boolean categorical) {
        int first = 3 * triangles[pixel];
        double u = second[pixel];
        double v = third[pixel];
        double a = values[skin.outputs()[first]];
        double b = values[skin.outputs()[first + 1]];
        double c = values[skin.outputs()[first + 2]];
        double blend = a + u * (b - a) + v * (c - a);
        if (!categorical && !Double.isNaN(blend)) {
            return blend;
        }
        // Corners with one value pull together, which keeps the border between two inputs straight.
        double[] corners = {a, b, c};
        double[] pulls = Vectors.tabulate(
                3,
                k -> (same(corners[k], a) ? 1 - u - v : 0)
                        + (same(corners[k], b) ? u : 0)
                        + (same(corners[k], c) ? v : 0));
        return corners[pulls[0] >= Math.max(pulls[1], pulls[2]) ? 0 : pulls[1] >= pulls[2] ? 1 : 2];
    }

    private static boolean same(double a, double b) {
        return Double.compare(a, b) == 0;
    }

    private float[] shades() {
        if (shades == null) {
            Map<Integer, double[]> normals = new HashMap<>();
            double[][] axes = {camera.right(), camera.up(), camera.towards()};
            IntFunction<double[]> normal =
                    pixel -> normals.computeIfAbsent(triangles[pixel], t -> Matrices.dots(axes, skin.normal(t)));
            shades = new float[triangles.length];
            for (int pixel = 0; pixel < shades.length; pixel++) {
                boolean edge = (pixel % width > 0 && differ(pixel, pixel - 1, normal))
                        || (pixel >= width && differ(pixel, pixel - width, normal));
                shades[pixel] = (float) (edge ? 0.3 : triangles[pixel] < 0 ? 1 : lit(normal.apply(pixel)));
            }
        }
        return shades;
    }

    /** A face that looks at the viewer has the legend's colour, as have lines and dots. */
    private static double lit(double[] normal) {
        return flat(normal) ? 1 : Math.min(1, AMBIENT + (1 - AMBIENT) * Math.abs(Vectors.dot(normal, LIGHT)));
    }

    private static boolean flat(double[] normal) {
        return Vectors.dot(normal, normal) == 0;
    }

    private boolean differ(int pixel, int other, IntFunction<double[]> normal) {
        if (triangles[pixel] == triangles[other]) {
            return false;
        }
        if (triangles[pixel] < 0 || triangles[other] < 0) {
            return !flat(normal.apply(triangles[pixel] < 0 ? other : pixel));
        }
        double[] own = normal.apply(pixel);
        double[] theirs = normal.apply(other);
        return !flat(own)
                && !flat(theirs)
                && (Math.abs(Vectors.dot(own, theirs)) < CREASE
                        || Math.abs(depths[pixel] - depths[other]) * Math.min(Math.abs(own[2]), Math.abs(theirs[2]))
                                > STEP);
    }
}
