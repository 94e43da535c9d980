package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.report.SubspaceCharts;
import dev.prognosis.internal.surrogate.model.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** The chosen response's metamodel with sliders for its inputs: a number over any two, a curve or a field whole. */
public final class SubspaceView {
    /** In pixels: a slider starts at the input's median, which may have more digits than the values of its grid. */
    private static final int READING_SLACK = 16;

    private final ShownResults results;
    private final Sheet sheet;
    private final Prose heading;
    private final Composite axes;
    private final Combo first;
    private final Combo second;
    private final ChartPanel charts;
    private final Composite sliders;
    private double[] point = {};
    private boolean drawPending;

    @Inject
    public SubspaceView(Composite parent, ShownResults results) {
        this.results = results;
        sheet = new Sheet(parent);
        heading = sheet.prose();
        axes = sheet.add(new Composite(sheet.body, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(8, 0)
                .spacing(8, 0)
                .applyTo(axes);
        first = axis("First input");
        second = axis("Second input");
        charts = sheet.charts();
        sliders = sheet.add(new Composite(sheet.body, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 0)
                .spacing(8, 0)
                .applyTo(sliders);
        results.chosen.add(this::showResponse);
    }

    private Combo axis(String label) {
        Colours.onPaper(new Label(axes, SWT.NONE)).setText(label);
        Combo combo = new Combo(axes, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> showInputs());
        return combo;
    }

    /** Empty unless the chosen response has a metamodel. */
    private Optional<SubspaceCharts> views() {
        return results.analysed()
                .map(analysed -> analysed.views().subspace())
                .filter(views -> !views.used(results.response()).isEmpty());
    }

    private boolean overAxes() {
        return views().filter(views -> views.isNumber(results.response())).isPresent();
    }

    private void showResponse() {
        Optional<SubspaceCharts> views = views();
        Sheet.setShown(axes, overAxes());
        if (views.isPresent()) {
            offerInputs(views.get());
            point = views.get().reference(results.response());
            heading.show(List.of(describe(views.get(), results.response())));
        } else if (results.analysed().isPresent()) {
            heading.show("`" + results.response() + "` has no metamodel that depends on an input.");
        } else {
            heading.show("After an analysis, a response's metamodel is drawn here, with sliders for its inputs.");
        }
        showInputs();
    }

    /** The axes start on the input of the chosen cell, and then on those with the largest effect. */
    private void offerInputs(SubspaceCharts views) {
        List<String> names = views.inputs().stream().map(Variable::name).toList();
        List<Integer> order = Stream.of(
                        Stream.of(names.indexOf(results.input())),
                        views.used(results.response()).stream(),
                        IntStream.range(0, names.size()).boxed())
                .flatMap(inputs -> inputs)
                .filter(input -> input >= 0)
                .distinct()
                .toList();
        Stream.of(first, second).forEach(combo -> combo.setItems(names.toArray(String[]::new)));
        first.select(order.get(0));
        second.select(order.get(Math.min(1, order.size() - 1)));
    }

    private Prose.Paragraph describe(SubspaceCharts views, String response) {
        Model model = results.analysed().orElseThrow().done().analysed().model();
        return new Prose.Paragraph(
                response,
                Colours.BLUE,
                "The CoP is " + NumberText.cop(model.response(response).cop()) + ". " + views.legend(response));
    }

    private void showInputs() {
        Stream.of(sliders.getChildren()).forEach(Control::dispose);
        views().ifPresent(views -> views.used(results.response()).stream()
                .filter(input ->
                        !overAxes() || (input != first.getSelectionIndex() && input != second.getSelectionIndex()))
                .forEach(input -> slider(views, input)));
        draw();
        sheet.fit();
    }

    private void slider(SubspaceCharts views, int input) {
        Variable variable = views.inputs().get(input);
        double[] grid = views.grid(input);
        Colours.onPaper(new Label(sliders, SWT.NONE)).setText(Form.literal(variable.name()));
        Scale slider = new Scale(sliders, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
        slider.setMaximum(grid.length - 1);
        slider.setPageIncrement(Math.max(1, grid.length / 6));
        slider.setSelection(Sample.order(Vectors.map(grid, value -> Math.abs(value - point[input])))[0]);
        Label reading = Colours.onPaper(new Label(sliders, SWT.NONE));
        int widest = 0;
        for (double value : grid) {
            reading.setText(reading(variable, value));
            widest = Math.max(widest, reading.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        }
        GridDataFactory.swtDefaults().hint(widest + READING_SLACK, SWT.DEFAULT).applyTo(reading);
        reading.setText(reading(variable, point[input]));
        slider.addListener(SWT.Selection, event -> {
            point[input] = grid[slider.getSelection()];
            reading.setText(reading(variable, point[input]));
            // A drag sends more events than a large metamodel can be drawn for.
            if (!drawPending) {
                drawPending = true;
                sliders.getDisplay().asyncExec(this::draw);
            }
        });
    }

    private static String reading(Variable input, double value) {
        return Form.literal(
                input.levels().isEmpty()
                        ? (Wording.rounded(value) + " " + input.unit()).strip()
                        : input.levels().get((int) value));
    }

    private void draw() {
        drawPending = false;
        charts.show(views().map(views -> overAxes()
                        ? views.over(results.response(), first.getSelectionIndex(), second.getSelectionIndex(), point)
                        : views.at(results.response(), point))
                .orElse(List.of()));
    }
}
