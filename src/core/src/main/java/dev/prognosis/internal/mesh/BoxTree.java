package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A bounding volume hierarchy, which finds the points or the cells that are nearest to a place. */
public final class BoxTree {
    /** Looking at so many boxes costs no more than going further down. */
    private static final int LEAF = 8;

    private final double[] low;
    private final double[] high;
    private final int[] items;

    /** Six bounds for each branch. The children of branch b are 2b and 2b + 1. */
    private final double[] bounds;

    /** The nearest items, the nearest first. */
    public record Found(int[] items, double[] squaredDistances) {}

    public static BoxTree ofPoints(double[] points) {
        return new BoxTree(points, points);
    }

    /** Each item has its least x, y and z in {@code low}, and its greatest in {@code high}. */
    BoxTree(double[] low, double[] high) {
        this.low = low;
        this.high = high;
        items = IntArrays.upTo(low.length / 3);
        bounds = new double[6 * 4 * Integer.highestOneBit(items.length / LEAF + 1)];
        build(1, 0, items.length);
    }

    private void build(int branch, int from, int to) {
        int widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int k = from; k < to; k++) {
                least = Math.min(least, low[3 * items[k] + axis]);
                most = Math.max(most, high[3 * items[k] + axis]);
            }
            bounds[6 * branch + axis] = least;
            bounds[6 * branch + 3 + axis] = most;
            widest = most - least > bounds[6 * branch + 3 + widest] - bounds[6 * branch + widest] ? axis : widest;
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, widest);
            build(2 * branch, from, middle);
            build(2 * branch + 1, middle, to);
        }
    }

    /** Hoare's selection: afterwards no item before {@code rank} lies further along the axis than one after it. */
    private void select(int first, int last, int rank, int axis) {
        while (first < last) {
            double pivot = centre(rank, axis);
            int left = first;
            int right = last;
            while (left <= right) {
                while (centre(left, axis) < pivot) {
                    left++;
                }
                while (centre(right, axis) > pivot) {
                    right--;
                }
                if (left <= right) {
                    int swapped = items[left];
                    items[left++] = items[right];
                    items[right--] = swapped;
                }
            }
            first = right < rank ? left : first;
            last = rank < left ? right : last;
        }
    }

    private double centre(int position, int axis) {
        return low[3 * items[position] + axis] + high[3 * items[position] + axis];
    }

    /** At most so many, by the distance of their boxes. */
    public Found nearest(double[] place, int count) {
        return nearest(place, count, item -> 0);
    }

    /** {@code squaredDistance} gives that of an item itself, and is asked only where its box is near enough. */
    Found nearest(double[] place, int count, IntToDoubleFunction squaredDistance) {
        int wanted = Math.min(count, items.length);
        Found found = new Found(new int[wanted], Vectors.filled(wanted, Double.POSITIVE_INFINITY));
        search(1, 0, items.length, place, squaredDistance, found);
        int within = (int)
                Arrays.stream(found.squaredDistances).filter(Double::isFinite).count();
        return within == wanted
                ? found
                : new Found(Arrays.copyOf(found.items, within), Arrays.copyOf(found.squaredDistances, within));
    }

    private void search(int branch, int from, int to, double[] place, IntToDoubleFunction exact, Found found) {
        double[] best = found.squaredDistances;
        int last = best.length - 1;
        if (gap(branch, place) >= best[last]) {
            return;
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            int nearer = gap(2 * branch, place) <= gap(2 * branch + 1, place) ? 0 : 1;
            for (int child : new int[] {nearer, 1 - nearer}) {
                search(2 * branch + child, child == 0 ? from : middle, child == 0 ? middle : to, place, exact, found);
            }
            return;
        }
        for (int k = from; k < to; k++) {
            double square = gap(low, 3 * items[k], high, 3 * items[k], place);
            square = square < best[last] ? Math.max(square, exact.applyAsDouble(items[k])) : square;
            if (square < best[last]) {
                int rank = last;
                for (; rank > 0 && best[rank - 1] > square; rank--) {
                    best[rank] = best[rank - 1];
                    found.items[rank] = found.items[rank - 1];
                }
                best[rank] = square;
                found.items[rank] = items[k];
            }
        }
    }

    private double gap(int branch, double[] place) {
        return gap(bounds, 6 * branch, bounds, 6 * branch + 3, place);
    }

    private static double gap(double[] lows, int lowAt, double[] highs, int highAt, double[] place) {
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            double beyond = Math.max(0, Math.max(lows[lowAt + axis] - place[axis], place[axis] - highs[highAt + axis]));
            square += beyond * beyond;
        }
        return square;
    }
}
