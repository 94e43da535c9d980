package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.math.Seeds;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as other tools write them, in ways that could be misread in silence. */
class OtherToolsTest {
    private static final String APART = "responses: [y]\nruns: {inputs: in.csv, responses: out.csv}\n";

    @TempDir
    Path folder;

    private static double a(int run) {
        return Math.round(1000 * Seeds.stream(run, "a").nextDouble()) / 100.0;
    }

    private static double b(int run) {
        return Math.round(1000 * Seeds.stream(run, "b").nextDouble()) / 100.0;
    }

    private static int shuffled(int row) {
        return row * 7 % 30;
    }

    private static String id(int run) {
        return run == 29 ? "base" : String.valueOf(run);
    }

    private static void assertJoined(Dataset dataset) {
        assertThat(Loading.inputs(dataset)).containsExactly("a");
        assertThat(Loading.response(dataset)).containsExactly(dataset.runs().columns()[0]);
    }

    @Test
    void tablesAreJoinedByTheKeyThatTheyShareWhateverElseCountsTheirRows() {
        String inputs = ",member,a\n" + Loading.rows(30, k -> k + ",m" + k + "," + a(k));
        assertJoined(Loading.study(
                folder,
                APART,
                "in.csv",
                inputs,
                "out.csv",
                ",member,y,other\n"
                        + Loading.rows(30, k -> k + ",m" + shuffled(k) + "," + a(shuffled(k)) + "," + b(k))));
        assertJoined(Loading.study(
                folder,
                APART,
                "in.csv",
                ",a\n" + Loading.rows(30, k -> id(k) + "," + a(k)),
                "out.csv",
                "run_id,input_run_id,y\n" + Loading.rows(30, k -> k + "," + id(shuffled(k)) + "," + a(shuffled(k)))));
        assertThatThrownBy(() -> Loading.study(
                        folder,
                        APART,
                        "in.csv",
                        inputs,
                        "out.csv",
                        ",member,y\n" + Loading.rows(30, k -> k + ",x" + k + "," + a(k))))
                .hasMessageContaining("`x0` is not in in.csv");
    }

    @Test
    void twoKeysThatDisagreeNeedTheSetting() {
        String inputs = "job,a\n" + Loading.rows(30, k -> "j" + k + "," + a(k));
        String results =
                "parent,child,y\n" + Loading.rows(30, k -> "j" + k + ",j" + shuffled(k) + "," + a(shuffled(k)));
        assertThatThrownBy(() -> Loading.study(folder, APART, "in.csv", inputs, "out.csv", results))
                .hasMessageContaining("table: {id:");
        assertJoined(Loading.study(folder, APART + "table: {id: child}\n"));
    }

    @ParameterizedTest
    @CsvSource({"[run number], failed_flag, 0, 1", "RunID, case:converged, true, false", "sim.run_no, isFailed, no, yes"
    })
    void idsAndFlagsAreKnownByTheirWords(String id, String flag, String good, String bad) {
        Dataset dataset = Loading.table(
                folder,
                "a," + id + "," + flag + ",y\n"
                        + Loading.rows(30, k -> a(k) + "," + shuffled(k) + "," + (k < 3 ? bad : good) + "," + b(k)),
                "y");
        assertThat(Loading.inputs(dataset)).containsExactly("a");
        assertThat(dataset.summary().failedRuns()).isEqualTo(3);
    }

    @Test
    void aSecondOutputIsSuspectedAndAnIndependentInputIsNot() {
        Dataset dataset = Loading.table(
                folder,
                "a,b,y,stress,c\n"
                        + Loading.rows(
                                40,
                                k -> a(k) + "," + b(k) + "," + k % 7 + "," + Math.sqrt(a(k) * b(k)) + "," + a(k + 99)),
                "y");
        assertThat(dataset.summary().warnings()).singleElement().asString().contains("other inputs: `stress`.");
    }

    @Test
    void anInputOfOneKindOfDesignKeepsAllRows() {
        Dataset dataset = Loading.table(
                folder,
                "kind,rib,y\n"
                        + Loading.rows(
                                30,
                                k -> (k % 3 == 0 ? "ribbed," + a(k) : k % 3 == 1 ? "plain," : "foam,") + "," + b(k)),
                "y");
        assertThat(Loading.inputs(dataset)).containsExactly("kind", "rib");
        assertThat(dataset.runs().count()).isEqualTo(30);
    }

    @ParameterizedTest
    @ValueSource(strings = {",a,b,y\n,0,0,0\n", ",in,in,out\n,a,b,y\n", "low,high,min,max\n-20,20,-20,20\nrun,a,b,y\n"})
    void headersOfSeveralRowsAndPreamblesGiveNoRuns(String header) {
        Dataset dataset =
                Loading.table(folder, header + Loading.rows(20, k -> k + "," + a(k) + "," + b(k) + "," + k * k), "y");
        assertThat(Loading.inputs(dataset)).containsExactly("a", "b");
        assertThat(dataset.runs().count()).isEqualTo(20);
    }

    @Test
    void aSpanningHeaderIsJoinedWithTheRowBelow() {
        Dataset dataset =
                Loading.table(folder, "load,,y\nx,z,\n" + Loading.rows(20, k -> a(k) + "," + b(k) + "," + k), "y");
        assertThat(Loading.inputs(dataset)).containsExactly("load x", "load z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            950.2m 1.05 0   | 0.9502 1.05 0 |
            4.7k 330 1Meg   | 4700 330 1e6  |
            1.2k 4.7k 33k   | 1200 4700 33000 |
            950mV 1.2V 3uV  | 0.95 1.2 3e-6 | V
            500mm 1.2m 2m   | 0.5 1.2 2     | m
            1.5m 2.5m 3m    | 1.5 2.5 3     | m
            true FALSE True | 1 0 1         |
            """)
    void suffixesAreFactorsOrAUnit(String cells, String values, String unit) {
        String[] each = cells.split(" ", -1);
        Dataset dataset = Loading.table(folder, "a,y\n" + Loading.rows(3, k -> a(k) + "," + each[k]), "y");
        assertThat(Loading.response(dataset))
                .containsExactly(Stream.of(values.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertThat(dataset.responses().get(0).unit()).isEqualTo(Objects.requireNonNullElse(unit, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.1m", "3in", "2kg"})
    void aUnitThatOnlySomeCellsHaveIsRefused(String cell) {
        assertThatThrownBy(() -> Loading.table(folder, "a,y\n1,1.5\n2,2.5\n3," + cell + "\n", "y"))
                .hasMessageContainingAll("line 4", "unit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'a':1,'y':2.5},{'y':null,'a':2},{'a':3,'y':1.234}]",
                "{'a':1,'y':2.5}\n{'a':2,'y':NaN}\n{'a':3,'y':1.234}\n",
                "{'a':[1,2,3],'y':[2.5,null,1.234]}",
                "{'a':{'0':1,'1':2,'2':3},'y':{'0':2.5,'2':1.234}}",
                "{'columns':['a','y'],'index':[0,1,2],'data':[[1,2.5],[2,null],[3,1.234]]}",
                "{\n 'tool':'x','runs':[{'in':{'a':1},'out':{'y':2.5}},{'in':{'a':2}},{'in':{'a':3},'out':{'y':1.234}}]}",
                "'a,~~y~~'\n'1,~~2.5~~'\n'2,'\n'3,1.234'\n"
            })
    void jsonAndLinesThatWereQuotedAgainReadLikeCsv(String text) {
        Dataset dataset = Loading.table(folder, text.replaceAll("['~]", "\""), "y");
        assertThat(dataset.runs().columns()).isDeepEqualTo(new double[][] {{1, 2, 3}});
        assertThat(Loading.response(dataset)).isEqualTo(new double[] {2.5, Double.NaN, 1.234});
    }

    @Test
    void damagedJsonIsNamedAsSuch() {
        assertThatThrownBy(() -> Loading.table(folder, "[\n{\"a\": 1,\n\"y\"", "y"))
                .hasMessageContainingAll("line 3", "JSON");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            StdOrder,RunOrder,PtType,Blocks,a,y | a
            Std,Run,Block,Space Type,a,y        | a
            run,seats,doors,Blocks,a,y          | seats doors Blocks a
            """)
    void theBookkeepingOfADesignIsNoInput(String header, String inputs) {
        Dataset dataset = Loading.table(
                folder,
                header + "\n"
                        + Loading.rows(
                                30,
                                k -> shuffled(k) + "," + k * 11 % 30 + "," + k % 2 + "," + k % 3 + "," + a(k) + ","
                                        + b(k)),
                "y");

        assertThat(Loading.inputs(dataset)).containsExactly(inputs.split(" ", -1));
    }

    @Test
    void tuplesThatRecurAreLabels() {
        Dataset dataset = Loading.table(
                folder, "layers,y\n" + Loading.rows(12, k -> "\"(64, " + (16 << k % 3) + ")\"," + b(k)), "y");

        assertThat(dataset.runs().space().inputs())
                .singleElement()
                .satisfies(input -> assertThat(input.levels()).hasSize(3));
    }

    @Test
    void theAdviceOnAStatusKeepsTheGoodRuns() {
        String table = "trial_status,a,y\nCOMPLETED,1,2\nABANDONED,2,3\nEARLY_STOPPED,3,4\nCOMPLETED,4,5\n";

        assertThat(Loading.table(folder, table, "y").summary().failedRuns()).isEqualTo(2);
        assertThatThrownBy(() -> Loading.table(folder, table + "PARKED,5,6\n", "y"))
                .hasMessageContaining("succeeded: [COMPLETED]");
    }

    @Test
    void anIdThatRecursByMistakeIsNamed() {
        assertThat(Loading.table(
                                folder,
                                "run,a,y\n" + Loading.rows(12, k -> Math.min(k, 10) + "," + a(k) + "," + b(k)),
                                "y")
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.contains("`10 on lines 12 and 13`"));
    }

    @Test
    void theFitsAndResidualsThatMinitabStoresAreNoInputs() {
        assertThat(Loading.inputs(Loading.table(folder, "A,Y,FITS1,RESI1\n-1,1,2,-1\n1,5,4,1\n0,3.5,3,0.5\n", "Y")))
                .containsExactly("A");
    }
}
