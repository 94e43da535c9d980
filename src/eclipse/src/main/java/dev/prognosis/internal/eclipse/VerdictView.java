package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.write.FailureLines;
import dev.prognosis.internal.write.MeasurementLines;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The study's errors, its gates with the failed ones first, and all cautions. A click on an error shows its line. */
public final class VerdictView {
    @Inject
    public VerdictView(Composite parent, OpenStudy study, ShownResults results, EPartService parts) {
        Prose prose = new Prose(parent, SWT.V_SCROLL);
        Runnable update = () -> prose.show(paragraphs(study, results));
        study.changed.add(update);
        results.replaced.add(update);
        prose.widget.addListener(SWT.MouseUp, event -> {
            int index = prose.widget.getLineIndex(event.y);
            int line =
                    index < study.errors().size() ? study.lineOf(study.errors().get(index)) : 0;
            if (line > 0 && prose.widget.getSelectionCount() == 0) {
                StudyEditor.activate(parts).reveal(line);
            }
        });
    }

    private static List<Prose.Paragraph> paragraphs(OpenStudy study, ShownResults results) {
        List<Prose.Paragraph> all = new ArrayList<>();
        for (BadInputException error : study.errors()) {
            int line = study.lineOf(error);
            all.add(
                    line > 0
                            ? new Prose.Paragraph("Line " + line, Colours.FAILED, error.problem())
                            : Prose.Paragraph.error(error));
        }
        if (results.stale()) {
            all.add(new Prose.Paragraph(
                    "Out of date", Colours.CAUTION, "The study has changed since these results. Analyse it again."));
        }
        results.analysed().map(ShownResults.Analysed::done).ifPresent(done -> {
            if (done.results().gates().isEmpty()) {
                all.add(new Prose.Paragraph(
                        "No gates", Colours.MUTED, "Nothing was checked. Add `gates` to the study."));
            }
            List<GateResult> gates = done.results().gates();
            gates.stream()
                    .filter(gate -> !gate.passed())
                    .map(VerdictView::paragraph)
                    .forEach(all::add);
            done.warnings().stream().map(Prose.Paragraph::caution).forEach(all::add);
            FailureLines.of(done.results())
                    .forEach((name, line) -> all.add(Prose.Paragraph.of("`" + name + "`: " + line)));
            MeasurementLines.of(done.results())
                    .forEach((name, line) -> all.add(Prose.Paragraph.of(name + ": " + line)));
            gates.stream()
                    .filter(GateResult::passed)
                    .map(VerdictView::paragraph)
                    .forEach(all::add);
        });
        if (all.isEmpty()) {
            all.add(
                    Prose.Paragraph.of(
                            study.path().isPresent()
                                    ? "No error has been found. Choose `Analyse` to check the gates."
                                    : "Choose `New study` to start from a table of runs, or `Open` for a study that you have."));
        }
        return all;
    }

    private static Prose.Paragraph paragraph(GateResult gate) {
        return new Prose.Paragraph(
                gate.passed() ? "Passed" : "Failed",
                gate.passed() ? Colours.PASSED : Colours.FAILED,
                "`" + gate.response() + "`: " + gate.requirement() + "; found " + gate.finding());
    }
}
