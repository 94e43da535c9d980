package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.report.ReportTable.Cell;
import java.util.Comparator;
import java.util.List;

/** The table of gates. */
final class GateTables {

    private GateTables() {}

    /** Failed gates come first. */
    static ReportTable gates(Source source, List<GateResult> gates) {
        return ReportTable.of(
                gates.stream()
                        .sorted(Comparator.comparing(GateResult::passed))
                        .map(gate -> List.of(
                                gate.passed()
                                        ? Cell.of("Passed").styled("passed")
                                        : Cell.of("Failed").styled("failed"),
                                Cell.of(gate.response()).linked(source.id(gate.response())),
                                Cell.of(gate.requirement()),
                                Cell.of(gate.finding()).styled("prose"))),
                text("Gate", 10),
                text("Response", 26),
                text("Requirement", 38),
                text("Found", 26));
    }
}
