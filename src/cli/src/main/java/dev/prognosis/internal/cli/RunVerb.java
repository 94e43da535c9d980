package dev.prognosis.internal.cli;

import dev.prognosis.internal.run.campaign.Campaign;
import java.util.List;

/** {@code run}. */
final class RunVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "run",
                List.of("STUDY.yaml"),
                "Samples, runs the solver and writes the study's 'runs' file. After an interruption, it carries on where it stopped.",
                SolverVerbs.options());
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        return SolverVerbs.tell(
                Campaign.run(arguments.operand(0), SolverVerbs.runOptions(arguments, terminal)), terminal);
    }
}
