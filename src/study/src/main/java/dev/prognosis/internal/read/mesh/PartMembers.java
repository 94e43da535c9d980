package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.mesh.Mesh;
import dev.prognosis.internal.read.table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Finds what belongs to a part. */
final class PartMembers {
    /** One more than a message lists would do; the rest lets it say roughly how many there are. */
    private static final int MOST_CHOICES = 1000;

    private PartMembers() {}

    /** A test of cells, or of nodes in a mesh without cells. */
    static IntPredicate of(FileContents data, Part part) throws NoResult {
        Mesh mesh = data.mesh();
        Part resolved = withMaterials(data, part);
        DataArray array = data.require(resolved.name(), mesh.cellCount() > 0).scalar();
        if (array.onCells() && mesh.cellCount() == 0) {
            return node -> false;
        }
        IntPredicate matches = array.numbers() == null || (array.texts() != null && !numeric(resolved.values()))
                ? amongTexts(array, resolved.values())
                : amongNumbers(array, resolved.values());
        return array.onCells() || mesh.cellCount() == 0
                ? matches
                : cell -> mesh.nodes(cell).length > 0
                        && Arrays.stream(mesh.nodes(cell)).allMatch(matches);
    }

    /** The same part by the numbers of its materials, if it names any. */
    private static Part withMaterials(FileContents data, Part part) throws NoResult {
        boolean listed = part.name().equalsIgnoreCase(FileContents.MATERIAL);
        if (data.materials().isEmpty()
                || (!listed && (!part.values().isEmpty() || data.names().contains(part.name())))) {
            return part;
        }
        List<String> numbers = new ArrayList<>();
        for (String name : part.values().isEmpty() ? List.of(part.name()) : part.values()) {
            numbers.add(String.valueOf(data.materials()
                    .get(ArrayNames.require(name, data.materials().keySet(), "material"))));
        }
        return new Part(FileContents.MATERIAL, numbers);
    }

    private static boolean numeric(List<String> values) {
        return values.stream().noneMatch(value -> Double.isNaN(Column.parse(value)));
    }

    private static IntPredicate amongTexts(DataArray array, List<String> wanted) throws NoResult {
        List<String> texts = array.strings();
        if (wanted.isEmpty()) {
            throw new NoResult("has text in " + Wording.quoted(array.name()) + "; give the part `values` from "
                    + choices(texts.stream()));
        }
        for (String value : wanted) {
            if (!texts.contains(value)) {
                throw lacking(array, value, texts.stream());
            }
        }
        Set<String> set = new HashSet<>(wanted);
        return k -> set.contains(texts.get(k));
    }

    private static IntPredicate amongNumbers(DataArray array, List<String> wanted) throws NoResult {
        double[] numbers = array.values();
        if (wanted.isEmpty()) {
            return k -> Math.abs(numbers[k]) > 0;
        }
        double[] targets = wanted.stream().mapToDouble(Column::parse).toArray();
        for (int k = 0; k < targets.length; k++) {
            double[] target = {targets[k]};
            if (Arrays.stream(numbers).noneMatch(number -> among(number, target))) {
                throw lacking(
                        array,
                        wanted.get(k),
                        Arrays.stream(numbers).filter(Double::isFinite).sorted().mapToObj(PartMembers::shown));
            }
        }
        return k -> among(numbers[k], targets);
    }

    /** A fraction may be stored in single precision. Whole numbers must be equal, as large ids would run together. */
    private static boolean among(double number, double[] targets) {
        for (double target : targets) {
            if (number == target || (target != Math.rint(target) && number == (float) target)) {
                return true;
            }
        }
        return false;
    }

    private static String shown(double number) {
        return number == (long) number ? Long.toString((long) number) : Wording.rounded(number);
    }

    private static NoResult lacking(DataArray array, String value, Stream<String> known) {
        return new NoResult("has no value " + Wording.quoted(value) + " in " + Wording.quoted(array.name())
                + "; choose from " + choices(known));
    }

    private static String choices(Stream<String> known) {
        return Wording.listed(known.distinct().limit(MOST_CHOICES).toList());
    }
}
