package dev.prognosis.internal.write.export;

import static dev.prognosis.internal.write.export.Code.number;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes features and polynomials, with the operations of {@link Basis} and {@link Polynomial} in their order. */
final class PolynomialSource {
    private final Code code;

    PolynomialSource(Code code) {
        this.code = code;
    }

    String feature(Feature feature) {
        String x = "x[" + feature.input() + "]";
        String g = switch (feature.form()) {
            case LINEAR -> x;
            case LOG -> "log(fmax(" + x + ", " + number(Feature.LEAST_POSITIVE) + "))";
            case LEVEL -> code.either(x + " == " + feature.level(), "1.0", "0.0");
        };
        return "(" + g + " - " + number(feature.shift()) + ") * " + number(feature.scale());
    }

    /** Declares the array f. */
    void features(List<Feature> features) {
        code.array("f", features.stream().map(this::feature).toList());
    }

    String of(Polynomial polynomial) {
        return code.function("polynomial", () -> {
            sum(polynomial);
            return "y";
        });
    }

    /** Declares the array terms and their weighted sum y. */
    void sum(Polynomial polynomial) {
        terms(polynomial);
        String coefficients = code.table(polynomial.coefficients());
        code.let("y", "0.0");
        code.loop("k", polynomial.terms().length, () -> code.statement("y += " + coefficients + "[k] * terms[k]"));
    }

    /** Declares the array terms. */
    void terms(Polynomial polynomial) {
        for (int b = 0; b < polynomial.bases().size(); b++) {
            int position = b;
            int[] degrees = Arrays.stream(polynomial.terms())
                    .flatMapToInt(term -> IntStream.range(0, term.length / 2)
                            .filter(k -> term[2 * k] == position)
                            .map(k -> term[2 * k + 1]))
                    .toArray();
            basis(polynomial.bases().get(b), degrees, "p" + b + "_");
        }
        code.array(
                "terms",
                Arrays.stream(polynomial.terms())
                        .map(term -> term.length == 0
                                ? "1.0"
                                : IntStream.range(0, term.length / 2)
                                        .mapToObj(k -> "p" + term[2 * k] + "_" + term[2 * k + 1])
                                        .collect(Collectors.joining(" * ")))
                        .toList());
    }

    /** Declares only the degrees in use, or a compiler would warn of the others. */
    private void basis(Basis basis, int[] degrees, String p) {
        code.let(p + "t", feature(basis.feature()));
        recurrence(
                basis,
                p,
                p + "t",
                Arrays.stream(degrees)
                        .filter(degree -> degree <= Basis.EXACT_DEGREES)
                        .max()
                        .orElse(0));
        if (basis.degree() <= Basis.EXACT_DEGREES) {
            return;
        }
        String edge = p + "edge";
        String at = p + "at";
        String slope = p + "slope";
        code.let(edge, "fmin(fmax(" + p + "t, " + number(basis.low()) + "), " + number(basis.high()) + ")");
        recurrence(basis, at, edge, basis.degree());
        for (int k = 0; k < basis.degree(); k++) {
            String lower =
                    k == 0 ? "1.0" : at + k + " + (" + edge + " - " + number(basis.centres()[k]) + ") * " + slope + k;
            String lowest = k < 2 ? "" : " - " + number(basis.norms()[k - 1]) + " * " + slope + (k - 1);
            code.let(slope + (k + 1), "(" + lower + lowest + ") / " + number(basis.norms()[k]));
            if (k >= Basis.EXACT_DEGREES && IntArrays.find(degrees, k + 1) >= 0) {
                code.let(p + (k + 1), at + (k + 1) + " + " + slope + (k + 1) + " * (" + p + "t - " + edge + ")");
            }
        }
    }

    private void recurrence(Basis basis, String p, String t, int degree) {
        for (int k = 0; k < degree; k++) {
            String rest = k == 0
                    ? ""
                    : " * " + p + k + " - " + number(basis.norms()[k - 1]) + (k == 1 ? "" : " * " + p + (k - 1));
            code.let(
                    p + (k + 1),
                    "((" + t + " - " + number(basis.centres()[k]) + ")" + rest + ") * " + number(1 / basis.norms()[k]));
        }
    }
}
