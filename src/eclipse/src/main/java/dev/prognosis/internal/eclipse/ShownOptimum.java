package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.report.OptimizationView;
import dev.prognosis.internal.report.ScreenViews;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.jspecify.annotations.Nullable;

/** The last optimisation of the open study. */
@Creatable
@Singleton
public final class ShownOptimum {
    /** Told when the optimisation is replaced or withdrawn. */
    final Listeners replaced = new Listeners();

    /** Told whenever {@link #stale} may have changed. */
    final Listeners aged = new Listeners();

    private final OpenStudy study;
    private @Nullable Optimised optimised;
    private boolean otherRuns;

    /** {@code text} is that of the study when the optimisation began, and {@code sources} the files that it read. */
    record Optimised(OptimizationView view, Path report, String text, List<Provenance.SourceFile> sources) {
        static Optimised of(Optimization result, Path report, String text) {
            return new Optimised(
                    ScreenViews.optimum(result),
                    report,
                    text,
                    result.provenance().files());
        }
    }

    @Inject
    public ShownOptimum(OpenStudy study) {
        this.study = study;
        study.opened.add(() -> show(null));
        study.changed.add(aged::fire);
    }

    Optional<Optimised> optimised() {
        return Optional.ofNullable(optimised);
    }

    /** Whether the study was edited since, or a later analysis read other runs. */
    boolean stale() {
        return optimised != null && (otherRuns || !optimised.text().equals(study.document.get()));
    }

    void show(@Nullable Optimised next) {
        optimised = next;
        otherRuns = false;
        replaced.fire();
        aged.fire();
    }

    /** To be called with the provenance of each analysis. */
    void compareWith(Provenance analysis) {
        otherRuns = optimised != null && !optimised.sources().containsAll(analysis.files());
        aged.fire();
    }
}
