package dev.prognosis.internal.eclipse;

import jakarta.inject.Inject;
import org.eclipse.swt.widgets.Composite;

/** The views of Application.e4xmi that each show a part of the report. */
public final class Pages {
    private static final String CHOOSE = "After an analysis, choose a cell of the CoP matrix to see ";

    private Pages() {}

    public static final class Charts {
        @Inject
        public Charts(Composite parent, ShownResults results) {
            PageSheet.follow(
                    parent,
                    results,
                    results.chosen,
                    CHOOSE + "its response here.",
                    (analysed, page) -> analysed.views().responses().charts(results.response(), page));
        }
    }

    public static final class Tables {
        @Inject
        public Tables(Composite parent, ShownResults results) {
            PageSheet.follow(
                    parent,
                    results,
                    results.chosen,
                    CHOOSE + "its response's indices and statistics here.",
                    (analysed, page) -> analysed.views().responses().tables(results.response(), page));
        }
    }

    public static final class Failure {
        @Inject
        public Failure(Composite parent, ShownResults results) {
            PageSheet.follow(
                    parent,
                    results,
                    results.chosen,
                    CHOOSE + "how likely its response is to break its limits.",
                    (analysed, page) -> analysed.views().responses().failure(results.response(), page));
        }
    }

    public static final class Data {
        @Inject
        public Data(Composite parent, ShownResults results) {
            PageSheet.follow(
                    parent,
                    results,
                    results.replaced,
                    "After an analysis, its data and inputs are described here.",
                    (analysed, page) -> analysed.views().study().data(page));
        }
    }

    public static final class Changes {
        @Inject
        public Changes(Composite parent, ShownResults results) {
            PageSheet.follow(
                    parent,
                    results,
                    results.chosen,
                    "After an analysis, its changes against the baseline are shown here.",
                    (analysed, page) -> analysed.views()
                            .changes()
                            .ifPresentOrElse(
                                    changes -> changes.fill(results.response(), page),
                                    () -> page.sentence(noChanges(analysed))));
        }

        private static String noChanges(ShownResults.Analysed analysed) {
            return analysed.done().results().wasAccepted()
                    ? "These results are now the baseline. Later runs are compared with them."
                    : "This study has no baseline. Choose `Accept as baseline` to compare later runs with these.";
        }
    }

    public static final class Measurements {
        @Inject
        public Measurements(Composite parent, ShownResults results) {
            PageSheet.follow(
                    parent,
                    results,
                    results.replaced,
                    "After an analysis, its comparison with any measurements is shown here.",
                    (analysed, page) -> analysed.views().study().measurements(page));
        }
    }
}
