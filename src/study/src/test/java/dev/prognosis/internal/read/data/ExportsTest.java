package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same runs in the layouts of many tools. In a row, {i} counts from 0, {n} from 1, and {h} is a value. */
class ExportsTest {
    private static final double[] H = {102.75, 99.5, 96.8125, 101.25, 98.0625, 104.5, 95.75, 100.1};
    private static final double[] F = {2278.5, 12320.25, 2900, 1500.75, 2750.5, 3100.25, 1999.5, 2222.2};
    private static final double[] W = {77.1325, -0.0011, 92.25, 3.5, 1234.5, 15.5, 0.25, 44.4};

    @TempDir
    Path folder;

    private static Arguments export(String tool, String head, String row, String tail) {
        return Arguments.of(tool, head, row, tail);
    }

    static Stream<Arguments> exports() {
        return Stream.of(
                export("pandas", ",h,F,w\n", "{i},{h},{F},{w}", ""),
                export("pandas, read and written again", ",Unnamed: 0,h,F,w\n", "{i},{i},{h},{F},{w}", ""),
                export(
                        "pandas to_string",
                        "        h        F        w\n",
                        "{i}  {h}  {F}  {w}",
                        "\n[8 rows x 3 columns]\n"),
                export(
                        "pandas to_markdown",
                        "|    |  h |  F |  w |\n|---:|---:|---:|---:|\n",
                        "|  {i} | {h} | {F} | {w} |",
                        ""),
                export("R write.table", "\"h\" \"F\" \"w\"\n", "\"{n}\" {h} {F} {w}", ""),
                export("R write.csv2", "\"\";\"h\";\"F\";\"w\"\n", "\"{n}\";{h,};{F,};{w,}", ""),
                export("NumPy savetxt", "# h F w\n", "{h} {F} {w}", ""),
                export("NumPy savetxt with commas", "# h,F,w\n", "{h},{F},{w}", ""),
                export("Excel with a hint", "sep=;\nh;F;w\n", "{h,};{F,};{w,}", ";;\n;;\n"),
                export("Excel with a title and units", "Trägerstudie;;\n;;\nh;F;w\nmm;N;mm\n", "{h,};{F,};{w,}", ""),
                export(
                        "Excel with a summary",
                        "Run,h [mm],F (N),w [mm]\n",
                        "{n},{h},{F},{w}",
                        "Mean,99.8,3621.5,183.4\n"),
                export("decimal commas in quotes", "h,F,w\n", "\"{h,}\",\"{F,}\",\"{w,}\"", ""),
                export("Dakota", "%eval_id interface   h   F   w \n", "{n}    NO_ID   {h}   {F}   {w} ", ""),
                export(
                        "COMSOL",
                        "% Model:   beam.mph\n% Version:  COMSOL 6.2\n% h (mm)       F (N)       w (mm)\n",
                        "{h}      {F}      {w}",
                        ""),
                export(
                        "COMSOL CSV",
                        "% Model,beam.mph\n% Version,COMSOL 6.2.0.339\n% Date,\"Mar 2 2026, 10:15\"\n% h (mm),F (N),w (mm)\n",
                        "{h},{F},{w}",
                        ""),
                export(
                        "Workbench",
                        "# \n# 03/02/2026 10:15:00\n# The parameters defined in the project are:\n# ,P1 - h [mm],P2 - F [N],P3 - w [mm]\n#\nName,P1,P2,P3\n",
                        "DP {i},{h},{F},{w}",
                        ""),
                export(
                        "Workbench's table, pasted",
                        "Name\tP1 - h\tP2 - F\tP3 - w\tRetain\tRetained Data\tNote\nUnits\tmm\tN\tmm\t\t\t\n",
                        "DP {i}\t{h}\t{F}\t{w}\tFalse\t\t",
                        ""),
                export(
                        "optiSLang",
                        "Design,Feasible,Status,Pareto,h,F,w\n",
                        "0.{n},True,Succeeded,False,{h},{F},{w}",
                        ""),
                export("modeFRONTIER", "<ID>\th\tF\tw\n", "{i}\t{h}\t{F}\t{w}", ""),
                export("LS-OPT", "\"id\",\"h\",\"F\",\"w\"\n\"sk\",\"dv\",\"dv\",\"rs\"\n", "{n},{h},{F},{w}", ""),
                export(
                        "STAR-CCM+",
                        "\"Design#\",\"Name\",\"State\",\"h (mm)\",\"F (N)\",\"w (mm)\"\n",
                        "{n},\"Design {n}\",\"Completed\",{h},{F},{w}",
                        ""),
                export(
                        "Minitab",
                        "StdOrder\tRunOrder\tPtType\tBlocks\th\tF\tw\n",
                        "{n}\t1{i}\t1\t1\t{h}\t{F}\t{w}",
                        ""),
                export(
                        "Design-Expert",
                        "\t\tFactor 1\tFactor 2\tResponse 1\nStd\tRun\th\tF\tw\n\t\tmm\tN\tmm\n",
                        "{m}\t{n}\t{h}\t{F}\t{w}",
                        ""),
                export(
                        "Optuna",
                        "number,w,datetime_start,duration,h,F,state\n",
                        "{i},{w},2026-03-02 10:15:0{i}.123456,0 days 00:00:0{i}.5,{h},{F},COMPLETE",
                        ""),
                export("MATLAB writetable", "Row,h,F,w\n", "case{n},{h},{F},{w}", ""),
                export(
                        "OpenFOAM",
                        "# Forces\n# CofR : (0 0 0)\n#\n# h             \tF             \tw\n",
                        "{h}        \t{F}\t{w}",
                        ""),
                export(
                        "Tecplot",
                        "TITLE = \"beam\"\nVARIABLES = \"h\", \"F\", \"w\"\nZONE I=8, F=POINT\n",
                        "{h} {F} {w}",
                        ""),
                export(
                        "Fortran with rules",
                        "   h     F     w\n  ----  ----  ----\n",
                        "  {h}D+00  {F}D+00  {w}D+00",
                        "  END OF TABLE\n"),
                export(
                        "a database client",
                        "+---+---+---+\n| h | F | w |\n+---+---+---+\n",
                        "| {h} | {F} | {w} |",
                        "+---+---+---+\n8 rows in set\n"),
                export(
                        "PowerShell",
                        "#TYPE System.Management.Automation.PSCustomObject\n\"h\",\"F\",\"w\"\n",
                        "\"{h}\",\"{F}\",\"{w}\"",
                        ""),
                export("a trailing delimiter", "h,F,w\n", "{h},{F},{w},", ""),
                export("units in the cells", "h,F,w\n", "{h} [mm],{F} [N],{w} [mm]", ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("exports")
    void everyExportGivesTheSameRuns(String tool, String head, String row, String tail) {
        Dataset dataset = Loading.table(folder, head + Loading.rows(H.length, i -> fill(row, i)) + tail, "w");

        assertThat(Loading.inputs(dataset)).as(tool).containsExactly("h", "F");
        assertThat(dataset.runs().columns()).isDeepEqualTo(new double[][] {H, F});
        assertThat(Loading.response(dataset)).containsExactly(W);
    }

    private static String fill(String row, int i) {
        Map<String, Object> values = Map.of("i", i, "n", i + 1, "m", 3 * i % 8 + 1, "h", H[i], "F", F[i], "w", W[i]);
        return Pattern.compile("\\{(\\w)(,?)}")
                .matcher(row)
                .replaceAll(slot -> String.valueOf(values.get(slot.group(1)))
                        .replace('.', slot.group(2).isEmpty() ? '.' : ','));
    }

    @Test
    void aWorkbenchLogKeepsOnlyWhatFollowsItsLastInvalidation() {
        Dataset dataset = Loading.table(folder, """
                # ,P1 - h [mm],P2 - w [mm]
                Name,P1,P2
                DP 0,1.5,10.5
                # All previous results have been invalidated.
                # ,P1 - h [mm],P2 - w [mm]
                Name,P1,P2
                DP 0,1.5,11.5
                Name,P1,P2
                DP 1,2.5,12.5
                """, "w");

        assertThat(Loading.response(dataset)).containsExactly(11.5, 12.5);
        assertThat(dataset.summary().dropped())
                .singleElement()
                .matches(rows -> rows.reason().contains("invalidated"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            h;w/1.234;2.345/3.456;4.567            | `1.234` in `h` is ambiguous
            h,w/1.5,2.5/2,5,3.5/3.5,4.5/4.5,5.5    | line 3: this row has 3 cells
            h,w/1.5,2.5/about 2,3.5/3.5,4.5        | line 3: `about 2` in `h` is no number
            h,w/1.5,2.5/2.5,3.5.1/3.5,4.5          | line 3: `3.5.1` in `w` is no number
            h,w2/1.5,2.5/2.5,3.5                   | there is no column `w`
            h,w                                    | there is no run below this header
            h,h,w/1.5,2,3/2.5,3,4                  | two columns are called `h`
            ,Run 1,Run 2,Run 3/h,1,2,3/w,4,5,6     | the table is transposed
            h,status,w/1.5,0,2/2.5,1,3/3.5,0,4     | succeeded: [0]
            """)
    void aDoubtfulTableIsRefusedWithItsCause(String lines, String message) {
        assertThatThrownBy(() -> Loading.table(folder, lines.replace('/', '\n'), "w"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("runs.csv")
                .hasMessageContaining(message);
    }

    @Test
    void oneLineInACodePageLeavesTheOthersUtf8() {
        String bytes = "H\u00c3\u00b6he,w\n1.5,2.5\n2.5,3.5\n# gepr\u00fcft\n";

        assertThat(Loading.inputs(Loading.table(folder, bytes.getBytes(StandardCharsets.ISO_8859_1), "w")))
                .containsExactly("Höhe");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,прогиб,высота", "Shift_JIS,たわみ,高さ", "GBK,挠度,高度", "windows-1250,průhyb,výška"})
    void theResponsesNameTellsTheCodePage(String charset, String response, String input) {
        byte[] bytes = (input + ";" + response + "\n1,5;2,5\n2,5;3,5\n").getBytes(Charset.forName(charset));

        assertThat(Loading.inputs(Loading.table(folder, bytes, response))).containsExactly(input);
    }
}
