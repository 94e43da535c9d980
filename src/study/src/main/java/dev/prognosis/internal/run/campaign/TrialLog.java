package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.optimize.Trial;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CsvWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The runs that {@code optimize} has asked for with one deck, as the work folder keeps them. A batch is stored before it
 * is run, so that a restart finishes the same one. Values are texts by their inputs' names, and so outlast a change of
 * the study's order or bounds.
 */
public record TrialLog(int format, List<Entry> runs) {
    static final String FILE = "optimize.json";

    /**
     * The rest is as in {@link Trial}.
     *
     * @param aim a digest of what was sought
     */
    public record Entry(
            String id,
            String aim,
            String purpose,
            int batch,
            Map<String, String> design,
            Map<String, String> inputs,
            String tail) {
        static Entry of(String id, String aim, Trial trial, List<Input> inputs) {
            return new Entry(
                    id,
                    aim,
                    trial.purpose().name().toLowerCase(Locale.ROOT),
                    trial.batch(),
                    texts(trial.design(), inputs),
                    texts(trial.point(), inputs),
                    trial.tail());
        }

        /** Empty where the study no longer has these inputs or labels. */
        Optional<Trial> trial(List<Input> present, String sought) {
            return values(design, present)
                    .flatMap(chosen -> values(inputs, present)
                            .map(point ->
                                    new Trial(known(purpose), aim.equals(sought) ? batch : 0, chosen, point, tail)));
        }
    }

    /** A run of an unknown purpose still trains the metamodels. */
    private static Trial.Purpose known(String purpose) {
        return Arrays.stream(Trial.Purpose.values())
                .filter(each -> each.name().equalsIgnoreCase(purpose))
                .findFirst()
                .orElse(Trial.Purpose.SETTLE);
    }

    private static Map<String, String> texts(double[] values, List<Input> inputs) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (int j = 0; j < values.length; j++) {
            Input input = inputs.get(j);
            texts.put(
                    input.name(),
                    input.categorical() ? input.levels().get((int) values[j]) : CsvWriter.number(values[j]));
        }
        return texts;
    }

    private static Optional<double[]> values(Map<String, String> texts, List<Input> inputs) {
        double[] values = inputs.stream()
                .mapToDouble(input -> {
                    String text = texts.getOrDefault(input.name(), "");
                    return !input.categorical()
                            ? Column.parse(text)
                            : input.levels().contains(text) ? input.levels().indexOf(text) : Double.NaN;
                })
                .toArray();
        return Optional.of(values)
                .filter(any ->
                        texts.size() == inputs.size() && Arrays.stream(values).allMatch(Double::isFinite));
    }
}
