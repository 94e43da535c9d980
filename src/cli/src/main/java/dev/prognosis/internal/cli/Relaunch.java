package dev.prognosis.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Runs an analysis in a second JVM with a plain garbage collector and the build's class archive, which a jar cannot
 * choose for itself. The default collector makes the JIT guard every loop and store, which costs a short analysis far
 * more than another start does.
 */
final class Relaunch {
    /** Beyond this many threads, a single collecting one would hold them up. */
    private static final int MOST_SERIAL_CORES = 4;

    private Relaunch() {}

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
            Process child = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
            return OptionalInt.of(Math.min(child.waitFor(), ExitStatus.OTHER_FAILURE.code));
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
                cores <= MOST_SERIAL_CORES ? List.of("-XX:+UseSerialGC", "-Xmn16m") : List.of("-XX:+UseParallelGC"));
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
