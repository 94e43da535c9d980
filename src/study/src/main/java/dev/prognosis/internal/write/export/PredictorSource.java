package dev.prognosis.internal.write.export;

import static dev.prognosis.internal.write.export.Code.number;

import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.predictor.BoxCoxTransform;
import dev.prognosis.internal.surrogate.predictor.Chained;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.MovingLeastSquares;
import dev.prognosis.internal.surrogate.predictor.Network;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Split;
import dev.prognosis.internal.surrogate.predictor.Sum;
import dev.prognosis.internal.surrogate.predictor.Transformed;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a function for each part of a predictor. */
final class PredictorSource {
    private final Code code;
    final PolynomialSource polynomials;
    final KernelSource kernels;

    PredictorSource(Code code) {
        this(code, null);
    }

    PredictorSource(Code code, @Nullable SharedRuns runs) {
        this.code = code;
        polynomials = new PolynomialSource(code);
        kernels = new KernelSource(code, polynomials, runs);
    }

    /** The name of the function, which takes the array of all inputs. */
    String of(Predictor predictor) {
        return code.once(predictor, () -> written(predictor));
    }

    private String written(Predictor predictor) {
        if (predictor instanceof Polynomial polynomial) {
            return polynomials.of(polynomial);
        } else if (predictor instanceof KernelExpansion expansion) {
            return kernels.of(expansion);
        } else if (predictor instanceof MovingLeastSquares local) {
            return kernels.of(local);
        } else if (predictor instanceof Network network) {
            return network(network);
        } else if (predictor instanceof Transformed transformed) {
            return transformed(of(transformed.inner()), transformed.transformation());
        } else if (predictor instanceof Blend blend) {
            List<String> members = blend.members().stream().map(this::of).toList();
            return code.function(
                    "blend",
                    () -> IntStream.range(0, members.size())
                            .mapToObj(k -> number(blend.weights()[k]) + " * " + members.get(k) + "(x)")
                            .collect(Collectors.joining(" + ")));
        } else if (predictor instanceof Sum sum) {
            String terms = of(sum.trend()) + "(x) + " + of(sum.correction()) + "(x)";
            return code.function("sum", () -> terms);
        } else if (predictor instanceof Chained chained) {
            return chained(chained);
        } else if (predictor instanceof Split split) {
            String below = of(split.below());
            String above = of(split.above());
            return code.function(
                    "split",
                    () -> code.either(
                            polynomials.feature(split.feature()) + " > " + number(split.threshold()),
                            above + "(x)",
                            below + "(x)"));
        }
        return boundary((Boundary) predictor);
    }

    /** The outer metamodel's centres are no runs of the study, so it shares none. */
    private String chained(Chained chained) {
        Stream<String> inputs = IntStream.range(0, chained.first()).mapToObj(j -> "x[" + j + "]");
        List<String> values = Stream.concat(inputs, chained.inner().stream().map(inner -> of(inner) + "(x)"))
                .toList();
        String outer = new PredictorSource(code).of(chained.outer());
        return code.function("chained", () -> {
            code.array("u", values);
            return outer + "(u)";
        });
    }

    private String transformed(String inner, BoxCoxTransform power) {
        return code.function("back", () -> back(inner + "(x)", power));
    }

    /** Declares z, and gives the expression for a transformed value on the response's own scale. */
    String back(String value, BoxCoxTransform power) {
        code.let("z", "fmin(fmax(" + value + ", " + number(power.least()) + "), " + number(power.most()) + ")");
        return number(power.scale()) + " * "
                + (power.power() == 0 ? "exp(z)" : "pow(z, " + number(1 / power.power()) + ")")
                + " - " + number(power.shift());
    }

    private String network(Network network) {
        int width = network.features().size();
        String hidden = code.table(network.hidden());
        String output = code.table(network.output());
        return code.function("network", () -> {
            polynomials.features(network.features());
            code.let("y", number(network.bias()));
            code.loop("h", network.output().length, () -> {
                code.let("z", hidden + "[h * " + (width + 1) + " + " + width + "]");
                code.loop("k", width, () -> code.statement("z += " + hidden + "[h * " + (width + 1) + " + k] * f[k]"));
                code.statement("y += " + output + "[h] * (1 - 2 / (exp(fmin(2 * z, 700)) + 1))");
            });
            return "y";
        });
    }

    private String boundary(Boundary boundary) {
        String below = of(boundary.below());
        String above = of(boundary.above());
        String probability = probabilityAbove(boundary);
        return code.function("regimes", () -> {
            code.let("share", probability + "(x)");
            return code.either(
                    "share == 0",
                    below + "(x)",
                    code.either(
                            "share == 1", above + "(x)", "(1 - share) * " + below + "(x) + share * " + above + "(x)"));
        });
    }

    /** The name of a function, as {@link Boundary#probabilityAbove}. */
    String probabilityAbove(Boundary boundary) {
        int terms = boundary.surface().terms().length;
        String spread = code.table(boundary.spread());
        String certain = number(Boundary.CERTAIN);
        return code.function("side", () -> {
            polynomials.sum(boundary.surface());
            code.let("v", "1.0");
            code.loop("r", boundary.spread().length, () -> {
                code.let("d", "0.0");
                code.loop("k", terms, () -> code.statement("d += " + spread + "[r * " + terms + " + k] * terms[k]"));
                code.statement("v += d * d");
            });
            code.let("z", "y / sqrt(v)");
            return code.either(
                    "z <= -" + certain,
                    "0.0",
                    code.either("z >= " + certain, "1.0", "1 / (1 + exp(-z * (1.5976 + 0.070566 * z * z)))"));
        });
    }

    CurveSource of(ModalModel curve) {
        return new CurveSource(code, this, polynomials, kernels, curve);
    }
}
