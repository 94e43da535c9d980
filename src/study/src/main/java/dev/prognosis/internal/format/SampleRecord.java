package dev.prognosis.internal.format;

import dev.prognosis.internal.math.Seeds;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the runs in a table that {@code run} wrote are a sample of. It lies beside the table and is committed with it.
 *
 * @param method that of the sampling; empty where the study has none
 * @param credited how many kept runs count towards the study's {@code size}
 * @param correlations those of the inputs' normal scores
 * @param tables the checksum of each table that was written, by its name
 * @param interrupted the ids of the runs that were stopped, and are still to be solved
 * @param keptEarlier where runs of earlier tables had to be chosen from, the {@link #key} of each that is no part of the sample
 */
public record SampleRecord(
        int format,
        long seed,
        String method,
        int credited,
        Map<String, Marginal> inputs,
        List<Pair> correlations,
        List<String> constraints,
        Map<String, String> tables,
        List<String> interrupted,
        @Nullable List<String> keptEarlier) {
    public static final int FORMAT = 1;

    /** {@code values} are the levels of a discrete distribution, with their {@code weights}, or the quantiles of an empirical one. */
    public record Marginal(
            String distribution,
            Map<String, Double> parameters,
            List<String> labels,
            List<Double> values,
            List<Double> weights) {}

    public record Pair(String first, String second, double value) {}

    public static Path beside(Path table) {
        return table.resolveSibling(
                String.valueOf(table.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ".sample.json");
    }

    public static Optional<SampleRecord> read(Path table) {
        return Optional.of(beside(table))
                .filter(Files::exists)
                .map(file -> RecordReader.read(
                        file,
                        SampleRecord.class,
                        "record of a sample",
                        FORMAT,
                        "restore it from version control, or remove it",
                        (record, root) -> root.at("inputs")
                                .each(
                                        record.inputs,
                                        (marginal, at) -> at.at("weights")
                                                .require(
                                                        marginal.weights.isEmpty()
                                                                || marginal.weights.size() == marginal.values.size(),
                                                        "does not match the values"))));
    }

    /** Names a run by its values of these inputs, which are given as text, since its id need not be unique. */
    public static String key(Collection<String> inputs, UnaryOperator<String> value) {
        String values = inputs.stream().sorted().map(value).collect(Collectors.joining("\n"));
        return HexFormat.of().toHexDigits(Seeds.derive(0, values, 0));
    }
}
