package dev.prognosis.internal.cli;

import dev.prognosis.internal.run.campaign.Refining;
import java.util.List;

/** {@code refine}. */
final class RefineVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "refine",
                List.of("STUDY.yaml"),
                "Does what 'run' does, and then adds runs where they improve the metamodels most.",
                SolverVerbs.options(
                        new Option(
                                "budget",
                                "N",
                                "The most runs to add, counting those added before. By default, half the sample."),
                        new Option(
                                "limits",
                                "",
                                "Places the runs where they settle the probability of failure, by default up to 100."),
                        new Option(
                                "measurements",
                                "",
                                "Places the runs where they settle the comparison with the measurements, by default up to 100."),
                        new Option("cop", "SHARE", "Stops once every response has this CoP."),
                        new Option(
                                "batch",
                                "N",
                                "The runs to add between two analyses. By default, an eighth of the budget, or 1/25 for limits, and at least 4."),
                        new Option("response", "NAME", "A response to refine for; may be repeated. By default, all.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Refining.Aim aim = new Refining.Aim(
                arguments.count("budget").orElse(null),
                arguments.number("cop").orElse(null),
                arguments.count("batch").orElse(null),
                arguments.texts("response"),
                arguments.flag("limits"),
                arguments.flag("measurements"));
        return SolverVerbs.tell(
                Refining.run(arguments.operand(0), aim, SolverVerbs.runOptions(arguments, terminal)), terminal);
    }
}
