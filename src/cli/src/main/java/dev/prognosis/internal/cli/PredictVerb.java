package dev.prognosis.internal.cli;

import dev.prognosis.internal.write.PredictionTable;
import java.util.List;

/** {@code predict}. */
final class PredictVerb implements Verb {
    @Override
    public Usage usage() {
        return new Usage(
                "predict",
                List.of("model.json", "POINTS.csv"),
                "Prints each response at the points as CSV, with the range in which a solver run is expected (NAME_low, NAME_high)"
                        + " and whether the point lies outside the runs (NAME_extrapolated)."
                        + " Further columns flag points where the solver tends to fail, or that break a constraint.",
                List.of(
                        new Option(
                                "curve",
                                "NAME",
                                "Prints this curve instead: one point a row, under a header of positions."),
                        new Option(
                                "field",
                                "NAME",
                                "Prints this field instead: one point a row, and a column for each node of its mesh."),
                        new Option(
                                "bound",
                                "low|high",
                                "With --curve or --field, prints this end of the range in which a solver run is expected at each position.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        PredictionTable table = PredictionTable.of(
                arguments.operand(0),
                arguments.operand(1),
                arguments.text("curve").orElse(null),
                arguments.text("field").orElse(null),
                arguments.text("bound").orElse(null));
        terminal.out().print(table.csv());
        table.warnings().forEach(terminal::warn);
        return ExitStatus.DONE;
    }
}
