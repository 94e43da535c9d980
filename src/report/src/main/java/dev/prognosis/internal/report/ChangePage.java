package dev.prognosis.internal.report;

import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.FieldMaps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The report's section on what changed against the baseline, as a page of a window. */
public final class ChangePage {
    /** The maps of a field that show its change. */
    static final Set<FieldMaps.Kind> MAPS =
            Set.of(FieldMaps.Kind.CHANGE, FieldMaps.Kind.CHANGE_SIZE, FieldMaps.Kind.SHIFT);

    private final Source source;
    private final Changes changes;
    private final ChangesView view;

    ChangePage(Source source, Changes changes) {
        this.source = source;
        this.changes = changes;
        view = ChangesView.of(source, changes, List.of());
    }

    /** The sentences on all responses, and the charts and figures of one. */
    public void fill(String name, ScreenPage page) {
        page.sentence((view.accepted() ? "This change was accepted. Since the earlier `" : "Since `")
                + view.baseline() + "`, " + (view.changed() == 0 ? "none" : view.changed()) + " of "
                + view.compared() + " figures changed beyond chance.");
        view.sentences().forEach(page::sentence);
        view.notes().forEach(page::caution);
        if (source.results().field(name).isPresent()) {
            ShownField field = source.field(name);
            page.charts(
                    ScreenChart.of(field, field.maps.layers().stream().filter(layer -> MAPS.contains(layer.kind()))));
        }
        Optional.ofNullable(view.curves().get(name))
                .ifPresent(curve -> page.charts(ScreenChart.of(Map.of("change", curve))));
        Optional<ChangesView.Detail> detail = changes.changed().stream()
                .filter(entry -> entry.getKey().equals(name))
                .map(entry -> ChangesView.detail(source, name, entry.getValue()))
                .findFirst();
        detail.ifPresent(known -> page.charts(ScreenChart.of(known.figures())));
        page.table(
                "Then and now",
                "The last column has only the part that is put down to a real change.",
                ChangesView.table(
                        source,
                        changes.figures().stream()
                                .filter(change -> change.response().equals(name))
                                .toList()));
        detail.ifPresent(known -> page.table("The runs that moved most", "", known.runs()));
    }
}
