package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Unit;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The headings of a table that are positions of a curve, such as {@code 0.5}, {@code t=0.5} or {@code 50 Hz}.
 *
 * @param columns their places among all headings
 * @param prefix the text before the number, which all have
 */
record WideHeader(int[] columns, String prefix) {
    private static final Pattern POSITION =
            Pattern.compile("(\\D{0,40}?)([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eEdD][-+]?\\d+)?)(\\D{0,40})");

    /** Beside a column with the axis's name, so few as y1 to y3 are the components of a long table. */
    private static final int MOST_COMPONENTS = 3;

    /** Those that bear the curve's name, or else the most that have the same text around a number. */
    static Optional<WideHeader> of(Path file, List<Heading> headings, StudyCurve curve, List<String> inputs) {
        List<WideHeader> forms = forms(headings, inputs);
        List<WideHeader> named = forms.stream()
                .filter(form -> form.bears(headings, curve.name()))
                .toList();
        List<WideHeader> best = named.isEmpty() ? forms : named;
        if (best.size() > 1
                && best.get(0).columns.length == best.get(1).columns.length
                && !hasAxis(headings, curve, inputs)) {
            throw new BadInputException(
                    file,
                    "the columns from "
                            + Wording.quoted(
                                    headings.get(best.get(0).columns[0]).text()) + " and those from "
                            + Wording.quoted(
                                    headings.get(best.get(1).columns[0]).text()) + " could each be the curve "
                            + Wording.quoted(curve.name()) + "; name the curve as its headings do");
        }
        return best.stream()
                .findFirst()
                .filter(form -> !hasAxis(headings, curve, inputs)
                        || form.prefix.isEmpty()
                        || form.bears(headings, curve.axis())
                        || (!named.isEmpty() && form.columns.length > MOST_COMPONENTS));
    }

    /** All sets of two headings or more that differ only in a number and its SI prefix, the largest first. */
    static List<WideHeader> forms(List<Heading> headings, List<String> inputs) {
        Set<String> taken = inputs.stream().map(Names::loose).collect(Collectors.toSet());
        Map<List<String>, List<Integer>> forms = new LinkedHashMap<>();
        List<String> units = new ArrayList<>();
        for (int j = 0; j < headings.size(); j++) {
            Matcher parts = parts(headings.get(j));
            if (parts.matches() && !taken.contains(Names.loose(headings.get(j).name()))) {
                String own = suffix(parts);
                if (!units.contains(own)) {
                    units.add(own);
                }
                String unit = units.stream()
                        .filter(other -> other.isEmpty() == own.isEmpty()
                                && Unit.conversion(own, other).isPresent())
                        .findFirst()
                        .orElse(own);
                forms.computeIfAbsent(List.of(parts.group(1), unit), form -> new ArrayList<>())
                        .add(j);
            }
        }
        return forms.entrySet().stream()
                .filter(form -> form.getValue().size() > 1)
                .map(form -> new WideHeader(
                        IntArrays.of(form.getValue()), form.getKey().get(0)))
                .sorted(Comparator.comparingInt(form -> -form.columns.length))
                .toList();
    }

    static boolean isAxis(Heading heading, StudyCurve curve) {
        String name = Names.bare(curve.columns().getOrDefault("position", curve.axis()));
        return Names.bare(heading.name()).equals(name)
                || Names.bare(heading.text()).equals(name)
                || (!ParameterColumns.assigns(heading)
                        && Names.bare(heading.quantity()).equals(name));
    }

    private static boolean hasAxis(List<Heading> headings, StudyCurve curve, List<String> inputs) {
        return headings.stream().anyMatch(heading -> isAxis(heading, curve) && !inputs.contains(heading.name()));
    }

    private boolean bears(List<Heading> headings, String name) {
        Matcher parts = parts(headings.get(columns[0]));
        return parts.matches()
                && (Names.bare(prefix).equals(Names.bare(name))
                        || Collections.indexOfSubList(Names.words(prefix + " " + parts.group(3)), Names.words(name))
                                >= 0);
    }

    /** Full-width digits are digits too. */
    private static Matcher parts(Heading heading) {
        return POSITION.matcher(Normalizer.normalize(heading.text(), Normalizer.Form.NFKC));
    }

    private static String suffix(MatchResult parts) {
        return parts.group(3).replaceAll("^[\\s_(\\[]+|[\\s)\\]]+$", "");
    }

    /** The number in a heading, and the unit after it where that is one. */
    record Position(double value, String unit) {}

    static Position position(Heading heading) {
        Matcher parts = parts(heading);
        return parts.matches()
                ? new Position(
                        Column.parse(parts.group(2).replace(',', '.')),
                        Unit.understood(suffix(parts)) ? suffix(parts) : "")
                : new Position(Double.NaN, "");
    }
}
