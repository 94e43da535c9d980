package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study of u = L / h and the curve c = u t, whose solver is a script that notes each call. */
@DisabledOnOs(OS.WINDOWS)
class KeptRunsTest {
    @TempDir
    Path folder;

    private Bench bench(String length) {
        Bench bench = new Bench(folder);
        AtomicFiles.write(bench.file("solve.sh"), """
                echo ${run} >> "$1/calls"
                awk 'BEGIN { if (${h} < 11) exit 1; u = %s / ${h}; print "u =", u; for (t = 0; t < 4; t++) print "at", t, "c", u * t }'
                """.formatted(length.isEmpty() ? "120" : "${L}"));
        AtomicFiles.write(bench.study(), """
                inputs:
                  h: {distribution: uniform, min: 10, max: 20}
                  %s
                responses: [u]
                curves: {c: {axis: t, from: c.csv}}
                sampling: {method: lhs, size: 20}
                effort: quick
                runs: runs.csv
                solver:
                  command: [sh, solve.sh, '%s']
                  templates: [solve.sh]
                  outputs:
                    u: {pattern: 'u = (\\S+)'}
                    c: {pattern: 'c (\\S+)', over: 'at (\\S+)'}
                """.formatted(length, folder));
        Call.succeeding("run", bench.study());
        AtomicFiles.write(bench.file("calls"), "");
        return bench;
    }

    private Bench bench() {
        return bench("L: {distribution: uniform, min: 110, max: 130}");
    }

    private Results analysed(Bench bench) {
        Call.succeeding("analyze", bench.study(), "--no-report", "--out", folder.resolve("out"));
        return StoredFiles.readResults(folder.resolve("out/results.json"));
    }

    private void cloned(String... lost) throws IOException {
        Files.move(folder.resolve("bowl.runs"), folder.resolve("elsewhere"));
        for (String file : lost) {
            Files.delete(folder.resolve(file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"work folder", "clone", "tables alone"})
    void aNarrowedRangeSolvesOnlyWhatItLacks(String left) throws IOException {
        Bench bench = bench();
        List<String> before = bench.column("u");
        if (!left.equals("work folder")) {
            cloned(left.equals("clone") ? new String[0] : new String[] {"runs.deck.json", "runs.sample.json"});
        }
        bench.edit("bowl.yaml", "min: 10,", "min: 12,");
        Call dry = Call.succeeding("run", bench.study(), "--dry-run");
        assertThat(bench.calls()).isEmpty();
        assertThat(bench.column("u")).isEqualTo(before);
        Call call = Call.succeeding("run", bench.study());
        Results results = analysed(bench);
        ResponseResult u = results.responses().get("u");

        assertThat(bench.calls()).hasSizeBetween(4, left.equals("tables alone") ? 6 : 4);
        assertThat(dry.out())
                .contains("Would keep 20 runs", "Would solve " + bench.calls().size() + " runs", "the sample lacks it");
        assertThat(call.out()).contains("Kept 20 runs");
        assertThat(bench.column("u")).startsWith(before.toArray(String[]::new));
        assertThat(u.statistics().get("mean").interval().contains(15 * Math.log(20 / 12.0)))
                .isTrue();
        assertThat(u.statistics().get("mean").interval().width()).isLessThan(0.4);
        assertThat(u.heldOut()).hasSize(20);
        // The two runs below 11 have failed, and are no part of the new sample.
        assertThat(u.runs().failedShare()).isZero();
        assertThat(results.result("c").orElseThrow().runs()).isEqualTo(u.runs());
        assertThat(results.data().warnings()).isEmpty();
    }

    @Test
    void anUnchangedCloneSolvesNothingAndAnUndoneChangeNeither() throws IOException {
        Bench bench = bench();
        String table = bench.text("runs.csv") + bench.text("c.csv");
        cloned();
        Call.succeeding("run", bench.study());
        assertThat(bench.text("runs.csv") + bench.text("c.csv")).isEqualTo(table);

        bench.edit("bowl.yaml", "max: 20}", "max: 30}");
        Call.succeeding("run", bench.study());
        bench.edit("bowl.yaml", "max: 30}", "max: 20}");
        Call.succeeding("run", bench.study());

        assertThat(bench.calls()).hasSize(10);
        assertThat(bench.column("placement"))
                .containsExactlyElementsOf(Stream.concat(
                                Collections.nCopies(20, "sampled").stream(), Collections.nCopies(10, "kept").stream())
                        .toList());
        // Kept runs do not dilute the share of failed ones.
        assertThat(analysed(bench).responses().get("u").runs().failedShare()).isEqualTo(0.1);
    }

    @Test
    void anAddedInputKeepsTheRunsOnlyIfTheEditedDeckGivesThemAgain() {
        Bench bench = bench("");
        bench.edit("solve.sh", "120", "${L}");
        bench.edit(
                "bowl.yaml",
                "responses:",
                "  L: {distribution: uniform, min: 100, max: 200, previously: 125}\nresponses:");
        assertThat(Call.of("run", bench.study()).err()).contains("now gives another `u`", "remove `previously`");

        bench.edit("bowl.yaml", "previously: 125", "previously: 120");
        Call.succeeding("run", bench.study());
        ResponseResult u = analysed(bench).responses().get("u");

        assertThat(bench.calls()).hasSize(2 + 2 + 10);
        assertThat(bench.column("L").subList(0, 20)).containsOnly("120");
        assertThat(u.runs().kept()).isEqualTo(18);
        assertThat(u.cop()).isGreaterThan(0.9);
        assertThat(u.statistics().get("mean").interval().contains(150 * Math.log(20 / 11.0) / 9))
                .isTrue();
    }

    @Test
    void aConstantThatStartsToVaryNeedsNoCheckButAChangedDeckKeepsNothing() {
        Bench bench = bench("L: {value: 120}");
        bench.edit("bowl.yaml", "value: 120", "values: [120, 140]");
        Call.succeeding("run", bench.study());
        assertThat(bench.calls()).hasSize(10);

        bench.edit("solve.sh", "u = ${L}", "u = 2 * ${L}");
        Call call = Call.succeeding("run", bench.study());

        assertThat(call.err()).contains("Since `solve.sh` changed");
        assertThat(bench.calls()).hasSize(10 + 20);
        assertThat(bench.column("placement")).hasSize(20).doesNotContain("kept");
    }

    @Test
    void runsOfAnEarlierTableOrOfADesignByHandAreChosenFromToo() {
        Bench bench = new Bench(folder);
        CsvWriter old = new CsvWriter().row(List.of("h", "u"));
        IntStream.range(0, 20).mapToDouble(k -> 10.25 + k / 2.0).forEach(h -> old.row(List.of(h, 120 / h)));
        AtomicFiles.write(bench.file("old.csv"), old.text());
        AtomicFiles.write(bench.study(), """
                inputs: {h: {distribution: uniform, min: 15, max: 25}}
                responses: [u]
                sampling: {method: lhs, size: 20}
                effort: quick
                runs: [old.csv, runs.csv]
                solver: {command: ['true'], outputs: {u: {expression: 120 / h}}}
                """);
        Call.succeeding("run", bench.study());
        ResponseResult u = analysed(bench).responses().get("u");

        assertThat(bench.column("h")).hasSize(10).allMatch(h -> Double.parseDouble(h) > 20);
        assertThat(u.runs()).isEqualTo(new RunCount(30, 0, 10, 10));
        assertThat(u.statistics().get("mean").value()).isCloseTo(12 * Math.log(25 / 15.0), within(0.05));
        assertThat(Call.succeeding("sample", bench.study(), "--extend", bench.file("old.csv"))
                        .out()
                        .lines()
                        .map(line -> line.replaceFirst(".*,", "")))
                .containsExactlyElementsOf(Stream.of("placement", "kept", "reused", "sampled")
                        .flatMap(word -> Collections.nCopies(word.equals("placement") ? 1 : 10, word).stream())
                        .toList());
    }

    @Test
    void aChangedConstantKeepsNothingThoughTheRepeatedRunsAgree() {
        Bench bench = bench("");
        bench.edit("bowl.yaml", "responses:", "  t: {value: 2}\nresponses:");
        Call.succeeding("run", bench.study());
        bench.edit("solve.sh", "120", "${L}");
        bench.edit(
                "bowl.yaml",
                "t: {value: 2}",
                "t: {value: 20}\n  L: {distribution: uniform, min: 100, max: 200, previously: 120}");
        Call call = Call.succeeding("run", bench.study());

        assertThat(call.err()).contains("`inputs.t`", "loses 20 runs");
        assertThat(bench.column("L")).hasSize(20).doesNotContain("120");
    }

    @Test
    void keptRunsStopCountingTowardsTheSizeOnceTheDeckChanges() {
        Bench bench = bench("L: {value: 120}");
        bench.edit("bowl.yaml", "value: 120", "distribution: uniform, min: 100, max: 200");
        Call.succeeding("run", bench.study());
        bench.edit("solve.sh", "u = ${L}", "u = 2 * ${L}");
        Call.succeeding("run", bench.study());

        assertThat(bench.column("L")).hasSize(20).doesNotContain("120");
    }

    @Test
    void anInputThatWasHeldForAWhileGetsItsSampleBack() {
        Bench bench = bench();
        String table = bench.text("runs.csv");
        bench.edit("bowl.yaml", "distribution: uniform, min: 110, max: 130", "value: 120");
        Call.succeeding("run", bench.study());
        int solved = bench.calls().size();
        bench.edit("bowl.yaml", "value: 120", "distribution: uniform, min: 110, max: 130");
        Call.succeeding("run", bench.study());

        assertThat(bench.calls()).hasSize(solved);
        assertThat(bench.text("runs.csv")).isEqualTo(table);
    }

    @Test
    void keptRunsThatStillMayOccurAlwaysTrain() {
        Bench bench = new Bench(folder);
        AtomicFiles.write(bench.study(), """
                inputs:
                  a: {distribution: normal, mean: 0, sd: 1}
                  c: {distribution: normal, mean: -2, sd: 1}
                responses: [u]
                sampling: {method: lhs, size: 20}
                effort: quick
                runs: runs.csv
                solver: {command: ['true'], outputs: {u: {expression: 'a + 30 * max(0, -c - 2.3)'}}}
                """);
        Call.succeeding("run", bench.study());
        bench.edit("bowl.yaml", "mean: -2", "mean: 0");
        Call.succeeding("run", bench.study());
        analysed(bench);
        AtomicFiles.write(bench.file("point.csv"), "a,c\n0,-2.9\n");

        assertThat(
                        Call.column(
                                Call.succeeding("predict", folder.resolve("out/model.json"), bench.file("point.csv"))
                                        .out(),
                                "u")[0])
                .isCloseTo(18, within(5.0));
    }
}
