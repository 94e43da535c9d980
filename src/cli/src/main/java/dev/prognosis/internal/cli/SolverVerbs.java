package dev.prognosis.internal.cli;

import java.util.List;

/** The verbs that start a study, design its runs and drive the solver. */
final class SolverVerbs {

    private SolverVerbs() {}

    static List<Verb> all() {
        return List.of();
    }
}
