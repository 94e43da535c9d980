package dev.prognosis.internal.analysis;

import java.util.List;

/** The whole analysis of a study's runs. Its outcome is the same to the last bit for any number of threads. */
public final class Analysis {
    private Analysis() {}

    /** The names that {@link Settings#metamodels()} accepts. */
    public static List<String> metamodels() {
        return List.of(
                "polynomial",
                "mls",
                "sparse-polynomial",
                "anisotropic-mls",
                "isotropic-kriging",
                "kriging",
                "regimes",
                "treed-gp",
                "stepwise",
                "svr",
                "neural-network");
    }

    public static Outcome run(
            Runs runs, List<Response> responses, Settings settings, boolean withPlots, int threads, Progress progress) {
        throw new UnsupportedOperationException();
    }
}
