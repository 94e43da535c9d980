package dev.prognosis.internal.cli;

import dev.prognosis.internal.loop.Optimizing;
import java.util.List;

/** {@code optimize}. */
final class OptimizeVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "optimize",
                List.of("STUDY.yaml"),
                "Finds the best design on the metamodels within the responses' 'limits', verifies it with one solver run, and prints predicted beside actual as CSV.",
                SolverVerbs.options(
                        new Option("minimize", "NAME", "The response to make least."),
                        new Option("maximize", "NAME", "The response to make greatest."),
                        new Option(
                                "at-least",
                                "NAME=V",
                                "A lower bound on a response, in place of its limit; may be repeated."),
                        new Option("at-most", "NAME=V", "An upper bound, likewise.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Optimizing.Aim aim = new Optimizing.Aim(
                arguments.text("minimize").orElse(null),
                arguments.text("maximize").orElse(null),
                arguments.texts("at-least"),
                arguments.texts("at-most"));
        return SolverVerbs.tell(
                Optimizing.run(arguments.operand(0), aim, SolverVerbs.runOptions(arguments, terminal)), terminal);
    }
}
