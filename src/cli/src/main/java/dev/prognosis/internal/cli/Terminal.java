package dev.prognosis.internal.cli;

import java.io.PrintStream;

/** Results go to {@code out}; progress, warnings and errors to {@code err}. */
record Terminal(PrintStream out, PrintStream err) {

    void warn(String warning) {
        err.println("warning: " + warning);
    }
}
