package dev.prognosis.internal.solver;

import dev.prognosis.internal.problem.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Slurm's own commands, as the PATH and the environment find the cluster. */
final class Slurm {
    /** What a command printed where it failed. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

    /** Slurm's default MaxArraySize is 1001. */
    private static final int USUAL_ARRAY_LIMIT = 1000;

    private static final long PATIENCE_SECONDS = 300;

    private Slurm() {}

    /** The most tasks in one array. */
    static int arrayLimit() throws Refusal, InterruptedException {
        return ARRAY_LIMIT
                .matcher(call(List.of("scontrol", "show", "config")))
                .results()
                .mapToInt(limit -> Integer.parseInt(limit.group(1)))
                .min()
                .orElse(USUAL_ARRAY_LIMIT);
    }

    /** Returns the job's id. */
    static String submit(List<String> options, Path script) throws Refusal, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(options);
        command.add(script.toString());
        String answer = call(command);
        Matcher id = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(answer);
        return id.find() ? id.group(1) : answer.strip();
    }

    /** The state of each task of the named jobs that the controller still knows, by "name index". */
    static Map<String, String> states(Collection<String> names) throws Refusal, InterruptedException {
        Map<String, String> states = new HashMap<>();
        String listing = call(List.of(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                "--format=%j %K %T",
                "--name=" + String.join(",", names)));
        for (String line : listing.lines().toList()) {
            String[] fields = line.strip().split(" ", -1);
            if (fields.length == 3) {
                states.put(fields[0] + " " + fields[1], fields[2]);
            }
        }
        return states;
    }

    private static String call(List<String> command) throws Refusal, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // A user's own defaults for squeue would hide tasks, which would then pass for lost.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .execute(process::destroyForcibly);
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new Refusal(
                        output.isBlank()
                                ? command.get(0) + " gave no answer"
                                : String.join("; ", output.strip().lines().toList()));
            }
            return output;
        } catch (IOException e) {
            throw new BadInputException("Slurm's `" + command.get(0)
                    + "` cannot be started; run this on a login node of the cluster, or choose the executor `local`");
        }
    }
}
