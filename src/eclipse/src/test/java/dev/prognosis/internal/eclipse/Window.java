package dev.prognosis.internal.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;

/** The running application, driven from outside its thread. */
final class Window {
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(3);

    private final FutureTask<Path> application;
    private final Thread thread;

    Window(Path project) throws InterruptedException {
        // The application then shares this test's SWT classes, so that its widgets can be read.
        System.setProperty("osgi.parentClassloader", "app");
        System.setProperty("org.osgi.framework.bootdelegation", "org.eclipse.swt,org.eclipse.swt.*");
        application = new FutureTask<>(() -> {
            Launcher.run(Path.of(System.getProperty("workbench")), project);
            return project;
        });
        thread = new Thread(application, "display");
        thread.setDaemon(true);
        thread.start();
        await(
                "the window",
                () -> display() != null
                        && read(() ->
                                all(Table.class).filter(Control::isVisible).count() == 3));
    }

    void close() throws Exception {
        display()
                .asyncExec(() -> Arrays.stream(display().getShells())
                        .filter(Shell::isVisible)
                        .findFirst()
                        .orElseThrow()
                        .close());
        application.get(1, TimeUnit.MINUTES);
    }

    <T> T read(Supplier<T> question) {
        return display().syncCall(question::get);
    }

    /** To be called within {@link #read}. */
    <T> Stream<T> all(Class<T> type) {
        return Arrays.stream(display().getShells())
                .flatMap(Window::below)
                .filter(type::isInstance)
                .map(type::cast);
    }

    Button button(String label) {
        return read(() -> all(Button.class)
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow());
    }

    /** Moves the real pointer, so a button that is hidden or disabled does nothing. */
    void click(Control control, int x, int y) throws InterruptedException {
        for (int type : List.of(SWT.MouseMove, SWT.MouseDown, SWT.MouseUp)) {
            assertThat(read(() -> {
                        Point place = control.toDisplay(x, y);
                        Event event = new Event();
                        event.type = type;
                        event.button = 1;
                        event.x = place.x;
                        event.y = place.y;
                        return display().post(event);
                    }))
                    .isTrue();
            Thread.sleep(30);
        }
    }

    void awaitStatus(String text) throws InterruptedException {
        await(
                text,
                () -> read(
                        () -> all(Label.class).anyMatch(label -> label.getText().contains(text))));
    }

    /** The rows of the table that has this heading, with bars between the cells. */
    List<String> rows(String heading) {
        return read(() -> all(Table.class)
                .filter(table -> Arrays.stream(table.getColumns())
                        .anyMatch(column -> column.getText().equals(heading)))
                .flatMap(table -> Arrays.stream(table.getItems())
                        .map(item -> IntStream.range(0, table.getColumnCount())
                                .mapToObj(item::getText)
                                .collect(Collectors.joining("|"))))
                .toList());
    }

    /** What the screen shows where the control is. */
    ImageData picture(Control control, String file) {
        return read(() -> {
            Rectangle area =
                    display().map(control, null, new Rectangle(0, 0, control.getSize().x, control.getSize().y));
            Image image = new Image(display(), area.width, area.height);
            GC screen = new GC(display());
            screen.copyArea(image, area.x, area.y);
            screen.dispose();
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            image.dispose();
            loader.save(Path.of("target", file).toString(), SWT.IMAGE_PNG);
            return loader.data[0];
        });
    }

    void await(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(!application.isDone() && System.nanoTime() - start < PATIENCE)
                    .as("waiting for " + what)
                    .isTrue();
            Thread.sleep(20);
        }
    }

    private Display display() {
        return Display.findDisplay(thread);
    }

    private static Stream<Control> below(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Window::below)
                        : Stream.empty());
    }
}
