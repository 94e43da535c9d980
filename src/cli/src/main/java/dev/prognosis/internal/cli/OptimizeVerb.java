package dev.prognosis.internal.cli;

import dev.prognosis.internal.chart.FrontChart;
import dev.prognosis.internal.run.campaign.Optimizing;
import dev.prognosis.internal.run.campaign.OptimizingAim;
import java.util.List;

/** {@code optimize}. */
final class OptimizeVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "optimize",
                List.of("STUDY.yaml"),
                "Finds the best design on the metamodels within the responses' 'limits', verifies it with the solver, and prints predicted beside actual as CSV.",
                SolverVerbs.options(
                        new Option(
                                "minimize",
                                "NAME",
                                "The response to minimise, or its statistic over the scatter, as NAME:mean or NAME:q0.95. Two objectives give their Pareto front."),
                        new Option("maximize", "NAME", "The response to maximise."),
                        new Option(
                                "at-least",
                                "NAME=V",
                                "A lower bound on a response, in place of its limit; may be repeated."),
                        new Option("at-most", "NAME=V", "An upper bound, likewise."),
                        new Option(
                                "failure",
                                "P",
                                "The greatest probability with which the scatter may break each limit."),
                        new Option(
                                "budget", "N", "The most solver runs for verifying, learning and searching again.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        OptimizingAim aim = new OptimizingAim(
                arguments.texts("minimize"),
                arguments.texts("maximize"),
                arguments.texts("at-least"),
                arguments.texts("at-most"),
                arguments.number("failure").orElse(null),
                arguments.count("budget").orElse(null));
        return SolverVerbs.tell(
                Optimizing.run(arguments.operand(0), aim, SolverVerbs.runOptions(arguments, terminal), FrontChart::svg),
                terminal);
    }
}
