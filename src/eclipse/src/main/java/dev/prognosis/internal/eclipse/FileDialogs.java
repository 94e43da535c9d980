package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.write.ConsoleSummary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/**
 * The dialogs that ask what to sample, predict or export, and to which file.
 *
 * @param folder the study's, where relative paths start
 * @param resultsFolder gets the file where the user names none
 */
record FileDialogs(Shell shell, Path folder, Path resultsFolder) {
    private static final List<Format> FORMATS = List.of(
            new Format("Python", "python", "model.py"),
            new Format("C", "c", "model.c"),
            new Format("FMU", "fmu", "model.fmu"));

    record Sampling(@Nullable Path extend, Path out) {}

    record Predicting(
            Path points,
            @Nullable String curve,
            @Nullable String field,
            @Nullable String bound,
            Path out) {}

    record Exporting(String language, Path out) {}

    private record Format(String label, String language, String file) {}

    /** What one table of predictions holds: a curve, a field, or else all numbers. */
    private record Subject(
            String label, @Nullable String curve, @Nullable String field) {
        boolean numbers() {
            return curve == null && field == null;
        }
    }

    Optional<Sampling> sampling() {
        return FormDialog.ask(shell, "Sample", form -> {
            form.note(
                    "Writes the runs that the study's sampling asks for as CSV, for a solver that you start yourself.");
            Text extend = form.file("Design to extend", "none: a new design", SWT.OPEN, folder);
            Text out = form.file("File to write", hint("design.csv"), SWT.SAVE, folder);
            return () -> new Sampling(existing(extend).orElse(null), output(out, "design.csv"));
        });
    }

    Optional<Predicting> predicting(Results results, Model model) {
        List<Subject> subjects = new ArrayList<>();
        if (!model.numbers().isEmpty()) {
            subjects.add(new Subject("All numbers, with their ranges", null, null));
        }
        model.curves().keySet().forEach(name -> subjects.add(new Subject("The curve " + name, name, null)));
        model.fields().keySet().forEach(name -> subjects.add(new Subject("The field " + name, null, name)));
        return FormDialog.ask(shell, "Predict", form -> {
            form.note("Writes the metamodels' predictions at a table of points as CSV. " + verdict(results));
            Text points = form.file("Table of points", "with a column for each input", SWT.OPEN, folder);
            Combo subject =
                    form.choice("Predict", subjects.stream().map(Subject::label).toList());
            Combo bound = form.choice(
                    "Of a curve or field",
                    List.of("The prediction", "The low end of its range", "The high end of its range"));
            Runnable enable = () ->
                    bound.setEnabled(!subjects.get(subject.getSelectionIndex()).numbers());
            subject.addListener(SWT.Selection, event -> enable.run());
            enable.run();
            Text out = form.file("File to write", hint("predictions.csv"), SWT.SAVE, folder);
            return () -> {
                Subject chosen = subjects.get(subject.getSelectionIndex());
                int end = chosen.numbers() ? 0 : bound.getSelectionIndex();
                return new Predicting(
                        existing(points).orElseThrow(() -> new BadInputException("Name the table of points.")),
                        chosen.curve(),
                        chosen.field(),
                        end == 0 ? null : end == 1 ? "low" : "high",
                        output(out, "predictions.csv"));
            };
        });
    }

    Optional<Exporting> exporting(Results results) {
        return FormDialog.ask(shell, "Export", form -> {
            form.note("Writes the metamodels as stand-alone source code, or as an FMU. " + verdict(results));
            Combo format =
                    form.choice("Format", FORMATS.stream().map(Format::label).toList());
            Text out = form.file("File to write", hint(FORMATS.get(0).file()), SWT.SAVE, folder);
            format.addListener(
                    SWT.Selection,
                    event -> out.setMessage(
                            hint(FORMATS.get(format.getSelectionIndex()).file())));
            return () -> {
                Format chosen = FORMATS.get(format.getSelectionIndex());
                return new Exporting(chosen.language(), output(out, chosen.file()));
            };
        });
    }

    /** The model may be from an analysis that this window has not shown. */
    private static String verdict(Results results) {
        return "The verdict of their analysis: " + ConsoleSummary.verdict(results);
    }

    private static String hint(String usual) {
        return usual + " among the results";
    }

    private Optional<Path> existing(Text field) {
        Optional<Path> file = Form.file(field, folder);
        if (file.isPresent() && !Files.isRegularFile(file.get())) {
            throw new BadInputException(file.get(), "there is no such file");
        }
        return file;
    }

    /** Asks before it gives a file that exists. */
    private Path output(Text field, String usual) {
        Path file = Form.file(field, folder).orElse(resultsFolder.resolve(usual));
        if (Files.isDirectory(file)) {
            throw new BadInputException(file, "this is a folder; name a file");
        }
        if (Files.exists(file)
                && MessageDialog.open(
                                MessageDialog.QUESTION,
                                field.getShell(),
                                "Replace a file",
                                Form.literal(file + " exists. Replace it?"),
                                SWT.NONE,
                                "&Keep",
                                "&Replace")
                        != 1) {
            throw new BadInputException(file, "this file is kept; name another");
        }
        return file;
    }
}
