package dev.prognosis.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberTickUnitSource;

/** The range of an axis and its ticks. On a logarithmic scale, {@code min} and {@code max} are powers of ten. */
record Scale(Variable variable, double min, double max, Kind kind) {
    enum Kind {
        LINEAR,
        PERCENT,
        LOGARITHMIC
    }

    record Tick(double position, String label) {}

    private static final double MARGIN = 0.04;
    private static final double LEVEL_ROOM = 60;

    /** Spans the variable's values and all the others, with a margin. */
    static Scale of(Variable variable, double[]... others) {
        Scale tight = tight(variable, others);
        double margin = variable.levels().isEmpty() ? MARGIN * (tight.max - tight.min) : 0.5;
        return new Scale(variable, tight.min - margin, tight.max + margin, Kind.LINEAR);
    }

    static Scale tight(Variable variable, double[]... others) {
        DoubleSummaryStatistics span = Stream.concat(Stream.of(variable.values()), Stream.of(others))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double min = span.getCount() == 0 ? 0 : span.getMin();
        double max = span.getCount() == 0 ? 1 : span.getMax();
        double size = Math.max(Math.abs(min), Math.abs(max));
        double widening = max - min > 1e-12 * size ? 0 : size == 0 ? 1 : 0.01 * size;
        return new Scale(variable, min - widening, max + widening, Kind.LINEAR);
    }

    static Scale percent(String name, double max) {
        return new Scale(Variable.named(name, "%"), 0, max, Kind.PERCENT);
    }

    /** Spans positive values. */
    static Scale logarithmic(Variable variable, double[]... values) {
        Scale powers = of(
                variable,
                Stream.of(values)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::log10)
                        .toArray());
        return new Scale(variable, powers.min, powers.max, Kind.LOGARITHMIC);
    }

    /** Where a value lies between {@link #min} and {@link #max}. */
    double position(double value) {
        return kind == Kind.LOGARITHMIC ? Math.log10(value) : value;
    }

    /** From 0 at the start of the axis to 1 at its end. */
    double share(double value) {
        return (position(value) - min) / (max - min);
    }

    /** The values of a linear scale, with those beyond it moved to its ends. */
    double[] cut(double[] values) {
        return Arrays.stream(values)
                .map(value -> Math.max(min, Math.min(max, value)))
                .toArray();
    }

    /** Ticks whose labels stand one above the other on an axis of this length. */
    List<Tick> stacked(double length) {
        return ticks((int) (length / (variable.levels().isEmpty() ? 17 : 9)), LEVEL_ROOM);
    }

    /** Ticks whose labels stand side by side on an axis of this length. */
    List<Tick> abreast(double length) {
        if (!variable.levels().isEmpty()) {
            int count = Math.min(variable.levels().size(), Math.max(2, (int) (length / 20)));
            return ticks(count, length / count - 3);
        }
        for (int most = (int) (length / 24); ; most--) {
            List<Tick> ticks = ticks(most, length);
            double needed =
                    Lettering.SMALL.widest(ticks.stream().map(Tick::label).toList()) + 7;
            double gap = IntStream.range(1, ticks.size())
                    .mapToDouble(i -> ticks.get(i).position - ticks.get(i - 1).position)
                    .min()
                    .orElse(max - min);
            if (most <= 1 || gap / (max - min) * length >= needed) {
                return ticks;
            }
        }
    }

    /** The round distance between ticks that cuts the axis into at most so many parts. */
    double step(int parts) {
        // The source of units is exact only for ordinary sizes, so the power of ten is kept aside.
        double least = (max - min) / Math.max(1, parts);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * new NumberTickUnitSource().getCeilingTickUnit(least / power).getSize();
    }

    List<Tick> every(double step) {
        double factor = kind == Kind.PERCENT ? 100 : 1;
        double largest = Math.max(Math.abs(min), Math.abs(max));
        return LongStream.rangeClosed((long) Math.ceil(min / step - 1e-9), (long) Math.floor(max / step + 1e-9))
                .mapToObj(i -> new Tick(i * step, NumberText.tick(factor * i * step, factor * step, factor * largest)))
                .toList();
    }

    private List<Tick> ticks(int most, double room) {
        List<String> levels = variable.levels();
        if (!levels.isEmpty()) {
            int stride = (levels.size() - 1) / Math.max(1, most) + 1;
            return IntStream.range(0, levels.size())
                    .filter(i -> i % stride == 0 && i >= min && i <= max)
                    .mapToObj(i -> new Tick(i, Lettering.SMALL.fitted(levels.get(i), room, levels)))
                    .toList();
        }
        if (kind == Kind.LOGARITHMIC) {
            return decades(most);
        }
        return IntStream.iterate(Math.max(1, most), parts -> parts + 1)
                .mapToObj(parts -> every(step(parts)))
                .filter(ticks -> ticks.size() >= 2)
                .findFirst()
                .orElseThrow();
    }

    private List<Tick> decades(int most) {
        int[] multiples = 3 * (max - min) <= most + 1 ? new int[] {1, 2, 5} : new int[] {1};
        int stride = (int) ((max - min) / Math.max(1, most)) + 1;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(min); power <= max; power += stride) {
            for (int multiple : multiples) {
                double value = multiple * Math.pow(10, power);
                if (position(value) >= min && position(value) <= max) {
                    ticks.add(new Tick(position(value), NumberText.significant(value, 1)));
                }
            }
        }
        return ticks;
    }
}
