package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String HEADER =
            "<row r='1'><c r='A1' t='inlineStr'><is><t>h [mm]</t></is></c><c r='B1' t='inlineStr'><is><t>w</t></is></c></row>";
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    @TempDir
    Path folder;

    private static String row(int number, double h, String w) {
        return "<row r='%d'><c r='A%1$d'><v>%s</v></c><c r='B%1$d' %s</c></row>".formatted(number, h, w);
    }

    private static String sheet(String rows) {
        return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    }

    private static String runs(double last) {
        return sheet(HEADER + row(2, 1.5, "><v>7</v>") + row(3, 2.5, "><v>" + last + "</v>"));
    }

    /** Each sheet is followed by {@code padding} megabytes of spaces. */
    private static byte[] workbook(int padding, String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + OFFICE + "'><sheets>"
                        + Loading.rows(
                                sheets.length,
                                k -> "<sheet name='Case %d' sheetId='%1$d' r:id='r%1$d'/>".formatted(k + 1))
                        + "</sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>"
                        + Loading.rows(
                                sheets.length,
                                k -> "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/sheet%1$d.xml'/>"
                                        .formatted(k + 1, OFFICE))
                        + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy'/>"
                        + "<numFmt numFmtId='165' formatCode='0.0 &quot;days&quot;'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
        IntStream.range(0, sheets.length).forEach(k -> parts.put("xl/worksheets/sheet" + (k + 1) + ".xml", sheets[k]));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
                for (int k = 0; k < padding && part.getKey().contains("worksheets/"); k++) {
                    zip.write(("<row></row>" + " ".repeat(Limits.MEGABYTE)).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aFormulaGivesItsSavedValueAndAnErrorCellFails() throws IOException {
        Dataset dataset = Loading.table(
                folder,
                workbook(
                        0,
                        sheet(HEADER
                                + row(2, 1.234, "><f>A2*2</f><v>2.468</v>")
                                + row(3, 2.345, "t='e'><f>1/0</f><v>#DIV/0!</v>")
                                + row(5, 3.456, "t='inlineStr'><is><t>6,5</t></is>"))),
                "w");

        assertThat(dataset.runs().columns()[0]).containsExactly(1.234, 2.345, 3.456);
        assertThat(Loading.response(dataset)).isEqualTo(new double[] {2.468, Double.NaN, 6.5});
    }

    @Test
    void emptyTextsDatesHiddenRowsAndFaultsOnOtherSheetsAreUnderstood() throws IOException {
        String rows = HEADER.replace("</row>", "<c t='inlineStr'><is><t>started</t></is></c></row>")
                + row(2, 1, "s='2'><v>7</v></c><c s='1'><v>46084</v>")
                + row(3, 2, "t='str'><f>IF(1,\"\",2)</f><v/></c><c t='d'><v>2026-03-04</v>")
                + row(4, 3, "><v>9</v></c><c s='1'><v>46090.5</v>").replace("<row ", "<row hidden='1' ");
        Dataset dataset = Loading.table(folder, workbook(0, sheet(row(1, 1, "><f>A1</f>") + "<row"), sheet(rows)), "w");

        assertThat(Loading.inputs(dataset)).containsExactly("h");
        assertThat(Loading.response(dataset)).isEqualTo(new double[] {7, Double.NaN, 9});
        assertThat(dataset.summary().warnings()).anyMatch(warning -> warning.contains("hidden rows (`4`)"));
    }

    @Test
    void aFormulaWithoutItsValueIsRefused() {
        assertThatThrownBy(() -> Loading.table(folder, workbook(0, sheet(HEADER + row(2, 1, "><f>A2*2</f>"))), "w"))
                .hasMessageContainingAll("B2", "save it again");
    }

    @Test
    void theSheetWithTheRunsIsFoundAndTwoNeedAChoice() throws IOException {
        assertThat(Loading.response(Loading.table(folder, workbook(0, sheet(""), runs(8)), "w")))
                .containsExactly(7, 8);
        assertThatThrownBy(() -> Loading.table(folder, workbook(0, runs(8), runs(9)), "w"))
                .hasMessageContaining("table: {sheet: Case 1}");
        assertThat(Loading.response(Loading.study(folder, "responses: [w]\nruns: runs.csv\ntable: {sheet: case 2}")))
                .containsExactly(7, 9);
    }

    @Test
    void anExternalEntityIsNotRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "4711");
        String sheet = "<!DOCTYPE worksheet [<!ENTITY other SYSTEM '" + other.toUri() + "'>]>"
                + sheet(HEADER + row(2, 1, "><v>&other;</v>") + row(3, 2, "><v>3</v>"));

        assertThatThrownBy(() -> Loading.table(folder, workbook(0, sheet), "w"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefused() {
        assertThatThrownBy(() -> Loading.table(folder, workbook(251, runs(8)), "w"))
                .hasMessageContaining("250 MB once unpacked");
    }

    @Test
    void aCutWorkbookIsRefused() {
        assertThatThrownBy(() -> Loading.table(folder, Arrays.copyOf(workbook(0, runs(8)), 300), "w"))
                .hasMessageContaining("damaged");
    }

    /** Rows are parted by slashes and cells by commas. */
    private static String merged(String table, String... ranges) {
        String[] rows = table.split("/", -1);
        String cells = Loading.rows(
                rows.length,
                k -> Stream.of(rows[k].split(",", -1))
                        .map(cell -> cell.matches("[\\d.]*")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")));
        return sheet(cells)
                .replace(
                        "</worksheet>",
                        "<mergeCells>" + Loading.rows(ranges.length, k -> "<mergeCell ref='" + ranges[k] + "'/>")
                                + "</mergeCells></worksheet>");
    }

    @Test
    void cellsMergedDownwardsHaveTheirValueInEachRow() throws IOException {
        Dataset dataset = Loading.table(
                folder,
                workbook(0, merged("Beam study/a,b,w/1.5,1,10/,2,20/,3,30/2.5,1,40/,2,50", "A1:C1", "A3:A5", "A6:A7")),
                "w");

        assertThat(dataset.runs().columns()).isDeepEqualTo(new double[][] {{1.5, 1.5, 1.5, 2.5, 2.5}, {1, 2, 3, 1, 2}});
    }

    @ParameterizedTest
    @ValueSource(strings = {"stress max", "max"})
    void aNameMergedAcrossBelongsToEachColumnBelowIt(String response) throws IOException {
        Dataset dataset = Loading.table(
                folder, workbook(0, merged("a,stress/,min,max/1.5,1,10/2.5,2,20", "A1:A2", "B1:C1")), response);

        assertThat(Loading.inputs(dataset)).first().isEqualTo("a");
        assertThat(Loading.response(dataset)).containsExactly(10, 20);
    }

    @Test
    void escapedCharactersDoNotCountAgainstTheLimitsOfNewerJdks() throws IOException {
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        byte[] bytes = workbook(0, merged("a,w,note/" + ("1,2," + "R&amp;D ".repeat(1001) + "/").repeat(100) + "2,3,"));
        try {
            limits.forEach(limit -> System.setProperty(limit, "100000"));
            assertThat(Loading.response(Loading.table(folder, bytes, "w"))).containsExactly(2, 3);
        } finally {
            limits.forEach(System::clearProperty);
        }
    }
}
