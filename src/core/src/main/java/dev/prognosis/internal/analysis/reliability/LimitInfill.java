package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses runs that settle probabilities of failure: beside runs that nothing explains, at levels that were hardly run,
 * where the margin's sign is least sure, and where no run has looked.
 */
public final class LimitInfill {
    /** One run in so many explores, since a metamodel can be sure of itself in a region that it has never seen. */
    private static final int EXPLORING = 4;

    /** How far out to explore while no probability is known, as a reliability index. */
    private static final double FIRST_REACH = 3.5;

    private static final int CANDIDATES = 2000;

    /** A run within this distance of another, in normal scores, shows whether the other's fate was an accident. */
    private static final double NEIGHBOURHOOD = 0.5;

    /** With fewer runs at a level, holding one out leaves too little to tell its effect from noise. */
    private static final int LEAST_AT_LEVEL = 3;

    /** Inputs that no metamodel reads are spread this much wider than declared, as one may act only in its tail. */
    private static final double IDLE_SPREAD = 1.5;

    private final Runs runs;
    private final InputSpace space;
    private final SplittableRandom random;
    private final List<double[]> taken;
    private final List<double[]> chosen = new ArrayList<>();

    private LimitInfill(Runs runs, InputSpace space, long seed) {
        this.runs = runs;
        this.space = space;
        random = Seeds.stream(seed, "limits");
        taken = new ArrayList<>(List.of(Matrices.transpose(scores(runs.space(), runs.columns()))));
    }

    /**
     * The designs, each with a value for every input. The estimates share the runs, and are for the distributions of
     * {@code space}, in which an input may have one value. Where none has a metamodel, all runs explore.
     */
    public static List<double[]> propose(
            Runs runs, InputSpace space, List<FailureEstimate> estimates, int count, long seed) {
        LimitInfill infill = new LimitInfill(runs, space, seed);
        estimates.stream()
                .flatMapToInt(estimate -> Arrays.stream(unconfirmed(estimate.model())))
                .distinct()
                .limit((count + 1) / 2)
                .forEach(infill::beside);
        int left = count - infill.chosen.size();
        int near = left - (left + infill.random.nextInt(EXPLORING)) / EXPLORING;
        List<FailureEstimate> known = estimates.stream()
                .filter(estimate -> estimate.simulated().isPresent())
                .toList();
        int turn = infill.random.nextInt(estimates.size());
        for (int k = 0; k < known.size(); k++) {
            infill.nearLimits(known.get(k), (near + (k + turn) % estimates.size()) / estimates.size());
        }
        infill.explore(known, count - infill.chosen.size());
        // The first design may lie beside a run, and the last ones go to the levels.
        estimates.stream()
                .flatMap(estimate -> UnseenPair.of(runs, estimate.model().effective(), space).stream())
                .filter(pair -> pair.probability() > 0 && infill.chosen.size() > 2)
                .findFirst()
                .ifPresent(pair -> {
                    int middle = (infill.chosen.size() - 1) / 2;
                    infill.move(middle, pair.first(), pair.firstLevel());
                    infill.move(middle, pair.second(), pair.secondLevel());
                });
        infill.fillLevels();
        return infill.chosen;
    }

    /**
     * The runs that nothing explains and that have no neighbour yet: missed violations, and added runs that failed in no
     * known region. Each may be the first sign of a region, or an accident.
     */
    public static int[] unconfirmed(FailureModel model) {
        Runs runs = model.runs();
        int[] suspects = LostRuns.union(
                model.missed(),
                Arrays.stream(model.lost().stray(model.lost().failed()))
                        .filter(run -> runs.added()[run])
                        .toArray());
        double[][] points =
                suspects.length == 0 ? new double[0][] : Matrices.transpose(scores(runs.space(), runs.columns()));
        return Arrays.stream(suspects)
                .filter(run -> IntStream.range(run + 1, runs.count())
                        .noneMatch(later -> runs.added()[later]
                                && Vectors.squaredDistance(points[run], points[later]) < NEIGHBOURHOOD * NEIGHBOURHOOD))
                .toArray();
    }

    /** A little nearer to the centre, where a region that holds this run has more of its probability. */
    private void beside(int run) {
        double[] scores = taken.get(run);
        double[] step = direction();
        double length = Math.max(1, Math.sqrt(Vectors.dot(scores, scores)));
        double[] design = Vectors.tabulate(space.size(), j -> {
            Distribution marginal = runs.space().inputs().get(j).distribution();
            return marginal.atoms().length > 0 || !varies(j)
                    ? runs.columns()[j][run]
                    : marginal.quantile(
                            Gaussian.cdf(scores[j] + 0.45 * NEIGHBOURHOOD * (step[j] - scores[j] / length)));
        });
        choose(Matrices.column(design), new double[] {1}, 1);
    }

    private void nearLimits(FailureEstimate estimate, int count) {
        Simulated found = estimate.simulated().orElseThrow();
        FailureDomain domain = found.domain();
        // The bound may be set by rare noise on ordinary designs, and runs there would not come nearer to the limits.
        boolean far = estimate.obstacle().equals(Optional.of(Obstacle.FAR_FROM_RUNS));
        double[][] z = (far ? found.expected() : found.unfavourable()).failing();
        double[] margins = domain.margins(z, Reading.EXPECTED);
        double[] range =
                Vectors.difference(domain.margins(z, Reading.FAVOURABLE), domain.margins(z, Reading.UNFAVOURABLE));
        // The chance of the wrong sign, for bounds four standard errors apart. The second term ranks the points that
        // surely pass.
        double[] worth = Vectors.tabulate(
                margins.length,
                i -> Gaussian.cdf(-4 * Math.abs(margins[i]) / (range[i] + Double.MIN_NORMAL))
                        + 0.01 / (1 + Math.abs(margins[i])));
        double[][] known = domain.columns(z);
        double[][] columns = space.ofNormal(
                Matrices.map(new double[space.size()][margins.length], any -> IDLE_SPREAD * Gaussian.draw(random)));
        Arrays.stream(domain.inputs()).forEach(j -> columns[j] = known[j]);
        choose(columns, worth, count);
    }

    /** Takes points as far out as a typical one that is ten times rarer than failure along one direction. */
    private void explore(List<FailureEstimate> known, int count) {
        double reach = known.stream()
                .mapToDouble(estimate -> -Gaussian.quantile(Vectors.clamp(
                        estimate.simulated().orElseThrow().expected().probability() / 10,
                        Settings.LEAST_PROBABILITY,
                        0.05)))
                .max()
                .orElse(FIRST_REACH);
        double radius = Math.sqrt(IntArrays.where(space.size(), this::varies).length - 1 + reach * reach);
        double[][] columns = space.ofNormal(Matrices.transpose(
                Stream.generate(() -> Vectors.map(direction(), value -> radius * value))
                        .limit(CANDIDATES)
                        .toArray(double[][]::new)));
        double[] worth = Vectors.filled(CANDIDATES, 1);
        known.stream()
                .flatMap(estimate -> estimate.model().lost().regions().stream())
                .forEach(region -> {
                    double[] margins = region.margins(columns, new double[CANDIDATES], Reading.FAVOURABLE);
                    Arrays.setAll(worth, i -> margins[i] < 0 ? 0 : worth[i]);
                });
        choose(columns, worth, count);
    }

    private boolean varies(int input) {
        return space.inputs().get(input).distribution().sd() > 0;
    }

    private double[] direction() {
        double[] z = Vectors.tabulate(space.size(), j -> varies(j) ? Gaussian.draw(random) : 0);
        Vectors.scale(z, 1 / Math.sqrt(Vectors.dot(z, z)), z.length);
        return z;
    }

    /** Moves the last designs, up to half of them for each input, to the levels that have the fewest runs. */
    private void fillLevels() {
        for (int j = 0; j < space.size(); j++) {
            Input input = space.inputs().get(j);
            Distribution marginal = input.distribution();
            double[] column = runs.columns()[j];
            double[] levels = Arrays.stream(Coverage.hasLevels(input) ? marginal.atoms() : new double[0])
                    .filter(atom -> Coverage.probability(marginal, atom) > 0)
                    .toArray();
            double[] counts = Vectors.map(levels, level -> (double) Arrays.stream(column)
                    .filter(x -> Coverage.isLevel(marginal, level, x))
                    .count());
            for (int k = chosen.size() - 1;
                    k >= chosen.size() / 2 && counts.length > 0 && Sample.min(counts) < LEAST_AT_LEVEL;
                    k--) {
                int rarest = Sample.order(counts)[0];
                move(k, j, levels[rarest]);
                counts[rarest]++;
            }
        }
    }

    /** Gives a chosen design another value, unless no such design exists. */
    private void move(int design, int input, double value) {
        double[] moved = chosen.get(design).clone();
        moved[input] = value;
        if (runs.space().admitsPoint(moved)) {
            chosen.set(design, moved);
        }
    }

    /** Takes, one after another, the candidate with the most worth times its distance from all runs. */
    private void choose(double[][] columns, double[] worth, int count) {
        double[][] points = Matrices.transpose(scores(runs.space(), columns));
        boolean[] admitted = runs.space().admits(columns);
        double[][] values = Matrices.transpose(columns);
        double[] nearest = Vectors.tabulate(
                points.length,
                i -> !admitted[i]
                        ? 0
                        : taken.stream()
                                .mapToDouble(run -> Vectors.squaredDistance(run, points[i]))
                                .min()
                                .orElseThrow());
        for (int k = 0; k < count; k++) {
            int best = IntArrays.descending(Vectors.tabulate(points.length, i -> worth[i] * Math.sqrt(nearest[i])))[0];
            if (nearest[best] == 0) {
                return;
            }
            chosen.add(values[best]);
            taken.add(points[best]);
            Arrays.setAll(nearest, i -> Math.min(nearest[i], Vectors.squaredDistance(points[best], points[i])));
        }
    }

    private static double[][] scores(InputSpace space, double[][] columns) {
        double[][] scores = new double[columns.length][];
        Arrays.setAll(scores, j -> {
            Distribution marginal = space.inputs().get(j).distribution();
            return Vectors.map(
                    columns[j],
                    x -> marginal.atoms().length > 0 ? (x - marginal.mean()) / marginal.sd() : marginal.normalScore(x));
        });
        return scores;
    }
}
