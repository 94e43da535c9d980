package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.table.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one number of an array's components: one of them, their magnitude, or the von Mises stress. */
final class ComponentChoice {
    /** No physical quantity is larger, and the squares of smaller ones can be summed. */
    static final double LARGEST = 1e120;

    /** VTK's order, where the components have no names. */
    private static final Map<Integer, String> DEFAULT_AXES =
            Map.of(2, "x y", 3, "x y z", 6, "xx yy zz xy yz xz", 9, "xx xy xz yx yy yz zx zy zz");

    private static final Pattern TENSOR_AXES = Pattern.compile(".*?([xyz]{2}|(?<!\\d)[123]{2})");
    private static final Pattern VECTOR_AXIS = Pattern.compile(".*?([xyz]|(?<!\\d)[123])");

    private final DataArray array;
    private final List<String> names;

    /** The direction of each component, such as x or xy; empty where those are not certain. */
    private final List<String> axes;

    ComponentChoice(DataArray array) {
        this.array = array;
        List<String> own = array.componentNames();
        boolean named = IntStream.range(0, own.size())
                .anyMatch(k -> !own.get(k).isEmpty() && !own.get(k).equals(Integer.toString(k)));
        names = named ? own : List.of();
        String usual = DEFAULT_AXES.get(array.width());
        axes = named ? axesOf(names) : usual == null ? List.of() : List.of(usual.split(" ", -1));
    }

    private static List<String> axesOf(List<String> names) {
        for (Pattern pattern : List.of(TENSOR_AXES, VECTOR_AXIS)) {
            List<String> axes = names.stream()
                    .map(name -> pattern.matcher(Names.bare(name)))
                    .filter(Matcher::matches)
                    .map(found -> lettered(found.group(1)))
                    .distinct()
                    .toList();
            if (axes.size() == names.size()) {
                return axes;
            }
        }
        return List.of();
    }

    /** Such as xy for 12 or XY. */
    static String lettered(String axis) {
        return axis.toLowerCase(Locale.ROOT).replace('1', 'x').replace('2', 'y').replace('3', 'z');
    }

    /** A value for each node or cell. It is infinite where a component that it is made of is beyond {@link #LARGEST}. */
    double[] values(String component) throws NoResult {
        int index = index(component);
        int width = array.width();
        if (index >= 0) {
            double[] all = array.values();
            return Vectors.tabulate(all.length / width, k -> all[k * width + index]);
        }
        ToDoubleFunction<double[]> formula = formula(component);
        double[] all = array.values();
        double[] tuple = new double[width];
        return Vectors.tabulate(all.length / width, k -> {
            System.arraycopy(all, k * width, tuple, 0, width);
            for (double part : tuple) {
                if (Math.abs(part) > LARGEST) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            return formula.applyAsDouble(tuple);
        });
    }

    private int index(String component) {
        if (component.isEmpty()) {
            return array.width() == 1 ? 0 : -1;
        }
        Optional<String> own = ArrayNames.match(component, names);
        if (own.isPresent()) {
            return names.indexOf(own.get());
        }
        if (component.matches("\\d{1,9}")) {
            return Integer.parseInt(component) < array.width() ? Integer.parseInt(component) : -1;
        }
        return axis(component.toLowerCase(Locale.ROOT));
    }

    /** A symmetric tensor stores only one of xy and yx. */
    private int axis(String axis) {
        return axes.contains(axis)
                ? axes.indexOf(axis)
                : axes.indexOf(new StringBuilder(axis).reverse().toString());
    }

    private ToDoubleFunction<double[]> formula(String component) throws NoResult {
        if (component.equalsIgnoreCase("magnitude")) {
            return tuple -> Math.sqrt(Vectors.dot(tuple, tuple));
        }
        if (component.equalsIgnoreCase("mises") && isTensor()) {
            int[] at = Stream.of("xx", "yy", "zz", "xy", "yx", "yz", "zy", "xz", "zx")
                    .mapToInt(this::axis)
                    .toArray();
            return tuple -> mises(Vectors.tabulate(at.length, k -> at[k] < 0 ? 0 : tuple[at[k]]));
        }
        String name = Wording.quoted(array.name());
        if (array.width() == 1) {
            throw new NoResult("has a scalar in " + name + "; remove `component`");
        }
        String choices = Wording.listed(choices());
        throw new NoResult(
                component.isEmpty()
                        ? "has " + array.width() + " components in " + name + "; set `component` to one of " + choices
                        : "has no component " + Wording.quoted(component) + " in " + name + "; choose from " + choices);
    }

    /** A whole tensor, or one in the plane, with or without zz. */
    private boolean isTensor() {
        boolean plane = axis("yz") < 0 && axis("xz") < 0;
        return Stream.of("xx", "yy", "xy").allMatch(axis -> axis(axis) >= 0)
                && (plane || Stream.of("zz", "yz", "xz").allMatch(axis -> axis(axis) >= 0));
    }

    /** Of the symmetric part, given the diagonal and then each pair of shear components. */
    private static double mises(double[] s) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            double difference = s[k] - s[(k + 1) % 3];
            double shear = (s[3 + 2 * k] + s[4 + 2 * k]) / 2;
            sum += difference * difference / 2 + 3 * shear * shear;
        }
        return Math.sqrt(sum);
    }

    private List<String> choices() {
        List<String> choices = new ArrayList<>(isTensor() ? List.of("mises", "magnitude") : List.of("magnitude"));
        for (int k = 0; k < array.width(); k++) {
            boolean named = !names.isEmpty() && !names.get(k).isEmpty();
            choices.add(named ? names.get(k) : axes.isEmpty() ? Integer.toString(k) : axes.get(k));
        }
        return choices;
    }
}
