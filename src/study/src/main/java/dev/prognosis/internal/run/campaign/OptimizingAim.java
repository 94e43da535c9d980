package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.optimize.DecisionSpace;
import dev.prognosis.internal.adaptive.optimize.Objective;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code optimize} is to find. An objective is a response's name, which {@code :mean} or a quantile such as {@code
 * :q0.95} may follow. A bound is written NAME=VALUE, and replaces that side of the response's {@code limits}.
 *
 * @param fix inputs to hold, each as NAME=VALUE
 * @param failure the greatest probability of breaking each limit
 * @param budget the most solver runs, those of earlier calls with this aim included; null to verify the metamodels' optimum alone
 * @param batch the runs of one round
 */
public record OptimizingAim(
        List<String> minimize,
        List<String> maximize,
        List<String> atLeast,
        List<String> atMost,
        List<String> fix,
        @Nullable Double failure,
        @Nullable Integer budget,
        @Nullable Integer batch) {
    private static final Pattern STATISTIC = Pattern.compile("(.+):(?:mean|q(0?\\.\\d+))");

    /** A sample of a few hundred draws shows no quantile beyond this. */
    private static final double LEAST_TAIL = 0.01;

    public OptimizingAim {
        if (failure != null && !(failure >= Settings.LEAST_PROBABILITY && failure < 0.5)) {
            throw new BadInputException(
                    "the probability of failure is " + failure + "; give one from 1e-7 to below 0.5, such as 1e-4");
        }
        Refining.requireCounts(budget, batch);
    }

    List<Objective> objectives(Study study) {
        List<Objective> objectives = Stream.concat(
                        objectives(study, minimize, false), objectives(study, maximize, true))
                .toList();
        if (objectives.isEmpty() || objectives.size() > 2) {
            throw new BadInputException(
                    "name one response, either to minimize or to maximize, or two for their Pareto front");
        }
        return objectives;
    }

    /** Commas separate two objectives, unless they belong to a name. */
    private static Stream<Objective> objectives(Study study, List<String> texts, boolean maximize) {
        List<String> names = Fits.numbers(study, List.of());
        return texts.stream()
                .flatMap(text -> names.contains(text)
                                || names.contains(STATISTIC.matcher(text).replaceFirst("$1"))
                        ? Stream.of(text)
                        : Stream.of(text.split("\\s*,\\s*", -1)))
                .map(text -> {
                    Matcher parts = STATISTIC.matcher(text);
                    if (names.contains(text) || !parts.matches()) {
                        return Objective.nominal(
                                Fits.numbers(study, List.of(text)).get(0), maximize);
                    }
                    double quantile = parts.group(2) == null ? 0.5 : Double.parseDouble(parts.group(2));
                    if (quantile < LEAST_TAIL || quantile > 1 - LEAST_TAIL) {
                        throw new BadInputException(
                                Wording.quoted(text)
                                        + " lies too far out; give a quantile from 0.01 to 0.99, or a limit with a probability of failure");
                    }
                    return new Objective(
                            Fits.numbers(study, List.of(parts.group(1))).get(0),
                            maximize,
                            parts.group(2) == null ? Objective.Measure.MEAN : Objective.Measure.QUANTILE,
                            quantile);
                });
    }

    /** A response with the limits that this aim sets it. */
    Response limited(Study study, Response response) {
        Double min = bounds(study, atLeast).getOrDefault(response.name(), response.lowerLimit());
        Double max = bounds(study, atMost).getOrDefault(response.name(), response.upperLimit());
        if (min != null && max != null && min > max) {
            throw new BadInputException("no value of " + Wording.quoted(response.name()) + " is at least "
                    + Wording.rounded(min) + " and at most " + Wording.rounded(max) + "; correct the bounds");
        }
        return response.withLimits(min, max);
    }

    /** The inputs' roles, with those held that are to be. */
    DecisionSpace decisions(Study study, InputSpace space) {
        DecisionSpace decisions = study.intent().of(space);
        List<String> names = space.inputs().stream().map(Input::name).toList();
        for (String text : fix) {
            // A label may hold the sign too, so the name is the one that the text starts with.
            int input = IntStream.range(0, names.size())
                    .filter(j -> text.matches("(?s)\\s*" + Pattern.quote(names.get(j)) + "\\s*=.*"))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            study.file(),
                            text.contains("=")
                                    ? "there is no varied input "
                                            + Wording.quoted(text.substring(0, text.indexOf('='))
                                                    .strip()) + " to fix; "
                                            + Wording.suggestion(
                                                    text.substring(0, text.indexOf('='))
                                                            .strip(),
                                                    names)
                                    : Wording.quoted(text)
                                            + " fixes nothing; write an input and its value, such as h=12.5"));
            if (decisions.fixed(input)) {
                throw new BadInputException(Wording.quoted(names.get(input)) + " is fixed twice; keep one value");
            }
            String given = text.strip()
                    .substring(names.get(input).length())
                    .strip()
                    .substring(1)
                    .strip();
            decisions = decisions.fixing(input, fixed(study, space.inputs().get(input), given));
        }
        return decisions;
    }

    private static double fixed(Study study, Input input, String text) {
        Distribution marginal = input.distribution();
        double value = input.categorical() ? input.levels().indexOf(text) : Column.parse(text);
        boolean stock = marginal.atoms().length > 0 && (input.declared() || input.categorical());
        if (stock
                ? Arrays.stream(marginal.atoms()).noneMatch(atom -> atom == value)
                : !(Double.isFinite(value) && value >= marginal.min() && value <= marginal.max())) {
            throw new BadInputException(
                    study.file(),
                    Wording.quoted(input.name()) + " cannot be fixed at " + Wording.quoted(text) + "; give "
                            + (stock ? "one of " : "a number within ") + DesignText.choices(input)
                            + ", or change the study");
        }
        return value;
    }

    private static Map<String, Double> bounds(Study study, List<String> texts) {
        Map<String, Double> bounds = new HashMap<>();
        for (String text : texts) {
            int equals = text.lastIndexOf('=');
            double value = Column.parse(text.substring(equals + 1).strip());
            if (equals < 1 || Double.isNaN(value)) {
                throw new BadInputException(
                        Wording.quoted(text) + " is no bound; write a response and a number, such as w=120.5");
            }
            if (bounds.put(
                            Fits.numbers(
                                            study,
                                            List.of(text.substring(0, equals).strip()))
                                    .get(0),
                            value)
                    != null) {
                throw new BadInputException(Wording.quoted(text) + " repeats a bound; keep one");
            }
        }
        return bounds;
    }
}
