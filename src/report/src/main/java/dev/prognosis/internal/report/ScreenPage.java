package dev.prognosis.internal.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A view of a window, which is filled from the top. In its texts, users' names stand in backticks. */
public interface ScreenPage {
    /** Starts a part of the page with its name and a sentence, which may be empty. */
    void heading(String name, String text);

    /** An empty text leaves no trace. */
    void sentence(String text);

    void caution(String text);

    void charts(List<ScreenChart> charts);

    /** A table that is null or has no rows leaves no trace. */
    void table(String title, String about, @Nullable ReportTable table);
}
