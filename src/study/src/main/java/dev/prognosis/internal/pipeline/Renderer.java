package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.study.Study;
import java.util.Map;
import java.util.Optional;

/** Makes the reports. It lives in the module above, which a run without reports never loads. */
public interface Renderer {
    /** The content of each report by its file name, and one line on what they could not show. */
    record Rendered(Map<String, byte[]> files, Optional<String> warning) {}

    /** {@code json} is the content of results.json, and {@code runs} that of runs.csv. */
    Rendered render(Study study, Dataset dataset, Analysed analysed, byte[] json, byte[] runs, ReportSettings settings);
}
