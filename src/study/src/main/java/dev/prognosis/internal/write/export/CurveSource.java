package dev.prognosis.internal.write.export;

import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.reduction.FieldModel;
import dev.prognosis.internal.surrogate.reduction.SharedProcess;
import org.jspecify.annotations.Nullable;

/** Writes a curve's metamodel as a function of the array x that fills the array y, as {@link ModalModel#predict} does. */
final class CurveSource {
    private final Code code;
    private final PolynomialSource polynomials;
    private final KernelSource kernels;
    private final ModalModel model;

    private final PredictorSource predictors;

    private final String runs;

    /** The function of the curve that this one corrects; else empty. */
    private final String base;

    private @Nullable String positions;

    CurveSource(
            Code code,
            PredictorSource predictors,
            PolynomialSource polynomials,
            KernelSource kernels,
            ModalModel model) {
        this.code = code;
        this.polynomials = polynomials;
        this.kernels = kernels;
        this.model = model;
        this.predictors = predictors;
        // A function cannot be written within another, so those that the curve's own calls come first.
        model.fields().flatMap(field -> field.searched().stream()).forEach(predictors::of);
        model.fields().flatMap(field -> field.processes().stream()).forEach(process -> kernels.shape(process.shape()));
        base = model.base() == null ? "" : predictors.of(model.base().model()).function();
        // C has no empty arrays.
        runs = model.features().isEmpty() ? "" : code.table(model.runs());
    }

    /** The name of the table of positions. It is written on demand, as a compiler would warn of an unused one. */
    String positions() {
        if (positions == null) {
            positions = code.table(model.positions());
        }
        return positions;
    }

    String function() {
        String name = code.fresh("curve");
        code.define(
                code.spelled(
                        "def " + name + "(x, y)",
                        "static double *" + name + "(const double *x, double *y)",
                        "function " + name + "(x, y)"),
                () -> {
                    if (!model.features().isEmpty()) {
                        polynomials.features(model.features());
                    }
                    if (!base.isEmpty()) {
                        code.statement(base + "(x, y)");
                    }
                    String start = model.base() == null
                            ? "y[p] = 0.0"
                            : "y[p] *= " + Code.number(model.base().factor());
                    code.loop("p", model.positions().length, () -> code.statement(start));
                    model.members().forEach(this::add);
                    return "y";
                });
        return name;
    }

    /** In JavaScript alone: the name of a function of x that gives the values of one of its fields. */
    String function(FieldModel field) {
        return code.function("field", () -> {
            polynomials.features(model.features());
            return field(field);
        });
    }

    private void add(ModalModel.Member member) {
        String values = field(member.field());
        String sum = "y[p] += " + Code.number(member.weight()) + " * ";
        ModalModel.Warp warp = member.warp();
        if (warp == null) {
            code.loop("p", model.positions().length, () -> code.statement(sum + values + "[p]"));
            return;
        }
        int last = warp.knots().length - 1;
        String places = field(warp.places());
        String gap = code.fresh("gap");
        code.let(
                gap,
                Code.number(ModalModel.LEAST_GAP)
                        + " * fmax(%1$s[%2$s] - %1$s[0], %1$s[0] - %1$s[%2$s])".formatted(places, last));
        code.loop(
                "k",
                last,
                () -> code.statement("%1$s[k + 1] = fmax(%1$s[k + 1], %1$s[k] + %2$s)".formatted(places, gap)));
        String knot = code.fresh("knot");
        String step = code.fresh("step");
        code.index(knot);
        code.index(step);
        String knots = code.table(warp.knots());
        String template = code.table(warp.template());
        code.loop("p", model.positions().length, () -> {
            code.let("t", interpolated(places, knots, last + 1, knot, positions() + "[p]"));
            code.statement(sum + "(" + interpolated(template, values, warp.template().length, step, "t") + ")");
        });
    }

    /** Moves the index on to the interval that holds the position. */
    private String interpolated(String xs, String ys, int count, String index, String position) {
        code.repeatWhile(
                index + " < " + (count - 2),
                xs + "[" + index + " + 1] <= " + position,
                () -> code.statement(index + " += 1"));
        return "%2$s[%3$s] + fmin(1.0, fmax(0.0, (%4$s - %1$s[%3$s]) / (%1$s[%3$s + 1] - %1$s[%3$s]))) * (%2$s[%3$s + 1] - %2$s[%3$s])"
                .formatted(xs, ys, index, position);
    }

    private String field(FieldModel field) {
        int count = field.modes().length;
        if (count == 0) {
            return copyOf(field.mean());
        }
        String scores = code.fresh("scores");
        code.zeros(scores, count);
        field.processes().forEach(process -> add(process, scores));
        for (int m = 0; m < field.searched().size(); m++) {
            code.statement(
                    scores + "[" + m + "] += " + predictors.of(field.searched().get(m)) + "(x)");
        }
        String values = copyOf(field.mean());
        String modes = code.table(field.modes());
        int size = field.mean().length;
        code.loop(
                "m",
                count,
                () -> code.loop(
                        "p",
                        size,
                        () -> code.statement(
                                values + "[p] += " + scores + "[m] * " + modes + "[m * " + size + " + p]")));
        return values;
    }

    private String copyOf(double[] numbers) {
        String table = code.table(numbers);
        String copy = code.fresh("values");
        code.zeros(copy, numbers.length);
        code.loop("p", numbers.length, () -> code.statement(copy + "[p] = " + table + "[p]"));
        return copy;
    }

    private void add(SharedProcess process, String scores) {
        int count = model.runs()[0].length;
        String score = scores + "[" + process.firstMode() + " + m] += ";
        String constants = code.table(process.constants());
        String weights = code.table(process.weights());
        code.loop("m", process.constants().length, () -> code.statement(score + constants + "[m]"));
        code.loop("j", count, () -> {
            code.let("s", "0.0");
            code.let("dot", "0.0");
            for (int k = 0; k < process.features().length; k++) {
                String own = "f[" + process.features()[k] + "]";
                String run = runs + "[" + process.features()[k] * count + " + j]";
                String rate = Code.number(process.scales()[k] * process.scales()[k]);
                code.statement("s += %1$s * (%2$s - %3$s) * (%2$s - %3$s)".formatted(rate, own, run));
                code.statement("dot += " + rate + " * " + own + " * " + run);
            }
            code.let("c", kernels.shape(process.shape()) + "(s) + " + Code.number(process.trend()) + " * dot");
            code.loop(
                    "m",
                    process.constants().length,
                    () -> code.statement(score + weights + "[m * " + count + " + j] * c"));
        });
    }
}
