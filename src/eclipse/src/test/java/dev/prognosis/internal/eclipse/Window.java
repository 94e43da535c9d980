package dev.prognosis.internal.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The running application, driven from outside its thread. */
final class Window {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(90);

    private static final long SETTLING = 250;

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
                () -> display() != null && read(() -> all(StyledText.class).count() == 3));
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

    /** The visible controls of a type. To be called within {@link #read}. */
    <T> Stream<T> all(Class<T> type) {
        return Arrays.stream(display().getShells())
                .flatMap(Window::below)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Waits for the first visible control that fits. */
    <T> T find(Class<T> type, Predicate<T> fits) throws InterruptedException {
        await("a " + type.getSimpleName(), () -> read(() -> all(type).anyMatch(fits)));
        return read(() -> all(type).filter(fits).findFirst().orElseThrow());
    }

    void press(String label) throws InterruptedException {
        Button button = find(
                Button.class,
                each -> each.isEnabled() && each.getText().replace("&", "").equals(label));
        click(button, () -> new Rectangle(0, 0, 24, button.getSize().y));
    }

    void tool(String label) throws InterruptedException {
        Predicate<ToolItem> fits = item -> item.isEnabled()
                && item.getText().replace('\u00a0', ' ').strip().equals(label);
        ToolBar bar = find(ToolBar.class, each -> Stream.of(each.getItems()).anyMatch(fits));
        click(
                bar,
                () -> Stream.of(bar.getItems())
                        .filter(fits)
                        .findFirst()
                        .orElseThrow()
                        .getBounds());
    }

    void tab(String label) throws InterruptedException {
        Predicate<CTabItem> fits = item -> item.getText().equals(label);
        CTabFolder folder =
                find(CTabFolder.class, each -> Stream.of(each.getItems()).anyMatch(fits));
        click(
                folder,
                () -> Stream.of(folder.getItems())
                        .filter(fits)
                        .findFirst()
                        .orElseThrow()
                        .getBounds());
    }

    /** Clicks the cell under a heading, in the row that starts with the given text. */
    void cell(String row, String heading) throws InterruptedException {
        Table table = find(Table.class, each -> headings(each).contains(heading) && each.getItemCount() > 0);
        click(
                table,
                () -> Stream.of(table.getItems())
                        .filter(item -> item.getText().equals(row))
                        .findFirst()
                        .orElseThrow()
                        .getBounds(headings(table).indexOf(heading)));
    }

    /** Moves down with the keys in the choice that offers this item. */
    void choose(String item) throws InterruptedException {
        Combo combo = find(Combo.class, each -> each.isEnabled() && each.indexOf(item) >= 0);
        read(combo::setFocus);
        while (read(() -> combo.getSelectionIndex() < combo.indexOf(item))) {
            int before = read(combo::getSelectionIndex);
            keys("Down");
            await("the next item", () -> read(combo::getSelectionIndex) > before);
        }
        assertThat(read(combo::getText)).isEqualTo(item);
    }

    /** The texts of the cells that have a ground of their own and lie within the view, in the table that has this heading. */
    List<String> shaded(String heading) throws InterruptedException {
        Table table = find(Table.class, each -> headings(each).contains(heading));
        return read(() -> Stream.of(table.getItems())
                .flatMap(item -> IntStream.range(0, table.getColumnCount())
                        .filter(column -> !item.getBackground(column).equals(item.getBackground()))
                        .filter(column -> item.getBounds(column).x + item.getBounds(column).width <= table.getSize().x)
                        .mapToObj(column -> item.getText() + "|" + item.getText(column)))
                .toList());
    }

    /** Scrolls to the table that has this heading. */
    void reveal(String heading) throws InterruptedException {
        read(find(Table.class, each -> headings(each).contains(heading))::setFocus);
    }

    /** Moves the real pointer to the middle of an area, so a control that is covered or disabled does nothing. */
    void click(Control control, Supplier<Rectangle> area) throws InterruptedException {
        // A new window or layout takes a moment to reach the screen.
        Thread.sleep(SETTLING);
        Point place = read(
                () -> control.toDisplay(area.get().x + area.get().width / 2, area.get().y + area.get().height / 2));
        xdotool("mousemove", String.valueOf(place.x), String.valueOf(place.y), "sleep", "0.05", "click", "1");
    }

    /** Waits for a dialog of the system's own, whose controls cannot be read, and gives it the keys. */
    void awaitDialog(String title) throws InterruptedException {
        run(List.of(
                "timeout",
                "60",
                "xdotool",
                "search",
                "--sync",
                "--onlyvisible",
                "--name",
                title,
                "windowactivate",
                "--sync"));
        Thread.sleep(3 * SETTLING);
    }

    void type(String text) throws InterruptedException {
        xdotool("type", "--", text);
    }

    /** Keys by their X names, such as ctrl+space. */
    void keys(String... keys) throws InterruptedException {
        xdotool(Stream.concat(Stream.of("key"), Stream.of(keys)).toArray(String[]::new));
    }

    /** Waits until a label or a text says this. */
    void awaitText(String text) throws InterruptedException {
        await(text, () -> shows(text));
    }

    boolean shows(String text) {
        return read(() -> Stream.concat(
                        all(Label.class).map(Label::getText),
                        all(StyledText.class).map(StyledText::getText))
                .anyMatch(shown -> shown.contains(text)));
    }

    private static void xdotool(String... arguments) throws InterruptedException {
        run(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList());
        Thread.sleep(SETTLING);
    }

    private static void run(List<String> command) {
        try {
            assertThat(new ProcessBuilder(command).start().onExit().join().exitValue())
                    .as("%s", command)
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> headings(Table table) {
        return Stream.of(table.getColumns()).map(TableColumn::getText).toList();
    }

    /** The rows of the table that has this heading, with bars between the cells. */
    List<String> rows(String heading) {
        return read(() -> all(Table.class)
                .filter(table -> headings(table).contains(heading))
                .flatMap(table -> Arrays.stream(table.getItems())
                        .map(item -> IntStream.range(0, table.getColumnCount())
                                .mapToObj(item::getText)
                                .collect(Collectors.joining("|"))))
                .toList());
    }

    /** Saves what the screen shows as target/screenshots/NAME.png, and checks that no label is cut off. */
    BufferedImage screenshot(String name) throws InterruptedException {
        Thread.sleep(2 * SETTLING);
        assertThat(read(() ->
                        all(Label.class).filter(Window::cut).map(Label::getText).toList()))
                .as("cut off in " + name)
                .isEmpty();
        return picture(name);
    }

    private static boolean cut(Label label) {
        Point needed =
                label.computeSize((label.getStyle() & SWT.WRAP) == 0 ? SWT.DEFAULT : label.getSize().x, SWT.DEFAULT);
        return !label.getText().isEmpty() && (needed.x > label.getSize().x || needed.y > label.getSize().y);
    }

    private static BufferedImage picture(String name) {
        try {
            Path file =
                    Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png");
            run(List.of("import", "-window", "root", file.toString()));
            return ImageIO.read(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void await(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (application.isDone() || System.nanoTime() - start > PATIENCE) {
                picture("stuck");
                throw new AssertionError("waited in vain for " + what + "; see target/screenshots/stuck.png");
            }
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
