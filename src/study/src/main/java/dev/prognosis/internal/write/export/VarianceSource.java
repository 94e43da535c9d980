package dev.prognosis.internal.write.export;

import static dev.prognosis.internal.write.export.Code.number;

import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.predictor.Chained;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Split;
import dev.prognosis.internal.surrogate.predictor.Sum;
import dev.prognosis.internal.surrogate.predictor.Transformed;
import dev.prognosis.internal.surrogate.reduction.FieldModel;
import dev.prognosis.internal.surrogate.reduction.SharedProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a metamodel as a JavaScript object with the functions {@code mean} and {@code variance} of the array of all inputs.
 * It holds no user's text, and needs the {@link #library}.
 */
public final class VarianceSource {
    private final Code code;
    private final PredictorSource means;

    private VarianceSource(Code code, @Nullable SharedRuns runs) {
        this.code = code;
        means = new PredictorSource(code, runs);
    }

    public static String script(Predictor predictor, SharedRuns runs) {
        VarianceSource source = new VarianceSource(new Code(Language.JAVASCRIPT), runs);
        return source.script(source.means.of(predictor), source.of(predictor));
    }

    /** Both functions give an array. */
    public static String script(ModalModel curve) {
        VarianceSource source = new VarianceSource(new Code(Language.JAVASCRIPT), null);
        return source.script("(x) => " + source.means.of(curve).function() + "(x, [])", source.of(curve));
    }

    /** The declarations of the functions that all scripts share. */
    public static String library() {
        try (InputStream text = Objects.requireNonNull(VarianceSource.class.getResourceAsStream("variance.js"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String script(String mean, String variance) {
        return "(() => {\n" + code + "return {mean: " + mean + ", variance: " + variance + "};\n})()";
    }

    /** An expression for a function, as {@link Predictor#variance}. */
    private String of(Predictor predictor) {
        if (predictor instanceof KernelExpansion process && process.processVariance() > 0) {
            return kriging(process);
        } else if (predictor instanceof Transformed transformed) {
            return transformed(transformed);
        } else if (predictor instanceof Blend blend) {
            return call(
                    "blendVariance",
                    code.table(blend.weights()),
                    list(blend.members().stream().map(this::both)));
        } else if (predictor instanceof Sum sum) {
            return call("sumVariance", of(sum.trend()), of(sum.correction()));
        } else if (predictor instanceof Chained chained) {
            return call(
                    "chainedVariance",
                    String.valueOf(chained.first()),
                    list(chained.inner().stream().map(this::both)),
                    new VarianceSource(code, null).both(chained.outer()));
        } else if (predictor instanceof Split split) {
            String above = means.polynomials.feature(split.feature()) + " > " + number(split.threshold());
            return call("regimeVariance", "(x) => (" + above + " ? 1 : 0)", both(split.below()), both(split.above()));
        } else if (predictor instanceof Boundary boundary) {
            return call(
                    "regimeVariance", means.probabilityAbove(boundary), both(boundary.below()), both(boundary.above()));
        }
        return "() => 0";
    }

    private String both(Predictor predictor) {
        return "{mean: " + means.of(predictor) + ", variance: " + of(predictor) + "}";
    }

    private String kriging(KernelExpansion process) {
        return call(
                "krigingVariance",
                features(process.kernel().features()),
                means.kernels.centres(process),
                String.valueOf(process.centres().length),
                means.kernels.shape(process.kernel().shape()),
                code.table(process.kernel().amplitudes()),
                number(Objects.requireNonNullElse(process.trendVariance(), 0.0)),
                number(process.nugget() / Objects.requireNonNullElse(process.runsPerCentre(), 1.0)),
                number(process.processVariance()));
    }

    private String features(List<Feature> features) {
        return "(x) => " + list(features.stream().map(means.polynomials::feature));
    }

    private String transformed(Transformed transformed) {
        String back = code.scalarFunction("back", () -> means.back("s", transformed.transformation()));
        return call("transformedVariance", back, both(transformed.inner()));
    }

    /** The same as {@link ModalModel#variance}. */
    private String of(ModalModel curve) {
        CurveSource source = means.of(curve);
        ModalModel.Base base = curve.base();
        return call(
                "curveVariance",
                code.table(curve.positions()),
                list(curve.members().stream().map(member -> member(member, curve, source))),
                base == null ? "null" : "{factor: " + number(base.factor()) + ", variance: " + of(base.model()) + "}");
    }

    private String member(ModalModel.Member member, ModalModel curve, CurveSource source) {
        ModalModel.Warp warp = member.warp();
        return "{weight: " + number(member.weight()) + ", field: " + field(member.field(), curve, source)
                + (warp == null
                        ? ""
                        : ", warp: {template: " + code.table(warp.template()) + ", knots: " + code.table(warp.knots())
                                + ", leastGap: " + number(ModalModel.LEAST_GAP) + ", places: "
                                + field(warp.places(), curve, source) + "}")
                + "}";
    }

    private String field(FieldModel field, ModalModel curve, CurveSource source) {
        Stream<String> searched = IntStream.range(0, field.searched().size())
                .mapToObj(mode -> part(mode, "[1]", of(field.searched().get(mode))));
        Stream<String> shared = field.processes().stream().flatMap(process -> shared(process, curve));
        return "{mean: " + source.function(field) + ", variance: "
                + call(
                        "fieldVariance",
                        String.valueOf(field.mean().length),
                        code.table(field.modes()),
                        list(Stream.concat(searched, shared)))
                + "}";
    }

    /** Empty for a process that was stored without its variances. */
    private Stream<String> shared(SharedProcess process, ModalModel curve) {
        Double nugget = process.nugget();
        double[] variances = process.variances();
        return nugget == null || variances == null
                ? Stream.empty()
                : Stream.of(part(
                        process.firstMode(),
                        code.table(variances),
                        call(
                                "sharedVariance",
                                features(curve.features()),
                                code.table(curve.runs()),
                                String.valueOf(curve.runs()[0].length),
                                Arrays.toString(process.features()),
                                code.table(process.scales()),
                                means.kernels.shape(process.shape()),
                                number(process.trend()),
                                number(nugget))));
    }

    private static String part(int firstMode, String factors, String variance) {
        return "{firstMode: " + firstMode + ", factors: " + factors + ", variance: " + variance + "}";
    }

    private static String call(String function, String... arguments) {
        return function + "(" + String.join(", ", arguments) + ")";
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "[", "]"));
    }
}
