package dev.prognosis.internal.read.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as solvers write them. In the texts, a slash ends a line and a tilde is a tab. */
class SolverFilesTest {
    @TempDir
    Path folder;

    private Table read(String name, String text, String... columns) {
        AtomicFiles.write(folder.resolve(name), text.replace('/', '\n').replace('~', '\t'));
        return new TableReader()
                .readSignals(folder.resolve(name), TableOptions.DETECT.expecting(List.of(columns)))
                .orElseThrow();
    }

    private void assertColumn(String file, String text, String name, String expected) {
        Column column = read(file, text, name).require(name);

        assertThat(IntStream.range(0, column.size())
                        .filter(row -> !column.gap(row))
                        .mapToDouble(column::number)
                        .toArray())
                .containsExactly(Stream.of(expected.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            '"drag-rfile"/"Time Step" "drag etc.."/("Time Step" "drag" "flow-time")/1 0.5 0.05/2 0.7 0.1' | drag | 0.5 0.7
            '# Probe 0 (0.3 0.1 0)/# Probe 1 (0.6 0.1 0)/#  Probe  0  1/#  Time/ 0.05  2.5  5.5/ 0.1  3.5  7.5' | 1 | 5.5 7.5
            '# Probe 0 (0.3 0.1 0)/# Probe 1 (0.6 0.1 0)/#  Time  0  1/ 0.05  2.5  5.5/ 0.1  3.5  7.5' | 0 | 2.5 3.5
            '# Probe 0 (0.3 0.1 0)/#  Probe  0/#  Time/ 0.05  (1 2 3)/ 0.1  (4 5 6)' | 0_y | 2 5
            '! two words/1.5 0.8 -40/1.6 0.7 -44' | column2 | 0.8 0.7
            't,w/0,1.5/1,2.5' | column2 | 1.5 2.5
            """)
    void theHeaderIsTheLineThatAgreesWithTheColumns(String text, String name, String expected) {
        assertColumn("out.txt", text, name, expected);
    }

    @Test
    void aLineWithTooFewNamesIsNoHeader() {
        Table table = read(
                "report.out",
                "\"Time Step\" \"drag etc..\"/(\"Time Step\" \"drag\" \"flow-time\")/1 0.5 0.05/2 0.7 0.1",
                "drag etc..");

        assertThatThrownBy(() -> table.require("drag etc..")).hasMessageContaining("there is no column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            '# CofR : (0 0 0)/# Time  ~(total_x total_y total_z)~(viscous_x viscous_y viscous_z)/0.05  ~(1 2 3)~(4 5 0)/0.1  ~(7 8 9)~(6 3 0)' | viscous_y | 5 3
            '# Time (total_x total_y total_z) (viscous_x viscous_y viscous_z)/0.05 (1 2 3) (4 5 0)/0.1 (7 8 9) (6 3 0)' | total_z | 3 9
            '# Time~forces(pressure viscous)~moment(pressure viscous)/1~((1 2 3) (4 5 6)) ((0 0 7) (0 0 8))/2~((2 2 3) (9 5 6)) ((0 0 5) (0 0 4))' | forces_viscous_x | 4 9
            ',x,f/0,[2.25],[7.5]/1,[1],[6.]' | f | 7.5 6
            ',x,f/0,[2.25],[7.5]/1,[1],[6.]' | x | 2.25 1
            't,u/0,"[1.5, 2.5]"/1,"[3.5, 4.5]"' | u[1] | 2.5 4.5
            't,u/0,[1.5 2.5]/1,[ 3.5 -4.5]' | u[1] | 2.5 -4.5
            'Freq.~V(out)/1.0e+01~(2.6e+01dB,-6.3e-01°)/1.0e+02~(2.5e+01dB,-1.1e+00°)' | V(out) | 26 25
            'Freq.~V(out)/1.0e+01~(2.6e+01dB,-6.3e-01°)/1.0e+02~(2.5e+01dB,-1.1e+00°)' | V(out) phase | -0.63 -1.1
            'f,z/1,(3+4j)/2,6-8i' | z magnitude | 5 10
            'X  U2  CF2/0  0  NoValue/0.5  1  320/1  2  NoValue' | CF2 | 320
            """)
    void cellsOfSeveralNumbersOrOfNoneAreRead(String text, String name, String expected) {
        assertColumn("out.txt", text, name, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            '  X   U2//  0   0/  1   0.5///  X   RF2//  0   0/  1   820' | U2 | 0 0.5
            '  X   U2   U3//  0   0   1/  1   0.5   2///  X   RF2//  0   0/  0.5   400/  1   820' | U3 | 1 2
            '  X   U2   U3//  0   0   1/  1   0.5   2/  2   0.7   3//  X   RF2//  0   0/  1   820' | RF2 | 0 820
            'time   U2/0   0/1   0.5/freq   gain/10   7/20   9' | U2 | 0 0.5
            'time,U2/0,0/1,0.5/freq,gain/10,7/20,9' | gain | 7 9
            'k,t,a,b/0,0.5,1,2/1,1.5,3,4/2,2.5,5,6/k,t,z/0,0.5,3+4j/1,1.5,6+8j' | z magnitude | 5 10
            'time U2/0 0/1 0.5/second step/2 0.7/time U2/3 0.9' | U2 | 0 0.5 0.7 0.9
            """)
    void appendedTablesStayApart(String text, String name, String expected) {
        assertColumn("xy.rpt", text, name, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            a.s1p | '! made by hand/# GHz S MA R 50/1 0.8 -40/2 0.7 -44' | column2 | 0.8 0.7
            a.s1p | '# MHz S DB R 50/! freq dbS11 angS11/1 -3 -40/2 -7 -44' | dbS11 | -3 -7
            a.s2p | '# Hz S RI R 50/1 11 0 21 5 12 0 22 0 ! first/2 11 0 23 6 12 0 22 0/1 0.7 0.6 69 0.4' | S21 imag | 5 6
            a.s3p | '# GHz S MA R 50/1 11 0 12 0 13 0/21 0 22 0 23 0/31 0 32 0 33 0/2 11 0 12 0 13 0/25 0 22 0 23 0/31 0 32 0 33 0' | S21 | 21 25
            a.ts  | '[Version] 2.0/# GHz S MA R 50/[Number of Ports] 2/[Two-Port Data Order] 12_21/[Reference]/50 50/[Network Data]/1 11 0 12 0 21 0 22 0/[End]' | S21 | 21
            a.s1p | '#/1 0.8 -40/2 0.7 -44' | S11 | 0.8 0.7
            """)
    void touchstoneColumnsAreNamedByTheOptionLine(String file, String text, String name, String expected) {
        assertColumn(file, text, name, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            '  Node Label   S.Mises/  1001   5./  1002   7.//  Minimum   5./   At Node   1001/  Maximum   7./   At Node   1002/  Total   12./' | S.Mises | 5 7
            '  X   U2/  0.   0.25/  50.   0.5//  MINIMUM   0.25/  AT X =   0./  MAXIMUM   0.5/  AT X =   50./' | U2 | 0.25 0.5
            ',a,y/0,1.5,2/1,2.5,4/count,2,2/mean,2,3/25%,1.75,2.5/max,2.5,4/' | y | 2 4
            '# t u v/0,1.5,2/1,2.5,4/' | v | 2 4
            """)
    void footersAreNoRowsAndAHeaderMayHaveSpaces(String text, String name, String expected) {
        assertColumn("out.rpt", text, name, expected);
    }

    @Test
    void theLastNumberOfALineThatWasCutIsNoValue() {
        assertThat(read("out.dat", "# Time~Cd~Cl/9~7.81e-02~0.5/10~7.82", "Cd")
                        .require("Cd")
                        .number(1))
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            'Index   time   v(a)/------/0~0.0e+00~1.5e+00~/1~1.0e-03~2.5e+00~//Index   time   v(b)/------/0~0.0e+00~7.5e+00~/1~1.0e-03~8.5e+00~/' | v(a) | 1.5 2.5
            'Index   time   v(a)/------/0~0.0e+00~1.5e+00~/1~1.0e-03~2.5e+00~//Index   time   v(b)/------/0~0.0e+00~7.5e+00~/1~1.0e-03~8.5e+00~/' | column3 | 1.5 2.5
            'Index   frequency   v(a)/-----/0~1.0e+00~3.0e+00,~-4.0e+00~/1~2.0e+00~6.0e+00,~8.0e+00~/' | v(a) magnitude | 5 10
            ' time  v(a)  time  v(b)/ 0.5  1  0.5  7/ 1.5  2  1.5  8/' | time | 0.5 1.5
            '$DATA1 SOURCE=HSPICE/.TITLE a/ k  rise  fall/ power  alter#/ 1  2.0e-12  3.0e-12/ 7.5  1/ 2  4.0e-12  5.0e-12/ 8.5  1/' | power | 7.5 8.5
            'Curveplot/deck/Time/Force/Ids/Sl 1 #pts=2/* Minval= 1.0 at time= 0.0/* Maxval= 3.0 at time= 0.1/  0.0  1.0/  0.1  3.0/endcurve/' | Force | 1 3
            '/         U:U2 PI: PART-1   RF:RF2 PI: PART/   X         -1 N: 12          -1-1 N: 3//  0.0          0.25              40.0/  1.0          0.75              90.0/' | RF:RF2 PI: PART-1-1 N: 3 | 40 90
            '% Version:  COMSOL 6.1/% t (s)    Sag (mm), Point: 3 Sag (mm), Point: 7/1          0.1                0.25/2          0.2                0.75/' | Sag (mm), Point: 7 | 0.25 0.75
            '% t (s),"Sag (mm), Point: 3"/1,0.25/2,0.75/' | Sag | 0.25 0.75
            'f  p/100  0.5/200  3-4i/' | p magnitude | 0.5 5
            'step   time   lift/0~0.5~1.5/1~1.5~2.5/' | lift | 1.5 2.5
            'time   voltage  voltage/       in       out/0.5    1.8      0.25/1.5    1.8      0.75/' | voltage out | 0.25 0.75
            'Total time = 0.5 s/DRAM = 2.5 MB/Size = 1.5 MB/Index   v-sweep   v(a)/-----/0~0.0e+00~1.5e+00~/Stack = 0 bytes/' | v(a) | 1.5
            '~Time [s]~Sag [mm]/1~0,5~5,e-003/2~1,~2,/' | Sag | 0.005 2
            """)
    void theListingsOfCircuitAndFieldSolversAreRead(String text, String name, String expected) {
        assertColumn("out.txt", text, name, expected);
    }

    @Test
    void theLinesOfAFluentPlotGoByTheirLabelsWhereThereAreSeveral() {
        String one =
                "(title \"p\")\n(labels \"Position\" \"Static Pressure\")\n\n((xy/key/label \"top\")\n0\t10\n0.1\t11\n)\n";
        Path file = folder.resolve("p.xy");

        AtomicFiles.write(file, one);
        assertThat(new TableReader()
                        .read(file, TableOptions.DETECT)
                        .require("Static Pressure")
                        .texts())
                .containsExactly("10", "11");
        AtomicFiles.write(file, one + "\n((xy/key/label \"bottom\")\n0\t20\n0.1\t21\n)\n");
        assertThat(new TableReader()
                        .readSignals(file, TableOptions.DETECT.expecting(List.of("bottom")))
                        .orElseThrow()
                        .require("bottom")
                        .texts())
                .containsExactly("20", "21");
    }
}
