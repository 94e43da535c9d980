package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs solvers through a real Slurm, whose arrays hold four tasks at most. */
@Tag("external")
@SuppressWarnings("NullAway.Init")
class SlurmTest {
    private static Cluster cluster;

    @TempDir
    Path folder;

    @BeforeAll
    static void startCluster(@TempDir Path home) throws Exception {
        cluster = new Cluster(home, 4);
        cluster.start();
    }

    @AfterAll
    static void stopCluster() throws Exception {
        cluster.stop();
    }

    private static Process run(Bench bench) throws IOException {
        return bench.start(cluster.environment(), "run", bench.study());
    }

    private static String job(Bench bench) throws Exception {
        Bench.await(() -> bench.text("console").contains("scancel"));
        return bench.text("console").replaceFirst("(?s).*?Slurm job (\\d+).*", "$1");
    }

    @Test
    void arraysKeepToTheLimitAndGiveWhatLocalProcessesGive() throws Exception {
        Bench bench = Bench.in(folder, 6, "executor: slurm\nretries: 1\nslurm: {partition: long, time: 7}");
        Bench local = Bench.in(folder.resolve("local"), 6, "retries: 1");
        Stream.of(bench, local).forEach(each -> each.order("flaky-2", "fail-5"));

        String console = bench.finish(run(bench));
        Call.succeeding("run", local.study());

        assertThat(console).containsSubsequence("Submitted 4 runs", "Submitted 2 runs", "Submitted 2 runs");
        assertThat(cluster.call("scontrol", "show", "job", job(bench)))
                .contains("Partition=long", "TimeLimit=00:07:00");
        assertThat(bench.text("runs.csv")).isEqualTo(local.text("runs.csv")).contains("exit status 7");
        assertThat(bench.find("argument")).map(Files::readString).containsOnly(Bench.LABEL, "plain");
    }

    @Test
    void aRestartReattachesAndCancelledTasksAreLeftToTheNextRun() throws Exception {
        Bench bench = Bench.in(folder, 4, "executor: slurm\nparallel: 1\nretries: 2");
        bench.order("hang-2");
        Process first = run(bench);
        List<ProcessHandle> solver = bench.hanging();
        String job = job(bench);
        first.destroyForcibly().waitFor();
        // As if the kill had come between sbatch and its answer.
        Files.delete(bench.find("job-id").get(0));

        Process second = run(bench);
        Bench.await(() -> bench.text("console").contains("Reattached"));
        cluster.call("scancel", job + "_3");
        cluster.call("scancel", job + "_1");

        assertThat(bench.finish(second)).doesNotContain("Submitted");
        assertThat(solver).noneMatch(Bench::runs);
        assertThat(bench.column("status")).containsExactly("ok", "failed", "ok", "failed");
        assertThat(bench.column("reason").get(1)).isEqualTo("cancelled in Slurm");
        Files.delete(bench.file("hang-2"));
        bench.finish(run(bench));
        assertThat(bench.column("status")).containsOnly("ok");
        assertThat(bench.calls()).containsExactly("1", "2", "3", "2", "4");
    }

    @Test
    void anOptimisationSubmitsEachBatchAsAnArray() throws Exception {
        Bench bench = Bench.in(folder, 14, "");
        Call.succeeding("run", bench.study());

        String console = bench.finish(bench.start(
                cluster.environment(),
                "optimize",
                bench.study(),
                "--minimize",
                "w",
                "--budget",
                4,
                "--executor",
                "slurm",
                "--no-report"));

        assertThat(console).contains("Submitted 4 runs", "The design is verified");
        assertThat(bench.calls()).hasSize(18);
    }

    @Test
    void aTaskAtItsTimeLimitFails() throws Exception {
        Bench bench = Bench.in(folder, 2, "executor: slurm\ntimeout: 90s");
        bench.order("hang-1");
        Process process = run(bench);
        bench.hanging();

        assertThat(cluster.call("scontrol", "show", "job", job(bench))).contains("TimeLimit=00:02:00");
        assertThat(cluster.call("scontrol", "update", "JobId=" + job(bench) + "_0", "EndTime=now+2seconds"))
                .isBlank();
        bench.finish(process);

        assertThat(bench.column("reason")).containsExactly("timed out in Slurm; the log ends with `v = 1`", "");
        assertThat(bench.column("w").get(0)).isEmpty();
    }

    @Test
    void aRefusedOptionIsBadInputAndLeavesNothingBehindToWaitFor() throws Exception {
        Bench bench = Bench.in(folder, 1, "executor: slurm\nslurm: {partition: missing}");

        assertThat(run(bench).waitFor()).isEqualTo(2);
        assertThat(bench.text("console")).contains("bowl.yaml, line 16", "invalid partition");
        bench.edit("bowl.yaml", "missing", "short");

        assertThat(bench.finish(run(bench))).contains("Submitted 1 run").doesNotContain("Reattached");
    }

    @Test
    void runsThatCouldNeverStartAreCancelledWithTheReason() throws Exception {
        Bench bench = Bench.in(folder, 1, "executor: slurm\nslurm: {partition: brief, time: 9}");

        assertThat(run(bench).waitFor()).isEqualTo(2);
        assertThat(bench.text("console")).contains("PartitionTimeLimit");
        bench.edit("bowl.yaml", "brief", "short");
        bench.finish(run(bench));
        assertThat(bench.column("status")).containsExactly("ok");
    }

    /** The long partition is closed at first, so Slurm gives the brief one's reason for the whole job. */
    @Test
    void aTimeLimitOfOneOfSeveralPartitionsIsOnlyAWarning() throws Exception {
        Bench bench = Bench.in(folder, 1, "executor: slurm\nslurm: {partition: 'long,brief', time: 9}");
        cluster.call("scontrol", "update", "PartitionName=long", "State=DOWN");
        Process process = run(bench);
        try {
            Bench.await(() -> bench.text("console").contains("waits"));
        } finally {
            cluster.call("scontrol", "update", "PartitionName=long", "State=UP");
        }

        assertThat(bench.finish(process)).contains("PartitionTimeLimit. It may still start");
        assertThat(bench.column("status")).containsExactly("ok");
    }

    @Test
    void aNodeLimitIsOnlyAWarning() throws Exception {
        Bench bench = Bench.in(folder, 1, "executor: slurm\nslurm: {partition: long}");
        cluster.call("scontrol", "update", "PartitionName=long", "MaxNodes=0");
        Process process = run(bench);
        try {
            Bench.await(() -> bench.text("console").contains("waits"));
        } finally {
            cluster.call("scontrol", "update", "PartitionName=long", "MaxNodes=UNLIMITED");
        }

        assertThat(bench.finish(process)).contains("PartitionNodeLimit. It may still start");
        assertThat(bench.column("status")).containsExactly("ok");
    }

    @Test
    void aKilledSolverIsSubmittedAgainAndItsChildrenEnd() throws Exception {
        Bench bench = ShellStudy.in(folder, """
                sleep 300 & echo $! >> "$1/children"
                rm "$1/kill-${run}" && kill -KILL $$
                echo y = ${h}""", "executor: slurm");
        bench.order("kill-1");

        assertThat(bench.finish(run(bench))).contains("interrupted by SIGKILL");

        assertThat(bench.column("y")).containsExactly("2", "4");
        assertThat(bench.text("children").lines())
                .hasSize(3)
                .noneMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .filter(Bench::runs)
                        .isPresent());
    }

    /** A wrapper makes the real sbatch meet a full quota twice, and then queue the array without an answer. */
    @Test
    void aFullQuotaMeansWaitingAndALostAnswerNoSecondArray() throws Exception {
        Bench bench = Bench.in(folder, 2, "executor: slurm\nenv: {GREETING: 'a b; ${run}'}");
        Path wrapper = folder.resolve("bin/sbatch");
        AtomicFiles.write(wrapper, """
                #!/bin/bash
                echo >> "$0.calls"
                if (($(wc -l < "$0.calls") < 3)); then echo 'sbatch: error: AssocGrpSubmitJobsLimit'; exit 1; fi
                PATH=${PATH#*:} sbatch "$@" > /dev/null
                echo 'sbatch: error: Batch job submission failed: Socket timed out on send/recv operation'
                exit 1
                """);
        assertThat(wrapper.toFile().setExecutable(true)).isTrue();
        Map<String, String> environment = new HashMap<>(cluster.environment());
        environment.put("PATH", wrapper.getParent() + ":" + System.getenv("PATH"));

        assertThat(bench.finish(bench.start(environment, "run", bench.study()))).contains("quota", "Submitted 2 runs");
        assertThat(bench.calls()).containsExactlyInAnyOrder("1", "2");
    }

    /** -Dpanel.runs=200 regenerates the whole example. */
    @Test
    void calculixGivesThePanelTheSameRunsThroughBothExecutors() throws Exception {
        Path example = Path.of("../../it/panel/src");
        int size = Integer.getInteger("panel.runs", 5);
        List<String> tables = new ArrayList<>();
        for (String executor : List.of("local", "slurm")) {
            Bench bench = new Bench(folder.resolve(executor));
            for (String name : List.of("solver/panel.inp", "solver/Levels.java", "studies/panel.yaml")) {
                AtomicFiles.write(bench.file(name), Files.readAllBytes(example.resolve(name)));
            }
            bench.edit("studies/panel.yaml", "size: 200", "size: " + size);
            bench.finish(bench.start(
                    cluster.environment(), "run", bench.file("studies/panel.yaml"), "--executor", executor));
            tables.add(bench.text("studies/runs.csv"));
        }

        assertThat(folder.resolve("slurm/studies/levels.csv"))
                .hasSameTextualContentAs(folder.resolve("local/studies/levels.csv"))
                .content()
                .startsWith("run,frequency,level");
        assertThat(tables.get(1))
                .isEqualTo(tables.get(0))
                .hasLineCount(size + 1)
                .doesNotContain("reason");
        // 46 steel sheets of 150 mm by 150 mm, 4 mm thick on average.
        assertThat(Arrays.stream(Call.column(tables.get(0), "mass")).average().orElseThrow())
                .isCloseTo(46 * 0.15 * 0.15 * 0.004 * 7850, withinPercentage(1));
        if (size == 200) {
            assertThat(example.resolve("studies/runs.csv")).content().isEqualToNormalizingNewlines(tables.get(0));
        }
    }
}
