package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.report.ReportTable.Cell;
import dev.prognosis.internal.values.CandidateScore;
import dev.prognosis.internal.values.PolynomialFit;
import dev.prognosis.internal.values.Skipped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of how one response's metamodel was found, and of the runs that it misses. */
final class SearchTables {
    private static final int MOST_CANDIDATES = 9;
    private static final int LONGEST_SUBSPACE = 32;
    private static final int MOST_OUTLIERS = 6;

    private SearchTables() {}

    /** The chosen candidates, the best of each family, and then the best of the rest. */
    static ReportTable candidates(List<CandidateScore> candidates, int inputs) {
        Comparator<CandidateScore> best = Comparator.comparingDouble((CandidateScore tried) -> -tried.weight())
                .thenComparingDouble(tried -> -tried.score());
        List<CandidateScore> ranked = candidates.stream().sorted(best).toList();
        Map<String, CandidateScore> families = new LinkedHashMap<>();
        ranked.forEach(tried -> families.putIfAbsent(tried.metamodel(), tried));
        List<CandidateScore> shown = Stream.of(
                        ranked.stream().filter(tried -> tried.weight() > 0).toList(), families.values(), ranked)
                .flatMap(Collection::stream)
                .distinct()
                .limit(Math.max(MOST_CANDIDATES, families.size() + 2))
                .sorted(best)
                .toList();
        ReportTable table = ReportTable.of(
                shown.stream().map(tried -> row(tried, inputs)),
                text("Candidate", 57),
                text("Inputs", 27),
                number("Score", 8),
                number("Weight", 8));
        return shown.size() == candidates.size()
                ? table
                : table.noting(List.of(shown.size() + " of " + candidates.size()
                        + " candidates, with the best of each family; results.json has them all."));
    }

    private static List<Cell> row(CandidateScore tried, int inputs) {
        return Stream.of(
                        Cell.of(Phrases.capitalised(tried.description())),
                        Cell.of(subspace(tried.inputs(), inputs)),
                        Cell.of(NumberText.cop(tried.score())),
                        Cell.of(tried.weight() > 0 ? NumberText.percent(tried.weight()) : ""))
                .map(cell -> tried.weight() > 0 ? cell.styled("chosen") : cell)
                .toList();
    }

    private static String subspace(List<String> names, int inputs) {
        String listed = String.join(", ", names);
        if (listed.length() <= LONGEST_SUBSPACE || names.size() == 1) {
            return names.isEmpty() ? "none" : listed;
        }
        return names.size() == inputs ? "all " + inputs : names.size() + " of " + inputs;
    }

    static ReportTable polynomials(List<PolynomialFit> fits) {
        return ReportTable.of(
                fits.stream()
                        .map(fit -> List.of(
                                Cell.of(Phrases.capitalised(fit.basis())),
                                Cell.of(fit.terms()),
                                Cell.of(NumberText.percent(fit.cod())),
                                Cell.of(NumberText.percent(fit.adjustedCod())),
                                Cell.of(NumberText.cop(fit.cop())))),
                text("Basis", 35),
                number("Terms", 14),
                number("CoD", 16),
                number("Adjusted CoD", 19),
                number("CoP", 16));
    }

    static ReportTable outliers(Source source, ResponseResult result) {
        String unit = " " + Phrases.bracketed(result.unit());
        List<HeldOutRun> runs = result.heldOut().stream()
                .filter(HeldOutRun::outlier)
                .sorted(Comparator.comparingDouble(run -> -residual(run)))
                .toList();
        double uncertainty = runs.isEmpty() ? 0 : residual(runs.get(0)) / 10;
        return ReportTable.of(
                        runs.stream()
                                .map(run -> List.of(
                                        Cell.of(source.runId(run.run())),
                                        Cell.of(NumberText.measured(run.actual(), uncertainty)),
                                        Cell.of(NumberText.measured(run.predicted(), uncertainty)))),
                        text("Run", 30),
                        number("Solver" + unit, 33),
                        number("Predicted" + unit, 37))
                .first(MOST_OUTLIERS);
    }

    private static double residual(HeldOutRun run) {
        return Math.abs(run.actual() - run.predicted());
    }

    /** The chosen metamodel in a few words. The table of candidates has the parts of a blend. */
    static String metamodel(ResponseResult result) {
        List<String> parts = result.candidates().stream()
                .filter(tried -> tried.weight() > 0)
                .sorted(Comparator.comparingDouble(tried -> -tried.weight()))
                .map(tried -> family(tried.metamodel()))
                .toList();
        return parts.size() < 2
                ? Phrases.capitalised(result.description())
                : String.join(" + ", parts.stream().distinct().toList()) + ", blended from " + parts.size() + " fits";
    }

    private static String family(String name) {
        return switch (name) {
            case "treed-gp" -> "Treed Gaussian process";
            case "mls" -> "Moving least squares";
            case "anisotropic-mls" -> "Anisotropic moving least squares";
            case "svr" -> "Support vector regression";
            case "isotropic-kriging" -> "Isotropic Kriging";
            default -> Phrases.capitalised(name.replace('-', ' '));
        };
    }

    /** A sentence for each reason, with the families that it left out. */
    static List<String> skipped(@Nullable List<Skipped> skipped) {
        Map<Skipped.Reason, List<String>> families = new EnumMap<>(Skipped.Reason.class);
        Objects.requireNonNullElse(skipped, List.<Skipped>of())
                .forEach(each -> families.computeIfAbsent(each.reason(), unseen -> new ArrayList<>())
                        .add(each.metamodel()));
        return families.entrySet().stream()
                .map(entry -> reason(entry.getKey()) + ": " + String.join(", ", entry.getValue()) + ".")
                .toList();
    }

    private static String reason(Skipped.Reason reason) {
        return switch (reason) {
            case EXACT -> "Not tried, as an earlier candidate is exact";
            case SCREENING_FAR_BEHIND -> "Not tried, as its first fit was far behind";
            case FEW_INPUTS -> "Not tried, as few inputs act or little is left to explain";
            case NO_SIGN_OF_JUMP -> "Not tried, as nothing suggests a jump";
            case OBLIQUE_BOUNDARY -> "Not tried, as the boundary is parallel to no axis";
            case SHARP_JUMP -> "Not considered, as the response jumps sharply";
        };
    }
}
