package dev.prognosis.internal.chart;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The bands of a map. A value beyond them has the colour of the nearest.
 *
 * @param edges one more than the colours, in rising order
 * @param labels one for each edge, or for each band of categories
 * @param none what the grey of a missing value means
 */
public record ColourScale(double[] edges, int[] colours, List<String> labels, boolean categorical, String none) {
    public static final int NONE = 0xb9c1c8;

    /** At most; round steps leave at least six. More could not be told apart under the shading. */
    private static final int BANDS = 15;

    /** Okabe and Ito's, with a brown for an eighth. */
    private static final int[] CATEGORIES = {
        0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xf0e442, 0x7a4b2a
    };

    /** The draws behind a probability show none that is smaller than the second. */
    private static final double[] PROBABILITIES = {0, 0.002, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 0.9, 1};

    private static final int PALE = 0xece7da;

    /** The bands on both sides of zero stay pale, so that a sign shows only where it has a size. */
    private static final double NEAR_ZERO = 0.2;

    /** Round bands over all the values. */
    public static ColourScale linear(String none, double[]... values) {
        return banded(Scale.tight(Variable.named("", ""), values), Palette::height, none);
    }

    /** Pale at zero, blue below and orange above. */
    public static ColourScale signed(double[] values) {
        double most = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        return banded(
                Scale.tight(Variable.named("", ""), new double[] {-most, most}),
                share -> Palette.mix(
                        PALE,
                        share < 0.5 ? Palette.BLUE : Palette.ALERT,
                        Math.max(0, (Math.abs(2 * share - 1) - NEAR_ZERO) / (1 - NEAR_ZERO))),
                "no value");
    }

    public static ColourScale shares(String none) {
        return banded(Scale.percent("", 1), Palette::height, none);
    }

    /** Finer towards zero, where a limit or an erosion begins to matter. */
    public static ColourScale probabilities() {
        int bands = PROBABILITIES.length - 1;
        return new ColourScale(
                PROBABILITIES.clone(),
                IntStream.range(0, bands)
                        .map(band -> band == 0 ? PALE : Palette.height(1 - (band - 1.0) / (bands - 2)))
                        .toArray(),
                Arrays.stream(PROBABILITIES)
                        .mapToObj(share ->
                                NumberText.significant(100 * share, 2).replaceFirst("\\.0+$|(?<=\\.\\d)0$", ""))
                        .toList(),
                false,
                "too few runs");
    }

    /** The map holds positions among the names. Those that it lacks get no colour, and any beyond the eighth share the last. */
    public static ColourScale categories(List<String> names, double[] map, String none) {
        long[] counts = new long[names.size()];
        Arrays.stream(map).filter(Double::isFinite).forEach(value -> counts[(int) value]++);
        int[] used = IntArrays.where(names.size(), k -> counts[k] > 0);
        boolean crowded = used.length > CATEGORIES.length;
        // An input keeps its colour in all fields, where there are colours enough.
        IntUnaryOperator rank = k -> names.size() <= CATEGORIES.length
                ? k
                : Math.min(CATEGORIES.length - 1, Math.max(0, Arrays.binarySearch(used, k)));
        return new ColourScale(
                Vectors.tabulate(names.size() + 1, k -> k - 0.5),
                IntStream.range(0, names.size())
                        .map(k -> CATEGORIES[rank.applyAsInt(k)])
                        .toArray(),
                IntStream.range(0, names.size())
                        .mapToObj(k -> counts[k] == 0 || (crowded && k > used[CATEGORIES.length - 1])
                                ? ""
                                : crowded && k == used[CATEGORIES.length - 1] ? "others" : names.get(k))
                        .toList(),
                true,
                none);
    }

    private static ColourScale banded(Scale span, DoubleToIntFunction colour, String none) {
        double step = span.step(BANDS);
        // Single precision may put a round end a little beyond its edge.
        Scale whole = new Scale(
                span.variable(),
                Math.floor(span.min() / step + 1e-4) * step,
                Math.ceil(span.max() / step - 1e-4) * step,
                span.kind());
        List<Scale.Tick> ticks = whole.every(step);
        int bands = ticks.size() - 1;
        return new ColourScale(
                ticks.stream().mapToDouble(Scale.Tick::position).toArray(),
                IntStream.range(0, bands)
                        .map(band -> colour.applyAsInt(bands == 1 ? 0.5 : (double) band / (bands - 1)))
                        .toArray(),
                ticks.stream().map(Scale.Tick::label).toList(),
                false,
                none);
    }

    int colour(double value) {
        return Double.isNaN(value)
                ? NONE
                : colours[Math.max(0, Math.min(colours.length - 1, Sample.countBelow(edges, value) - 1))];
    }
}
