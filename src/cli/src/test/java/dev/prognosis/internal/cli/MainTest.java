package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.prognosis.internal.read.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    /** Of w = 2 x + z², with an id and a constant. */
    private Path table() throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        CsvWriter table = new CsvWriter().row(List.of("id", "x", "z", "fixed", "extra", "w"));
        for (int run = 1; run <= 30; run++) {
            double x = random.nextDouble();
            double z = random.nextDouble();
            table.row(List.of("run" + run, x, z, 5, random.nextDouble(), 2 * x + z * z));
        }
        return Files.writeString(folder.resolve("runs.csv"), table.text());
    }

    private Path study(String more) throws IOException {
        table();
        return Files.writeString(
                folder.resolve("study.yaml"),
                "inputs: [x, z]\nresponses: [w]\nruns: runs.csv\nmetamodels: [polynomial]\n" + more);
    }

    @Test
    void aBareTableGivesTheFieldsThatScriptsRead() throws IOException {
        Call call = Call.succeeding(
                "analyze",
                table(),
                "--response",
                "w",
                "--ignore",
                "extra",
                "--out",
                folder.resolve("out"),
                "--no-report");
        assertThat(call.out()).contains("`id` (id)", "`fixed` (constant)", "`extra` (ignored)");
        assertThat(folder.resolve("out/index.html")).doesNotExist();

        JsonNode results =
                new ObjectMapper().readTree(folder.resolve("out/results.json").toFile());
        JsonNode w = results.at("/responses/w");
        assertThat(results.get("format").intValue()).isEqualTo(1);
        assertThat(w.at("/runs/used").intValue()).isEqualTo(30);
        assertThat(w.get("cop").doubleValue()).isGreaterThan(0.99);
        assertThat(w.get("inputs").fieldNames()).toIterable().containsExactly("x", "z");
        assertThat(w.at("/inputs/x").fieldNames())
                .toIterable()
                .contains("selected", "first", "total", "totalInterval", "cop");
        assertThat(w.get("statistics").fieldNames()).toIterable().contains("mean", "sd", "q0.05", "q0.95");
        assertThat(List.of(w.get("copInterval"), w.at("/statistics/mean/interval")))
                .allMatch(pair -> pair.isArray() && pair.size() == 2);
    }

    @Test
    void aFailedGateExitsWithOneAfterEverythingIsWrittenInAnyLocale() throws IOException {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Call call =
                    Call.of("analyze", study("gates: [{input: x, maxIndex: 0.25}]"), "--out", folder.resolve("out"));
            assertThat(call.status()).as(call.err()).isEqualTo(1);
            assertThat(call.err()).contains("Gate failed: w: index of x at most 0.25; found 0.");
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(List.of("index.html", "report.pdf", "results.json", "model.json"))
                .allMatch(name -> Files.exists(folder.resolve("out").resolve(name)));
    }

    @Test
    void predictionsHaveIntervalsAndWarnOfExtrapolation() throws IOException {
        Call.succeeding("analyze", study(""), "--out", folder, "--no-report");
        Call call = Call.succeeding(
                "predict",
                folder.resolve("model.json"),
                Files.writeString(folder.resolve("points.csv"), "z,x\n0.5,0.5\n0.5,3\n"));
        assertThat(call.out()).startsWith("w,w_low,w_high,w_extrapolated\n").containsSubsequence("false\n", "true\n");
        assertThat(Call.column(call.out(), "w")).containsExactly(new double[] {1.25, 6.25}, within(1e-4));
        assertThat(Call.column(call.out(), "w_low")[0]).isLessThanOrEqualTo(Call.column(call.out(), "w_high")[0]);
        assertThat(call.err()).contains("`w` is extrapolated at 1 of 2 points (2)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyse x                             | did you mean `analyze`
            analyze                               | is missing
            analyze none.yaml --out OUT           | no such file
            analyze TABLE --out OUT               | --response NAME
            analyze TABLE --response v --out OUT  | `v`
            analyze STUDY --response w --out OUT  | names its own
            analyze STUDY --threads 0             | at least 1
            analyze STUDY --baseline none.json --out OUT | no such baseline
            analyze STUDY --baseline TABLE --out OUT     | no results.json
            predict TABLE TABLE                   | no model.json
            """)
    void badInputExitsWithTwoAndOneLine(String line, String message) throws IOException {
        Map<String, Object> places = Map.of("STUDY", study(""), "TABLE", table(), "OUT", folder.resolve("out"));
        Call call = Call.of(Arrays.stream(line.split(" "))
                .map(word -> places.getOrDefault(word, word))
                .toArray());
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).startsWith("error: ").contains(message).hasLineCount(1);
        assertThat(call.out()).isEmpty();
    }

    @Test
    void aFolderThatCannotBeWrittenExitsWithThree() throws IOException {
        Call call = Call.of("analyze", study(""), "--out", folder.resolve("runs.csv"), "--no-report");
        assertThat(call.status()).isEqualTo(3);
        assertThat(call.err()).contains("where a folder is needed");
    }

    @Test
    void helpDescribesEveryOptionOfEveryVerb() {
        for (Verb verb : Main.verbs()) {
            String help = Call.succeeding(verb.usage().name(), "--help").out().replaceAll("\\s+", " ");
            assertThat(help).contains(verb.usage().summary());
            verb.usage()
                    .options()
                    .forEach(option -> assertThat(help).contains("--" + option.name(), option.description()));
        }
    }
}
