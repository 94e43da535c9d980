package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.prognosis.api.Estimate;
import dev.prognosis.api.Findings;
import dev.prognosis.api.Metamodels;
import dev.prognosis.api.Prognosis;
import dev.prognosis.internal.cli.KnownStudy.Run;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.LowFidelityResult;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.judge.gate.Rule;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every kind of response. A new kind is added to {@link ResponseKind}, and must then pass all of it. */
@ParameterizedClass
@EnumSource(ResponseKind.class)
class ResponseContractTest {
    private static final Map<String, Double> TOTALS = Map.of("a", 4.0 / 7, "b", 2.0 / 7, "kind", 1.0 / 7, "idle", 0.0);

    @Parameter
    ResponseKind kind;

    @TempDir
    Path folder;

    private KnownStudy study() {
        return new KnownStudy(kind, folder);
    }

    private static ResponseResult y(Results results) {
        return results.result("y").orElseThrow();
    }

    private static List<String> failedRules(Results results) {
        return results.failedGates().stream().map(GateResult::rule).toList();
    }

    private List<Estimate> predicted(Metamodels models, Run run) {
        Map<String, Object> point =
                Map.of("a", run.a(), "b", run.b(), "kind", run.forged() ? "forged" : "cast", "idle", run.idle());
        return kind == ResponseKind.FIELD
                ? models.predictFieldWithIntervals("y", point)
                : kind.curve()
                        ? List.copyOf(
                                models.predictCurveWithIntervals("y", point).values())
                        : List.of(models.predict("y", point));
    }

    @Test
    void indicesOfInputsCategoriesAndGroupsAreTheExactOnes() {
        ResponseResult y = y(study().keys("groups: {shape: [a, b]}\n").analyze());

        assertThat(y.cop()).isGreaterThan(0.99);
        TOTALS.forEach((input, total) -> {
            assertThat(y.inputs().get(input).total()).as(input).isCloseTo(total, within(0.015));
            assertThat(y.inputs().get(input).first()).as(input).isCloseTo(total, within(0.015));
            assertThat(y.inputs().get(input).distinct()).as(input).isEqualTo(total > 0);
        });
        assertThat(y.groups().get("shape").total()).isCloseTo(6.0 / 7, within(0.015));
    }

    @Test
    void anInputThatOnlyFollowsAnotherGetsItsShapleyEffect() {
        List<Run> runs = KnownStudy.independent(1, 80).stream()
                .map(run -> {
                    double score = 0.8 * Gaussian.quantile(run.a()) + 0.6 * Gaussian.quantile(run.idle());
                    return new Run(
                            run.index(), run.a(), run.b(), run.forged(), Gaussian.cdf(score), run.batch(), false);
                })
                .toList();

        ResponseResult y = y(study().runs(runs)
                .keys("correlations: [{between: [a, idle], value: 0.786}]\n")
                .analyze());

        // It explains about 0.786² of what `a` does, and the two share that part equally.
        assertThat(y.inputs().get("idle").shapley()).isCloseTo(0.786 * 0.786 / 2 * 4 / 7, within(0.03));
        assertThat(y.inputs().values().stream()
                        .mapToDouble(InputEffect::shapley)
                        .sum())
                .isCloseTo(1, within(0.02));
    }

    @Test
    void noiseCapsTheCopAndPredictionIntervalsHoldNewRuns() {
        KnownStudy study = study().runs(KnownStudy.independent(1, 120)).noise(Math.sqrt(3), 1);

        ResponseResult y = y(study.analyze());

        assertThat(y.cop()).isCloseTo(0.7, within(0.1));
        assertThat(y.noise().share()).isCloseTo(0.3, within(0.1));
        Metamodels models = Prognosis.open(study.out()).metamodels();
        study.noise(Math.sqrt(3), 2);
        double covered = KnownStudy.independent(2, 300).stream()
                .mapToDouble(run -> {
                    List<Estimate> predicted = predicted(models, run);
                    double[] actual = study.outputs(run);
                    return Sample.mean(Vectors.tabulate(
                            actual.length,
                            p -> predicted.get(p).low() <= actual[p]
                                            && actual[p] <= predicted.get(p).high()
                                    ? 1
                                    : 0));
                })
                .average()
                .orElseThrow();
        assertThat(covered).isBetween(0.9, 0.99);
    }

    @Test
    void noiseThatABlockSharesIsNotTakenForAPattern() {
        Results results = study().runs(KnownStudy.sweeps(1, 16, 6))
                .noise(100, 1)
                .keys("gates: [{minCop: 0.3}]\n")
                .analyze();

        assertThat(y(results).status()).isEqualTo(Status.UNEXPLAINED);
        assertThat(results.passed()).isFalse();
    }

    @Test
    void aDesignThatCannotValidateGivesWideIntervalsAndFailsItsGates() {
        List<Run> oneAtATime = KnownStudy.independent(1, 40).stream()
                .map(run -> run.index() % 2 == 0
                        ? new Run(run.index(), run.a(), 0.5, false, 0.5, run.batch(), false)
                        : new Run(run.index(), 0.5, run.b(), false, 0.5, run.batch(), false))
                .toList();

        KnownStudy study = study();
        Results results =
                study.runs(oneAtATime).keys("gates: [{minCop: 0.1}]\n").analyze();

        assertThat(results.data().structure().validated()).isFalse();
        assertThat(y(results).copInterval().low()).isZero();
        assertThat(predicted(Prognosis.open(study.out()).metamodels(), oneAtATime.get(0))
                        .get(0))
                .matches(range -> range.high() - range.low() > 4);
        assertThat(y(results).inputs().get("a").totalInterval().width()).isGreaterThan(0.8);
        assertThat(results.failedGates())
                .singleElement()
                .matches(gate -> gate.finding().contains("add independent runs"));
    }

    @Test
    void failedRunsAreCountedAndChangeNoIndex() {
        ResponseResult y = y(study().solver((run, value) -> run.index() % 10 == 0 ? Double.NaN : value)
                .analyze());

        assertThat(y.runs()).isEqualTo(new RunCount(54, 6, 0));
        assertThat(y.warnings()).anyMatch(warning -> warning.startsWith("6 of 60 runs failed"));
        assertThat(y.inputs().get("a").total()).isCloseTo(4.0 / 7, within(0.015));
    }

    @Test
    void aWildRunIsNamedWithWhatHoldsWithoutIt() {
        ResponseResult y = y(study().solver((run, value) -> run.index() == 7 ? 100 * value : value)
                .analyze());

        assertThat(y.wild().runs()).containsExactly("R7");
        assertThat(y.wild().cop()).isGreaterThan(0.99);
        assertThat(y.wild().inputs().get("a")).isCloseTo(4.0 / 7, within(0.015));
        assertThat(y.warnings()).anyMatch(warning -> warning.contains("R7"));
    }

    @Test
    void tooFewRunsAndAConstantGiveNoFigureAndFail() {
        String gate = "gates: [{minCop: 0}]\n";
        Results few = study().runs(KnownStudy.independent(1, 5)).keys(gate).analyze();
        Results constant = study().solver((run, value) -> 3).keys(gate).analyze();

        assertThat(y(few).status()).isEqualTo(Status.TOO_FEW_RUNS);
        assertThat(y(constant).status()).isEqualTo(Status.CONSTANT);
        assertThat(List.of(few, constant)).noneMatch(Results::passed);
    }

    @Test
    void valuesWhoseSquaresLeaveTheDoublesAreRefusedAndOthersAnalysed() {
        assumeTrue(kind != ResponseKind.FIELD, "a field has the narrower range of single precision");
        Call huge = study().solver((run, value) -> run.index() == 7 ? -Double.MAX_VALUE : value)
                .call("analyze");
        Call tiny = study().solver((run, value) -> 1e-200 * value).call("analyze");

        assertThat(List.of(huge.status(), tiny.status())).containsOnly(2);
        assertThat(huge.err()).contains("runs.csv, line 9", "`R7`", "1e120", "if the run failed");
        assertThat(tiny.err()).contains("`y` varies by less than 1e-150");
        for (double unit : new double[] {1e-148, 1e118}) {
            assertThat(y(study().solver((run, value) -> unit * value).analyze())
                            .inputs()
                            .get("a")
                            .total())
                    .isCloseTo(4.0 / 7, within(0.015));
        }
    }

    @Test
    void everyRulePassesAndFailsWhereItShould() {
        KnownStudy study = study().limit(KnownStudy.LEVEL + 3);
        study.accept();
        study.noise(1, 1).solver((run, value) -> run.index() % 6 == 0 ? Double.NaN : value + (run.forged() ? 4 : 0));
        // The rule, a limit that is met, and one that is missed.
        List<List<String>> rules = Stream.of(
                        "minCop|0.5|0.999",
                        "minCopLowerBound|0.3|0.99",
                        "minValidationCop|0.5|0.999",
                        "maxFailedShare|0.2|0.1",
                        "input: a, minIndex|0.1|0.9",
                        "input: a, maxIndex|0.9|0.1",
                        "statistic: pass, min|0.02|0.99",
                        "statistic: pass, max|0.99|0.02",
                        "statistic: pass, minLowerBound|0.005|0.99",
                        "statistic: pass, maxUpperBound|1|0.05",
                        "statistic: pass, maxWidth|0.9|0.001",
                        "statistic: pass, maxRelativeWidth|5|0.001",
                        "matchesMeasurements|true|true",
                        "maxMisfit|15|15",
                        "maxRelativeMisfit|0.6|0.3",
                        "maxCopDrop|0.9|0",
                        "maxIndexShift|0.9|0",
                        "statistic: pass, maxStatisticShift|5|0",
                        "maxResponseShift|9|0",
                        "maxFailedShareRise|0.5|0")
                // A measurement is of a number or a curve.
                .filter(line -> kind != ResponseKind.FIELD || !line.matches("(matches|max\\w*Misfit).*"))
                .map(line -> List.of(line.split("\\|")))
                .toList();

        String validation = "validation: " + study.others("check", KnownStudy.independent(2, 30)) + "\n";
        for (int limit : new int[] {1, 2}) {
            String measured = kind == ResponseKind.FIELD
                    ? ""
                    : study.measured(limit == 1 ? KnownStudy.LEVEL + 2 : 3 * KnownStudy.LEVEL);
            Results results = study.keys(rules.stream()
                            .map(rule -> "{response: y, " + rule.get(0) + ": " + rule.get(limit) + "}")
                            .collect(Collectors.joining(", ", validation + measured + "gates: [", "]\n")))
                    .analyze();

            assertThat(results.gates())
                    .extracting(GateResult::rule)
                    .doesNotHaveDuplicates()
                    .hasSize(Rule.values().length - (kind == ResponseKind.FIELD ? 3 : 0));
            assertThat(results.gates())
                    .filteredOn(gate -> gate.actual() == null || gate.passed() != (limit == 1))
                    .isEmpty();
        }
    }

    @Test
    void validationRunsAreScoredWithoutTheirRepeatsAndTrainNothing() {
        KnownStudy study = study();
        double cop = y(study.analyze()).cop();
        List<Run> fresh = KnownStudy.independent(2, 43).subList(3, 43);
        String check = study.solver((run, value) -> value + 1)
                .others(
                        "check",
                        Stream.concat(KnownStudy.independent(1, 3).stream(), fresh.stream())
                                .toList());
        double variance = Sample.centralMoment(
                fresh.stream().mapToDouble(run -> Sample.sum(run.terms(0))).toArray(), 2);
        double spread = kind == ResponseKind.NUMBER || kind == ResponseKind.FLAT_CURVE
                ? variance
                : Sample.sum(
                        Fields.variance(fresh.stream().map(run -> run.terms(0)).toArray(double[][]::new)));
        ResponseResult y = y(study.solver((run, value) -> value)
                .keys("validation: " + check + "\n")
                .analyze());

        assertThat(y.cop()).isEqualTo(cop);
        assertThat(y.validation().runs()).isEqualTo(40);
        assertThat(y.validation().repeated()).containsExactly("R0", "R1", "R2");
        assertThat(y.validation().cop()).isCloseTo(1 - 1 / spread, within(0.003));
        assertThat(y.validation().within()).isLessThan(0.05);
        assertThat(String.join(" ", y.warnings())).contains("repeat a run that trained", "clearly worse", "too narrow");
        assertThat(Prognosis.open(study.out()).validationCop("y").orElseThrow().value())
                .isEqualTo(y.validation().cop());
    }

    @Test
    void cheaperRunsHelpAndTheirDifferenceIsTracedInEveryWriter() throws IOException {
        KnownStudy study = study().runs(KnownStudy.independent(1, 9));
        String cheap =
                study.solver((run, value) -> value - 2 * run.idle()).others("cheap", KnownStudy.independent(1, 50));
        String check = study.solver((run, value) -> value).others("check", KnownStudy.independent(2, 4));
        Call call = study.keys("lowFidelity: {coarse: " + cheap + "}\nvalidation: " + check
                        + "\ngates: [{minValidationCop: 0}]\n")
                .call("analyze");
        ResponseResult y = y(StoredFiles.readResults(study.out().resolve(StoredFiles.RESULTS)));
        LowFidelityResult.Difference difference =
                y.lowFidelity().sources().get("coarse").difference();

        assertThat(y.cop()).isGreaterThan(0.99);
        TOTALS.forEach((input, total) ->
                assertThat(y.inputs().get(input).total()).as(input).isCloseTo(total, within(0.015)));
        assertThat(difference.mean())
                .isCloseTo(
                        2
                                * KnownStudy.independent(1, 9).stream()
                                        .mapToDouble(Run::idle)
                                        .average()
                                        .orElseThrow(),
                        within(1e-9));
        assertThat(difference.inputs().get("idle").index()).isCloseTo(1, within(0.01));
        assertThat(Prognosis.open(study.out())
                        .copWithoutLowFidelity("y")
                        .orElseThrow()
                        .value())
                .isLessThan(0.95);
        assertThat(call.err()).contains("Gate failed", "at least 5 independent validation runs");
        assertThat(study.written("tables/low-fidelity.csv")).contains("y,coarse,50,9,true");
        assertThat(study.written("tables/validation.csv")).contains("y,4,0,0,,,,");
        try (PDDocument pdf = Loader.loadPDF(study.out().resolve("report.pdf").toFile())) {
            assertThat(List.of(
                            call.out(),
                            study.written("summary.md"),
                            study.written("index.html"),
                            new PDFTextStripper().getText(pdf)))
                    .allMatch(text -> text.replaceAll("\\s+", " ").contains("without them"));
        }
    }

    @Test
    void everyWriterAndTheApiShowIt() throws IOException {
        KnownStudy study = study().keys("gates: [{response: y, input: b, maxIndex: 0.1}]\n");

        Call call = study.call("analyze");

        assertThat(call.status()).isEqualTo(1);
        Findings findings = Prognosis.open(study.out());
        assertThat(
                        kind == ResponseKind.FIELD
                                ? findings.fields()
                                : kind.curve() ? findings.curves() : findings.responses())
                .containsExactly("y");
        assertThat(findings.totalIndex("y", "b").value()).isCloseTo(2.0 / 7, within(0.015));
        assertThat(Call.column(study.written("tables/responses.csv"), "cop"))
                .containsExactly(findings.cop("y").value());
        assertThat(Call.column(study.written("tables/indices.csv"), "total"))
                .hasSize(4)
                .contains(findings.totalIndex("y", "b").value());
        try (PDDocument pdf = Loader.loadPDF(study.out().resolve("report.pdf").toFile())) {
            assertThat(List.of(
                            call.out() + call.err(),
                            study.written("summary.md"),
                            study.written("TEST-gates.xml"),
                            study.written("tables/gates.csv"),
                            study.written("index.html"),
                            new PDFTextStripper().getText(pdf)))
                    .allMatch(text -> text.contains("index of b at most 0.1"));
        }
        Call export = Call.of("export", study.out().resolve("model.json"), "--language", "python");
        assertThat(export.out() + export.err()).contains(kind == ResponseKind.FIELD ? "not exported" : "def predict_y");
    }

    @Test
    void freshBlocksWithNoiseAreNoChangeUnlessTheSolverChanged() {
        KnownStudy study = study();
        study.runs(KnownStudy.sweeps(1, 30, 3)).noise(0.5, 1).accept();

        assertThat(study.runs(KnownStudy.sweeps(2, 30, 3))
                        .noise(0.5, 2)
                        .analyze()
                        .failedGates())
                .isEmpty();
        assertThat(failedRules(study.solver((run, value) -> value + 2).analyze()))
                .contains("maxResponseShift");
    }

    @Test
    void aChangeInTheRefinedRunsAloneFails() {
        KnownStudy study = study().runs(KnownStudy.refined(50, 10));

        assertThat(y(study.accept()).runs().added()).isEqualTo(10);
        assertThat(study.analyze().failedGates()).isEmpty();
        assertThat(failedRules(study.solver((run, value) -> run.refined() ? value + 1 : value)
                        .analyze()))
                .contains("maxResponseShift");
    }

    @Test
    void aConstantThatMovesOrStartsToVaryFails() {
        KnownStudy study = study().withAnother().solver((run, value) -> 3);
        study.accept();

        assertThat(study.analyze().failedGates()).isEmpty();
        assertThat(study.solver((run, value) -> 4).analyze().failedGates())
                .anyMatch(gate -> gate.response().equals("y") && gate.rule().equals("maxResponseShift"));
        assertThat(study.solver((run, value) -> value).analyze().failedGates())
                .anyMatch(gate -> gate.response().equals("y") && gate.rule().equals("maxResponseShift"));
    }

    @Test
    void aCornerThatNewlyCrashesFails() {
        KnownStudy study = study();
        study.accept();
        double edge = KnownStudy.independent(1, 60).stream()
                .mapToDouble(Run::a)
                .sorted()
                .toArray()[55];

        assertThat(failedRules(study.solver((run, value) -> run.a() > edge ? Double.NaN : value)
                        .analyze()))
                .containsExactly("maxFailedShareRise");
    }

    @Test
    void aRisenProbabilityOfFailureFails() {
        KnownStudy study = study().limit(
                        KnownStudy.LEVEL + (kind == ResponseKind.NUMBER || kind == ResponseKind.FLAT_CURVE ? 5 : 7.5))
                .keys("gates: [{response: y, statistic: failure, maxStatisticShift: 0.5}]\n");
        study.accept();

        assertThat(study.analyze().gates()).singleElement().matches(GateResult::passed);
        assertThat(study.solver((run, value) -> value + 2).analyze().failedGates())
                .singleElement()
                .matches(gate -> gate.actual() > 1);
    }

    @Test
    void acceptingShowsTheChangeThatIsAccepted() {
        KnownStudy study = study();
        study.accept();

        Call call = study.solver((run, value) -> value + 10).call("baseline");

        assertThat(call.status()).isZero();
        assertThat(List.of(call.out(), study.written("summary.md"), study.written("index.html")))
                .allMatch(text -> text.contains("higher on average") && !text.contains("gates passed"));
        assertThat(study.analyze().failedGates()).isEmpty();
    }

    @Test
    void refinedRunsThatTheBaselineLacksFailIfTheyAreAllFarOff() {
        KnownStudy study = study().runs(KnownStudy.independent(1, 50));
        study.accept();
        study.runs(KnownStudy.refined(50, 10));

        assertThat(study.analyze().failedGates()).isEmpty();
        assertThat(failedRules(study.solver((run, value) -> run.refined() ? value + 3 : value)
                        .analyze()))
                .contains("maxResponseShift");
    }

    @Test
    void aWildRunInTheBaselineHidesNoChangeInTheOthers() {
        KnownStudy study = study().solver((run, value) -> run.index() == 7 ? 1e6 : value);
        study.accept();

        Results results =
                study.solver((run, value) -> run.index() == 7 ? 1e6 : value + 1).analyze();

        assertThat(results.failedGates())
                .anyMatch(gate -> gate.rule().equals("maxResponseShift") && gate.actual() > 0.3);
    }

    @Test
    void acceptingTheLossOfAResponseSaysSo() {
        KnownStudy study = study().withAnother();
        study.accept();

        assertThat(study.solver((run, value) -> run.index() < 5 ? value : Double.NaN)
                        .call("baseline", "--no-report")
                        .out())
                .contains("with a change in");
    }
}
