package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.Profile;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.analysis.sensitivity.Sensitivity;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stored record of a curve: that of any response, with its figures along the axis. */
public final class CurveRecords {
    /** As many as a baseline without {@code all} holds. */
    private static final int MOST_DRAWN_RUNS = 500;

    /** Digits for what only charts and gates read: shares, and values as a solver prints them. */
    private static final int SHARE_DIGITS = 4;

    static final int VALUE_DIGITS = 7;

    private CurveRecords() {}

    public static ResponseCurve of(
            Outcome outcome, StudyCurve curve, boolean interpolated, CurveResult.@Nullable Coverage coverage) {
        ResponseResult result = ResponseRecords.of(outcome, curve.name());
        ResponseFindings found = outcome.response(curve.name());
        Profile profile = found.profile().orElseThrow();
        Response response = found.response();
        double[] positions = response.support().positions();

        IntFunction<List<Double>> drawn =
                run -> rounded(profile.segments().drawn(response.values()[run]), VALUE_DIGITS);
        // A baseline without `all` has only such means, and is compared with these. They do not depend on the
        // weighting.
        Segments even = Segments.of(Support.linear("", "", positions));
        Map<String, CurveResult.Effect> inputs = new LinkedHashMap<>();
        result.inputs().forEach((name, effect) -> inputs.put(name, CurveResult.Effect.of(effect)));
        CurveResult.Details details = new CurveResult.Details(
                result.status(),
                result.unit(),
                result.summary(),
                result.description(),
                result.runs(),
                positions.length,
                along(
                        profile,
                        new Names(outcome.runs()),
                        outcome.design().space().dependent()),
                profile.examples().stream()
                        .map(example -> new CurveResult.Example(
                                example.run(), drawn.apply(example.run()), rounded(example.predicted(), VALUE_DIGITS)))
                        .toList(),
                Arrays.stream(found.sampled())
                        .limit(MOST_DRAWN_RUNS)
                        .mapToObj(run ->
                                new CurveResult.Run(run, rounded(even.means(response.values()[run]), VALUE_DIGITS)))
                        .toList(),
                outcome.runs().space().inputs().stream()
                        .map(input -> input.distribution().quantile(0.5))
                        .toList(),
                result.warnings(),
                result.noise(),
                result.wild(),
                result.heldOut(),
                new CurveResult.Table(
                        Vectors.list(positions),
                        IntStream.range(0, outcome.runs().count())
                                .filter(run -> !response.failed(run))
                                .mapToObj(run -> new CurveResult.Run(run, Vectors.list(response.values()[run])))
                                .toList(),
                        interpolated),
                coverage,
                result.validation(),
                result.lowFidelity());
        return new ResponseCurve(
                curve.axis(),
                response.support().unit(),
                List.of(),
                result.cop(),
                result.copInterval(),
                inputs,
                curve.log(),
                curve.limits(),
                curve.byDecades() ? StudyCurve.LOG : null,
                result.interactions(),
                result.pairs(),
                result.groups(),
                details);
    }

    private static CurveResult.Along along(Profile profile, Names names, boolean dependent) {
        Function<Function<Sensitivity.Along, double[]>, Map<String, List<Double>>> byInput = index -> {
            Map<String, List<Double>> shares = new LinkedHashMap<>();
            profile.indices()
                    .forEach(
                            (j, along) -> shares.put(names.input(j).name(), rounded(index.apply(along), SHARE_DIGITS)));
            return shares;
        };
        return new CurveResult.Along(
                Vectors.list(profile.segments().centres()),
                rounded(profile.segments().widths(), VALUE_DIGITS),
                rounded(profile.mean(), VALUE_DIGITS),
                rounded(profile.low(), VALUE_DIGITS),
                rounded(profile.high(), VALUE_DIGITS),
                rounded(Vectors.map(profile.variance(), Math::sqrt), VALUE_DIGITS),
                rounded(Vectors.map(profile.error(), Math::sqrt), VALUE_DIGITS),
                rounded(profile.cop(), SHARE_DIGITS),
                byInput.apply(Sensitivity.Along::first),
                byInput.apply(Sensitivity.Along::total),
                dependent ? byInput.apply(Sensitivity.Along::shapley) : null);
    }

    static List<Double> rounded(double[] values, int digits) {
        return Vectors.list(Vectors.map(values, value -> Digits.rounded(value, digits)));
    }
}
