package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.chart.Matrix;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.report.ScreenViews;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.jspecify.annotations.Nullable;

/** The last analysis of the open study, and the response and input that the views follow. */
@Creatable
@Singleton
public final class ShownResults {
    /** Told when the analysis is replaced or withdrawn. */
    final Listeners replaced = new Listeners();

    /** Told then too, and when another response or input is chosen. */
    final Listeners chosen = new Listeners();

    private final OpenStudy study;
    private @Nullable Analysed analysed;
    private String response = "";
    private String input = "";

    /** {@code text} is that of the study when the analysis began, and {@code excluded} the runs that it leaves out. */
    record Analysed(Pipeline.Done done, ScreenViews views, String text, Set<String> excluded) {
        static Analysed of(Pipeline.Done done, Path file, String text) {
            ScreenViews views = ScreenViews.of(
                    done.results(),
                    done.analysed().model(),
                    done.analysed().plots(),
                    done.analysed().maps(),
                    done.dataset());
            return new Analysed(done, views, text, Exclusions.of(text, file).keySet());
        }

        Matrix matrix() {
            return views.copMatrix();
        }
    }

    @Inject
    public ShownResults(OpenStudy study) {
        this.study = study;
        study.opened.add(() -> show(null));
    }

    Optional<Analysed> analysed() {
        return Optional.ofNullable(analysed);
    }

    /** Whether the study was edited since it was analysed. */
    boolean stale() {
        return analysed != null && !analysed.text().equals(study.document.get());
    }

    /** One of the analysis' responses of any kind, whenever there is an analysis. */
    String response() {
        return response;
    }

    /** Empty unless a cell under an input was chosen. */
    String input() {
        return input;
    }

    void show(@Nullable Analysed next) {
        analysed = next;
        if (next != null
                && next.matrix().rows().stream().noneMatch(row -> row.response().equals(response))) {
            response = next.matrix().rows().get(0).response();
            input = "";
        }
        replaced.fire();
        chosen.fire();
    }

    void choose(String otherResponse, String otherInput) {
        if (!response.equals(otherResponse) || !input.equals(otherInput)) {
            response = otherResponse;
            input = otherInput;
            chosen.fire();
        }
    }
}
