package dev.prognosis.internal.write.export;

import static dev.prognosis.internal.write.export.Code.number;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.MovingLeastSquares;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the metamodels that weigh runs by their distance. Kriging's large weights cancel, so its source repeats the
 * operations of {@link FastExp}, {@link CorrelationFunction} and {@link Kernel} exactly, and does not call the language's exp.
 */
final class KernelSource {
    private final Code code;
    private final PolynomialSource polynomials;
    private final @Nullable SharedRuns runs;
    private final IdentityHashMap<KernelExpansion, String> tables = new IdentityHashMap<>();
    private final Map<CorrelationFunction, String> shapes = new EnumMap<>(CorrelationFunction.class);

    KernelSource(Code code, PolynomialSource polynomials, @Nullable SharedRuns runs) {
        this.runs = runs;
        this.code = code;
        this.polynomials = polynomials;
    }

    String shape(CorrelationFunction shape) {
        String known = shapes.get(shape);
        if (known == null) {
            known = shape == CorrelationFunction.GAUSSIAN
                    ? decay()
                    : matern(shape == CorrelationFunction.MATERN_52, shape(CorrelationFunction.GAUSSIAN));
            shapes.put(shape, known);
        }
        return known;
    }

    private String decay() {
        return code.scalarFunction("decay", () -> {
            code.let("t", "fmin(s, 40.0) * (-1.0 / 64)");
            code.let("tail", "1.0 / 120 + t * (1.0 / 720 + t * (1.0 / 5040 + t * (1.0 / 40320)))");
            code.let("m", "t * (1 + t * (1.0 / 2 + t * (1.0 / 6 + t * (1.0 / 24 + t * tail))))");
            code.loop("k", 6, () -> code.statement("m *= m + 2"));
            return "m + 1";
        });
    }

    private String matern(boolean smoother, String decay) {
        return code.scalarFunction("matern", () -> {
            code.let("r", "sqrt(" + (smoother ? 6 : 2) + " * s)");
            return (smoother ? "(1 + r + r * r * (1.0 / 3))" : "(1 + r)") + " * " + decay + "(r)";
        });
    }

    String of(KernelExpansion expansion) {
        if (expansion.centres().length == 0) {
            return polynomials.of(expansion.trend());
        }
        Kernel kernel = expansion.kernel();
        String shape = shape(kernel.shape());
        String centres = centres(expansion);
        String weights = code.table(expansion.weights());
        int width = kernel.features().size();
        boolean product = kernel.amplitudes().length > 0;
        String amplitudes = product ? code.table(kernel.amplitudes()) : "";
        return code.function("kernels", () -> {
            polynomials.sum(expansion.trend());
            polynomials.features(kernel.features());
            code.loop("j", expansion.centres().length, () -> {
                code.let("s", product ? "1.0" : "0.0");
                code.loop("k", width, () -> {
                    code.let("d", "f[k] - " + centres + "[j * " + width + " + k]");
                    code.statement(
                            product
                                    ? "s *= (1 - " + amplitudes + "[k]) + " + amplitudes + "[k] * " + shape + "(d * d)"
                                    : "s += d * d");
                });
                code.statement("y += " + weights + "[j] * " + (product ? "s" : shape + "(s)"));
            });
            return "y";
        });
    }

    /** The name of the table of its centres, one after the other. */
    String centres(KernelExpansion expansion) {
        return tables.computeIfAbsent(expansion, this::centresTable);
    }

    private String centresTable(KernelExpansion expansion) {
        Optional<int[]> rows = runs == null ? Optional.empty() : runs.rowsOf(expansion);
        if (rows.isEmpty()) {
            return code.table(expansion.centres());
        }
        String scaling = code.function("features", () -> {
            polynomials.features(expansion.kernel().features());
            return "f";
        });
        return code.table(scaling, rows.get());
    }

    String of(MovingLeastSquares local) {
        String decay = shape(CorrelationFunction.GAUSSIAN);
        String support = code.table(local.support());
        int runs = local.values().length;
        int size = local.basis().terms().length;
        // Each row of the table is a run's terms and then its value, so the last row of a is the right-hand side.
        String rows = code.table(IntStream.range(0, runs)
                .mapToObj(
                        j -> Vectors.tabulate(size + 1, k -> k < size ? local.supportTerms()[j][k] : local.values()[j]))
                .toArray(double[][]::new));
        return code.function("local", () -> {
            polynomials.terms(local.basis());
            polynomials.features(local.features());
            code.zeros("a", (size + 2) * size);
            code.loop("j", runs, () -> {
                code.let("s", "0.0");
                code.loop("k", local.features().size(), () -> {
                    code.let("d", "f[k] - " + support + "[k * " + runs + " + j]");
                    code.statement("s += d * d");
                });
                code.let("w", decay + "(s) + " + number(MovingLeastSquares.LEAST_WEIGHT));
                String row = rows + "[j * " + (size + 1);
                code.loop(
                        "r",
                        size + 1,
                        () -> code.loop(
                                "c",
                                size,
                                () -> code.statement(
                                        "a[r * " + size + " + c] += " + row + " + r] * " + row + " + c] * w")));
            });
            code.loop("c", size, () -> code.statement("a[" + (size + 1) * size + " + c] = terms[c]"));
            return solve(size);
        });
    }

    /** Cholesky's method, whose sweep also takes the two last rows through the forward substitution. */
    private String solve(int size) {
        code.loop("c", size, () -> {
            code.loop(
                    "r",
                    (size + 2) + " - c",
                    () -> code.loop(
                            "k",
                            "c",
                            () -> code.statement("a[(c + r) * " + size + " + c] -= a[(c + r) * " + size
                                    + " + k] * a[c * " + size + " + k]")));
            code.let("pivot", "sqrt(a[c * " + size + " + c])");
            code.loop("r", (size + 2) + " - c", () -> code.statement("a[(c + r) * " + size + " + c] /= pivot"));
        });
        code.let("y", "0.0");
        code.loop(
                "c", size, () -> code.statement("y += a[" + size * size + " + c] * a[" + (size + 1) * size + " + c]"));
        return "y";
    }
}
