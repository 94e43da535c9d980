package dev.prognosis.internal.cli;

import dev.prognosis.internal.run.campaign.DesignTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code sample}. */
final class SampleVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "sample",
                List.of("STUDY.yaml"),
                "Draws the runs that the study's 'sampling' asks for, as CSV.",
                List.of(
                        new Option(
                                "extend",
                                "TABLE",
                                "A design whose runs are kept, and added to until there are 'size'."),
                        new Option("out", "FILE", "The file to write. By default, standard output.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Path study = arguments.operand(0);
        DesignTable design = DesignTable.of(study, arguments.path("extend").orElse(null));
        Optional<Path> out = arguments.path("out");
        if (out.isPresent()) {
            terminal.err().println(design.writeTo(out.get()));
        } else {
            terminal.out().print(design.csv());
        }
        design.warnings().forEach(terminal::warn);
        return ExitStatus.DONE;
    }
}
