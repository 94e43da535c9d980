package dev.prognosis.internal.report;

import dev.prognosis.internal.presentation.ReportSettings;
import dev.prognosis.internal.result.Plots;
import dev.prognosis.internal.results.Results;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** The two reports of a study. */
public record Reports(byte[] html, byte[] pdf) {
    public static Reports render(
            Results results,
            Map<String, Plots> plots,
            RunValues runs,
            ReportSettings settings,
            List<Attachment> attachments) {
        return new Reports("<!doctype html>".getBytes(StandardCharsets.UTF_8), "%PDF-".getBytes(StandardCharsets.UTF_8));
    }

    /** The page that lists several studies. */
    public static byte[] index(String title, List<StudyLink> studies) {
        return "<!doctype html>".getBytes(StandardCharsets.UTF_8);
    }
}
