package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.doe.DesignMethod;
import dev.prognosis.internal.inputs.doe.Designs;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.Sampling;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Supplier;

/** Draws the runs that a study's {@code sampling} asks for. A run is one row of values, in the order of the inputs. */
final class DesignDrawing {
    /** Many solvers read 20 characters of a number and drop the rest, exponent and all. */
    static final int DIGITS = 10;

    private DesignDrawing() {}

    static Sampling sampling(Study study) {
        Sampling sampling = study.sampling()
                .orElseThrow(() -> new BadInputException(
                        study.file(),
                        "`sampling` is missing; say which runs to draw, as with `sampling: {method: lhs, size: 100}`"));
        if (sampling.size().isEmpty() && sampling.method().scheme() != Scheme.DETERMINISTIC) {
            throw new BadInputException(
                    study.file(),
                    "`sampling` has no `size`; give the number of runs, as with `sampling: {method: "
                            + sampling.method().word() + ", size: 100}`");
        }
        return sampling;
    }

    /** The runs that bring the existing ones up to the study's size, of which {@code credit} other runs count too. */
    static List<double[]> beyond(List<double[]> existing, Study study, int credit) {
        Sampling sampling = sampling(study);
        InputSpace space = Spaces.declared(study);
        int size = SampleChange.needed(sampling.size().orElse(0), credit);
        if (!existing.isEmpty() && existing.size() >= size) {
            return List.of();
        }
        DesignMethod method = DesignMethod.valueOf(sampling.method().name());
        long seed = study.settings().seed();
        List<double[]> all = rows(checked(
                study,
                () -> existing.isEmpty()
                        ? Designs.create(method, space, size, seed)
                        : Designs.extend(method, space, Matrices.columns(existing), size, seed)));
        return solvable(study, all.subList(existing.size(), all.size()), existing.size());
    }

    /** Draws, unless the study asks for too many values or for a design that cannot be made. */
    static <T> T checked(Study study, Supplier<T> drawing) {
        if ((long) sampling(study).size().orElse(0) * study.inputs().size() > Limits.CELLS) {
            throw Limits.passed(study.file(), Limits.CELLS, "values to draw", "lower `size`");
        }
        try {
            return drawing.get();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(study.file(), "sampling: " + e.getMessage());
        }
    }

    /** The designs as a solver can take them. Their ids follow {@code lastId}. */
    static List<double[]> solvable(Study study, List<double[]> designs, long lastId) {
        InputSpace space = Spaces.declared(study);
        return RoundedDesigns.admitted(
                study, designs.stream().map(row -> shortened(row, space)).toList(), lastId);
    }

    static List<double[]> rows(double[][] columns) {
        return List.of(Matrices.transpose(columns));
    }

    /** The values with ten digits, or as many more as resolve a billionth of an input's spread. */
    static double[] shortened(double[] row, InputSpace space) {
        return Vectors.tabulate(row.length, j -> {
            Distribution marginal = space.inputs().get(j).distribution();
            if (marginal.atoms().length > 0) {
                return row[j];
            }
            int extra = (int) Math.log10(Math.max(1, Math.abs(row[j]) / marginal.sd() / 1000));
            double value = Double.parseDouble(new BigDecimal(row[j], new MathContext(DIGITS + extra)).toString());
            return value < marginal.min() || value > marginal.max() ? row[j] : value;
        });
    }
}
