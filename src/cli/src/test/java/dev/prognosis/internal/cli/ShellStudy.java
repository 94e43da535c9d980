package dev.prognosis.internal.cli;

import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;

/** A study of two runs, with h = 2 and 4, whose solver is the script case/solve.sh and prints {@code y = ...}. */
final class ShellStudy {
    private ShellStudy() {}

    /** The script finds the study's folder in $1. {@code more} holds further keys of the solver, one a line. */
    static Bench in(Path folder, String script, String more) {
        Bench bench = new Bench(folder);
        AtomicFiles.write(bench.file("case/solve.sh"), "echo ${run} >> \"$1/calls\"\n" + script + "\n");
        AtomicFiles.write(bench.study(), """
                inputs:
                  h: {values: [2, 4]}
                responses: [y]
                sampling: {method: full-factorial}
                runs: runs.csv
                solver:
                  command: [sh, case/solve.sh, '%s']
                  templates: [case]
                  parallel: 1
                  outputs:
                    y: {pattern: 'y = (\\S+)'}
                """.formatted(folder) + more.indent(2));
        return bench;
    }
}
