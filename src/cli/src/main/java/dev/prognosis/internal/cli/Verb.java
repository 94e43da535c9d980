package dev.prognosis.internal.cli;

import java.util.List;

/** One verb of the command line. Making one must be cheap and load nothing of the engine. */
interface Verb {

    Usage usage();

    /** Returns the exit status. A {@code BadInputException} becomes its message and {@link ExitStatus#BAD_INPUT}. */
    ExitStatus run(Arguments arguments, Terminal terminal);

    /**
     * What a verb accepts.
     *
     * @param operands their names, in order, such as {@code STUDY.yaml}; each is required
     */
    record Usage(String name, List<String> operands, String summary, List<Option> options) {}

    /**
     * An option such as {@code --out DIR}.
     *
     * @param name without the dashes
     * @param value the name of its value, or empty for a flag
     */
    record Option(String name, String value, String description) {}
}
