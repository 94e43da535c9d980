package dev.prognosis.internal.run.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.campaign.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverSectionTest {
    private static final Path MANUAL = Path.of("../../docs/running-solvers.md");

    @TempDir
    Path folder;

    private Solver example(int number) throws IOException {
        Files.writeString(folder.resolve("beam.inp"), "${h:%.2f} ${F:%.1f} ${F}");
        String yaml = Pattern.compile("```yaml\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(MANUAL))
                .results()
                .toList()
                .get(number)
                .group(1);
        return Solver.of(StudyReader.read(Node.parse(yaml, folder.resolve("beam.yaml"))));
    }

    @Test
    void theManualsExamplesMeanWhatItSays() throws IOException {
        assertThat(example(0).timeout()).hasValue(1200);
        assertThat(example(0).folder()).isEqualTo(folder.resolve("beam.runs"));
        assertThat(example(1).onSlurm()).isTrue();
        assertThat(example(1).slurm())
                .containsExactly("--partition=short", "--time=0:30:00", "--cpus-per-task=4", "--mem=8G", "--exclusive");
    }

    @Test
    void anInputIsRoundedInTheTableOnlyIfEveryFieldRoundsItAlike() throws IOException {
        assertThat(example(0).written(new DesignPoint("1", new double[] {100.126, 2500.26})))
                .containsExactly(100.13, 2500.26);
    }

    @Test
    void theSchemaAndTheManualKnowEveryKey() throws IOException {
        JsonNode schema = new ObjectMapper().readTree(Starter.schema());
        String manual = Files.readString(MANUAL);

        assertThat(schema.at("/properties/solver/properties").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(SolverSection.KEYS);
        assertThat(schema.at("/definitions/output/properties").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(Output.KEYS);
        assertThat(Stream.of(SolverSection.KEYS, Output.KEYS, Output.TAKES).flatMap(List::stream))
                .allMatch(key -> manual.contains("`" + key + "`"));
    }

    /** The controller forgets a task five minutes after its end, long before a user may come back. */
    @Test
    void aForgottenSlurmTaskIsJudgedByItsFiles() throws IOException {
        Solver solver = example(1);
        Attempt attempt = new Attempt(new DesignPoint("1", new double[0]), folder, 1);
        SlurmTask task = new SlurmTask(attempt, folder, 3);
        Files.writeString(attempt.beside(".exit"), "0 0\n");

        assertThat(task.ending(solver, "COMPLETING")).isEmpty();
        assertThat(task.ending(solver, "")).contains(Ending.SUCCESS);
        Files.writeString(
                folder.resolve("3.out"),
                "slurmstepd: error: *** JOB 9 ON n1 CANCELLED AT 2026-03-02T10:15:00 DUE TO TIME LIMIT ***\n");
        assertThat(task.ending(solver, "")).contains(Ending.failed("timed out in Slurm"));
    }
}
