package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.read.table.Unit;
import dev.prognosis.internal.response.Response;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    private static final String CURVE =
            "runs: runs.csv\ncurves:\n  y: {axis: t, from: '${run}.csv'%s}\nresponses: {peak: {curve: y, take: max%s}}\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "mV, V, -3",
        "N/mm², MPa, 0",
        "N/mm^2, Pa, 6",
        "mm2, m^2, -6",
        "kg m^-3, t/mm3, -12",
        "bar, kPa, 2",
        "µm, um, 0",
        "kΩ, Ohm, 3",
        "W/(m K), mW/mm/K, 0",
        "mAh, Ah, -3",
        "kN·m, Nmm, 6",
        "rpm, 1/min, 0",
        "degC, °C, 0",
        "ms, sec, -3",
        "GHz, 1/s, 9",
        "l/min, m³/min, -3",
        "apples, apples, 0",
        "mNewtonMeter, Nm, -3",
        "megohm, kOhm, 3",
        "m_per_sec, mm/s, 3",
        "Kilopascals, MPA, -3",
        "KN, N, 3",
        "GHZ, KHz, 6",
        "mTesla, T, -3",
        "millimeters^2, m2, -6",
        "cP, Pa s, -3",
        "ppm, %, -4",
        "pA, A, -12",
        "W/mK, W/(m*K), 0",
        "kJ/kgK, J/(kg K), 3",
        "mPas, cP, 0",
        "Ns/m, N s/mm, -3",
        "kgm2, kg mm², 6",
        "kNm2, Nmm², 9",
        "kNm-1, N/m, 3",
        "Nmm^-2, MPa, 0",
        "mms⁻¹, m/s, -3",
        "1/kNm, 1/J, -3"
    })
    void siPrefixesAreConverted(String from, String to, int power) {
        assertThat(Unit.conversion(from, to)).hasValue(power);
    }

    @ParameterizedTest
    @CsvSource({
        "in, mm",
        "dBm, dB",
        "rev/min, rad/s",
        "mil, mm",
        "°C, K",
        "Hz, rad/s",
        "min, s",
        "psi, MPa",
        "dB, V",
        "deg, rad",
        "mm, mm2",
        "ms, m s"
    })
    void otherUnitsAreUnderstoodButNotConverted(String from, String to) {
        assertThat(Unit.conversion(from, to)).isEmpty();
        assertThat(List.of(from, to)).allMatch(Unit::understood);
    }

    private Dataset curves(String curve, String peak, String second) {
        return Loading.study(
                folder,
                CURVE.formatted(curve, peak),
                "runs.csv",
                "run,a\n1,1\n2,5\n",
                "1.csv",
                "t [ms],y [mV]\n0,0\n500,950.2\n",
                "2.csv",
                second + "\n0,0\n0.5,1.2\n");
    }

    @Test
    void theFilesOfACurveAreBroughtToOneUnit() {
        Dataset declared = curves(", unit: s, valueUnit: V", "", "t [s],y [V]");
        assertThat(Loading.response(declared)).containsExactly(0.9502, 1.2);
        assertThat(declared.response("y").support().positions()).containsExactly(0, 0.5);

        Dataset found = curves("", "", "t [s],y [V]");
        assertThat(Loading.response(found)).containsExactly(950.2, 1200);
        assertThat(found.response("peak").unit()).isEqualTo("mV");
        assertThat(found.response("y").support().unit()).isEqualTo("ms");

        assertThat(Loading.response(curves("", ", unit: V", "t [s],y [V]"))).containsExactly(0.9502, 1.2);
        assertThatThrownBy(() -> curves("", "", "t [s],y [A]"))
                .hasMessageContainingAll("2.csv", "`A`", "`mV` in 1.csv");
        assertThatThrownBy(() -> curves(", unit: s", "", "t [min],y [V]"))
                .hasMessageContainingAll("2.csv", "`min`", "the study");
    }

    @ParameterizedTest
    @CsvSource({"'500 Hz,1 kHz', 1", "'f=500 [Hz],f=1000 [Hz]', 1", "'y_0.5 [mV],y_1 [mV]', 0.001"})
    void aWideHeaderMayHaveUnits(String header, double first) {
        Response curve = Loading.study(
                        folder,
                        "runs: runs.csv\ncurves:\n  y: {axis: f, unit: kHz, valueUnit: V, from: y.csv}\n",
                        "runs.csv",
                        "a\n1\n5\n",
                        "y.csv",
                        header + "\n1,2\n3,4\n")
                .response("y");

        assertThat(curve.support().positions()).containsExactly(0.5, 1);
        assertThat(curve.values()[0][0]).isEqualTo(first);
    }

    @Test
    void tablesAreBroughtToTheUnitsOfTheStudy() {
        String study = "runs: [a.csv, b.csv]\ninputs: {h: {unit: mm}}\nresponses: {w: {unit: %s, failed: [-999]}}\n";
        Dataset dataset = Loading.study(
                folder,
                study.formatted("MPa"),
                "a.csv",
                "h [m],w [kPa]\n0.1,1500\n0.2,-999\n",
                "b.csv",
                "h [cm],w [N/mm^2]\n30,2.5\n");

        assertThat(dataset.runs().columns()[0]).containsExactly(100, 200, 300);
        assertThat(Loading.response(dataset)).isEqualTo(new double[] {1.5, Double.NaN, 2.5});
        assertThatThrownBy(() -> Loading.study(folder, study.formatted("psi")))
                .hasMessageContainingAll("a.csv", "`kPa`", "`psi`");
        assertThat(Loading.study(folder, study.formatted("kN/sq m")).summary().warnings())
                .anyMatch(warning -> warning.contains("nothing was converted"));
    }

    @ParameterizedTest
    @CsvSource({"w (min), MPa", "w (in), K", "w(V), A", "w(V1), A", "w(t), kg"})
    void aBracketThatIsNoUnitConvertsAndRefusesNothing(String heading, String unit) {
        String study = "runs: a.csv\nresponses: {w: {unit: " + unit + "}}\n";

        assertThat(Loading.response(Loading.study(folder, study, "a.csv", "h," + heading + "\n1,2\n3,4\n")))
                .containsExactly(2, 4);
    }

    @Test
    void inchesInRoundBracketsAreNoMillimetres() {
        assertThatThrownBy(() -> Loading.study(
                        folder, "runs: a.csv\nresponses: {w: {unit: mm}}\n", "a.csv", "h,w (in)\n1,2\n3,4\n"))
                .hasMessageContaining("`in`");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w                      | 6.25%  | %  | 6.25
            w [%]                  | 6.25%  | %  | 6.25
            w [-]                  | 0.0625 | %  | 6.25
            w [%]                  | 6.25   | -  | 0.0625
            Sag (m), Point: 3      | 0.0625 | mm | 62.5
            Sag / m                | 0.0625 | mm | 62.5
            Sag (m), Point: (1, 0) | 0.0625 | mm | 62.5
            I(W1) [mA] - a='1mm'   | 710    | A  | 0.71
            torque                 | 5mNewtonMeter | Nm | 0.005
            v                      | 950m   | V  | 0.95
            gain                   | 1.5K   | -  | 1500
            w                      | 950m   | km | 0.95
            """)
    void ratiosAndUnitsWithinAHeadingAreConverted(String heading, String cell, String unit, double expected) {
        String study = "runs: a.csv\nresponses: {w: {column: column2, unit: \"" + unit + "\"}}\n";

        assertThat(Loading.response(
                        Loading.study(folder, study, "a.csv", "h;" + heading + "\n1;" + cell + "\n3;" + cell + "\n")))
                .containsOnly(expected);
    }

    @Test
    void aMagnitudeIsNoLevelAndAnotherQuantityIsNotTheCurve() {
        assertThatThrownBy(() -> Loading.study(
                        folder,
                        "runs: runs.csv\ncurves: {S11: {axis: frequency, valueUnit: dB, from: '${run}.s1p'}}\n",
                        "runs.csv",
                        "run,a\n1,1\n2,5\n",
                        "1.s1p",
                        "# GHz S MA R 50\n1 0.2 0\n2 0.3 0\n"))
                .hasMessageContainingAll("1.s1p", "`dB`");
        assertThatThrownBy(() -> curves("", "", "t [s],lift")).hasMessageContaining("different quantities");
    }

    @Test
    void aSuffixThatOnlySomeFilesHaveNeedsTheUnit() {
        String[] files = {"runs.csv", "run,a\n1,1\n2,5\n", "1.csv", "t,y\n0,0.\n1,950m\n", "2.csv", "t,y\n0,0.\n1,1.2\n"
        };

        assertThat(Loading.response(Loading.study(folder, CURVE.formatted(", valueUnit: V", ""), files)))
                .containsExactly(0.95, 1.2);
        assertThatThrownBy(() -> Loading.study(folder, CURVE.formatted("", "")))
                .hasMessageContaining("end in m in 1.csv, but not in 2.csv");
        assertThatThrownBy(() -> Loading.study(folder, CURVE.formatted(", valueUnit: mV", "")))
                .hasMessageContaining("`m`");
    }

    @Test
    void tablesOfRunsShareTheMeaningOfASuffix() {
        String study = "runs: [%s]\nresponses: [w]\n";
        String[] files = {"a.csv", "h,w\n1,950m\n3,900m\n", "b.csv", "h,w\n7,1.2\n2,1.1\n"};

        assertThat(Loading.response(Loading.study(folder, study.formatted("a.csv, b.csv"), files)))
                .containsExactly(0.95, 0.9, 1.2, 1.1);
        assertThatThrownBy(() -> Loading.study(
                        folder, "runs: [b.csv, c.csv]\nresponses: {w: {unit: ps}}\n", "c.csv", "h,w\n4,20p\n5,30p\n"))
                .hasMessageContaining("end in factors");
        assertThat(Loading.study(folder, study.formatted("a.csv")).summary().warnings())
                .anyMatch(warning -> warning.contains("was taken for a unit"));
    }

    @ParameterizedTest
    @CsvSource({"20p, 30p, ps", "500u, 1.5m, mA", "1G, 2G, G", "1T, 2T, kg"})
    void lettersThatDoNotFitTheUnitOfTheStudyAreRefused(String first, String second, String unit) {
        String study = "runs: a.csv\nresponses: {w: {unit: " + unit + "}}\n";

        assertThatThrownBy(() -> Loading.study(folder, study, "a.csv", "h,w\n1," + first + "\n3," + second + "\n"))
                .hasMessageContainingAll("a.csv", "`w`", "`" + unit + "`");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",y [V],y [V],z,z\nf [kHz],1,2,1,2\nrun,,,,\nA,1,2,9,9\nB,3,4,9,9\n",
                ",y [V],y [V],z,z\nrun,B,A,B,A\nf [kHz],,,,\n1,3,1,9,9\n2,4,2,9,9\n"
            })
    void aPivotKeepsItsUnitsWhicheverWayItIsTurned(String table) {
        Response curve = Loading.study(
                        folder,
                        "runs: runs.csv\ncurves:\n  y: {axis: f, unit: Hz, valueUnit: mV, from: y.csv}\n",
                        "runs.csv",
                        "run,a\nA,1\nB,5\n",
                        "y.csv",
                        table)
                .response("y");

        assertThat(curve.support().positions()).containsExactly(1000, 2000);
        assertThat(curve.values()).isDeepEqualTo(new double[][] {{1000, 2000}, {3000, 4000}});
    }
}
