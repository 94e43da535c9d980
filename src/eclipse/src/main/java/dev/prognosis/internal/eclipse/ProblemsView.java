package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.output.ConsoleSummary;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.problem.BadInputException;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;

/** A study's errors by line, or else the warnings of its analysis. */
public final class ProblemsView {
    @Inject
    public ProblemsView(Composite parent, StudyChoice selection) {
        TextTable table = new TextTable(parent);
        selection.listen(() -> {
            List<List<String>> rows = new ArrayList<>();
            for (BadInputException error : selection.state().errors()) {
                rows.add(List.of(
                        error.file()
                                .map(file -> String.valueOf(file.getFileName()))
                                .orElse(""),
                        error.line() == 0 ? "" : String.valueOf(error.line()),
                        problem(error)));
            }
            Pipeline.Done done = selection.state().done();
            if (done != null) {
                ConsoleSummary.warnings(done.results())
                        .forEach(warning -> rows.add(List.of("", "", "Warning: " + warning)));
            }
            table.show(List.of("File", "Line", "Problem"), rows);
        });
    }

    /** The message without the file and line, which have columns of their own. */
    private static String problem(BadInputException error) {
        String message = String.valueOf(error.getMessage());
        return error.file()
                .map(file -> message.substring(
                        message.indexOf(": ", file.normalize().toString().length()) + 2))
                .orElse(message);
    }
}
