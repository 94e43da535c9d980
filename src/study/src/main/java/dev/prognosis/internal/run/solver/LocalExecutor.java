package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs attempts as processes of this machine. It executes once. */
final class LocalExecutor implements Executor {
    /** Ctrl-C may reach a solver a moment before it reaches us, and must not be recorded as the solver's failure. */
    private static final long SIGNAL_MILLIS = 300;

    private static final String PID = ".pid";

    private final Solver solver;
    private final int parallel;
    private final Consumer<String> warnings;
    private final Map<Attempt, List<ProcessHandle>> running = new HashMap<>();
    private volatile boolean endedOrphans;
    private boolean stopping;

    LocalExecutor(Solver solver, int parallel, Consumer<String> warnings) {
        this.solver = solver;
        this.parallel = parallel;
        this.warnings = warnings;
    }

    /** The exit status of a solver that outlived its parent is lost, so its output cannot be trusted. */
    @Override
    public boolean adopt(Attempt attempt) {
        ProcessTree.endLeftOver(attempt.beside(PID), attempt.folder());
        return false;
    }

    @Override
    public void execute(List<Attempt> attempts, Listener listener) throws InterruptedException {
        Programs.require(solver);
        Thread hook = new Thread(this::stop, "prognosis-stop");
        Runtime.getRuntime().addShutdownHook(hook);
        ExecutorService workers = Executors.newFixedThreadPool(parallel);
        try {
            CompletionService<Map.Entry<Attempt, Ending>> results = new ExecutorCompletionService<>(workers);
            Deque<Attempt> queue = new ArrayDeque<>(attempts);
            int active = 0;
            while (!queue.isEmpty() || active > 0) {
                // A place is filled only once its last run is recorded, so a kill loses no more than the runs in hand.
                while (!queue.isEmpty() && active < parallel) {
                    Attempt attempt = queue.remove();
                    Future<?> unused = results.submit(() -> Map.entry(attempt, run(attempt)));
                    active++;
                }
                Future<Map.Entry<Attempt, Ending>> done = results.poll(1, TimeUnit.SECONDS);
                if (done == null) {
                    listener.waiting();
                } else {
                    active--;
                    if (endedOrphans) {
                        warnings.accept(
                                "A command left processes running, and they were ended. If they were the solver,"
                                        + " its results are incomplete: have the command wait for it, as Abaqus does with `interactive`.");
                    }
                    listener.ended(done.get().getKey(), done.get().getValue());
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InterruptedException interrupted) {
                throw interrupted;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            if (removed(hook)) {
                stop();
            }
            workers.shutdownNow();
        }
    }

    private static boolean removed(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            return false;
        }
    }

    private Ending run(Attempt attempt) throws InterruptedException {
        Ending ending = runCommands(attempt);
        // Only now, since one command may start a server for the next.
        if (ProcessTree.endOrphans(processes(attempt), attempt.folder()) && ending.equals(Ending.SUCCESS)) {
            endedOrphans = true;
        }
        release(attempt);
        return ending;
    }

    private Ending runCommands(Attempt attempt) throws InterruptedException {
        List<List<String>> commands = attempt.prepare(solver);
        double allowed = solver.timeout().orElse(Double.POSITIVE_INFINITY);
        long start = System.nanoTime();
        Ending ending = Ending.SUCCESS;
        for (int k = 0; k < commands.size() && ending.equals(Ending.SUCCESS); k++) {
            Process process;
            try {
                process = start(commands.get(k), attempt);
            } catch (IOException e) {
                return Ending.failed(String.valueOf(e.getMessage()));
            }
            if (process.waitFor((long) (allowed * 1e9 - (System.nanoTime() - start)), TimeUnit.NANOSECONDS)) {
                ending = Ending.exited(solver, k, process.exitValue());
                track(attempt, ProcessTree.leftBy(process.toHandle()));
            } else {
                ProcessTree.end(List.of(process.toHandle()));
                ending = Ending.failed("timed out after " + RunProgress.duration(allowed));
            }
            if (!ending.equals(Ending.SUCCESS) && !ProcessTree.hasSessions()) {
                Thread.sleep(SIGNAL_MILLIS);
            }
        }
        return ending;
    }

    private synchronized Process start(List<String> command, Attempt attempt) throws IOException, InterruptedException {
        refuseIfStopping();
        requireEncodable(command);
        ProcessBuilder builder = new ProcessBuilder(ProcessTree.inOwnSession(command));
        ProcessTree.placeIn(attempt.folder(), builder);
        builder.environment().putAll(solver.environment(attempt.design()));
        Process process = builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(attempt.log().toFile()))
                .start();
        track(attempt, List.of(process.toHandle()));
        ProcessTree.note(process.toHandle(), attempt.beside(PID));
        // A solver that asks a question gets the end of its input, and does not wait for ever.
        process.getOutputStream().close();
        return process;
    }

    /** Under a locale such as C, Java would hand the solver a question mark for each letter outside ASCII. */
    private void requireEncodable(List<String> command) {
        CharsetEncoder encoder =
                Charset.forName(System.getProperty("native.encoding", "UTF-8")).newEncoder();
        for (String word : command) {
            if (File.separatorChar == '/' && !encoder.canEncode(word)) {
                throw solver.place()
                        .get("command")
                        .error(Wording.quoted(word)
                                + " cannot be passed under this locale; set one with UTF-8, as with LANG=C.UTF-8");
            }
        }
    }

    private synchronized void track(Attempt attempt, List<ProcessHandle> processes) {
        running.computeIfAbsent(attempt, first -> new ArrayList<>()).addAll(processes);
    }

    private synchronized List<ProcessHandle> processes(Attempt attempt) {
        return List.copyOf(running.getOrDefault(attempt, List.of()));
    }

    private synchronized void release(Attempt attempt) throws InterruptedException {
        running.remove(attempt);
        refuseIfStopping();
    }

    private void refuseIfStopping() throws InterruptedException {
        if (stopping) {
            throw new InterruptedException();
        }
    }

    private synchronized void stop() {
        stopping = true;
        ProcessTree.end(running.entrySet().stream()
                .flatMap(run ->
                        ProcessTree.stillRunning(run.getValue(), run.getKey().folder()))
                .toList());
    }
}
