package dev.prognosis.internal.write;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.read.data.Points;
import dev.prognosis.internal.read.formula.Inequality;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A doubt about some of the points at which a model predicts.
 *
 * @param column its heading in a table of predictions
 * @param finding the start of its warning, and {@code consequence} the end
 */
record PointFlag(String column, boolean[] raised, String finding, String consequence) {
    private static final int MOST_EXAMPLES = 5;

    static PointFlag extrapolated(Model model, String response, Points points) {
        return new PointFlag(
                response + "_extrapolated",
                model.extrapolates(response, points.columns()),
                Wording.quoted(response) + " is extrapolated",
                "outside the range of the runs, neither the value nor its interval can be trusted");
    }

    /** Those that concern every response, as far as the model has a reason for them. */
    static List<PointFlag> ofDesigns(Model model, Points points, Path modelFile) {
        List<PointFlag> flags = new ArrayList<>();
        if (!model.unsolved().isEmpty()) {
            flags.add(
                    new PointFlag(
                            "solver_may_fail",
                            model.mayFail(points.columns()),
                            "The solver may fail",
                            "failed runs cluster there, so the design may have no result, and the prediction rests on runs elsewhere"));
        }
        if (!model.constraints().isEmpty()) {
            flags.add(new PointFlag(
                    "breaks_constraint",
                    broken(model, points.columns(), modelFile),
                    "A constraint is broken",
                    "every run meets " + Wording.listed(model.constraints())
                            + ", so neither the value nor its interval can be trusted"));
        }
        return flags;
    }

    private static boolean[] broken(Model model, double[][] columns, Path modelFile) {
        List<String> names = model.inputs().stream().map(ModelInput::name).toList();
        boolean[] broken = new boolean[columns[0].length];
        for (String text : model.constraints()) {
            InputConstraint constraint = Inequality.parse(
                    text,
                    names,
                    problem -> new BadInputException(
                            modelFile,
                            "this file is damaged, as " + Wording.quoted(text)
                                    + " in `constraints` is no inequality of its inputs; restore it from a copy, or run `analyze` to write it again"));
            double[][] read = Matrices.transpose(constraint.inputs().stream()
                    .map(name -> columns[names.indexOf(name)])
                    .toArray(double[][]::new));
            for (int i = 0; i < read.length; i++) {
                broken[i] |= !constraint.holds(read[i]);
            }
        }
        return broken;
    }

    /** Empty where no point is flagged. Points without {@code ids} go by their number. */
    Optional<String> warning(List<String> ids) {
        List<String> points = IntStream.range(0, raised.length)
                .filter(i -> raised[i])
                .mapToObj(i -> ids.isEmpty() ? String.valueOf(i + 1) : Wording.quoted(ids.get(i)))
                .toList();
        if (points.isEmpty()) {
            return Optional.empty();
        }
        String examples = String.join(", ", points.subList(0, Math.min(MOST_EXAMPLES, points.size())))
                + (points.size() > MOST_EXAMPLES ? ", ..." : "");
        return Optional.of(finding + " at " + points.size() + " of " + Wording.count(raised.length, "point") + " ("
                + examples + "): " + consequence);
    }
}
