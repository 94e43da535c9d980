package dev.prognosis.internal.cli;

import dev.prognosis.internal.chart.FrontChart;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.publish.ReportRenderer;
import dev.prognosis.internal.run.campaign.Optimizing;
import dev.prognosis.internal.run.campaign.OptimizingAim;
import java.nio.file.Path;
import java.util.List;

/** {@code optimize}. */
final class OptimizeVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "optimize",
                List.of("STUDY.yaml"),
                "Finds the best design within the responses' 'limits', improves and verifies it with the solver, and prints predicted beside actual as CSV. Exits with 1 if the design is not verified, and with 3 if none is feasible.",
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
                        new Option("fix", "NAME=V", "Holds an input at a value; may be repeated."),
                        new Option(
                                "budget",
                                "N",
                                "The most solver runs for improving and verifying the design, with those of earlier calls. Without it, the metamodels' optimum is only verified."),
                        new Option("batch", "N", "The number of runs between two searches."),
                        new Option("write-study", "FILE", "Writes the robustness study of the chosen design."),
                        new Option(
                                "out", "DIR", "The folder of the reports. By default, target/prognosis/<file name>."),
                        new Option("no-report", "", "Leaves out optimization.html and optimization.pdf.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        OptimizingAim aim = new OptimizingAim(
                arguments.texts("minimize"),
                arguments.texts("maximize"),
                arguments.texts("at-least"),
                arguments.texts("at-most"),
                arguments.texts("fix"),
                arguments.number("failure").orElse(null),
                arguments.count("budget").orElse(null),
                arguments.count("batch").orElse(null));
        Path file = arguments.operand(0);
        Optimizing.Done done = Optimizing.run(
                file,
                aim,
                SolverVerbs.runOptions(arguments, terminal),
                new Optimizing.Output(
                        AnalyzeVerb.folder(arguments, file),
                        arguments.path("write-study").orElse(null),
                        arguments.flag("no-report") ? null : new ReportRenderer()::render,
                        FrontChart::svg));
        ExitStatus status = SolverVerbs.tell(done.outcome(), terminal);
        return status == ExitStatus.DONE
                        || done.solverFailed()
                        || done.result().verdict() == Optimization.Verdict.INFEASIBLE
                ? status
                : ExitStatus.GATE_FAILED;
    }
}
