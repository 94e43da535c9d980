package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.analysis.reliability.Reading;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The scatter that a design must withstand: all normal scores within a radius, of the inputs and of the noise. It is
 * represented by its points that earlier designs failed at (outer approximation).
 */
final class ScatterBall {
    /** Random points that look for separate failure regions, beside both ends of every axis. */
    private static final int POINTS = 256;

    /** The worst point is then refined in so many steps, each with so many trials and half the reach of the last. */
    private static final int STEPS = 5;

    private static final int TRIALS = 32;

    /** In normal scores: far above the metamodel's rounding, and small beside its curvature. */
    private static final double DIFFERENCE = 0.02;

    /** Designs approach the ball from within, so one that withstands this share of the radius is done. */
    private static final double WITHSTOOD = 0.985;

    /** The margins of points, with one array of normal scores for each noise. */
    interface Margin {
        double[] at(double[][] columns, double[][] noise, Reading reading);
    }

    /** {@code scores} are those of the scattering inputs, and then of the noises. */
    record Worst(double[] scores, double margin) {}

    private final DecisionSpace decisions;
    private final Margin margin;
    private final int inputs;
    private final int variables;
    private final long seed;

    /** In radii. */
    private final List<double[]> cuts = new ArrayList<>();

    double radius;

    ScatterBall(DecisionSpace decisions, Margin margin, int noises, double radius, long seed) {
        this.decisions = decisions;
        this.margin = margin;
        this.radius = radius;
        this.seed = seed;
        inputs = decisions.random().length;
        variables = inputs + noises;
        cuts.add(new double[variables]);
    }

    /** The least margin of each design at the points that are known to matter. */
    double[] margins(double[][] designs, Stance stance) {
        double[][] z = Matrices.map(Matrices.columns(cuts), share -> radius * share);
        return Arrays.stream(Fields.split(margins(designs, z, stance), cuts.size()))
                .mapToDouble(Sample::min)
                .toArray();
    }

    private double[] margins(double[][] designs, double[][] z, Stance stance) {
        int draws = z[0].length;
        double[][] columns = decisions.scattered(designs, z, draws);
        double[][] noise = new double[variables - inputs][];
        Arrays.setAll(
                noise,
                k -> Vectors.tabulate(columns[0].length, i -> stance == Stance.HOPEFUL ? 0 : z[inputs + k][i % draws]));
        double[] margins = margin.at(columns, noise, stance.reading);
        boolean[] possible = decisions.possible(columns);
        return Vectors.tabulate(margins.length, i -> possible[i] ? margins[i] : Double.MAX_VALUE);
    }

    /** Adds the point at which a design is worst, if it fails there and the known points do not show that. */
    boolean tighten(double[] design, Stance stance) {
        double known = margins(Matrices.column(design), stance)[0];
        Worst worst = worst(design, WITHSTOOD * radius, stance);
        if (worst.margin >= Math.min(0, known)) {
            return false;
        }
        double length = Math.sqrt(Vectors.dot(worst.scores, worst.scores));
        // A point within the ball lies in a region of its own, as at a resonance, and would leave it if it were moved.
        double unit = length < WITHSTOOD * WITHSTOOD * radius ? radius : length;
        cuts.add(Vectors.map(worst.scores, score -> score / unit));
        return true;
    }

    /** The point with the least margin within a reach. */
    Worst worst(double[] design, double reach, Stance stance) {
        SplittableRandom random = Seeds.stream(seed, "worst scatter");
        List<double[]> points = new ArrayList<>();
        for (double[] axis : Matrices.identity(variables)) {
            points.add(Vectors.map(axis, share -> reach * share));
            points.add(Vectors.map(axis, share -> -reach * share));
        }
        cuts.forEach(cut -> points.add(Vectors.map(cut, share -> reach * share)));
        for (int i = 0; i < POINTS; i++) {
            points.add(
                    scaled(step(new double[variables], 1, random), i % 4 == 3 ? reach * random.nextDouble() : reach));
        }
        Worst worst = least(design, points, stance);
        for (int step = 0; step < STEPS; step++) {
            double[] from = worst.scores;
            double width = reach * Math.scalb(0.5, -step) / Math.sqrt(variables);
            List<double[]> trials = new ArrayList<>(List.of(from, downhill(design, from, reach, stance)));
            while (trials.size() < TRIALS) {
                double[] trial = step(from, width, random);
                trials.add(
                        Vectors.dot(trial, trial) > reach * reach || trials.size() % 2 == 0
                                ? scaled(trial, reach)
                                : trial);
            }
            worst = least(design, trials, stance);
        }
        return worst;
    }

    /** Where a plane through the point is worst, which random steps would not find among many inputs. */
    private double[] downhill(double[] design, double[] from, double reach, Stance stance) {
        double[][] stencil = new double[variables][];
        Arrays.setAll(stencil, j -> Vectors.tabulate(variables + 1, k -> from[j] + (k == j ? DIFFERENCE : 0)));
        double[] found = margins(Matrices.column(design), stencil, stance);
        double[] fall = Vectors.tabulate(variables, j -> found[variables] - found[j]);
        double steepness = Vectors.dot(fall, fall);
        return steepness > 0 && Double.isFinite(steepness) ? scaled(fall, reach) : from;
    }

    private Worst least(double[] design, List<double[]> points, Stance stance) {
        double[] margins = margins(Matrices.column(design), Matrices.columns(points), stance);
        int least = 0;
        for (int i = 1; i < margins.length; i++) {
            least = margins[i] < margins[least] ? i : least;
        }
        return new Worst(points.get(least), margins[least]);
    }

    private static double[] step(double[] from, double width, SplittableRandom random) {
        return Vectors.map(from, score -> score + width * Gaussian.draw(random));
    }

    static double[] scaled(double[] scores, double length) {
        double present = Math.sqrt(Vectors.dot(scores, scores));
        return Vectors.map(scores, score -> present > 0 ? score * length / present : 0);
    }
}
