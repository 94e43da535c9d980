package dev.prognosis.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A solver that needs only a JDK. Its deck has a line each for the run, x, y and a label. It notes each call in the
 * folder of its argument, where files such as hang-3 also tell it how to misbehave.
 */
public final class TestSolver {
    private TestSolver() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path control = Path.of(arguments[0]);
        if (arguments[1].equals("sleep")) {
            hang(control.resolve("child.pid"));
        }
        List<String> deck = Files.readAllLines(Path.of("deck.inp"));
        String run = deck.get(0);
        Files.writeString(control.resolve("calls"), run + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        Files.writeString(Path.of("argument"), arguments[1]);
        if (Files.exists(control.resolve("hang-" + run))) {
            System.out.println("w = 1\nv = 1");
            new ProcessBuilder(
                            Bench.JAVA,
                            "-cp",
                            System.getProperty("java.class.path"),
                            TestSolver.class.getName(),
                            arguments[0],
                            "sleep")
                    .start();
            hang(control.resolve("solver.pid"));
        }
        if (Files.exists(control.resolve("fail-" + run)) || Files.deleteIfExists(control.resolve("flaky-" + run))) {
            System.err.println("no convergence");
            System.exit(7);
        }
        double x = Double.parseDouble(deck.get(1));
        double y = Double.parseDouble(deck.get(2));
        System.out.println("w = " + w(x, y));
        for (int t = 0; t < 5; t++) {
            System.out.println("at " + t + " is " + Math.sin(t * x + 2 * y));
        }
        System.out.println(Files.exists(control.resolve("half-" + run)) ? "" : "v = " + (x + y));
    }

    static double w(double x, double y) {
        return (x - 0.3) * (x - 0.3) + (y - 0.4) * (y - 0.4);
    }

    private static void hang(Path pid) throws IOException, InterruptedException {
        Path draft = Files.writeString(
                pid.resolveSibling(pid.getFileName() + ".draft"),
                String.valueOf(ProcessHandle.current().pid()));
        Files.move(draft, pid, StandardCopyOption.REPLACE_EXISTING);
        Thread.sleep(TimeUnit.MINUTES.toMillis(5));
        System.exit(1);
    }
}
