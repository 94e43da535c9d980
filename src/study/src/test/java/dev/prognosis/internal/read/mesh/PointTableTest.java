package dev.prognosis.internal.read.mesh;

import static dev.prognosis.internal.read.mesh.Samples.NAN;
import static dev.prognosis.internal.read.mesh.Samples.assertNoResult;
import static dev.prognosis.internal.read.mesh.Samples.marked;
import static dev.prognosis.internal.read.mesh.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.error.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointTableTest {
    @TempDir
    Path folder;

    /** A slash between blanks stands for a line break. */
    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("a.csv"), text.replace(" / ", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,z,T / 0,1,2,5 / 3,4,5,6                                                               | ''
            "T","Points:0","Points:1","Points:2" / 5,0,1,2 / 6,3,4,5                                  | ''
            nodenumber, x-coordinate, y-coordinate, z-coordinate, temperature / 1,0,1,2,5 / 2,3,4,5,6 | ''
            Node Number\tX Location (mm)\tY Location (mm)\tZ Location (mm)\tStress (MPa) / 1\t0\t1\t2\t5 / 2\t3\t4\t5\t6 | MPa
            Node Label,COORD-COOR1,COORD-COOR2,COORD-COOR3,NT11 / 1,0,1,2,5 / 2,3,4,5,6               | ''
            % Model,a.mph / % Nodes,2 / % X,Y,Z,T (K) / 0,1,2,5 / 3,4,5,6                             | K
            x [m];y [m];z [m];p [Pa] / 0,0;1,0;2,0;5,0 / 3,0;4,0;5,0;6,0                              | Pa
            """)
    void theSolversHeadingsAreKnown(String text, String unit) throws Exception {
        Snapshot snapshot = read(table(text + "\n"), "", "");
        assertThat(snapshot.mesh().points()).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(snapshot.mesh().cellCount()).isZero();
        assertThat(snapshot.values()).containsExactly(5, 6);
        assertThat(snapshot.unit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S:0,S:1,S:2,S:3,S:4,S:5               | S        | yz        | 5
            S11,S22,S33,S12,S13,S23               | S        | yz        | 6
            S-S11,S-S22,S-S33,S-S12,S-S13,S-S23   | ''       | mises     | 15.297058540778355
            SX,SY,SZ,SXY,SYZ,SXZ                  | S        | mises     | 15.297058540778355
            U_z,U_y,U_x,V_1,V_2,V                 | U        | 0         | 3
            U_z,U_y,U_x,V_1,V_2,V                 | V        | y         | 5
            U_z,U_y,U_x,V_1,V_2,V                 | V        | ''        | 6
            U_z,U_y,U_x,V_1,V_2,V                 | U_y      | ''        | 2
            a,b,x-velocity,y-velocity,c,d         | velocity | magnitude | 5
            """)
    void columnsMakeUpVectorsAndTensors(String header, String array, String component, double expected)
            throws Exception {
        Path file = table("x,y," + header + "\n0,0,1,2,3,4,5,6\n1,0,1,2,3,4,5,6\n");
        assertThat(read(file, array, component).values())
                .containsExactly(new double[] {expected, expected}, within(1e-12));
    }

    @Test
    void idsPartsAndErosionGoByTheNodes() throws Exception {
        Path file = table("node,x,y,T,side,ok\n7,0,1,5,left,1\n9,2,3,6,right,0\n4,4,5,,left,1\n");
        Snapshot snapshot = read(file, marked("", "ok", new Part("side", List.of("left"))));
        assertThat(snapshot.mesh().ids()).containsExactly(7, 9, 4);
        assertThat(snapshot.mesh().point(1)).containsExactly(2, 3, 0);
        assertThat(snapshot.values()).containsExactly(5, NAN, NAN);
        assertThat(snapshot.parts().get("side = left")).containsExactly(0, 2);
    }

    @Test
    void aPassedLimitIsABadInput() {
        String wide = "x,y" + ",1".repeat(Limits.COLUMNS) + "\n";
        Samples.assertRefused(() -> read(table(wide), "T", ""), "which is the limit; write fewer points");
    }

    @Test
    void aLastLineWithoutABreakIsReadUnlessItFallsShort() throws Exception {
        String start = "x,y,T\n0,0,1.250E+01\n1,0,2.500E+01\n";
        String last = "2,0,3.750E+01";
        assertThat(read(table(start + last), "T", "").values()).containsExactly(12.5, 25, 37.5);
        for (int length = 1; length < last.length(); length++) {
            Path file = table(start + last.substring(0, length));
            assertNoResult(() -> read(file, "T", ""), "is cut short");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b,T / 0,0,1 / 1,0,2              | has no columns of coordinates
            x,y,T / 0,0,1 / 1,0,inf            | diverged
            x,y,T / 0,0,1 / 1,0,*****          | diverged
            x,y,T / 0,0,1 / 1,0,high / 2,0,3   | `high` in `T` is no number
            x,y,T / 0,0,1 / 1,,2               | without a finite position
            x [m],y [mm],T / 0,0,1 / 1,0,2     | different units
            """)
    void aFaultyTableIsNoResult(String text, String reason) {
        assertNoResult(() -> read(table(text + "\n"), "T", ""), reason);
    }
}
