package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.run.solver.DesignPoint;
import dev.prognosis.internal.run.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Moves a design off a constraint's boundary where rounding, to ten digits or by a template, would take it across. */
final class RoundedDesigns {
    /** The admitted points that a design may move towards; several, since the admitted region need not be convex. */
    private static final int TARGETS = 32;

    /** As a share of the way to a target: below the last of a design's ten digits. */
    private static final double FIRST_STEP = 0x1p-36;

    private final InputSpace space;
    private final Optional<Solver> solver;
    private final List<double[]> targets;

    private RoundedDesigns(Study study) {
        space = Spaces.declared(study);
        solver = study.solver().map(any -> Solver.of(study));
        targets = DesignDrawing.rows(new Sampler(Scheme.SOBOL, space, TARGETS)
                .draw(Seeds.stream(study.settings().seed(), "rounding")));
    }

    /** The designs, whose ids follow {@code lastId}. One that no move mends stays as it is, and is left out of the analysis. */
    static List<double[]> admitted(Study study, List<double[]> designs, long lastId) {
        if (study.constraints().isEmpty()) {
            return designs;
        }
        RoundedDesigns rounded = new RoundedDesigns(study);
        return IntStream.range(0, designs.size())
                .mapToObj(k -> rounded.mended(String.valueOf(lastId + k + 1), designs.get(k)))
                .toList();
    }

    private double[] mended(String id, double[] design) {
        if (holds(id, design)) {
            return design;
        }
        for (double step = FIRST_STEP; step <= 1; step *= 2) {
            for (double[] target : targets) {
                double[] moved = moved(design, target, step);
                if (holds(id, moved)) {
                    return moved;
                }
            }
        }
        return design;
    }

    private double[] moved(double[] design, double[] target, double step) {
        double[] moved = design.clone();
        for (int j : space.conditioned()) {
            if (space.inputs().get(j).distribution().atoms().length == 0) {
                moved[j] += step * (target[j] - design[j]);
            }
        }
        return DesignDrawing.shortened(moved, space);
    }

    private boolean holds(String id, double[] design) {
        return space.admitsPoint(design)
                && solver.map(known -> space.admitsPoint(known.written(new DesignPoint(id, design))))
                        .orElse(true);
    }
}
