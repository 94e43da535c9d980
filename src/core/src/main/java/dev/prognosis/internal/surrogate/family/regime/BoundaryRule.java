package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Split;
import java.util.Arrays;
import java.util.List;

/** A side of a boundary as an inequality in the user's own inputs and units. */
record BoundaryRule(String above, String below, int[] inputs) {
    private static final int DIGITS = 3;

    BoundaryRule roughly() {
        return new BoundaryRule("roughly " + above, "roughly " + below, inputs);
    }

    static BoundaryRule of(Split split, List<Input> inputs) {
        Feature feature = split.feature();
        return of(feature, feature.shift() + split.threshold() / feature.scale(), true, inputs);
    }

    private static BoundaryRule of(Feature feature, double threshold, boolean rising, List<Input> inputs) {
        Input input = inputs.get(feature.input());
        String greater;
        String less;
        if (feature.form() == Feature.Form.LEVEL) {
            greater = input.name() + " is " + input.levels().get(feature.level());
            less = input.name() + " is not " + input.levels().get(feature.level());
        } else {
            double value = feature.form() == Feature.Form.LOG ? Math.exp(threshold) : threshold;
            double spread = (feature.form() == Feature.Form.LOG ? value : 1) / feature.scale();
            String limit = (precise(value, spread) + " " + input.unit()).strip();
            greater = input.name() + " > " + limit;
            less = input.name() + " ≤ " + limit;
        }
        return new BoundaryRule(rising ? greater : less, rising ? less : greater, new int[] {feature.input()});
    }

    /** The surface, of degree two at most, is expanded about round values near the middle of each input. */
    static BoundaryRule of(Polynomial surface, List<Input> inputs) {
        List<Feature> features = surface.bases().stream().map(Basis::feature).toList();
        double[] centres = features.stream()
                .mapToDouble(feature -> feature.form() == Feature.Form.LEVEL
                        ? 0
                        : Double.parseDouble(precise(feature.shift(), 10 / feature.scale())))
                .toArray();
        double middle = at(surface, centres, 0, 0, 0, 0);
        double[] slopes = Vectors.tabulate(
                centres.length, f -> 0.5 * (at(surface, centres, f, 1, f, 0) - at(surface, centres, f, -1, f, 0)));
        int[] order = IntArrays.descending(Vectors.map(slopes, Math::abs));
        int lead = order[0];
        boolean flat =
                Arrays.stream(surface.terms()).allMatch(term -> term.length == 0 || (term.length == 2 && term[1] == 1));
        if (flat && centres.length == 1) {
            return of(
                    features.get(0),
                    centres[0] - middle / (slopes[0] * features.get(0).scale()),
                    slopes[0] > 0,
                    inputs);
        }
        double unit = slopes[lead] == 0 ? 1 : slopes[lead] * features.get(lead).scale();
        double threshold = -middle / unit;
        StringBuilder left = new StringBuilder();
        for (int f : order) {
            double coefficient = Double.parseDouble(
                    Digits.significant(slopes[f] * features.get(f).scale() / unit, DIGITS));
            threshold += coefficient * centres[f];
            append(left, coefficient, variable(features.get(f), inputs));
        }
        for (int[] term : surface.terms()) {
            if (term.length == 4 || (term.length == 2 && term[1] == 2)) {
                int a = term[0];
                int b = term[term.length - 2];
                double mixed = at(surface, centres, a, 1, b, 1)
                        - at(surface, centres, a, 1, b, 0)
                        - at(surface, centres, a, 0, b, 1)
                        + middle;
                String first = centred(features.get(a), centres[a], inputs);
                append(
                        left,
                        mixed
                                * (a == b ? 0.5 : 1)
                                * features.get(a).scale()
                                * features.get(b).scale()
                                / unit,
                        a == b ? first + "²" : first + " " + centred(features.get(b), centres[b], inputs));
            }
        }
        String limit = precise(threshold, 1 / features.get(lead).scale());
        String greater = left + " > " + limit;
        String less = left + " ≤ " + limit;
        return new BoundaryRule(
                unit > 0 ? greater : less,
                unit > 0 ? less : greater,
                Arrays.stream(order)
                        .map(f -> features.get(f).input())
                        .distinct()
                        .toArray());
    }

    /** The surface some standard deviations away from the centres, along two features. */
    private static double at(Polynomial surface, double[] centres, int a, int stepsA, int b, int stepsB) {
        double sum = 0;
        for (int t = 0; t < surface.terms().length; t++) {
            int[] term = surface.terms()[t];
            double product = surface.coefficients()[t];
            for (int k = 0; k < term.length; k += 2) {
                int f = term[k];
                Basis basis = surface.bases().get(f);
                double place =
                        (centres[f] - basis.feature().shift()) * basis.feature().scale()
                                + (f == a ? stepsA : 0)
                                + (f == b ? stepsB : 0);
                product *= basis.values(new double[] {place})[term[k + 1]][0];
            }
            sum += product;
        }
        return sum;
    }

    private static void append(StringBuilder sum, double coefficient, String variable) {
        if (coefficient != 0) {
            String size = Digits.significant(Math.abs(coefficient), DIGITS);
            sum.append(sum.isEmpty() ? (coefficient < 0 ? "-" : "") : coefficient < 0 ? " - " : " + ")
                    .append(size.equals("1") ? "" : size + " ")
                    .append(variable);
        }
    }

    private static String variable(Feature feature, List<Input> inputs) {
        Input input = inputs.get(feature.input());
        return switch (feature.form()) {
            case LINEAR -> input.name();
            case LOG -> "ln(" + input.name() + ")";
            case LEVEL -> "[" + input.name() + " is " + input.levels().get(feature.level()) + "]";
        };
    }

    private static String centred(Feature feature, double centre, List<Input> inputs) {
        String variable = variable(feature, inputs);
        return centre == 0
                ? variable
                : "(" + variable + (centre < 0 ? " + " : " - ") + Digits.significant(Math.abs(centre), 15) + ")";
    }

    /** Rounded to a hundredth of the spread or finer. */
    private static String precise(double value, double spread) {
        double step = Math.pow(10, Math.floor(Math.log10(spread)) - 2);
        return Digits.significant(Math.rint(value / step) * step, 12);
    }
}
