package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Gives each column of a grid a name, where its header is missing, does not fit the rows or is replaced by the study. */
record ColumnNames(Grid grid, TableOptions options, HeaderSearch search, Consumer<String> notes) {
    /** For a table without a header. */
    List<Heading> unheaded() {
        int width = search.filledWidth();
        List<String> names = options.columns().isEmpty() ? options.expected() : options.columns();
        boolean byPosition =
                options.columns().isEmpty() && names.stream().anyMatch(Table.POSITIONAL.asMatchPredicate());
        if (!byPosition && (names.size() == width || names.size() == search.width())) {
            notes.accept("There is no header; the columns were taken as " + Wording.listed(names) + ", in this order.");
            return names.stream().map(Heading::of).toList();
        }
        if (!options.columns().isEmpty()) {
            throw new BadInputException(
                    grid.file(),
                    "the rows have " + Wording.count(width, "cell") + ", but `columns` in the study names "
                            + names.size() + "; name each column");
        }
        notes.accept("There is no header; the columns are called column1 to column" + width + ".");
        return IntStream.rangeClosed(1, width)
                .mapToObj(j -> Heading.of("column" + j))
                .toList();
    }

    /** The study's {@code columns}, or else the cells. */
    List<String> declared(Line header, List<String> cells) {
        if (!options.columns().isEmpty() && options.columns().size() != cells.size()) {
            throw new BadInputException(
                    grid.file(),
                    header.number(),
                    "the table has " + Wording.count(cells.size(), "column") + ", but `columns` in the study names "
                            + options.columns().size() + "; name each column");
        }
        return options.columns().isEmpty() ? cells : options.columns();
    }

    /** Squares the header with the rows, where a comment's mark stands as a cell or the row names have no heading. */
    void square(Line header, List<String> cells, boolean first) {
        if (grid.delimiter() == Grid.SHEET) {
            return;
        }
        if (header.comment() && cells.get(0).isEmpty() && cells.size() == search.width() + 1) {
            cells.remove(0);
        } else if (cells.size() == search.filledWidth() - 1 && (first || widerBelow(header)) && rowNames(header)) {
            cells.add(0, "");
            if (first) {
                notes.accept("The header is one name short; the first column was taken for the rows' names.");
            }
        } else if (first
                && header.filledWidth() > search.width()
                && search.width() > 0
                && options.columns().isEmpty()) {
            throw new BadInputException(
                    grid.file(),
                    header.number(),
                    "the header has " + header.filledWidth() + " names, but most rows have "
                            + Wording.count(search.width(), "cell")
                            + "; give each column one name, in quotes if it holds the delimiter, or list `columns` under `table` in the study");
        }
    }

    /** A later table may really have a column less than the others. */
    private boolean widerBelow(Line header) {
        return grid.lines().stream()
                .filter(line -> line.number() > header.number() && !line.comment() && line.numbers() > 0)
                .limit(1)
                .anyMatch(line -> line.width() > header.width());
    }

    /** Row names are words or whole numbers, and differ; an input whose heading is lost must not pass for them. */
    private boolean rowNames(Line header) {
        List<Line> rows = grid.lines().stream()
                .dropWhile(line -> line.number() <= header.number())
                .filter(line -> !line.comment())
                .takeWhile(line -> !line.cells().equals(header.cells()))
                .filter(search::solid)
                .toList();
        return rows.stream().allMatch(line -> line.spelling(0) == Spelling.WHOLE || line.spelling(0) == Spelling.WORD)
                && rows.stream().map(line -> line.cell(0)).distinct().count()
                        == rows.stream()
                                .map(Line::cells)
                                .map(List::hashCode)
                                .distinct()
                                .count();
    }
}
