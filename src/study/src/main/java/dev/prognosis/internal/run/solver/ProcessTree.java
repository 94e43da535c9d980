package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ends a solver with all that it started. A process whose parent is gone is no descendant any more, so on Linux each
 * solver gets a session of its own and a mark in its environment, by which such processes are still found.
 */
final class ProcessTree {
    private static final Optional<Path> SETSID =
            Files.isDirectory(Path.of("/proc/self")) ? Programs.onPath("setsid") : Optional.empty();

    /** Time for a solver to return its licence. */
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** A start time is reckoned from the boot time, which moves as the clock is adjusted. */
    private static final long CLOCK_MILLIS = 2000;

    private static final int MOST_SWEEPS = 50;

    /** Time for a filter such as tee to write what it still holds. */
    private static final long FLUSH_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final String MARK = "PROGNOSIS_RUN_FOLDER";

    private ProcessTree() {}

    static boolean hasSessions() {
        return SETSID.isPresent();
    }

    static List<String> inOwnSession(List<String> command) {
        return Stream.concat(SETSID.stream().map(Path::toString), command.stream())
                .toList();
    }

    /** Has a process work in {@code folder}. Some solvers ask PWD for their folder, and not the system. */
    static void placeIn(Path folder, ProcessBuilder builder) throws IOException {
        String path = folder.toRealPath().toString();
        builder.directory(folder.toFile()).environment().putAll(Map.of("PWD", path, MARK, path));
    }

    /** What a process that has just ended left running in its session. */
    static List<ProcessHandle> leftBy(ProcessHandle process) {
        return inSessions(Set.of(process.pid())).toList();
    }

    /**
     * Those of the processes that run, and those that left their session but still work in the run's {@code folder}.
     * A server that several runs share does not stay there.
     */
    static Stream<ProcessHandle> stillRunning(List<ProcessHandle> processes, Path folder) {
        return Stream.concat(processes.stream(), marked(folder)).filter(ProcessHandle::isAlive);
    }

    /** Ends what the commands of a run left running, and returns whether there was anything. */
    static boolean endOrphans(List<ProcessHandle> processes, Path folder) {
        Set<ProcessHandle> known =
                new LinkedHashSet<>(stillRunning(processes, folder).toList());
        awaitEnd(known, FLUSH_NANOS);
        List<ProcessHandle> orphans = alive(known);
        end(orphans);
        return !orphans.isEmpty();
    }

    /** Writes down what tells the process from a later one with its number. */
    static void note(ProcessHandle process, Path file) {
        AtomicFiles.write(file, process.pid() + " " + started(process) + "\n");
    }

    /** Ends what is left of a noted process that worked in {@code folder}. */
    static void endLeftOver(Path file, Path folder) {
        String noted =
                Files.isRegularFile(file) ? new String(AtomicFiles.read(file), StandardCharsets.UTF_8).strip() : "";
        if (noted.matches("\\d{1,18} \\d{1,18}")) {
            long pid = Long.parseLong(noted.substring(0, noted.indexOf(' ')));
            long start = Long.parseLong(noted.substring(noted.indexOf(' ') + 1));
            Stream<ProcessHandle> leader =
                    ProcessHandle.of(pid)
                            .filter(process -> start > 0 && Math.abs(started(process) - start) < CLOCK_MILLIS)
                            .stream();
            end(Stream.of(leader, inSessions(Set.of(pid)).filter(process -> worksIn(process, folder)), marked(folder))
                    .flatMap(processes -> processes)
                    .toList());
        }
    }

    /** Asks the processes and all theirs to end, and then makes them. */
    static void end(List<ProcessHandle> roots) {
        Set<ProcessHandle> known = new LinkedHashSet<>(roots);
        alive(known).forEach(ProcessHandle::destroy);
        awaitEnd(known, GRACE_NANOS);
        // A process may start another just as it is killed.
        for (int sweep = 0; sweep < MOST_SWEEPS && !alive(known).isEmpty(); sweep++) {
            alive(known).forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private static void awaitEnd(Set<ProcessHandle> known, long nanos) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < nanos && !alive(known).isEmpty()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** The mark tells a solver's process from a user's shell or viewer in the same folder. */
    private static Stream<ProcessHandle> marked(Path folder) {
        return hasSessions()
                ? ProcessHandle.allProcesses().filter(process -> worksIn(process, folder) && hasMark(process, folder))
                : Stream.empty();
    }

    private static boolean hasMark(ProcessHandle process, Path folder) {
        try {
            byte[] variables = Files.readAllBytes(Path.of("/proc", String.valueOf(process.pid()), "environ"));
            return new String(variables, StandardCharsets.UTF_8).contains(MARK + "=" + folder.toRealPath() + "\0");
        } catch (IOException gone) {
            return false;
        }
    }

    /** Adds what the known processes have started, and returns those that still run. */
    private static List<ProcessHandle> alive(Set<ProcessHandle> known) {
        known.addAll(known.stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .toList());
        known.addAll(inSessions(known.stream().map(ProcessHandle::pid).collect(Collectors.toSet()))
                .toList());
        return known.stream()
                .filter(process -> process.isAlive() && !status(process, 0).equals("Z"))
                .toList();
    }

    private static Stream<ProcessHandle> inSessions(Set<Long> leaders) {
        Set<String> sessions = leaders.stream().map(String::valueOf).collect(Collectors.toSet());
        return hasSessions() && !leaders.isEmpty()
                ? ProcessHandle.allProcesses().filter(process -> sessions.contains(status(process, 3)))
                : Stream.empty();
    }

    /** A field of /proc/PID/stat, counted from the state; empty where there is none. */
    private static String status(ProcessHandle process, int field) {
        try {
            String line = Files.readString(
                    Path.of("/proc", String.valueOf(process.pid()), "stat"), StandardCharsets.ISO_8859_1);
            String[] fields = line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1);
            return field < fields.length ? fields[field] : "";
        } catch (IOException gone) {
            return "";
        }
    }

    private static boolean worksIn(ProcessHandle process, Path folder) {
        try {
            return Path.of("/proc", String.valueOf(process.pid()), "cwd")
                    .toRealPath()
                    .startsWith(folder.toRealPath());
        } catch (IOException gone) {
            return false;
        }
    }

    private static long started(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }
}
