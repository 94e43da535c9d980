package dev.prognosis.internal.read.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Seeds;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeaningTest {
    private static final String UNIT_SQUARE = """
            inputs:
              a: {distribution: uniform, min: 0, max: 1}
              b: {distribution: uniform, min: 0, max: 1}
            responses: [w]
            runs: runs.csv
            """;

    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(3);

    @Test
    void idsAreTextAndNeverInputs() {
        Dataset dataset = Loading.table(folder, "Design,h,fixed,w\n0.1,1.5,7,2\n0.10,2.5,7,3\n", "w");

        assertThat(dataset.ids()).containsExactly("0.1", "0.10");
        assertThat(dataset.summary().columns())
                .extracting(DataSummary.ColumnUse::role)
                .containsExactly(
                        DataSummary.Role.ID,
                        DataSummary.Role.INPUT,
                        DataSummary.Role.CONSTANT,
                        DataSummary.Role.RESPONSE);
    }

    @Test
    void eachMarkOfAFailureCountsAndARepeatCountsOnce() {
        Dataset dataset = Loading.study(folder, "responses: {w: {failed: [-1]}}\nruns: runs.csv", "runs.csv", """
                h,status,w
                1,ok,5.5
                2,crashed,6.5
                3,ok,
                4,ok,mesh error
                5,ok,-1.0
                1,ok,5.5
                6,ok,7.5
                """);

        assertThat(Loading.response(dataset))
                .isEqualTo(new double[] {5.5, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 7.5});
        assertThat(dataset.summary().failures()).hasSize(4);
        assertThat(dataset.summary().dropped()).singleElement().matches(rows -> rows.count() == 1);
    }

    @Test
    void aFailedRunLeavesTheEstimatedDistributionAsItIs() {
        String good = "h,w\n" + Loading.rows(20, i -> (i + 0.5) + "," + i * i);

        assertThat(Loading.table(folder, good + "500.5,NA\n", "w")
                        .runs()
                        .space()
                        .inputs()
                        .get(0)
                        .distribution()
                        .mean())
                .isEqualTo(10.0);
    }

    @Test
    void aConstantThatFailedRunsLackCostsNoRowAndFewRunsAreSaidToBeTooFew() {
        Dataset dataset = Loading.table(folder, "h,area,w\n1.5,7,2\n2.5,NA,NA\n3.5,7,4\n", "w");

        assertThat(dataset.summary().failedRuns()).isEqualTo(1);
        assertThat(dataset.summary().warnings())
                .contains("3 runs are too few to analyse; a response needs at least 8.");
    }

    @Test
    void aGlobStacksTablesInNumericOrderAndByColumnName() {
        Dataset dataset = Loading.study(
                folder,
                "inputs: [Web Height]\nresponses: [w]\nruns: parts/*.csv",
                "parts/10.csv",
                "W;web_height;status\n30,5;3;ok\n40,5;4;failed\n",
                "parts/2.csv",
                "web height [mm],w\n1,10.5\n2,20.5\n");

        assertThat(dataset.runs().columns()[0]).containsExactly(1, 2, 3, 4);
        assertThat(Loading.response(dataset)).isEqualTo(new double[] {10.5, 20.5, 30.5, Double.NaN});
    }

    @Test
    void tablesInOtherUnitsAreNotStacked() {
        assertThatThrownBy(() -> Loading.study(
                        folder,
                        "responses: [w]\nruns: [a.csv, b.csv]",
                        "a.csv",
                        "h [mm],w\n1,2\n",
                        "b.csv",
                        "h [in],w\n3,4\n"))
                .hasMessageContainingAll("b.csv", "same unit");
    }

    @Test
    void twoTablesAreJoinedById() {
        Dataset dataset = Loading.study(
                folder,
                "responses: [w]\nruns: {inputs: x.csv, responses: y.csv}",
                "x.csv",
                "run,h\nA,1.5\nB,2.5\nC,3.5\n",
                "y.csv",
                "run,w\nC,30\nA,10\n");

        assertThat(Loading.response(dataset)).isEqualTo(new double[] {10, Double.NaN, 30});
    }

    @Test
    void salibsThreeFilesAreJoinedByPosition() {
        String study = "inputs: params.txt\nresponses: [y]\nruns: {inputs: X.txt, responses: Y.txt}";
        Dataset dataset = Loading.study(
                folder,
                study,
                "params.txt",
                "x1 0 4\nx2 -1 1\n",
                "X.txt",
                "1.5 0.25\n2.5 -0.5\n",
                "Y.txt",
                "7.5\n8.5\n");

        assertThat(dataset.runs().columns()).isDeepEqualTo(new double[][] {{1.5, 2.5}, {0.25, -0.5}});
        assertThat(dataset.runs().space().inputs().get(0).distribution().max()).isEqualTo(4);
        assertThat(Loading.response(dataset)).containsExactly(7.5, 8.5);
        assertThatThrownBy(() -> Loading.study(folder, study, "Y.txt", "7.5\n8.5\n9.5\n"))
                .hasMessageContaining("cannot be joined by position");
    }

    @Test
    void theRowsOfOneSolverRunShareAGroup() {
        Dataset dataset = Loading.study(
                folder,
                "responses: [w]\nruns: runs.csv\ngroupBy: deck",
                "runs.csv",
                "deck,f,w\nA,10,1\nB,15,2\nA,20,3\n");

        assertThat(dataset.runs().groups()).containsExactly(0, 1, 0);
        assertThat(Loading.inputs(dataset)).containsExactly("f");
    }

    @Test
    void theDeclaredDecimalMarkSettlesADoubtfulTable() {
        Dataset dataset = Loading.study(
                folder,
                "responses: [w]\nruns: runs.csv\ntable: {decimal: comma}",
                "runs.csv",
                "h;w\n1.234;2.345\n3.456;4.567\n");

        assertThat(Loading.response(dataset)).containsExactly(2345, 4567);
    }

    private List<String> warnings(DoubleUnaryOperator b, DoubleFunction<String> w) {
        String rows = Loading.rows(100, i -> {
            double a = random.nextDouble();
            return a + "," + b.applyAsDouble(a) + "," + w.apply(a);
        });
        return Loading.study(folder, UNIT_SQUARE, "runs.csv", "a,b,w\n" + rows)
                .summary()
                .warnings();
    }

    @Test
    void whatWouldMisleadIsSaidAndSoundRunsRaiseNoAlarm() {
        DoubleFunction<String> good = String::valueOf;

        assertThat(warnings(a -> random.nextDouble(), a -> random.nextInt(10) == 0 ? "" : good.apply(a)))
                .isEmpty();
        assertThat(warnings(a -> 0.5, good)).singleElement().asString().contains("`b` is 0.5 in every run");
        assertThat(warnings(a -> 1 - a, good))
                .singleElement()
                .asString()
                .contains("`a` and `b` are perfectly dependent");
        assertThat(warnings(a -> 2 * random.nextDouble(), good))
                .singleElement()
                .asString()
                .contains("`b` lies outside");
        assertThat(warnings(a -> 0.3 * random.nextDouble(), good))
                .singleElement()
                .asString()
                .contains("`b` contradict its uniform");
        assertThat(warnings(a -> random.nextDouble(), a -> a > 0.85 ? "" : good.apply(a)))
                .singleElement()
                .asString()
                .contains("Failures cluster where `a` > 0.8");
    }

    private Scheme scheme(String sampling, IntToDoubleFunction b) {
        String rows = Loading.rows(101, i -> (i + 0.5) / 101 + "," + b.applyAsDouble(i) + "," + i);
        return Loading.study(folder, UNIT_SQUARE + "sampling: " + sampling, "runs.csv", "a,b,w\n" + rows)
                .runs()
                .scheme();
    }

    @Test
    void theSchemeIsHeldAgainstTheRuns() {
        int[] paired = Seeds.permutation(101, random);

        assertThat(scheme("lhs", i -> (paired[i] + 0.5) / 101)).isEqualTo(Scheme.LHS);
        assertThat(scheme("lhs", i -> 0.2 * random.nextDouble())).isEqualTo(Scheme.UNKNOWN);
    }
}
