package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.Table.number;
import static dev.prognosis.internal.report.Table.text;

import dev.prognosis.internal.chart.Digits;
import dev.prognosis.internal.report.Table.Cell;
import dev.prognosis.internal.result.CandidateScore;
import dev.prognosis.internal.result.HeldOutRun;
import dev.prognosis.internal.result.PolynomialFit;
import dev.prognosis.internal.result.ResponseResult;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tables of how one response's metamodel was found, and of the runs that it misses. */
final class SearchTables {
    private static final int MOST_CANDIDATES = 10;
    private static final int MOST_OUTLIERS = 6;

    private SearchTables() {}

    /** The chosen candidates, the best of each family, and then the best of the rest. */
    static Table candidates(List<CandidateScore> candidates) {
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
        Table table = Table.of(
                shown.stream().map(SearchTables::row),
                text("Candidate", 49),
                text("Inputs", 31),
                number("Score", 10),
                number("Weight", 10));
        return shown.size() == candidates.size()
                ? table
                : table.noting(List.of(shown.size() + " of " + candidates.size()
                        + " candidates, with the best of each family; results.json has them all."));
    }

    private static List<Cell> row(CandidateScore tried) {
        return Stream.of(
                        Cell.of(Phrases.capitalised(tried.description())),
                        Cell.of(
                                tried.inputs().isEmpty()
                                        ? "none"
                                        : Phrases.names(
                                                tried.inputs(),
                                                String.join(", ", tried.inputs())
                                                                        .length()
                                                                > 42
                                                        ? 1
                                                        : 12,
                                                "input")),
                        Cell.of(Digits.cop(tried.score())),
                        Cell.of(tried.weight() > 0 ? Digits.percent(tried.weight()) : ""))
                .map(cell -> tried.weight() > 0 ? cell.styled("chosen") : cell)
                .toList();
    }

    static Table polynomials(List<PolynomialFit> fits) {
        return Table.of(
                fits.stream()
                        .map(fit -> List.of(
                                Cell.of(Phrases.capitalised(fit.basis())),
                                Cell.of(fit.terms()),
                                Cell.of(Digits.percent(fit.cod())),
                                Cell.of(Digits.percent(fit.adjustedCod())),
                                Cell.of(Digits.cop(fit.cop())))),
                text("Basis", 35),
                number("Terms", 14),
                number("CoD", 16),
                number("Adjusted CoD", 19),
                number("CoP", 16));
    }

    static Table outliers(Source source, ResponseResult result) {
        String unit = " " + Phrases.bracketed(result.unit());
        return Table.of(
                        result.heldOut().stream()
                                .filter(HeldOutRun::outlier)
                                .sorted(Comparator.comparingDouble(run -> -Math.abs(run.actual() - run.predicted())))
                                .map(run -> {
                                    double miss = Math.abs(run.actual() - run.predicted()) / 10;
                                    return List.of(
                                            Cell.of(source.runId(run.run())),
                                            Cell.of(Digits.measured(run.actual(), miss)),
                                            Cell.of(Digits.measured(run.predicted(), miss)));
                                }),
                        text("Run", 40),
                        number("Solver value" + unit, 30),
                        number("Held-out prediction" + unit, 30))
                .first(MOST_OUTLIERS);
    }
}
