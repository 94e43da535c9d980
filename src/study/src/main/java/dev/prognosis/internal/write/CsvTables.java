package dev.prognosis.internal.write;

import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.LowFidelityResult;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.values.Interval;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tables of the reports, for spreadsheets. */
public final class CsvTables {
    /** Fills two empty cells. */
    static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);

    private CsvTables() {}

    /** Each table's text by its file name. */
    public static Map<String, String> of(Results results) {
        CsvWriter responses =
                table("response,unit,status,runsUsed,runsFailed,metamodel,cop,copLow,copHigh,interactions");
        CsvWriter indices = table(
                "response,input,selected,first,firstLow,firstHigh,total,totalLow,totalHigh,cop,shapley,pearson,spearman");
        CsvWriter statistics = table("response,statistic,value,low,high,method");
        for (Map.Entry<String, ResponseResult> entry : results.all().entrySet()) {
            String name = entry.getKey();
            ResponseResult result = entry.getValue();
            add(
                    responses,
                    name,
                    result.unit(),
                    result.status().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    result.runs().used(),
                    result.runs().failed(),
                    result.metamodel(),
                    result.cop(),
                    result.copInterval(),
                    result.interactions());
            for (Map.Entry<String, InputEffect> input : result.inputs().entrySet()) {
                InputEffect effect = input.getValue();
                add(
                        indices,
                        name,
                        input.getKey(),
                        effect.selected(),
                        effect.first(),
                        effect.firstInterval(),
                        effect.total(),
                        effect.totalInterval(),
                        effect.cop(),
                        effect.shapley(),
                        effect.pearson() == null ? null : effect.pearson().value(),
                        effect.spearman());
            }
            for (Map.Entry<String, Statistic> statistic : result.statistics().entrySet()) {
                Statistic value = statistic.getValue();
                add(statistics, name, statistic.getKey(), value.value(), value.interval(), value.method());
            }
        }
        CsvWriter gates = table("response,rule,subject,limit,actual,passed,requirement,finding");
        for (GateResult gate : results.gates()) {
            add(
                    gates,
                    gate.response(),
                    gate.rule(),
                    gate.subject(),
                    gate.limit(),
                    gate.actual(),
                    gate.passed(),
                    gate.requirement(),
                    gate.finding());
        }
        Map<String, String> tables = new LinkedHashMap<>();
        tables.put("responses.csv", responses.text());
        tables.put("indices.csv", indices.text());
        tables.put("statistics.csv", statistics.text());
        tables.put("gates.csv", gates.text());
        if (results.all().values().stream().anyMatch(result -> result.validation() != null)) {
            tables.put("validation.csv", validation(results));
        }
        if (results.all().values().stream().anyMatch(result -> result.lowFidelity() != null)) {
            tables.put("low-fidelity.csv", lowFidelity(results));
        }
        if (results.fields() != null) {
            tables.put("hot-spots.csv", hotSpots(results));
        }
        tables.putAll(MeasurementCsv.of(results));
        if (results.changes() != null) {
            CsvWriter changes = table("response,quantity,subject,before,after,allowance,significant,effect");
            for (Changes.Change change : results.changes().figures()) {
                add(
                        changes,
                        change.response(),
                        change.quantity(),
                        change.subject(),
                        change.before(),
                        change.after(),
                        change.allowance(),
                        change.significant(),
                        change.effect());
            }
            tables.put("changes.csv", changes.text());
        }
        return tables;
    }

    /** A row for each input that drives a hot spot, or one where none does. */
    private static String hotSpots(Results results) {
        CsvWriter table = table(
                "field,hotSpot,id,x,y,z,peaks,mean,sd,beyondLimits,cop,copLow,copHigh,input,index,indexLow,indexHigh");
        results.allFields().forEach((name, field) -> {
            int number = 0;
            for (FieldResult.HotSpot spot : field.details().hotSpots()) {
                number++;
                for (Map.Entry<String, FieldResult.Driver> driver : (spot.drivers()
                                        .isEmpty()
                                ? Map.of("", new FieldResult.Driver(Double.NaN, UNKNOWN))
                                : spot.drivers())
                        .entrySet()) {
                    add(
                            table,
                            name,
                            number,
                            spot.id(),
                            spot.place().get(0),
                            spot.place().get(1),
                            spot.place().get(2),
                            String.join(" and ", spot.peaks()),
                            spot.mean(),
                            spot.sd(),
                            spot.beyondLimits(),
                            spot.cop(),
                            Objects.requireNonNullElse(spot.copInterval(), UNKNOWN),
                            driver.getKey(),
                            driver.getValue().index(),
                            driver.getValue().interval());
                }
            }
        });
        return table.text();
    }

    private static String validation(Results results) {
        CsvWriter table = table("response,runs,failed,repeated,cop,copLow,copHigh,error,within");
        results.all()
                .forEach((name, result) -> Optional.ofNullable(result.validation())
                        .ifPresent(found -> add(
                                table,
                                name,
                                found.runs(),
                                found.failed(),
                                found.repeated().size(),
                                found.cop(),
                                Objects.requireNonNullElse(found.copInterval(), UNKNOWN),
                                found.error(),
                                found.within())));
        return table.text();
    }

    /** A row for each input that drives a difference, or one where none does. */
    private static String lowFidelity(Results results) {
        CsvWriter table = table(
                "response,source,runs,paired,used,cop,copAlone,meanDifference,rmsDifference,differenceCop,input,index,indexLow,indexHigh");
        results.all()
                .forEach((name, result) -> Optional.ofNullable(result.lowFidelity())
                        .ifPresent(found -> found.sources().forEach((source, runs) -> {
                            LowFidelityResult.Difference difference = Objects.requireNonNullElse(
                                    runs.difference(),
                                    new LowFidelityResult.Difference(
                                            Double.NaN, Double.NaN, Double.NaN, UNKNOWN, Map.of()));
                            (difference.inputs().isEmpty()
                                            ? Map.of("", new LowFidelityResult.Driver(Double.NaN, UNKNOWN, false))
                                            : difference.inputs())
                                    .forEach((input, driver) -> add(
                                            table,
                                            name,
                                            source,
                                            runs.runs(),
                                            runs.paired(),
                                            runs.used(),
                                            result.cop(),
                                            found.copAlone(),
                                            difference.mean(),
                                            difference.rms(),
                                            difference.cop(),
                                            input,
                                            driver.index(),
                                            driver.interval()));
                        })));
        return table.text();
    }

    /** A heading that is not yet {@code taken}. An input or a response keeps its own name, whatever an added column would be called. */
    static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }

    static CsvWriter table(String headings) {
        return new CsvWriter().row(List.of(headings.split(",", -1)));
    }

    /** An interval fills two cells, and null an empty one. */
    static void add(CsvWriter table, @Nullable Object... values) {
        List<Object> cells = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Interval interval) {
                cells.add(interval.low());
                cells.add(interval.high());
            } else {
                cells.add(value == null ? "" : value);
            }
        }
        table.row(cells);
    }
}
