package dev.prognosis.internal.format;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * A place in a stored file, with the checks that refuse the file in its name.
 *
 * @param path such as {@code responses.y.terms[3]}; empty for the whole file
 */
record Place(Path file, String path, String remedy) {
    Place at(String key) {
        String plain = key.replaceAll("\\p{Cc}", " ");
        return new Place(file, path.isEmpty() ? plain : path + "." + plain, remedy);
    }

    Place at(int index) {
        return new Place(file, path + "[" + index + "]", remedy);
    }

    <T> void each(List<T> items, BiConsumer<T, Place> check) {
        for (int k = 0; k < items.size(); k++) {
            check.accept(items.get(k), at(k));
        }
    }

    <T> void each(Map<String, T> entries, BiConsumer<T, Place> check) {
        entries.forEach((key, value) -> check.accept(value, at(key)));
    }

    /** {@code problem} continues a sentence whose subject is this place. */
    BadInputException error(String problem) {
        return new BadInputException(file, "this file is damaged, as `" + path + "` " + problem + "; " + remedy);
    }

    void require(boolean holds, String problem) {
        if (!holds) {
            throw error(problem);
        }
    }

    /** {@code reason} says where the wanted size comes from, such as "one for each term". */
    void requireSize(int size, int wanted, String reason) {
        if (size != wanted) {
            throw error(
                    "has " + size + (size == 1 ? " entry" : " entries") + " and needs " + wanted + " (" + reason + ")");
        }
    }

    void requireRowSizes(double[][] rows, int wanted, String reason) {
        each(List.of(rows), (row, place) -> place.requireSize(row.length, wanted, reason));
    }

    /** Of an index, counted from 0, into {@code count} things called {@code noun}. */
    void requireIndex(int index, int count, String noun) {
        if (index < 0 || index >= count) {
            throw error("refers to " + noun + " " + index + ", counted from 0, of " + Wording.count(count, noun));
        }
    }

    void requireDistinct(Collection<?> items) {
        Set<Object> seen = new HashSet<>();
        for (Object item : items) {
            if (!seen.add(item)) {
                throw error("has " + Wording.quoted(item.toString()) + " twice");
            }
        }
    }

    /** Of the positions along an axis, between which values are interpolated. */
    void requireAxis(double[] positions) {
        require(positions.length >= 2, "has fewer than two positions");
        for (int p = 1; p < positions.length; p++) {
            at(p).require(positions[p] >= positions[p - 1], "lies below the position before it");
        }
    }
}
