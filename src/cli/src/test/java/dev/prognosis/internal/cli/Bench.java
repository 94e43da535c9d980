package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A study of {@link TestSolver} in a folder with a space in its name, and what the solver has noted there. */
record Bench(Path folder) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String LABEL = "a b; $(touch x) `id` \"q\" *";

    /** {@code more} holds further keys of the solver, one a line. */
    static Bench in(Path parent, int size, String more) {
        Bench bench = new Bench(parent.resolve("my study"));
        AtomicFiles.write(bench.file("deck.inp"), "${run}\n${x}\n${y:%8.4f}\n");
        AtomicFiles.write(
                bench.study(),
                """
                inputs:
                  x: {distribution: uniform, min: 0, max: 1}
                  y: {distribution: uniform, min: 0, max: 1}
                  label: {values: ['%s', plain]}
                responses: [w, v]
                sampling: {method: lhs, size: %d}
                metamodels: [polynomial]
                runs: runs.csv
                solver:
                  command: ['%s', -XX:TieredStopAtLevel=1, -cp, '%s', %s, '%s', '${label}']
                  templates: [deck.inp]
                  outputs:
                    w: {pattern: 'w = (\\S+)'}
                    v: {pattern: 'v = (\\S+)'}
                """.formatted(
                                        LABEL,
                                        size,
                                        JAVA,
                                        Path.of("target/test-classes").toAbsolutePath(),
                                        TestSolver.class.getName(),
                                        bench.folder)
                        + more.indent(2));
        return bench;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path study() {
        return file("bowl.yaml");
    }

    String text(String name) {
        return Files.exists(file(name)) ? new String(AtomicFiles.read(file(name)), StandardCharsets.UTF_8) : "";
    }

    void edit(String name, String old, String replacement) {
        assertThat(text(name)).contains(old);
        AtomicFiles.write(file(name), text(name).replace(old, replacement));
    }

    void order(String... behaviours) {
        Stream.of(behaviours).forEach(name -> AtomicFiles.write(file(name), ""));
    }

    /** The id of the run in each call of the solver so far. */
    List<String> calls() {
        return text("calls").lines().toList();
    }

    List<String> column(String name) {
        return new TableReader()
                .read(file("runs.csv"), TableOptions.DETECT)
                .require(List.of(name))
                .values()
                .iterator()
                .next()
                .texts()
                .toList();
    }

    List<Path> find(String name) throws IOException {
        try (Stream<Path> files = Files.walk(file("bowl.runs"))) {
            return files.filter(file -> file.endsWith(name)).sorted().toList();
        }
    }

    /** Waits until a solver hangs, and returns its process and its child's. */
    List<ProcessHandle> hanging() throws Exception {
        await(() -> !text("solver.pid").isEmpty() && !text("child.pid").isEmpty());
        return Stream.of("solver.pid", "child.pid")
                .flatMap(name -> ProcessHandle.of(Long.parseLong(text(name))).stream())
                .toList();
    }

    /** An ended process that nobody has reaped is still listed, but has no command. */
    static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    /** Starts the command line in a process of its own, which prints to the file {@code console}. */
    Process start(Map<String, String> environment, Object... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                JAVA, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Stream.of(words).forEach(word -> command.add(word.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(file("console").toFile());
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** Waits for a started command line to succeed, and returns what it printed. */
    String finish(Process process) throws InterruptedException {
        assertThat(process.waitFor()).as(text("console")).isZero();
        return text("console");
    }

    static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("waiting for two minutes").isLessThan(2400);
            Thread.sleep(50);
        }
    }
}
