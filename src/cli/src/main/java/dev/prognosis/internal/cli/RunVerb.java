package dev.prognosis.internal.cli;

import dev.prognosis.internal.run.campaign.Campaigns;
import java.util.List;

/** {@code run}. */
final class RunVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "run",
                List.of("STUDY.yaml"),
                "Samples, runs the solver and writes the study's 'runs' file. After an interruption, it carries on where it stopped.",
                SolverVerbs.options(
                        new Option("dry-run", "", "Says which runs would be solved and why, and solves none.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        return SolverVerbs.tell(
                Campaigns.run(
                        arguments.operand(0), arguments.flag("dry-run"), SolverVerbs.runOptions(arguments, terminal)),
                terminal);
    }
}
