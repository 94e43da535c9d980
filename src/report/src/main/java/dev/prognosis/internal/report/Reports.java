package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.chart.Typeface;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.Status;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** The two reports of an analysis or of an optimisation. The same arguments give the same bytes. */
public record Reports(byte[] html, byte[] pdf, Optional<String> warning) {
    /** A row of the page of several studies; {@code href} is its folder, encoded for a link. */
    public record Listed(
            String href, String name, Verdict verdict, String lowestCop, String weakest, String metamodel) {}

    /** What a report shows. The names of its two outermost templates begin with {@code prefix}. */
    private record Content(String prefix, Record view, String title, List<Figure> figures, Provenance provenance) {}

    /** Throws {@link BadInputException} where the user's templates or font are broken. */
    public static Reports render(
            Results results,
            Map<String, Plots> plots,
            Model model,
            RunValues runs,
            ReportSettings settings,
            List<Attachment> attachments) {
        FutureTask<Boolean> warmUp = warmUp();
        Source source = new Source(results, plots, runs, settings.paper());
        ReportView view = ReportView.of(source, settings);
        return render(
                new Content("", view, view.title(), view.figures().toList(), results.provenance()),
                () -> Map.of("script", ScriptData.of(source, model)),
                warmUp,
                settings,
                attachments);
    }

    /** Throws {@link BadInputException} where the user's templates or font are broken. */
    public static Reports render(Optimization result, ReportSettings settings, List<Attachment> attachments) {
        FutureTask<Boolean> warmUp = warmUp();
        OptimizationView view = OptimizationView.of(result, settings);
        return render(
                new Content("optimization-", view, view.title(), view.figures().toList(), result.provenance()),
                Map::of,
                warmUp,
                settings,
                attachments);
    }

    /** {@code screenOnly} gives the further values of the HTML's template. */
    private static Reports render(
            Content content,
            Supplier<Map<String, Object>> screenOnly,
            FutureTask<Boolean> warmUp,
            ReportSettings settings,
            List<Attachment> attachments) {
        Templates templates = new Templates(settings.templates());
        String paper = templates.fill(
                content.prefix + "pdf.ftlh",
                Map.of(
                        "report",
                        content.view,
                        "print",
                        true,
                        "paper",
                        settings.paper().name().toLowerCase(Locale.ROOT),
                        "attachments",
                        attachments.stream().map(Attachment::name).toList()));
        FutureTask<String> html = started(new FutureTask<>(() -> screen(templates, content, screenOnly.get())));
        finished(warmUp);
        PdfReport.Written pdf = PdfReport.write(
                PrintedPage.parse(paper, templates),
                content.title,
                content.figures,
                content.provenance,
                settings.font(),
                attachments);
        return new Reports(finished(html).getBytes(StandardCharsets.UTF_8), pdf.bytes(), pdf.warning());
    }

    /** The page carries the fonts that its charts were measured in: a wider one would clip their labels. */
    private static String screen(Templates templates, Content content, Map<String, Object> further) {
        Map<String, String> fonts = Map.of("normal", Typeface.REGULAR.dataUrl(), "bold", Typeface.MEDIUM.dataUrl());
        Map<String, Object> model = new HashMap<>(further);
        model.putAll(Map.of("report", content.view, "print", false, "fonts", fonts));
        return templates.fill(content.prefix + "html.ftlh", model);
    }

    /** The page that lists several studies. */
    public static byte[] index(String title, List<StudyLink> studies) {
        Map<String, Object> model = Map.of(
                "title", title, "studies", studies.stream().map(Reports::listed).toList());
        return new Templates(null).fill("studies.ftlh", model).getBytes(StandardCharsets.UTF_8);
    }

    private static Listed listed(StudyLink study) {
        Optional<Map.Entry<String, ResponseResult>> weakest = study.results().all().entrySet().stream()
                .filter(entry -> entry.getValue().status().analysed())
                .min(Comparator.comparingDouble(entry -> entry.getValue().cop()));
        return new Listed(
                URLEncoder.encode(study.folder(), StandardCharsets.UTF_8).replace("+", "%20"),
                study.results().name(),
                Verdict.of(study.results()),
                weakest.map(entry -> NumberText.cop(entry.getValue().cop())).orElse("–"),
                weakest.map(Map.Entry::getKey).orElse(""),
                weakest.filter(entry -> entry.getValue().status() == Status.OK)
                        .map(entry -> SearchTables.metamodel(entry.getValue()))
                        .orElse("None"));
    }

    /** Starting the PDF libraries takes about as long as drawing the charts, so the two go side by side. */
    private static FutureTask<Boolean> warmUp() {
        return started(new FutureTask<>(PdfReport::warmUp, true));
    }

    private static <T> FutureTask<T> started(FutureTask<T> task) {
        Thread thread = new Thread(task, "prognosis-report");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private static <T> T finished(FutureTask<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the reports were interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}
