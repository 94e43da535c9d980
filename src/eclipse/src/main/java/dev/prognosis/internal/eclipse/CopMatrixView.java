package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.gate.Figures;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.result.InputEffect;
import dev.prognosis.internal.result.ResponseResult;
import dev.prognosis.internal.result.Status;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;

/** The CoP of each response, and each input's part in it. */
public final class CopMatrixView {
    private static final int FIRST_INPUT = 2;

    private final TextTable table;

    @Inject
    public CopMatrixView(Composite parent, StudyChoice selection) {
        table = new TextTable(parent);
        selection.listen(() -> {
            Pipeline.Done done = selection.state().done();
            if (done == null) {
                table.show(List.of("Response", "CoP"), List.of());
            } else {
                show(done.results().responses());
            }
        });
    }

    private void show(Map<String, ResponseResult> responses) {
        Map<String, Double> weights = new LinkedHashMap<>();
        responses
                .values()
                .forEach(response -> response.inputs().forEach((name, effect) -> {
                    if (effect.selected()) {
                        weights.merge(name, part(response, name), Double::sum);
                    }
                }));
        List<String> inputs = weights.keySet().stream()
                .sorted(Comparator.comparing(name -> -weights.getOrDefault(name, 0.0)))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        responses.forEach((name, response) -> {
            List<String> row = new ArrayList<>(List.of(
                    name,
                    response.status().analysed()
                            ? Figures.cop(response.cop())
                            : response.status() == Status.CONSTANT ? "constant" : "too few runs"));
            inputs.forEach(input -> row.add(part(response, input) > 0 ? Figures.index(part(response, input)) : ""));
            rows.add(row);
        });
        TableItem[] items = table.show(
                Stream.concat(Stream.of("Response", "CoP"), inputs.stream()).toList(), rows);
        int row = 0;
        for (ResponseResult response : responses.values()) {
            for (int j = 0; j < inputs.size(); j++) {
                items[row].setBackground(FIRST_INPUT + j, Shades.of(0.6 * part(response, inputs.get(j))));
                items[row].setForeground(FIRST_INPUT + j, new Color(0, 0, 0));
            }
            row++;
        }
    }

    private static double part(ResponseResult response, String input) {
        InputEffect effect = response.inputs().get(input);
        return effect == null ? 0 : response.cop() * effect.leading();
    }
}
