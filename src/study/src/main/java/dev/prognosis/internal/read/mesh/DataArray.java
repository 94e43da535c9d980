package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Values on the nodes or on the cells, which are decoded only when they are needed.
 *
 * @param width the number of components
 * @param componentNames one for each component, or none
 * @param numbers each node's or cell's components in turn; null for an array of strings
 * @param texts null where the values are only numbers
 */
record DataArray(
        String name,
        boolean onCells,
        int width,
        List<String> componentNames,
        String unit,
        @Nullable Decoder<double[]> numbers,
        @Nullable Decoder<List<String>> texts) {
    /** More than the state variables of any material model. */
    private static final int WIDEST = 10_000;

    /** About what a short string takes of the heap. */
    static final int STRING_BYTES = 48;

    interface Decoder<T> {
        T decode() throws NoResult;
    }

    static DataArray ofNumbers(
            String name, boolean onCells, int width, List<String> componentNames, Decoder<double[]> numbers) {
        return new DataArray(name, onCells, width, componentNames, "", numbers, null);
    }

    static DataArray ofTexts(String name, boolean onCells, int width, Decoder<List<String>> texts) {
        return new DataArray(name, onCells, width, List.of(), "", null, texts);
    }

    /** A declared number of components. */
    static int width(String declared) throws NoResult {
        long width = TextNumbers.count(declared);
        if (width < 1 || width > WIDEST) {
            throw NoResult.damaged("an array has " + width + " components");
        }
        return (int) width;
    }

    /** The same array, with its values from another source. */
    DataArray with(@Nullable Decoder<double[]> otherNumbers, @Nullable Decoder<List<String>> otherTexts) {
        return new DataArray(name, onCells, width, componentNames, unit, otherNumbers, otherTexts);
    }

    double[] values() throws NoResult {
        if (numbers == null) {
            throw new NoResult("has text in " + Wording.quoted(name) + "; name an array of numbers");
        }
        return numbers.decode();
    }

    List<String> strings() throws NoResult {
        if (texts == null) {
            throw NoResult.damaged("its pieces differ in the type of " + Wording.quoted(name));
        }
        return texts.decode();
    }

    /** For an array that marks cells or nodes. */
    DataArray scalar() throws NoResult {
        if (width != 1) {
            throw new NoResult("has " + width + " components in " + Wording.quoted(name) + "; name an array with one");
        }
        return this;
    }
}
