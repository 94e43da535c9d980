package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.optimize.Contender;
import dev.prognosis.internal.adaptive.optimize.DecisionSpace;
import dev.prognosis.internal.adaptive.optimize.DesignBox;
import dev.prognosis.internal.adaptive.optimize.DesignModels;
import dev.prognosis.internal.adaptive.optimize.Objective;
import dev.prognosis.internal.adaptive.optimize.Standings;
import dev.prognosis.internal.adaptive.optimize.Trial;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Limit;
import dev.prognosis.internal.format.Optimization.Outcome;
import dev.prognosis.internal.format.Optimization.Verdict;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.DesignIntent;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.write.records.FailureText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes records of an optimisation's designs, with their sentences.
 *
 * @param all the runs with every response that is a number
 * @param fits the metamodels of the responses that the aim names, which have not seen the checks of these designs
 */
record DesignRecords(DesignProblem problem, Standings standings, Observed all, Map<String, ResponseFit> fits) {

    Design of(Contender contender, boolean chosen) {
        double[] design = contender.design();
        OptionalInt run = Arrays.stream(contender.runs()).findFirst();
        List<String> binding = chosen ? standings.binding(contender) : List.of();
        Map<String, Standings.Tail> tails = standings.tails(contender);
        Verdict verdict = verdict(contender);
        return new Design(
                Stream.concat(
                                IntStream.range(0, design.length)
                                        .mapToObj(j -> inputs().get(j).categorical()
                                                ? new Optimization.Value(
                                                        Double.NaN, DesignText.value(inputs().get(j), design[j]))
                                                : new Optimization.Value(design[j], "")),
                                problem.study().constants().stream()
                                        .map(constant -> new Optimization.Value(
                                                constant.number(), constant.isLabel() ? constant.text() : "")))
                        .toList(),
                chosen ? verdict : Verdict.PREDICTED,
                chosen ? reason(contender, verdict) : "",
                IntStream.range(0, contender.costs().length)
                        .mapToObj(k -> value(
                                problem.goal().objectives().get(k), contender.costs()[k], design, chosen))
                        .toList(),
                all.responses().stream()
                        .map(response -> outcome(response, design, run))
                        .filter(outcome -> problem.names(outcome.response()) || !Double.isNaN(outcome.actual()))
                        .toList(),
                all.responses().stream()
                        .filter(Response::limited)
                        .map(response -> limit(
                                response,
                                contender,
                                outcome(response, design, run),
                                binding.contains(response.name()),
                                Optional.ofNullable(tails.get(response.name()))))
                        .toList(),
                chosen ? bounds(design, binding.contains("")) : List.of());
    }

    /** The inputs, and then the constants. */
    List<Optimization.Variable> variables() {
        DecisionSpace decisions = problem.decisions();
        return Stream.concat(
                        IntStream.range(0, inputs().size()).mapToObj(j -> {
                            Input input = inputs().get(j);
                            double tolerance =
                                    DesignIntent.SD_IN_TOLERANCE * decisions.tolerances()[j];
                            return new Optimization.Variable(
                                    input.name(),
                                    input.unit(),
                                    decisions.fixed(j)
                                            ? Optimization.Role.FIXED
                                            : decisions.design()[j]
                                                    ? Optimization.Role.DESIGN
                                                    : Optimization.Role.SCATTER,
                                    decisions.design()[j]
                                            ? DesignText.choices(input)
                                                    + (tolerance > 0 ? ", ± " + DesignText.number(tolerance) : "")
                                            : DesignText.scatter(input));
                        }),
                        problem.study().constants().stream()
                                .map(constant -> new Optimization.Variable(
                                        constant.name(), constant.unit(), Optimization.Role.CONSTANT, "")))
                .toList();
    }

    /** The runs that were made for this aim. {@code solved} are the last of all runs. */
    List<Optimization.Run> history(List<TrialRuns.Solved> solved) {
        int offset = all.runs().count() - solved.size();
        DesignModels.Result[] results = DesignModels.results(all.responses().stream()
                .filter(response -> problem.names(response.name()))
                .toList());
        List<double[]> objectives = problem.goal().objectives().stream()
                .map(objective -> response(objective.response()).numbers())
                .toList();
        return IntStream.range(0, solved.size())
                .filter(k -> solved.get(k).trial().batch() > 0)
                .mapToObj(k -> {
                    Trial trial = solved.get(k).trial();
                    return new Optimization.Run(
                            solved.get(k).point().id(),
                            trial.batch(),
                            Optimization.Purpose.valueOf(trial.purpose().name()),
                            trial.nominal(),
                            Optimization.Result.valueOf(results[offset + k].name()),
                            objectives.stream()
                                    .map(values -> values[offset + k])
                                    .toList());
                })
                .toList();
    }

    private Response response(String name) {
        return all.responses().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<Input> inputs() {
        return all.runs().space().inputs();
    }

    /** The objective of the starting point is that of its response's row, which comes from other metamodels than the search's. */
    private double value(Objective objective, double cost, double[] design, boolean chosen) {
        double predicted = outcome(response(objective.response()), design, OptionalInt.empty())
                .predicted();
        return !chosen && objective.measure() == Objective.Measure.NOMINAL && !Double.isNaN(predicted)
                ? predicted
                : objective.cost(cost);
    }

    private Verdict verdict(Contender contender) {
        return switch (contender.standing()) {
            case VERIFIED -> Verdict.VERIFIED;
            case REFUTED -> Verdict.REFUTED;
            case INFEASIBLE -> Verdict.INFEASIBLE;
            case UNSETTLED, INTERRUPTED -> Verdict.UNSETTLED;
            case UNCHECKED ->
                problem.solver().isEmpty() && doubt(contender).isEmpty() ? Verdict.PREDICTED : Verdict.UNSETTLED;
        };
    }

    private String reason(Contender contender, Verdict verdict) {
        return switch (verdict) {
            case VERIFIED -> "";
            case PREDICTED -> "The study has no `solver` to verify it with.";
            case INFEASIBLE ->
                standings.admitted()
                        ? "No design meets the constraints on the metamodels; the one shown comes nearest. Widen the limits or the inputs' ranges."
                        : "No design within the inputs' bounds keeps the `constraints` and the relations between them, as the deck rounds it. Widen the bounds, or fix fewer inputs.";
            case REFUTED -> refutation(standings.refutation(contender).orElseThrow(), contender);
            case UNSETTLED ->
                doubt(contender)
                        .orElse(
                                switch (contender.standing()) {
                                    case INTERRUPTED ->
                                        "A run of its check has no result, and is still to be repeated.";
                                    case UNSETTLED ->
                                        "A run that the metamodels do not explain still needs another beside it.";
                                    default ->
                                        standings.promising()
                                                ? "The solver has not checked it."
                                                : "No design is known to keep the limits, but the runs do not rule one out.";
                                });
        };
    }

    private String refutation(int run, Contender contender) {
        double[] point = Fields.output(all.runs().columns(), run);
        String moved =
                DesignText.values(inputs(), point, j -> point[j] != contender.design()[j]);
        String where = "run " + all.runs().ids().get(run) + (moved.isEmpty() ? "" : ", at " + moved);
        return standings
                .models()
                .violated(run)
                .map(name -> {
                    Response response = response(name);
                    double value = response.values()[run][0];

                    return "The solver's " + Wording.quoted(name) + " of " + CsvWriter.number(value)
                            + " misses its limit of "
                            + CsvWriter.number(Vectors.clamp(
                                    value,
                                    response.limits().low(),
                                    response.limits().high()))
                            + " in " + where + ".";
                })
                .orElse("The solver gives no result in " + where + ".");
    }

    /** What is wrong with the first probability of failure that is not shown to be low enough. */
    private Optional<String> doubt(Contender contender) {
        double allowed = Objects.requireNonNullElse(problem.goal().failure(), 1.0);
        return contender.estimates().entrySet().stream()
                .filter(entry -> entry.getValue().obstacle().isPresent()
                        || entry.getValue().interval().high() > allowed)
                .findFirst()
                .map(entry -> entry.getValue().obstacle().isPresent()
                        ? "For " + Wording.quoted(entry.getKey()) + ", the runs support no figure. "
                                + note(entry.getValue())
                        : ("The probability of failure of " + Wording.quoted(entry.getKey()) + " may be as high as "
                                        + Digits.significant(
                                                Digits.roundedUp(
                                                        entry.getValue()
                                                                .interval()
                                                                .high(),
                                                        2),
                                                2) + ", where " + Digits.significant(allowed, 6) + " is allowed. "
                                        + note(entry.getValue()))
                                .strip());
    }

    private String note(FailureEstimate estimate) {
        return new FailureText(
                        all.runs(),
                        problem.study().settings(),
                        problem.solver().isPresent() ? "raise the budget" : FailureText.REFINE)
                .caveats(estimate.result());
    }

    private Outcome outcome(Response response, double[] point, OptionalInt run) {
        double actual =
                run.isPresent() && !response.failed(run.getAsInt()) ? response.values()[run.getAsInt()][0] : Double.NaN;
        return Optional.ofNullable(fits.get(response.name()))
                .flatMap(ResponseFit::model)
                .map(model -> model.predict(Matrices.column(point)))
                .map(found -> new Outcome(
                        response.name(), response.unit(), found.value()[0], found.low()[0], found.high()[0], actual))
                .orElse(new Outcome(response.name(), response.unit(), Double.NaN, Double.NaN, Double.NaN, actual));
    }

    private Limit limit(
            Response response, Contender contender, Outcome nominal, boolean binding, Optional<Standings.Tail> tail) {
        double min = response.limits().low();
        double max = response.limits().high();
        double value = contender.runs().length > 0 ? nominal.actual() : nominal.predicted();

        Optional<FailureEstimate> estimate =
                Optional.ofNullable(contender.estimates().get(response.name()));
        return new Limit(
                response.name(),
                response.unit(),
                min,
                max,
                Math.min(value - min, max - value),
                binding,
                tail.map(found -> outcome(response, found.point(), found.run())).orElse(null),
                estimate.flatMap(FailureEstimate::statistic)
                        .map(found -> new Optimization.Probability(
                                Math.max(found.value(), standings.models().resolution()),
                                found.interval(),
                                found.value() >= standings.models().resolution()))
                        .orElse(null),
                estimate.map(this::note).orElse(""));
    }

    private List<String> bounds(double[] design, boolean solverFails) {
        DesignBox box = problem.box();
        return Stream.of(
                        IntStream.range(0, design.length)
                                .filter(j -> box.bound(design, j) != 0)
                                .mapToObj(j -> Wording.quoted(inputs().get(j).name()) + " at its "
                                        + (box.bound(design, j) < 0 ? "least" : "greatest") + " value"),
                        box.touched(design, problem.goal().index()).stream().map(InputConstraint::text),
                        Stream.of("the edge of the region where the solver fails")
                                .filter(any -> solverFails))
                .flatMap(texts -> texts)
                .toList();
    }
}
