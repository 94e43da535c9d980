package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.Column;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Labelled fields in two columns. */
final class Form {
    /** In pixels: room for a long name beside a hint or a button. */
    private static final int FIELD_WIDTH = 400;

    /** In pixels: sentences wrap here, unless the fields are wider. */
    private static final int NOTE_WIDTH = 520;

    final Composite area;

    Form(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 10)
                .spacing(10, 8)
                .applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    }

    Text text(String label, String placeholder) {
        Text text = field(label, () -> new Text(area, SWT.BORDER));
        text.setMessage(placeholder);
        return text;
    }

    Combo choice(String label, List<String> items) {
        return filled(field(label, () -> new Combo(area, SWT.READ_ONLY)), items);
    }

    /** A choice that leaves half of its row for a text {@link #beside} it. */
    Combo choiceInRow(String label, List<String> items) {
        Composite row = field(label, () -> new Composite(area, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(row);
        return filled(stretched(new Combo(row, SWT.READ_ONLY)), items);
    }

    static Text beside(Combo choice, String placeholder) {
        Text text = stretched(new Text(choice.getParent(), SWT.BORDER));
        text.setMessage(placeholder);
        return text;
    }

    private static Combo filled(Combo combo, List<String> items) {
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        return combo;
    }

    /** A path that can be typed or browsed for; the dialog gives null where the user cancels. */
    Text path(String label, Supplier<@Nullable String> dialog) {
        Composite row = field(label, () -> new Composite(area, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        Text text = stretched(new Text(row, SWT.BORDER));
        Button browse = new Button(row, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(
                SWT.Selection, event -> Optional.ofNullable(dialog.get()).ifPresent(text::setText));
        return text;
    }

    /** A file to read or to write, as {@code style} is {@code SWT.OPEN} or {@code SWT.SAVE}. Browsing starts at the folder. */
    Text file(String label, String placeholder, int style, Path folder) {
        Text text = path(label, () -> {
            FileDialog dialog = new FileDialog(area.getShell(), style);
            dialog.setText(label);
            dialog.setFilterPath(folder.toString());
            return dialog.open();
        });
        text.setMessage(placeholder);
        return text;
    }

    Button check(String label) {
        Button box = new Button(area, SWT.CHECK);
        box.setText(label);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
        return box;
    }

    Label note(String text) {
        Label note = new Label(area, SWT.WRAP);
        note.setText(literal(text));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(NOTE_WIDTH, SWT.DEFAULT)
                .applyTo(note);
        return note;
    }

    /** Users' text for a label, where an ampersand would mark a shortcut. */
    static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Empty for an empty field. A decimal comma is taken too. */
    static Optional<Double> number(Text field) {
        String text = field.getText().strip();
        double number = Column.parse(text.replace(',', '.'));
        if (!text.isEmpty() && Double.isNaN(number)) {
            throw new BadInputException(
                    Wording.quoted(text) + " is no number; write one such as 0.9, or leave the field empty");
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(number);
    }

    static Optional<Integer> count(Text field) {
        String text = field.getText().strip();
        if (!text.matches("(0*[1-9]\\d{0,8})?")) {
            throw new BadInputException(Wording.quoted(text)
                    + " is no whole number above 0; write one such as 20, or leave the field empty");
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(Integer.valueOf(text));
    }

    /** The parts between semicolons, since a comma may be a decimal one or part of a name. */
    static List<String> items(Text field) {
        return Stream.of(field.getText().split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Empty for an empty field. A relative path starts at the folder. */
    static Optional<Path> file(Text field, Path folder) {
        String text = field.getText().strip();
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(folder.resolve(text));
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    Wording.quoted(text) + " is no file name; write another, or leave the field empty");
        }
    }

    private <T extends Control> T field(String label, Supplier<T> control) {
        new Label(area, SWT.NONE).setText(label);
        T field = stretched(control.get());
        ((GridData) field.getLayoutData()).widthHint = FIELD_WIDTH;
        return field;
    }

    private static <T extends Control> T stretched(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(control);
        return control;
    }
}
