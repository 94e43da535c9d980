package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.optimize.Constraint;
import dev.prognosis.internal.adaptive.optimize.Objective;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code optimize} is to find. An objective is a response's name, which {@code :mean} or a quantile such as {@code
 * :q0.95} may follow. A bound is written NAME=VALUE, and replaces that side of the response's {@code limits}.
 *
 * @param failure the greatest probability of breaking each limit
 * @param budget the most solver runs; null for one verification
 */
public record OptimizingAim(
        List<String> minimize,
        List<String> maximize,
        List<String> atLeast,
        List<String> atMost,
        @Nullable Double failure,
        @Nullable Integer budget) {
    private static final Pattern STATISTIC = Pattern.compile("(.+):(?:mean|q(0?\\.\\d+))");

    /** A sample of a few hundred draws shows no quantile beyond this. */
    private static final double LEAST_TAIL = 0.01;

    public OptimizingAim {
        if (failure != null && !(failure >= Settings.LEAST_PROBABILITY && failure < 0.5)) {
            throw new BadInputException(
                    "the probability of failure is " + failure + "; give one from 1e-7 to below 0.5, such as 1e-4");
        }
        if (budget != null && budget < 1) {
            throw new BadInputException("the budget is a number of runs; give 1 or more");
        }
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

    List<Constraint> constraints(Study study) {
        Map<String, Double> least = bounds(study, atLeast());
        Map<String, Double> most = bounds(study, atMost());
        List<Constraint> constraints = new ArrayList<>();
        for (StudyResponse response : study.responses()) {
            double min = least.getOrDefault(
                    response.name(), Objects.requireNonNullElse(response.lowerLimit(), Double.NEGATIVE_INFINITY));
            double max = most.getOrDefault(
                    response.name(), Objects.requireNonNullElse(response.upperLimit(), Double.POSITIVE_INFINITY));
            if (min > max) {
                throw new BadInputException("no value of " + Wording.quoted(response.name()) + " is at least "
                        + Wording.rounded(min) + " and at most " + Wording.rounded(max) + "; correct the bounds");
            }
            if (Double.isFinite(min) || Double.isFinite(max)) {
                constraints.add(new Constraint(response.name(), min, max));
            }
        }
        return constraints;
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
