package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.data.Magnitudes;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.table.Heading;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The values that one selector finds in a solver's file. Only those that count are kept, and none as text. */
final class Readings {
    final String selector;

    /** That of the column, where the values are one. */
    Heading heading = new Heading("", "", "", "");

    private final String take;
    private final String file;
    private DoubleStream.Builder values = DoubleStream.builder();
    private int count;
    private @Nullable String unreadable;

    /** {@code file} is its name in a message. */
    Readings(String selector, String take, String file) {
        this.selector = selector;
        this.take = take;
        this.file = file;
    }

    void add(String text) {
        add(Column.parse(text.strip()), () -> text);
    }

    void add(double value, Supplier<String> text) {
        if (take.equals("last")) {
            values = DoubleStream.builder();
            unreadable = null;
            count = 0;
        }
        if (count > 0 && take.equals("first")) {
            return;
        }
        if (++count > Limits.CELLS) {
            throw Limits.passed(Path.of(file), Limits.CELLS, "values for one output", "have the solver write fewer");
        }
        if (Double.isNaN(value) && unreadable == null) {
            unreadable = text.get();
        }
        values.add(value);
    }

    /** In decimal, where 0.03368491 times 1000 is 33.68491 and no neighbour of it. */
    double[] times(double scale) throws Output.Missing {
        if (count == 0) {
            throw new Output.Missing("nothing in " + file + " matches " + Wording.quoted(selector));
        }
        if (unreadable != null) {
            throw new Output.Missing(Wording.quoted(unreadable) + " in " + file + " is no number");
        }
        BigDecimal factor = new BigDecimal(CsvWriter.number(scale));
        double[] scaled = values.build()
                .map(value -> scale == 1
                        ? value
                        : new BigDecimal(CsvWriter.number(value))
                                .multiply(factor)
                                .doubleValue())
                .toArray();
        // OpenFOAM writes -1e300 for a probe outside the mesh.
        if (Arrays.stream(scaled).anyMatch(value -> Math.abs(value) > Magnitudes.LARGEST)) {
            throw new Output.Missing(
                    "a value in " + file + " exceeds 1e120 in size" + (scale == 1 ? "" : " with its `scale`"));
        }
        return scaled;
    }
}
