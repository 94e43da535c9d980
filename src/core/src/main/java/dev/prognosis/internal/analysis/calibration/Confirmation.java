package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solver runs at the best fit, one for each of some conditions, which show that the fit is not the metamodel's alone. */
public final class Confirmation {
    /** Each costs a solver run. */
    private static final int MOST_CONDITIONS = 12;

    /** Runs keep ten digits of a design, and a table may keep fewer. As a share of the input's sd. */
    private static final double SAME = 1e-4;

    private final BenchComparison comparison;
    private final PosteriorSampler.Found found;
    private final TestBench bench;
    private final int[] conditions;

    private Confirmation(BenchComparison comparison, PosteriorSampler.Found found) {
        this.comparison = comparison;
        this.found = found;
        bench = found.likelihood().budget.bench;
        conditions = IntArrays.spread(bench.conditions.size(), MOST_CONDITIONS);
    }

    /** Empty without a posterior. */
    public static Optional<Confirmation> of(BenchComparison comparison) {
        return comparison.calibrated().map(found -> new Confirmation(comparison, found));
    }

    /** Whether one of its runs was tried, and failed. */
    public boolean failed() {
        return Arrays.stream(comparison.reach().failed())
                .anyMatch(run -> designs().stream().anyMatch(design -> same(run, design)));
    }

    /** The runs that it takes. */
    public List<double[]> designs() {
        return designs(comparison.best());
    }

    private List<double[]> designs(double[] unknowns) {
        return Arrays.stream(conditions)
                .mapToObj(c -> Fields.output(bench.conditions.get(c).centred(Matrices.column(unknowns), 1), 0))
                .toList();
    }

    /** The ids of the runs that confirm the best fit, or none. They train the metamodel too, and so move the best fit a little. */
    public List<String> ids() {
        Runs runs = comparison.runs();
        int[] solved = Arrays.stream(comparison.reach().solved())
                .filter(run -> runs.added()[run])
                .toArray();
        for (int k = solved.length - 1; k >= 0; k--) {
            double[] unknowns = Vectors.pick(Fields.output(runs.columns(), solved[k]), bench.measurements.unknowns());
            int[] there = designs(unknowns).stream()
                    .flatMapToInt(design -> Arrays.stream(solved)
                            .filter(run -> same(run, design))
                            .limit(1))
                    .toArray();
            if (there.length == conditions.length && fitsAsWell(unknowns) && predicted(unknowns, there)) {
                return Arrays.stream(there).mapToObj(runs.ids()::get).toList();
            }
        }
        return List.of();
    }

    private boolean same(int run, double[] design) {
        Runs runs = comparison.runs();
        return IntStream.range(0, design.length)
                .allMatch(j -> Math.abs(runs.columns()[j][run] - design[j])
                        <= SAME * runs.space().inputs().get(j).distribution().sd());
    }

    /** Within a deviance of one, so that it lies within one sd of the best fit in every determined direction. */
    private boolean fitsAsWell(double[] unknowns) {
        double[] logs = found.likelihood()
                .at(Matrices.columns(List.of(comparison.best(), unknowns)), new double[][] {found.mode(), found.mode()
                });
        return 2 * (logs[0] - logs[1]) <= 1;
    }

    /** Whether the metamodel agrees with these runs within the errors of the measurements. */
    private boolean predicted(double[] unknowns, int[] there) {
        Simulation simulation = found.likelihood().budget.simulate(unknowns);
        MeasurementErrors errors = found.likelihood().errors(found.mode());
        double[] scatter = simulation.scatter();
        return IntStream.range(0, there.length).allMatch(k -> {
            double[] solved = bench.probes.solved(there[k]);
            return Arrays.stream(bench.valuesAt(conditions[k]))
                            .mapToDouble(i -> Math.pow(
                                            solved[bench.probes.of(i)]
                                                    - simulation.centred()[i],
                                            2)
                                    / (errors.variance(i) + scatter[i]))
                            .average()
                            .orElseThrow()
                    <= 1;
        });
    }
}
