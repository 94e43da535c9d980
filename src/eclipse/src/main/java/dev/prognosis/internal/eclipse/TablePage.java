package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.DataSummary.Role;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.run.campaign.Starter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The wizard's first page: opens a table, shows how it was read, and lets the user mark its columns. */
final class TablePage extends WizardPage {
    private static final int SHOWN_VALUES = 3;

    /** In pixels: room for the longest role, which a column may get later. */
    private static final int ROLE_WIDTH = 100;

    private final DebouncedJob reads = new DebouncedJob(new Listeners());
    private @Nullable TableMarks marks;

    TablePage() {
        super("table", "The table of runs", null);
        setDescription("Open a CSV, text or Excel file. Then check what each column is taken for.");
        setPageComplete(false);
    }

    /** Present once the page is complete. */
    Optional<TableMarks> marks() {
        return Optional.ofNullable(marks);
    }

    @Override
    public void createControl(Composite parent) {
        Form form = new Form(parent);
        Text path = form.path("Table", () -> new FileDialog(getShell(), SWT.OPEN).open());
        TextTable columns = new TextTable(form.area, SWT.MULTI | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(760, 230)
                .applyTo(columns.widget);
        new Label(form.area, SWT.NONE).setText("Mark the chosen columns as");
        Composite buttons = new Composite(form.area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).equalWidth(true).applyTo(buttons);
        Prose reading = new Prose(form.area, SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).hint(100, 110).applyTo(reading.widget);

        for (Role role : List.of(Role.INPUT, Role.RESPONSE, Role.ID, Role.IGNORED)) {
            Button button = new Button(buttons, SWT.PUSH);
            button.setText(word(role));
            GridDataFactory.fillDefaults().applyTo(button);
            button.addListener(
                    SWT.Selection,
                    event -> marks().ifPresent(known -> {
                        IntStream.of(columns.widget.getSelectionIndices()).forEach(column -> known.mark(column, role));
                        IntStream.range(0, columns.widget.getItemCount())
                                .forEach(
                                        column -> columns.widget.getItem(column).setText(1, word(known.role(column))));
                        describe(known, reading);
                    }));
        }
        path.addModifyListener(event -> read(path.getText().strip(), columns, reading));
        path.addDisposeListener(event -> reads.cancel());
        setControl(form.area);
    }

    private void read(String path, TextTable columns, Prose reading) {
        marks = null;
        setPageComplete(false);
        columns.show(List.of(), List.of());
        reading.show("Reading the table...");
        reads.start(
                () -> {
                    // Windows puts quotes around a copied path.
                    TableMarks read = new TableMarks(
                            Path.of(path.replaceAll("^\"|\"$", "")).toAbsolutePath());
                    List<List<String>> rows = IntStream.range(
                                    0, read.table.columns().size())
                            .mapToObj(j -> row(read.table.columns().get(j), read.role(j)))
                            .toList();
                    return () -> {
                        marks = read;
                        columns.show(
                                List.of("Column", "Taken as", "Unit", "Numbers", "Words", "Empty", "First values"),
                                rows);
                        TableColumn role = columns.widget.getColumn(1);
                        role.setWidth(Math.max(role.getWidth(), ROLE_WIDTH));
                        describe(read, reading);
                    };
                },
                error -> reading.show(path.isEmpty() ? List.of() : List.of(Prose.Paragraph.error(error))));
    }

    private static List<String> row(Column column, Role role) {
        return List.of(
                column.name().isEmpty() ? "(no heading)" : column.name(),
                word(role),
                column.heading().unit(),
                String.valueOf(column.countNumbers()),
                String.valueOf(column.countWords()),
                String.valueOf(column.size() - column.countNumbers() - column.countWords()),
                IntStream.range(0, Math.min(SHOWN_VALUES, column.size()))
                        .mapToObj(row -> Double.isNaN(column.number(row)) || role == Role.ID
                                ? column.text(row)
                                : Wording.rounded(column.number(row)))
                        .collect(Collectors.joining("; ")));
    }

    private void describe(TableMarks known, Prose reading) {
        setPageComplete(false);
        Prose.Paragraph format = new Prose.Paragraph(
                "Read",
                Colours.BLUE,
                Wording.count(known.table.size(), "row") + "; "
                        + known.table.sources().get(0).format() + ".");
        Starter.Answers answers = known.answers(false, OptionalDouble.empty());
        reads.start(
                () -> {
                    if (answers.inputs().isEmpty() || answers.responses().isEmpty()) {
                        throw new BadInputException("Mark at least one input and one response.");
                    }
                    DataSummary summary = answers.dataset().summary();
                    List<Prose.Paragraph> paragraphs = new ArrayList<>(List.of(format));
                    paragraphs.add(new Prose.Paragraph(
                            "Study",
                            Colours.BLUE,
                            Wording.count(summary.runs(), "run") + ", of which "
                                    + (summary.failedRuns() == 0 ? "none" : summary.failedRuns())
                                    + " failed. Marked as responses: " + Wording.listed(answers.responses())
                                    + ". A result must not stay marked as an input."));
                    summary.warnings().stream().map(Prose.Paragraph::caution).forEach(paragraphs::add);
                    summary.assumptions()
                            .forEach(text -> paragraphs.add(new Prose.Paragraph("Assumed", Colours.MUTED, text)));
                    return () -> {
                        reading.show(paragraphs);
                        setPageComplete(true);
                    };
                },
                error -> reading.show(List.of(Prose.Paragraph.error(error), format)));
    }

    private static String word(Role role) {
        return role.name().charAt(0) + role.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
