package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.campaign.OptimizingAim;
import dev.prognosis.internal.run.campaign.Refining;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The dialogs that ask what the solver's runs, a refinement or an optimisation are to do. */
final class AimDialogs {
    private static final String MINIMISE = "Minimise ";
    private static final String MAXIMISE = "Maximise ";

    private AimDialogs() {}

    record Solving(boolean dryRun, SolverOptions options) {}

    record Refinement(Refining.Aim aim, SolverOptions options) {}

    /** {@code reviewStudy} is the file for a study of the design that is found, if one is wanted. */
    record Optimising(OptimizingAim aim, @Nullable Path reviewStudy, SolverOptions options) {}

    private record ObjectiveFields(Combo choice, Text statistic) {
        static ObjectiveFields in(Form form, String label, List<String> choices) {
            Combo choice = form.choiceInRow(label, choices);
            return new ObjectiveFields(choice, Form.beside(choice, "nominal, or: mean, q0.95"));
        }

        /** As the command line takes it; none unless the choice starts with this direction. */
        Stream<String> towards(String direction) {
            String suffix = statistic.getText().strip();
            return Stream.of(choice.getText())
                    .filter(text -> text.startsWith(direction))
                    .map(text -> text.substring(direction.length())
                            + (suffix.isEmpty() || suffix.equals("nominal") ? "" : ":" + suffix));
        }
    }

    static Optional<Solving> solving(Shell shell) {
        return FormDialog.ask(shell, "Run with options", form -> {
            form.note("These options hold for this job only.");
            Supplier<SolverOptions> options = SolverOptions.fields(form);
            Button dryRun = form.check("Only say which runs would be solved");
            return () -> new Solving(dryRun.getSelection(), options.get());
        });
    }

    static Optional<Refinement> refining(Shell shell) {
        return FormDialog.ask(shell, "Refine", form -> {
            form.note("Further solver runs are placed where they improve the metamodels most.");
            Text budget = form.text("Most runs to add", "half the sample");
            Text batch = form.text("Runs between two analyses", "an eighth of those, at least 4");
            Text cop = form.text("Stop at a CoP of", "such as 0.95");
            Text responses = form.text("Responses to refine for", "all, or such as: mass; stress");
            Button limits = form.check("Place the runs to settle the probability of failure instead");
            Button measurements = form.check("Place the runs to settle the comparison with the measurements instead");
            Stream.of(limits, measurements)
                    .forEach(check -> check.addListener(
                            SWT.Selection,
                            event -> budget.setMessage(
                                    limits.getSelection() || measurements.getSelection() ? "100" : "half the sample")));
            Supplier<SolverOptions> options = SolverOptions.fields(form);
            return () -> new Refinement(
                    new Refining.Aim(
                            Form.count(budget).orElse(null),
                            Form.number(cop).orElse(null),
                            Form.count(batch).orElse(null),
                            Form.items(responses),
                            limits.getSelection(),
                            measurements.getSelection()),
                    options.get());
        });
    }

    static Optional<Optimising> optimising(Shell shell, OpenStudy study) {
        List<String> objectives;
        try {
            objectives =
                    StudyReader.read(Node.parse(
                                    study.document.get(), study.path().orElseThrow()))
                            .responses()
                            .stream()
                            .map(StudyResponse::name)
                            .flatMap(name -> Stream.of(MINIMISE + name, MAXIMISE + name))
                            .toList();
        } catch (BadInputException e) {
            study.report(e);
            return Optional.empty();
        }
        if (objectives.isEmpty()) {
            study.report(new BadInputException(
                    "only a number can be optimised; take one from a curve or a field under `responses`"));
            return Optional.empty();
        }
        return FormDialog.ask(shell, "Optimise", form -> {
            form.note(
                    "The best design within the limits is found on the metamodels. A solver verifies it, and spends any budget on improving it.");
            ObjectiveFields first = ObjectiveFields.in(form, "Objective", objectives);
            ObjectiveFields second = ObjectiveFields.in(
                    form,
                    "Second objective, for a Pareto front",
                    Stream.concat(Stream.of("None"), objectives.stream()).toList());
            Text atLeast = form.text("Lower limits", "the study's, or such as: rate=8");
            Text atMost = form.text("Upper limits", "the study's, or such as: mass=40; stress=300");
            Text failure = form.text("Greatest probability of failure", "none: the nominal design");
            Text fixed = form.text("Fixed inputs", "such as: h=12; alloy=steel");
            Text budget = form.text("Budget of solver runs", "none: only verify");
            Text batch = form.text("Runs between two searches", "1/15 of the budget, at least 4");
            Text review = form.file("Review study to write", "none, or such as: review.yaml", SWT.SAVE, study.folder());
            Supplier<SolverOptions> options = SolverOptions.fields(form);
            return () -> {
                OptimizingAim aim = new OptimizingAim(
                        Stream.concat(first.towards(MINIMISE), second.towards(MINIMISE))
                                .distinct()
                                .toList(),
                        Stream.concat(first.towards(MAXIMISE), second.towards(MAXIMISE))
                                .distinct()
                                .toList(),
                        Form.items(atLeast),
                        Form.items(atMost),
                        Form.items(fixed),
                        Form.number(failure).orElse(null),
                        Form.count(budget).orElse(null),
                        Form.count(batch).orElse(null));
                return new Optimising(aim, Form.file(review, study.folder()).orElse(null), options.get());
            };
        });
    }
}
