package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.Names;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches what a study names with what a file has. */
final class ArrayNames {
    /** Arrays that number or group the nodes and cells, by the last word of their names. */
    private static final Set<String> BOOKKEEPING = Set.of("id", "ids", "nodeid", "cellid", "elementid", "partid");

    /** The same, by the whole name. */
    private static final Set<String> GROUPS = Set.of("part", FileContents.MATERIAL, "alive");

    private ArrayNames() {}

    /** The exact spelling goes first; then case and spacing cease to matter, if only one name fits. */
    static Optional<String> match(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.of(name);
        }
        List<String> fitting = known.stream()
                .filter(own -> Names.loose(own).equals(Names.loose(name)))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    static String require(String name, Collection<String> known, String kind) throws NoResult {
        return match(name, known)
                .orElseThrow(() -> new NoResult("has no " + kind + " " + Wording.quoted(name)
                        + (known.isEmpty() ? "" : "; choose from " + Wording.listed(known))));
    }

    /** The array of the values, among the file's arrays of numbers. */
    static String chosen(Quantity quantity, List<String> known) throws NoResult {
        if (!quantity.array().isEmpty()) {
            return require(quantity.array(), known, "array");
        }
        Set<String> marks = Stream.concat(
                        Stream.of(quantity.alive()), quantity.parts().stream().map(Part::name))
                .filter(name -> !name.isEmpty())
                .flatMap(name -> match(name, known).stream())
                .collect(Collectors.toSet());
        List<String> candidates = known.stream()
                .filter(name -> !marks.contains(name) && !bookkeeping(name))
                .toList();
        if (candidates.isEmpty()) {
            throw new NoResult("has no results"
                    + (known.isEmpty() ? "" : "; set `array` to take one of " + Wording.listed(known)));
        }
        if (candidates.size() > 1) {
            throw new NoResult("has several arrays; set `array` to one of " + Wording.listed(candidates));
        }
        return candidates.get(0);
    }

    private static boolean bookkeeping(String name) {
        List<String> words = Names.words(name);
        return name.startsWith("vtk")
                || GROUPS.contains(Names.loose(name))
                || (!words.isEmpty() && BOOKKEEPING.contains(words.get(words.size() - 1)));
    }
}
