package dev.prognosis.internal.write;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.data.RunFates;
import dev.prognosis.internal.read.table.CsvWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every run with its inputs, results and held-out errors, as runs.csv and the reports list them. */
public final class RunTable {
    public static final String FILE = "tables/runs.csv";

    private final List<String> ids;
    private final double[][] inputs;
    private final RunFates fates;
    private final Map<String, InputSummary> summaries;
    private final Set<Integer> added;
    private final Map<String, Outcomes> responses = new LinkedHashMap<>();

    /**
     * One response in every run, with NaN where there is no figure.
     *
     * @param number false for a curve or a field, whose values and predictions are means over its axis or its part
     * @param residuals of a number, the solver's value less the held-out prediction; else the root mean square of that
     * @param wild the runs that stand apart from all others, and {@code outliers} those that no metamodel explains
     */
    public record Outcomes(
            boolean number,
            double[] values,
            double[] predicted,
            double[] residuals,
            Set<Integer> wild,
            Set<Integer> outliers) {}

    /** {@code inputs} has one array an input, and {@code values} one for each response of the results. */
    public RunTable(
            Results results, List<String> ids, double[][] inputs, Map<String, double[]> values, RunFates fates) {
        this.ids = ids;
        this.inputs = inputs;
        this.fates = fates;
        summaries = results.inputs();
        added = Set.copyOf(Objects.requireNonNullElse(results.refined(), List.of()));
        results.all()
                .forEach((name, result) -> responses.put(
                        name,
                        outcomes(
                                result,
                                results.responses().containsKey(name),
                                Objects.requireNonNull(values.get(name), name))));
    }

    public static RunTable of(Results results, Dataset dataset) {
        Map<String, double[]> values = new LinkedHashMap<>();
        dataset.responses().forEach(response -> values.put(response.name(), response.numbers()));
        return new RunTable(results, dataset.ids(), dataset.runs().columns(), values, dataset.fates());
    }

    private Outcomes outcomes(ResponseResult result, boolean number, double[] values) {
        double[] predicted = Vectors.filled(values.length, Double.NaN);
        double[] residuals = predicted.clone();
        Set<Integer> outliers = new HashSet<>();
        for (HeldOutRun run : result.heldOut()) {
            predicted[run.run()] = run.predicted();
            residuals[run.run()] =
                    number ? run.actual() - run.predicted() : Objects.requireNonNullElse(run.error(), Double.NaN);
            if (run.outlier()) {
                outliers.add(run.run());
            }
        }
        List<String> wild = result.wild() == null ? List.of() : result.wild().runs();
        return new Outcomes(
                number,
                values,
                predicted,
                residuals,
                wild.stream()
                        .distinct()
                        .flatMap(id -> worst(id, residuals).limit(Collections.frequency(wild, id)))
                        .collect(Collectors.toSet()),
                outliers);
    }

    /** The runs with this id, the worst predicted first. Several runs may share an id. */
    private Stream<Integer> worst(String id, double[] residuals) {
        return IntStream.range(0, ids.size())
                .filter(run -> ids.get(run).equals(id))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        run -> Double.isNaN(residuals[run]) ? 0 : -Math.abs(residuals[run])));
    }

    public List<String> ids() {
        return ids;
    }

    /** One array an input, in the study's order. */
    public double[][] inputs() {
        return inputs;
    }

    public RunFates fates() {
        return fates;
    }

    /** The numbers, the curves, and then the fields. */
    public Map<String, Outcomes> responses() {
        return Collections.unmodifiableMap(responses);
    }

    public Outcomes response(String name) {
        return Objects.requireNonNull(responses.get(name), name);
    }

    public boolean failed(int run) {
        return !fates.failures().get(run).isEmpty();
    }

    /** Why the run failed, and what else sets it apart, with names in backticks; empty for an ordinary run. */
    public String note(int run) {
        List<String> wild = new ArrayList<>();
        List<String> outlying = new ArrayList<>();
        responses.forEach((name, each) -> {
            if (each.wild.contains(run)) {
                wild.add(name);
            } else if (each.outliers.contains(run)) {
                outlying.add(name);
            }
        });
        return Stream.of(
                        fates.failures().get(run),
                        wild.isEmpty() ? "" : "wild in " + Wording.listed(wild),
                        outlying.isEmpty() ? "" : "outlier in " + Wording.listed(outlying),
                        added.contains(run) ? "no part of the sample, so never held out" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** The runs in their order, and then the rows that were dropped. */
    public String csv() {
        List<String> headings = headings();
        CsvWriter table = new CsvWriter().row(headings);
        List<InputSummary> kinds = List.copyOf(summaries.values());
        for (int run = 0; run < ids.size(); run++) {
            List<Object> cells = new ArrayList<>(List.of(ids.get(run), failed(run) ? "failed" : "ok", note(run)));
            for (int j = 0; j < inputs.length; j++) {
                List<String> levels = kinds.get(j).levels();
                cells.add(levels.isEmpty() ? inputs[j][run] : levels.get((int) inputs[j][run]));
            }
            for (Outcomes each : responses.values()) {
                cells.addAll(List.of(each.values[run], each.predicted[run], each.residuals[run]));
            }
            table.row(cells);
        }
        for (RunFates.Row row : fates.dropped()) {
            List<String> cells = new ArrayList<>(List.of(row.id(), "dropped", row.reason()));
            cells.addAll(Collections.nCopies(headings.size() - cells.size(), ""));
            table.row(cells);
        }
        return table.text();
    }

    private List<String> headings() {
        Set<String> taken = new HashSet<>(summaries.keySet());
        taken.addAll(responses.keySet());
        List<String> headings = new ArrayList<>();
        Stream.of("run", "status", "note").forEach(name -> headings.add(CsvTables.unused(name, taken)));
        headings.addAll(summaries.keySet());
        responses.forEach((name, each) -> headings.addAll(List.of(
                each.number ? name : CsvTables.unused(name + "_mean", taken),
                CsvTables.unused(name + (each.number ? "" : "_mean") + "_predicted", taken),
                CsvTables.unused(name + (each.number ? "_residual" : "_rms_error"), taken))));
        return headings;
    }
}
