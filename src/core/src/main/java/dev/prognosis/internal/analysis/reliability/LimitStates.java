package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits a limit state to each failure mode of a response. */
record LimitStates(Runs runs, Settings settings) {
    /** Each costs a search. The segments of a limit curve beyond so many, which are the safest, share one metamodel. */
    private static final int MOST_MODES = 12;

    /** A plateau has at least this share of the runs, and a metamodel blurs it if it may fail this share of those. */
    private static final double NOTABLE = 0.1;

    /** The normal score of the noise at which a run may fail. */
    private static final double USUAL_NOISE = 2;

    /**
     * The limit states of a response.
     *
     * @param likeliest the same as {@code shown}, or others that the runs suggest but do not yet show
     * @param passing as in {@link SteepResponse.Alternative}, where the response is steep
     */
    record Fitted(List<LimitState> shown, List<LimitState> likeliest, Optional<Fitting.Whole> passing) {
        static final Fitted NONE = new Fitted(List.of(), List.of(), Optional.empty());

        Fitted and(Fitted other) {
            return new Fitted(
                    Stream.concat(shown.stream(), other.shown.stream()).toList(),
                    Stream.concat(likeliest.stream(), other.likeliest.stream()).toList(),
                    Optional.empty());
        }
    }

    /** None where the response is constant. {@code searched} is its search, where one has been made. */
    Fitted of(Response response, Optional<Fitting.Whole> searched) {
        if (!response.curve().modes().isEmpty()) {
            return modes(response).stream()
                    .map(mode -> states(mode, Optional.empty()))
                    .reduce(Fitted.NONE, Fitted::and);
        }
        return constant(response.numbers()) ? Fitted.NONE : states(response, searched);
    }

    private Fitted states(Response response, Optional<Fitting.Whole> searched) {
        Fitting fitting = new Fitting(runs, settings);
        ResultState whole =
                new ResultState(runs, response, searched.orElseGet(() -> fitting.train(response)), settings);

        List<SteepResponse.Alternative> others = Sample.twoValued(present(response.numbers()))
                ? List.of()
                : SteepResponse.alternatives(runs, fitting, settings, response, whole);
        List<LimitState> shown = others.stream()
                .filter(SteepResponse.Alternative::shown)
                .findFirst()
                .map(SteepResponse.Alternative::states)
                .orElseGet(() -> List.of(orVerdict(whole, response, fitting)));
        return new Fitted(
                shown,
                others.isEmpty() ? shown : others.get(0).states(),
                others.stream().findFirst().flatMap(SteepResponse.Alternative::passing));
    }

    /**
     * A plateau at a limit, as of a plastic strain that must be zero, is one that any error of a metamodel would take
     * across it. Whether a run passes is then modelled in place of its result, as it is for a result of two values.
     */
    private LimitState orVerdict(ResultState state, Response response, Fitting fitting) {
        double[] values = response.numbers();
        double[] verdicts =
                Vectors.map(values, value -> Double.isNaN(value) ? value : response.violates(value) ? 1 : 0);
        if (constant(verdicts) || !(Sample.twoValued(present(values)) || blursPlateau(state, response))) {
            return state;
        }
        Response verdict =
                Response.of(response.name(), verdicts).withLimits(null, 0.5).withLowFidelity(response.lowFidelity());
        return new ResultState(runs, verdict, fitting.train(verdict), settings);
    }

    private boolean blursPlateau(LimitState state, Response response) {
        double[] values = response.numbers();
        double[] sorted = Sample.sorted(present(values));
        return DoubleStream.of(sorted[0], sorted[sorted.length - 1])
                .filter(end -> !response.violates(end))
                .anyMatch(end -> {
                    int[] level = IntArrays.where(values.length, run -> values[run] == end);
                    return level.length > Math.max(2, NOTABLE * sorted.length)
                            && DoubleStream.of(-USUAL_NOISE, USUAL_NOISE)
                                    .anyMatch(score -> NOTABLE
                                            < Simulated.failing(state.margins(
                                                    Matrices.pick(runs.columns(), level),
                                                    Vectors.filled(level.length, score),
                                                    Reading.UNFAVOURABLE)));
                });
    }

    /** The margins of a limit curve's segments as responses, without those that pass by the same amount in every run. */
    private static List<Response> modes(Response response) {
        List<Response> modes = IntStream.range(0, response.curve().modes().size())
                .mapToObj(k -> mode(response, k))
                .filter(mode -> Sample.min(present(mode.numbers())) < 0 || !constant(mode.numbers()))
                .sorted(Comparator.comparingDouble(mode -> Sample.min(present(mode.numbers()))))
                .toList();
        return Stream.concat(
                        modes.stream().limit(MOST_MODES - 1),
                        modes.stream()
                                .skip(MOST_MODES - 1)
                                .reduce((a, b) -> {
                                    double[] first = a.numbers();
                                    double[] second = b.numbers();
                                    return a.withValues(Fields.ofNumbers(
                                            Vectors.tabulate(first.length, run -> Math.min(first[run], second[run]))));
                                })
                                .stream())
                .toList();
    }

    /** Over its sd, with the same margin of the cheaper runs. */
    private static Response mode(Response response, int mode) {
        double[] all = response.curve().modes().get(mode);
        double[] margins = Vectors.tabulate(all.length, run -> response.failed(run) ? Double.NaN : all[run]);
        double sd = Sample.sd(present(margins));
        return Response.of(response.name(), sd > 0 ? Vectors.map(margins, margin -> margin / sd) : margins)
                .withLimits(0.0, null)
                .withLowFidelity(response.lowFidelity().stream()
                        .filter(cheap -> !cheap.response().curve().modes().isEmpty())
                        .map(cheap -> cheap.with(Response.of(
                                response.name(),
                                cheap.response().curve().modes().get(mode))))
                        .toList());
    }

    private static boolean constant(double[] values) {
        return Fitting.constant(Fields.ofNumbers(present(values)));
    }

    private static double[] present(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }
}
