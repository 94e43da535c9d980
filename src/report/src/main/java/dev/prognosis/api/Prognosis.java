package dev.prognosis.api;

import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.pipeline.ArrayStudy;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.publish.ReportRenderer;
import dev.prognosis.internal.write.records.ResponseRecords;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Analyses arrays or a study, and opens stored results. Every method may be called from any thread.
 *
 * <pre>{@code
 * Findings findings = Prognosis.analyze(Map.of("h", h, "F", force), Map.of("w", w));
 * double cop = findings.cop("w").value();
 * double share = findings.totalIndex("w", "F").value();
 * double predicted = findings.metamodels().predict("w", Map.of("h", 100, "F", 2500)).value();
 * }</pre>
 */
public final class Prognosis {
    private Prognosis() {}

    /**
     * Analyses runs that are held in arrays, with the default settings, and writes no file. The inputs' distributions
     * are taken from the runs. The order of the maps' entries changes no result.
     *
     * @param inputs each input's name and its finite value in each run
     * @param responses each response's name and its value in each run, or NaN where the run failed
     * @return the findings, which have no gates
     * @throws PrognosisException if a map is empty, the arrays differ in length, or a value is not allowed
     */
    public static Findings analyze(Map<String, double[]> inputs, Map<String, double[]> responses) {
        Outcome outcome = translated(() -> ArrayStudy.analyze(inputs, responses));
        return new Findings(
                ResponseRecords.ofNumbers(outcome),
                Set.of(),
                Set.of(),
                List.of(),
                outcome.model(),
                Optional.empty(),
                Optional.empty());
    }

    /**
     * Does what the command {@code analyze} does. A failed gate throws nothing; see {@link Findings#passed}.
     *
     * @param study a study file
     * @param folder gets the reports, results.json and model.json
     * @return the findings
     * @throws PrognosisException if the study or its tables are faulty
     * @throws java.io.UncheckedIOException if a file cannot be written
     */
    public static Findings analyze(Path study, Path folder) {
        Pipeline.Done done = translated(() -> Pipeline.analyze(new Job(study, folder).renderer(new ReportRenderer())));
        return Findings.of(done.results(), done.analysed().model());
    }

    /**
     * Opens what this or any earlier version wrote.
     *
     * @param folder holds results.json and model.json
     * @return the findings
     * @throws PrognosisException if either file is missing, damaged or of a later format
     */
    public static Findings open(Path folder) {
        return translated(() -> {
            Results results = StoredFiles.readResults(folder.resolve(StoredFiles.RESULTS));
            return Findings.of(results, StoredFiles.readModel(folder.resolve(StoredFiles.MODEL)));
        });
    }

    /**
     * Opens the metamodels alone.
     *
     * @param file a model.json of this or any earlier version
     * @return the metamodels
     * @throws PrognosisException if the file is missing, damaged or of a later format
     */
    public static Metamodels openModel(Path file) {
        return new Metamodels(translated(() -> StoredFiles.readModel(file)));
    }

    static <T> T named(Map<String, T> known, String name, String kind) {
        T value = known.get(name);
        if (value == null) {
            throw new PrognosisException("there is no " + kind + " " + Wording.quoted(name) + "; "
                    + (known.isEmpty() ? "there are none" : Wording.suggestion(name, known.keySet())));
        }
        return value;
    }

    private static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new PrognosisException(String.valueOf(e.getMessage()));
        }
    }
}
