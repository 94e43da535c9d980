package dev.prognosis.internal.cli;

import dev.prognosis.internal.run.campaign.LoopOutcome;
import dev.prognosis.internal.run.solver.RunOptions;
import java.util.List;
import java.util.stream.Stream;

/** The verbs that start a study, design its runs and drive the solver, and what they share. */
final class SolverVerbs {
    private SolverVerbs() {}

    static List<Verb> all() {
        return List.of(new InitVerb(), new SampleVerb(), new RunVerb(), new RefineVerb(), new OptimizeVerb());
    }

    /** A verb's own options, and those of every verb that starts the solver. */
    static List<Verb.Option> options(Verb.Option... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.of(
                                new Verb.Option(
                                        "parallel",
                                        "N",
                                        "The most solver runs at a time. By default, the study's 'parallel'."),
                                new Verb.Option(
                                        "executor", "NAME", "'local' or 'slurm'. By default, the study's 'executor'."),
                                new Verb.Option("retry-failed", "", "Repeats the runs that are recorded as failed.")))
                .toList();
    }

    static RunOptions runOptions(Arguments arguments, Terminal terminal) {
        return new RunOptions(
                arguments.count("parallel").orElse(null),
                arguments.text("executor").orElse(null),
                arguments.flag("retry-failed"),
                terminal.err()::println,
                terminal::warn);
    }

    static ExitStatus tell(LoopOutcome verdict, Terminal terminal) {
        verdict.lines().forEach(terminal.out()::println);
        if (verdict.problem().isEmpty()) {
            return ExitStatus.DONE;
        }
        terminal.err().println("error: " + verdict.problem());
        return ExitStatus.OTHER_FAILURE;
    }
}
