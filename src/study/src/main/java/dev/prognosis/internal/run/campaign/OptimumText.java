package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.optimize.Contender;
import dev.prognosis.internal.adaptive.optimize.DecisionSpace;
import dev.prognosis.internal.adaptive.optimize.Objective;
import dev.prognosis.internal.adaptive.optimize.Spending;
import dev.prognosis.internal.adaptive.optimize.Standings;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Verdict;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code optimize} says of its search. */
record OptimumText(DesignProblem problem, Spending spending) {
    /** Below this CoP, an optimum says more of the metamodel's errors than of the response. */
    private static final double LEAST_COP = 0.8;

    /** After each round, so that a search that is stopped has shown what it had. */
    String progress(AdaptiveLoop.Round<Standings> round) {
        Contender leader = round.state().leader();
        List<Objective> objectives = problem.goal().objectives();
        return "With " + round.added() + " of " + Wording.count(spending.budget(), "run") + ", the "
                + switch (leader.standing()) {
                    case VERIFIED -> "best verified";
                    case INFEASIBLE -> "least infeasible";
                    default -> "best predicted";
                }
                + " design has " + DesignText.label(objectives.get(0)) + " = "
                + DesignText.number(objectives.get(0).cost(leader.costs()[0]))
                + ", at "
                + DesignText.values(
                        problem.runs().space().inputs(),
                        leader.design(),
                        j -> problem.decisions().design()[j])
                + ".";
    }

    String stop(AdaptiveLoop.History<Standings> history, int spent) {
        if (problem.solver().isEmpty()) {
            return "The search ended on the metamodels.";
        }
        int check = Spending.checkSize(problem.goal(), problem.decisions(), problem.limits());
        String raise = " The budget counts earlier calls with this aim, so raise it above "
                + Math.max(spent, spending.budget()) + " to go on"
                + (check > 1 ? "; a check takes up to " + check + " runs." : ".");
        Contender leader = history.last().state().leader();
        return "The search stopped after " + Wording.count(spent, "run") + ", as "
                + switch (history.stop()) {
                    case MET ->
                        spending.improve()
                                ? "further runs are not expected to find a better design."
                                : "the optimum of the metamodels is verified. A budget lets it improve on that.";
                    case BUDGET_SPENT -> "the budget is spent." + raise;
                    case NOTHING_TO_TRY ->
                        leader.standing() == Contender.Standing.INFEASIBLE
                                ? "no design is expected to keep the limits."
                                : spending.budget() - spent <= check && check > 1
                                        ? "the rest of the budget cannot verify a better design." + raise
                                        : "no untried design is left.";
                    case SOLVER_FAILED -> "the solver gives no more results.";
                };
    }

    /** The worst of the designs' verdicts. A front is refuted only where no design is left. */
    static Verdict verdict(List<Design> designs) {
        List<Verdict> verdicts =
                designs.stream().map(Design::verdict).distinct().toList();
        return verdicts.size() == 1 ? verdicts.get(0) : Verdict.UNSETTLED;
    }

    String summary(List<Design> designs) {
        Double allowed = problem.goal().failure();
        String proof = allowed != null
                ? "the solver kept the limits in every run of its check, and each probability of failure has an upper bound of at most "
                        + Digits.significant(allowed, 6) + "."
                : problem.limits() > 0 ? "the solver has run it, and it keeps the limits." : "the solver has run it.";
        List<Design> others = designs.stream()
                .filter(design -> design.verdict() != Verdict.VERIFIED)
                .toList();
        if (others.isEmpty()) {
            return (designs.size() == 1 ? "The design" : "Each of the " + designs.size() + " designs")
                    + " is verified: " + proof;
        }
        Design first = others.get(0);
        if (designs.size() == 1) {
            return first.verdict() == Verdict.INFEASIBLE
                    ? first.reason()
                    : "The design is not verified. " + first.reason();
        }
        int number = designs.indexOf(first) + 1;
        return (others.size() == 1
                        ? "Design " + number + " of the " + designs.size() + " is not verified. "
                        : others.size() + " of the " + designs.size() + " designs are not verified, such as design "
                                + number + ". ")
                + first.reason();
    }

    /** What the search assumes. */
    List<String> notes() {
        DecisionSpace decisions = problem.decisions();
        String held = DesignText.values(
                problem.runs().space().inputs(),
                problem.box().start(),
                j -> !decisions.design()[j]);
        return Stream.concat(
                        Stream.of("Not chosen, and held at their medians for the nominal design: " + held + ".")
                                .filter(any -> !held.isEmpty()),
                        problem.relations().stream()
                                .map(relation -> "As " + DesignProblem.described(relation, problem.runs())
                                        + ", it does so in every design."))
                .toList();
    }

    /** {@code fits} are the metamodels that gave the predictions, on the given runs. */
    List<String> warnings(List<Contender> best, List<Design> designs, Runs runs, Map<String, ResponseFit> fits) {
        List<String> warnings = new ArrayList<>();
        Study study = problem.study();
        if (!study.measurements().isEmpty() && !study.intent().unknowns().isEmpty()) {
            warnings.add(
                    "The calibration is not used: the design and its verdict hold for the priors of "
                            + Wording.listed(study.intent().unknowns())
                            + ", which the measurements may have ruled out. To design with the calibrated values, state their ranges as the distributions.");
        }
        if (problem.decisions().scatters() && problem.goal().failure() == null && problem.limits() > 0) {
            warnings.add(
                    "The limits are kept at the nominal design only, so a design on a limit fails about half of the time; ask for a probability with --failure (-Dprognosis.failure).");
        }
        List<Input> inputs = problem.decisions().space().inputs();
        for (Contender each : best) {
            String rounded = DesignText.values(
                    inputs,
                    each.design(),
                    j -> problem.solver().isPresent()
                            && problem.decisions().design()[j]
                            && inputs.get(j).distribution().atoms().length > 0
                            && Arrays.stream(inputs.get(j).distribution().atoms())
                                    .noneMatch(atom -> atom == each.design()[j]));
            String warning = "The deck's number format rounds the stated value, so the design has " + rounded
                    + "; give the format more digits.";
            if (!rounded.isEmpty() && !warnings.contains(warning)) {
                warnings.add(warning);
            }
        }
        Model model = Model.of(
                runs,
                fits.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().model())));
        double[][] unsolved = Matrices.columns(best.stream()
                .filter(each -> each.runs().length == 0)
                .map(Contender::design)
                .toList());
        fits.forEach((name, fit) -> {
            boolean objective = problem.goal().objectives().stream()
                    .anyMatch(each -> each.response().equals(name));
            boolean rough = fit.status() == Status.UNEXPLAINED
                    || fit.status() == Status.TOO_FEW_RUNS
                    || (fit.status() == Status.OK && fit.cop() < LEAST_COP);
            if (rough && (objective || unsolved.length > 0)) {
                warnings.add(
                        (fit.status() == Status.OK
                                        ? "The CoP of " + Wording.quoted(name) + " is only "
                                                + Wording.rounded(fit.cop())
                                        : "No metamodel explains " + Wording.quoted(name))
                                + (unsolved.length > 0
                                        ? ", so the optimum is a rough guess."
                                        : ", so there may be better designs, and a result that is partly noise may have been lucky."));
            }
            if (unsolved.length > 0 && fit.model().isPresent()) {
                boolean[] outside = model.extrapolates(name, unsolved);
                if (IntArrays.where(outside.length, i -> outside[i]).length > 0) {
                    warnings.add("The optimum lies outside the range of the runs, so " + Wording.quoted(name)
                            + " is extrapolated.");
                }
            }
        });
        designs.stream()
                .filter(design -> design.verdict() == Verdict.VERIFIED || design.verdict() == Verdict.PREDICTED)
                .flatMap(design -> design.limits().stream())
                .filter(limit -> !limit.note().isEmpty())
                .map(limit ->
                        "On the probability of failure of " + Wording.quoted(limit.response()) + ": " + limit.note())
                .distinct()
                .forEach(warnings::add);
        return warnings;
    }
}
