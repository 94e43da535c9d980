package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Asks for a few values, and stays open with the engine's own message until they are valid. */
final class FormDialog<T> extends Dialog {
    private final String title;
    private final Function<Form, Supplier<T>> fields;
    private BooleanSupplier accept = () -> false;
    private Optional<T> answer = Optional.empty();

    private FormDialog(Shell shell, String title, Function<Form, Supplier<T>> fields) {
        super(shell);
        this.title = title;
        this.fields = fields;
    }

    /** {@code fields} fills the form and returns what reads it. Empty where the user cancels. */
    static <T> Optional<T> ask(Shell shell, String title, Function<Form, Supplier<T>> fields) {
        FormDialog<T> dialog = new FormDialog<>(shell, title, fields);
        dialog.open();
        return dialog.answer;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Form form = new Form(parent);
        Supplier<T> reader = fields.apply(form);
        Label error = form.note("");
        error.setForeground(Colours.FAILED);
        accept = () -> {
            try {
                answer = Optional.of(reader.get());
            } catch (BadInputException e) {
                error.setText(Form.literal(String.valueOf(e.getMessage())));
                getShell().pack();
            }
            return answer.isPresent();
        };
        return form.area;
    }

    @Override
    protected void okPressed() {
        if (accept.getAsBoolean()) {
            super.okPressed();
        }
    }
}
