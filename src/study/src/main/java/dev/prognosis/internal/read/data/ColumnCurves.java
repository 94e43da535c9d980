package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.table.CurveFile;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a curve in each column, headed by its run's id or by the values of its inputs. The positions are in the
 * first column, or in one with the axis's name before each curve.
 */
final class ColumnCurves {
    private static final Pattern NUMBERED = Pattern.compile("\\D*?0*(\\d+)\\D*");

    private final StudyCurve curve;
    private final CurveJoin join;
    private final Map<String, Integer> runs = new HashMap<>();

    ColumnCurves(StudyCurve curve, CurveJoin join) {
        this.curve = curve;
        this.join = join;
        Map<String, Long> numbers = IntStream.range(0, join.runs.size())
                .mapToObj(join::id)
                .distinct()
                .collect(Collectors.groupingBy(ColumnCurves::number, Collectors.counting()));
        for (int run = 0; run < join.runs.size(); run++) {
            runs.putIfAbsent("=" + join.id(run), run);
            if (numbers.getOrDefault(number(join.id(run)), 0L) == 1) {
                runs.putIfAbsent(number(join.id(run)), run);
            }
        }
    }

    /** Run 7, y_007 and 7.0 all stand for the id 7. */
    private static String number(String label) {
        double value = Column.parse(label);
        Matcher numbered = NUMBERED.matcher(value >= 0 ? CsvWriter.number(value) : label);
        return numbered.matches() ? "#" + numbered.group(1) : "~" + Names.loose(label);
    }

    private int run(Heading heading) {
        return Stream.of("=" + heading.text(), "=" + heading.name(), number(heading.name()))
                .filter(runs::containsKey)
                .mapToInt(key -> runs.getOrDefault(key, -1))
                .findFirst()
                .orElse(-1);
    }

    /** The table, if it has this layout. Positions 1, 2, 3 look like ids, so the first column must be one of positions. */
    Optional<Table> find(CurveFile file) {
        List<Heading> header = file.header();
        if (header.size() < 3
                || curve.columns().containsKey("run")
                || header.stream()
                        .anyMatch(heading -> Names.loose(heading.name()).equals(Names.loose(curve.name()))
                                && heading.name().equals(heading.text()))) {
            return Optional.empty();
        }
        Optional<Table> assigned = ParameterColumns.of(file, curve)
                .filter(table -> table.columns().get(0).countWords() == 0
                        && parameters(table).isPresent());
        if (assigned.isPresent() || curve.columns().containsKey("value")) {
            return assigned;
        }
        Heading first = header.get(0);
        boolean named = WideHeader.isAxis(first, curve);
        List<Heading> rest = header.stream()
                .skip(1)
                .filter(heading -> !WideHeader.isAxis(heading, curve))
                .toList();
        long ids = rest.stream()
                .mapToInt(this::run)
                .filter(run -> run >= 0)
                .distinct()
                .count();
        boolean other = Ids.named(first.name())
                || join.runs.column(first.name()).isPresent()
                || !Double.isNaN(WideHeader.position(first).value());
        boolean ofRuns = 2 * ids > rest.size() && 2 * ids > join.runs.size();
        boolean numbers = rest.stream().allMatch(heading -> Double.isFinite(Column.parse(heading.name())));
        if (named ? !(ofRuns || numbers) : other || !ofRuns) {
            return Optional.empty();
        }
        Table table = file.underHeader();
        Column positions = table.columns().get(0);
        boolean oneARun = table.size() <= join.runs.size()
                && (positions.texts().allMatch(id -> runs.containsKey("=" + id))
                        || (Ids.counts(positions) && table.size() == join.runs.size()));
        if (positions.countWords() > 0) {
            return Optional.empty();
        }
        if (oneARun && !named && !first.name().isEmpty()) {
            throw new BadInputException(
                    table.file(),
                    "it is not clear whether the runs are its rows or its columns; head the first column `run` if it holds ids, or "
                            + Wording.quoted(curve.axis()) + " if it holds positions");
        }
        return Optional.of(table).filter(any -> (named && ofRuns) || !oneARun);
    }

    /** What the headings say of the inputs, a row for each curve. */
    private Optional<Table> parameters(Table table) {
        return ParameterColumns.parameters(table)
                .filter(found -> !join.shared(found, found.columns()).isEmpty());
    }

    /** Of each run. */
    IntFunction<Trace> traces(Table table, TraceReader reader, DataNotes findings) {
        join.rowsById();
        Optional<PrimitiveIterator.OfInt> byValues = parameters(table)
                .map(found -> Arrays.stream(join.byValues(found, join.shared(found, found.columns())))
                        .iterator());
        Map<String, Supplier<Trace>> traces = new HashMap<>();
        Column position = reader.positions(table, table.columns().get(0));

        for (Column column : table.columns().subList(1, table.columns().size())) {
            if (WideHeader.isAxis(column.heading(), curve)) {
                position = reader.positions(table, column);
                continue;
            }
            int run = byValues.map(owners -> ParameterColumns.assigns(column.heading()) ? owners.nextInt() : -1)
                    .orElseGet(() -> run(column.heading()));
            String heading = Wording.quoted(column.heading().text());
            Column own = position;
            String unit = column.heading().statedUnit();
            Supplier<Trace> trace = () -> reader.down(
                    table, own, reader.values(table, column.called(curve.name(), unit)), IntArrays.upTo(table.size()));
            if (run < 0 && column.name().chars().anyMatch(Character::isDigit)) {
                throw new BadInputException(
                        table.file(),
                        "the run " + heading + " is not in " + join.runsFile() + "; use the same ids in both tables");
            } else if (run < 0) {
                findings.warn("In " + table.file().getFileName() + ", the column " + heading
                        + " names no run, and was left out.");
            } else if (traces.put(join.id(run), trace) != null) {
                throw new BadInputException(
                        table.file(),
                        "the column " + heading + " is the second for run " + Wording.quoted(join.id(run))
                                + "; keep one for each run");
            }
        }
        findings.assume("The curves of " + Wording.quoted(curve.name()) + " were read from columns, one for each run.");
        return run -> traces.getOrDefault(join.id(run), () -> Trace.failed("is missing"))
                .get();
    }
}
