package dev.prognosis.internal.publish;

import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.pipeline.Analysed;
import dev.prognosis.internal.pipeline.OutputFolder;
import dev.prognosis.internal.pipeline.Renderer;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.report.Attachment;
import dev.prognosis.internal.report.Reports;
import dev.prognosis.internal.report.RunValues;
import dev.prognosis.internal.run.campaign.Optimizing;
import dev.prognosis.internal.write.AtomicFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives the pipeline and the optimisation their HTML and PDF reports. */
public final class ReportRenderer implements Renderer {
    /** More names would not fit on a line. */
    private static final int MOST_IN_TITLE = 2;

    @Override
    public Rendered render(
            Study study, Dataset dataset, Analysed analysed, byte[] json, byte[] runs, ReportSettings settings) {
        List<Attachment> attachments = attachments(study);
        attachments.add(new Attachment(StoredFiles.RESULTS, "application/json", "The results", json));
        attachments.add(new Attachment("runs.csv", "text/csv", "The runs", runs));
        Reports reports = Reports.render(
                analysed.results(),
                analysed.plots(),
                analysed.model(),
                RunValues.of(dataset, analysed.maps()),
                study.bare() ? settings.titled(title(analysed.results())) : settings,
                attachments);
        return rendered(reports, OutputFolder.HTML, OutputFolder.PDF);
    }

    public Rendered render(Study study, Optimization result, ReportSettings settings) {
        return rendered(Reports.render(result, settings, attachments(study)), Optimizing.HTML, Optimizing.PDF);
    }

    /** For a bare table, whose name is only that of its file. */
    private static String title(Results results) {
        Set<String> names = results.all().keySet();
        return "What drives "
                + (names.size() > MOST_IN_TITLE
                        ? "the " + names.size() + " responses of " + results.name()
                        : String.join(" and ", names));
    }

    private static List<Attachment> attachments(Study study) {
        List<Attachment> attachments = new ArrayList<>();
        if (!study.bare()) {
            attachments.add(new Attachment(
                    String.valueOf(study.file().getFileName()),
                    "application/yaml",
                    "The study",
                    AtomicFiles.read(study.file())));
        }
        return attachments;
    }

    private static Rendered rendered(Reports reports, String html, String pdf) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(html, reports.html());
        files.put(pdf, reports.pdf());
        return new Rendered(files, reports.warning());
    }
}
