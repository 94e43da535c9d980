package dev.prognosis.internal.cli;

import dev.prognosis.internal.write.AtomicFiles;
import dev.prognosis.internal.write.export.ModelExport;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code export}. */
final class ExportVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "export",
                List.of("model.json"),
                "Writes the metamodels as stand-alone source code, with a function for each response.",
                List.of(
                        new Option("language", "NAME", "python, c or fmu. Required."),
                        new Option("out", "FILE", "The file to write. By default, standard output.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Path model = arguments.operand(0);
        String language = arguments
                .text("language")
                .orElseThrow(() -> arguments.misuse("--language is missing; choose python or c, or fmu"));
        Optional<Path> out = arguments.path("out");
        ModelExport export = ModelExport.of(model, language, out.isPresent());
        export.warnings().forEach(terminal::warn);

        if (out.isPresent()) {
            AtomicFiles.writeApartFrom(List.of(model), out.get(), export.content());
            terminal.err().println("Wrote " + out.get());
        } else {
            // Source code is UTF-8 in any locale.
            terminal.out().write(export.content(), 0, export.content().length);
        }
        return ExitStatus.DONE;
    }
}
