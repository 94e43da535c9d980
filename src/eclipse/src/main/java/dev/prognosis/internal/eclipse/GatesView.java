package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.stored.GateResult;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;

/** The gates, with the failed ones first. */
public final class GatesView {
    @Inject
    public GatesView(Composite parent, StudyChoice selection) {
        TextTable table = new TextTable(parent);
        selection.listen(() -> {
            Pipeline.Done done = selection.state().done();
            List<GateResult> gates = done == null
                    ? List.of()
                    : done.results().gates().stream()
                            .sorted(Comparator.comparing(GateResult::passed))
                            .toList();
            TableItem[] rows = table.show(
                    List.of("Verdict", "Response", "Requirement", "Found"),
                    gates.stream()
                            .map(gate -> List.of(
                                    gate.passed() ? "passed" : "FAILED",
                                    gate.response(),
                                    gate.requirement(),
                                    gate.finding()))
                            .toList());
            for (int i = 0; i < rows.length && !gates.get(i).passed(); i++) {
                rows[i].setForeground(new Color(200, 60, 0));
            }
        });
    }
}
