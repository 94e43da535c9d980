package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.campaign.OptimizingAim;
import dev.prognosis.internal.run.campaign.Refining;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The dialogs that ask what a refinement or an optimisation is to do. */
final class AimDialogs {
    private AimDialogs() {}

    /** {@code reviewStudy} is the file for a study of the design that is found, if one is wanted. */
    record Optimising(OptimizingAim aim, @Nullable Path reviewStudy) {}

    static Optional<Refining.Aim> refining(Shell shell) {
        return FormDialog.ask(shell, "Refine", form -> {
            form.note("Further solver runs are placed where they improve the metamodels most.");
            Text budget = form.text("Most runs to add", "half the sample");
            Text cop = form.text("Stop at a CoP of", "such as 0.95");
            Button limits = form.check("Place the runs to settle the probability of failure instead");
            Button measurements = form.check("Place the runs to settle the comparison with the measurements instead");
            Stream.of(limits, measurements)
                    .forEach(check -> check.addListener(
                            SWT.Selection,
                            event -> budget.setMessage(
                                    limits.getSelection() || measurements.getSelection() ? "100" : "half the sample")));
            return () -> new Refining.Aim(
                    Form.count(budget).orElse(null),
                    Form.number(cop).orElse(null),
                    null,
                    List.of(),
                    limits.getSelection(),
                    measurements.getSelection());
        });
    }

    static Optional<Optimising> optimising(Shell shell, OpenStudy study) {
        List<String> responses;
        try {
            responses =
                    StudyReader.read(Node.parse(
                                    study.document.get(), study.path().orElseThrow()))
                            .responses()
                            .stream()
                            .map(StudyResponse::name)
                            .toList();
        } catch (BadInputException e) {
            study.report(e);
            return Optional.empty();
        }
        List<String> objectives = responses.stream()
                .flatMap(name -> Stream.of("Minimise " + name, "Maximise " + name))
                .toList();
        return FormDialog.ask(shell, "Optimise", form -> {
            form.note(
                    "The best design within the responses' limits is found on the metamodels. If the study has a solver, the budget is spent on improving the design and verifying it. Without a budget, the solver only verifies it.");
            Combo first = form.choice("Objective", objectives);
            Combo second = form.choice(
                    "Second objective, for a Pareto front",
                    Stream.concat(Stream.of("None"), objectives.stream()).toList());
            Text failure = form.text("Greatest probability of failure", "none: the nominal design");
            Text budget = form.text("Budget of solver runs", "none: only verify");
            Text fixed = form.text("Fixed inputs", "such as: h=12; alloy=steel");
            Path folder = study.path().orElseThrow().resolveSibling("");
            Text review = form.path("Review study to write (optional)", () -> reviewFile(form.area.getShell(), folder));
            return () -> {
                Map<Boolean, List<String>> byDirection = Stream.of(
                                first.getSelectionIndex(), second.getSelectionIndex() - 1)
                        .filter(index -> index >= 0)
                        .distinct()
                        .collect(Collectors.partitioningBy(
                                index -> index % 2 == 0,
                                Collectors.mapping(index -> responses.get(index / 2), Collectors.toList())));
                OptimizingAim aim = new OptimizingAim(
                        byDirection.getOrDefault(true, List.of()),
                        byDirection.getOrDefault(false, List.of()),
                        List.of(),
                        List.of(),
                        Form.items(fixed),
                        Form.number(failure).orElse(null),
                        Form.count(budget).orElse(null),
                        null);
                return new Optimising(aim, Form.file(review, folder).orElse(null));
            };
        });
    }

    private static @Nullable String reviewFile(Shell shell, Path folder) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Write a review study");
        dialog.setFilterExtensions(new String[] {"*.yaml;*.yml"});
        dialog.setFilterPath(folder.toString());
        return dialog.open();
    }
}
