package dev.prognosis.internal.cli;

import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.run.campaign.Starter;
import java.nio.file.Path;
import java.util.List;

/** {@code init}. */
final class InitVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "init",
                List.of("TABLE"),
                "Writes a commented study for a table of runs, and beside it a schema for editors.",
                List.of(
                        new Option(
                                "response",
                                "NAME",
                                "A response; repeat it for several. By default, the last column of numbers."),
                        new Option(
                                "out",
                                "FILE",
                                "The study to write, which must not exist. By default, <file name>.yaml beside the table.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Path table = arguments.operand(0);
        Path study = arguments.path("out").orElse(table.resolveSibling(StudyFolder.name(table) + ".yaml"));
        Starter.write(table, arguments.texts("response"), study).forEach(terminal::warn);
        terminal.out().println("Wrote " + study);
        return ExitStatus.DONE;
    }
}
