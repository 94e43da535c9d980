package dev.prognosis.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;

/**
 * Runs an analysis in a second JVM with a plain garbage collector, a thriftier compiler and the build's class archive, which
 * a jar cannot choose for itself. The default collector makes the JIT guard every loop and store, which costs a short analysis far
 * more than another start does.
 */
final class Relaunch {
    /** Beyond this many threads, a single collecting one would hold them up. */
    private static final int MOST_SERIAL_CORES = 4;

    /**
     * By default, the optimising compiler takes 40% of a small analysis, mostly for code that is done before it is compiled, and
     * for unrolled copies of each vector loop in every caller. So it starts later, inlines less and unrolls less.
     */
    private static final List<String> COMPILER = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:Tier4InvocationThreshold=200000",
            "-XX:Tier4MinInvocationThreshold=2000",
            "-XX:Tier4CompileThreshold=600000",
            "-XX:Tier4BackEdgeThreshold=2000000",
            "-XX:FreqInlineSize=50",
            "-XX:InlineSmallCode=500",
            "-XX:LoopMaxUnroll=8");

    /** Tells the second JVM that it is one, and whose. */
    private static final String PARENT = "PROGNOSIS_PARENT";

    /** The second JVM adds this to its status, since a JVM that cannot start exits with 1, like a failed gate. */
    private static final int STATUS_OFFSET = 100;

    private Relaunch() {}

    /** In a second JVM, ends it when the first one ends, even by a kill that runs no hook. */
    static void followParent() {
        String parent = System.getenv(PARENT);
        if (parent != null) {
            CompletableFuture<Void> unused = ProcessHandle.of(Long.parseLong(parent))
                    .map(ProcessHandle::onExit)
                    .orElse(CompletableFuture.completedFuture(ProcessHandle.current()))
                    .thenRun(() -> Runtime.getRuntime().halt(ExitStatus.OTHER_FAILURE.code));
        }
    }

    static int exitCode(ExitStatus status) {
        return status.code + (System.getenv(PARENT) == null ? 0 : STATUS_OFFSET);
    }

    /** What the second JVM's exit code means; empty where it did not start. */
    static OptionalInt status(int code) {
        int status = code - STATUS_OFFSET;
        return code == 1
                ? OptionalInt.empty()
                : OptionalInt.of(
                        status < 0 ? ExitStatus.OTHER_FAILURE.code : Math.min(status, ExitStatus.OTHER_FAILURE.code));
    }

    /** The exit status of the second JVM; empty where this one is to do the work. */
    static OptionalInt attempt(List<String> words) {
        ProcessHandle.Info self = ProcessHandle.current().info();
        List<String> command = command(
                self.command().orElse(""),
                List.of(self.arguments().orElse(new String[0])),
                words,
                System.getenv(),
                Runtime.getRuntime().availableProcessors());
        if (command.isEmpty()) {
            return OptionalInt.empty();
        }
        try {
            ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
            builder.environment()
                    .put(PARENT, String.valueOf(ProcessHandle.current().pid()));
            Process child = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
            return status(child.waitFor());
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return OptionalInt.of(ExitStatus.OTHER_FAILURE.code);
        }
    }

    /** Empty where the user has given the JVM any option, as the second JVM has, or an argument might not survive. */
    static List<String> command(
            String java, List<String> arguments, List<String> words, Map<String, String> environment, int cores) {
        boolean plain = !java.isEmpty()
                && arguments.size() > 3
                && arguments.get(0).equals("-jar")
                && arguments.get(2).equals("analyze");
        // The system cuts a long command line short.
        plain = plain && arguments.subList(2, arguments.size()).equals(words);
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            plain &= !environment.containsKey(variable);
        }
        for (String argument : arguments) {
            plain &= survives(argument);
        }
        if (!plain) {
            return List.of();
        }
        List<String> command = new ArrayList<>(List.of(java));
        command.addAll(
                cores <= MOST_SERIAL_CORES ? List.of("-XX:+UseSerialGC", "-Xmn64m") : List.of("-XX:+UseParallelGC"));
        command.addAll(COMPILER);
        String archive = arguments.get(1) + ".jsa";
        if (new File(archive).isFile()) {
            // The JVM ignores the archive of another jar or JDK, but would say so on standard output.
            command.addAll(List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable"));
        }
        command.addAll(arguments);
        return command;
    }

    /** A child inherits no open file, and other characters than ASCII depend on the locale. */
    private static boolean survives(String argument) {
        return StandardCharsets.US_ASCII.newEncoder().canEncode(argument)
                && !argument.contains("/dev/")
                && !argument.contains("/proc/");
    }
}
