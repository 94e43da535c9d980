package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

        /** Whether a quota of jobs is full, or smaller than the array. */
        boolean byQuota() {
            return String.valueOf(getMessage()).matches("(?i).*((Max|Grp)Submit|temporarily (unable|unavailable)).*");
        }

        /** Whether the controller did not answer, so that it may have taken the job all the same. */
        boolean unanswered() {
            return String.valueOf(getMessage())
                    .matches("(?i).*(timed out|no answer|unable to contact|zero bytes|message receive|connection).*");
        }
    }

    /** A job array; {@code cluster} is empty on the usual one. */
    record Job(String id, String cluster) {
        /** From sbatch's answer, {@code id} or {@code id;cluster}. */
        static Job parse(String answer) {
            Matcher parts = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$").matcher(answer);
            return parts.find()
                    ? new Job(parts.group(1), Objects.requireNonNullElse(parts.group(2), ""))
                    : new Job(answer.strip(), "");
        }

        String text() {
            return cluster.isEmpty() ? id : id + ";" + cluster;
        }

        List<String> cancelCommand() {
            return cluster.isEmpty() ? List.of("scancel", id) : List.of("scancel", "--clusters=" + cluster, id);
        }
    }

    /** One task as squeue lists it. While it waits, {@code partitions} has all that it may use, with commas. */
    record Listed(Job job, String state, String partitions, String reason) {
        /** The job asks for more than a partition or an account grants. */
        boolean exceedsLimit() {
            return state.equals("PENDING")
                    && reason.matches(
                            "Partition(Time|Node)Limit|PartitionConfig|BadConstraints|DependencyNeverSatisfied"
                                    + "|(QOS|Account)NotAllowed|(QOS|Assoc)Max\\w*Per(Job|Node)\\w*|QOSMin\\w+");
        }

        /** Of several partitions, the reason speaks for only one. Nodes that are drained or down may come back. */
        boolean neverStarts() {
            return exceedsLimit()
                    && !reason.equals("PartitionNodeLimit")
                    && (!partitions.contains(",") || reason.equals("DependencyNeverSatisfied"));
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

    static Job submit(List<String> options, Path script) throws Refusal, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(options);
        command.add(script.toString());
        return Job.parse(call(command));
    }

    /** The clusters to which the environment sends new jobs; empty for the usual one. */
    static String submitsTo() {
        return System.getenv().getOrDefault("SBATCH_CLUSTERS", System.getenv().getOrDefault("SLURM_CLUSTERS", ""));
    }

    /** Each task of the user's jobs of these names that the controller still knows, by "name index". */
    static Map<String, Listed> tasks(Collection<String> names, String clusters) throws Refusal, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--states=all",
                "--format=%j %K %F %T %P %r",
                "--user=" + System.getProperty("user.name"),
                "--name=" + String.join(",", names)));
        if (!clusters.isEmpty()) {
            command.add("--clusters=" + clusters);
        }
        Map<String, Listed> tasks = new HashMap<>();
        String cluster = clusters;
        for (String line : call(command).lines().toList()) {
            String[] fields = line.strip().split(" ", 6);
            if (fields.length == 6) {
                tasks.put(
                        fields[0] + " " + fields[1],
                        new Listed(new Job(fields[2], cluster), fields[3], fields[4], fields[5]));
            } else if (fields.length == 2 && fields[0].equals("CLUSTER:")) {
                cluster = fields[1];
            }
        }
        return tasks;
    }

    static void cancel(Job job) throws Refusal, InterruptedException {
        call(job.cancelCommand());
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
