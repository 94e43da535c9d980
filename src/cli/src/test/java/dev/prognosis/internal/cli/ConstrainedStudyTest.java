package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.format.Dependence;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A study with constants and a constraint, from its design to its predictions. Its response is a, where a > b. */
class ConstrainedStudyTest {
    private static final String STUDY = """
            inputs:
              a: {distribution: uniform, min: 0, max: 1}
              b: {distribution: uniform, min: 0, max: 1}
              gap: {value: 0}
              t: {value: 1}
              alloy: {value: AL6082}
            constraints:
              - a - b > gap
            responses: [y]
            sampling: {method: lhs, size: 200}
            metamodels: [polynomial]
            effort: quick
            runs: runs.csv
            """;

    @TempDir
    Path folder;

    @Test
    void theAnalysisFindsTheConditionedFiguresAndNoFault() throws IOException {
        Path study = Files.writeString(folder.resolve("s.yaml"), STUDY);
        String design = Call.succeeding("sample", study).out();
        Files.writeString(
                folder.resolve("runs.csv"),
                design.lines()
                        .map(line -> line + "," + (line.startsWith("run") ? "y" : line.split(",", -1)[1]) + "\n")
                        .collect(Collectors.joining()));

        Call.succeeding("baseline", study, "--out", folder, "--no-report");

        Results results = StoredFiles.readResults(folder.resolve("results.json"));
        Statistic mean = results.responses().get("y").statistics().get("mean");
        assertThat(design).startsWith("run,a,b,gap,t,alloy\n").hasLineCount(201);
        assertThat(results.data().warnings()).isEmpty();
        assertThat(results.dependence().note()).contains("must meet `a - b > 0`");
        assertThat(results.dependence().pairs()).singleElement().matches(Dependence.Pair::declared);
        assertThat(results.responses().get("y").inputs().get("b").leading()).isCloseTo(0.125, within(0.01));
        assertThat(mean.value()).isCloseTo(2.0 / 3, within(0.005));
        assertThat(mean.interval().width()).isCloseTo(2 * 1.96 / Math.sqrt(18 * 200), withinPercentage(20));

        Path points = Files.writeString(folder.resolve("points.csv"), "a,b\n0.6,0.4\n0.4,0.6\n");
        Call prediction = Call.succeeding("predict", folder.resolve("model.json"), points);
        assertThat(prediction.out())
                .containsSubsequence("y_extrapolated,breaks_constraint\n", "false,false\n", "false,true\n");
        assertThat(prediction.err()).contains("A constraint is broken at 1 of 2 points (2)");

        Files.writeString(study, STUDY.replace("a - b > gap", "a - b > gap - 0.001"));
        Call.succeeding("analyze", study, "--out", folder, "--no-report");
        assertThat(StoredFiles.readResults(folder.resolve("results.json"))
                        .changes()
                        .notes())
                .anyMatch(note -> note.contains("constraints between the inputs differ"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theSolverGetsConstantsAndOnlyAdmittedRoundedValues() throws IOException {
        String text = STUDY.replace("200", "24").replace("  t:", "  third: {value: 0.333}\n  t:") + """
                solver:
                  command: [sh, -c, 'test $ALLOY = AL6082 && echo ${third:%.1f} ${a:%.1f} ${b:%.1f} y = ${twice:%.1f}']
                  env: {ALLOY: '${alloy}'}
                  parameters: {twice: 2 * t}
                  outputs:
                    read: {pattern: 'y = (\\S+)'}
                    y: {expression: read + t}
                """;
        Path study = Files.writeString(folder.resolve("s.yaml"), text);
        Path table = folder.resolve("runs.csv");

        assertThat(Call.succeeding("run", study).err()).contains("0.3 for the constant `third`");
        String runs = Files.readString(table);
        assertThat(Sample.min(Vectors.difference(Call.column(runs, "a"), Call.column(runs, "b"))))
                .isGreaterThan(0.09);
        assertThat(Call.column(runs, "y")).hasSize(24).containsOnly(3);

        Files.writeString(study, text.replace("value: 1", "value: 2"));
        assertThat(Call.of("analyze", study, "--out", folder.resolve("out")).err())
                .contains("the study holds `t` at 2", "solve again");
        assertThat(Call.of("sample", study, "--extend", table).err()).contains("the study holds `t` at 2");
        assertThat(Call.succeeding("run", study).err()).contains("`inputs.t` changed");
        assertThat(Call.column(Files.readString(table), "y")).containsOnly(6);

        Files.writeString(study, text.replace("value: 1", "value: 2").replace("  gap:", "  more: {value: 7}\n  gap:"));
        assertThat(Call.of("analyze", study, "--out", folder.resolve("out"), "--no-report")
                        .err())
                .contains("stale runs, since `inputs.more` changed");
    }
}
