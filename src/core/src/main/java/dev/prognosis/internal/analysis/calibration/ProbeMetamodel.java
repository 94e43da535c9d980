package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Axis;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.reduction.PrincipalModes;
import dev.prognosis.internal.surrogate.reduction.SharedFit;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Predicts the solver at the probes. Two metamodels compete for each response: that of its own search, and a shared process
 * on all probes. The process also says how far a point is from the runs, by which the errors of both are scaled.
 */
final class ProbeMetamodel {
    /** Held-out errors are too small, since the tuning saw those runs, and their tails are longer than normal ones. */
    private static final double INFLATION = 2;

    /** A search chooses by its held-out errors, and so must have less than this share of the process's to be believed. */
    private static final double CLEARLY_BETTER = 0.5;

    /** So many runs give the errors' covariance as well as all would. */
    private static final int MOST_RESIDUALS = 1000;

    /** About so many of the nearest runs speak for the error at the posterior. Fewer would say little of a variance. */
    private static final int LEAST_NEIGHBOURS = 12;

    /** The runs whose errors are searched for shapes that the others lack, and the folds for that. */
    private static final int SHAPE_RUNS = 60;

    private static final int FOLDS = 5;

    /**
     * What the runs near some points say.
     *
     * @param searched whether the search's metamodel predicts each response
     * @param errors one array a probe; the dot product of two is their errors' covariance where the process has a variance of one
     * @param unseen the variance, on that scale, of errors in shapes that no run has shown
     * @param interpolation the variance from reading a curve between its points
     */
    record Local(boolean[] searched, double[][] errors, double[] unseen, double[] interpolation) {}

    /** One metamodel, and the places of its probes among those that are wanted. */
    private record Part(int[] places, UnaryOperator<double[][]> predictor) {}

    private final Probes probes;
    private final Map<String, Fitting.Whole> searches;
    private final double[] weights;
    private final int[] rows;
    private final SharedFit process;
    private final double[][] places;
    private final double[][] processErrors;
    private final double[][] searchResiduals;
    private final double[] heldOutVariance;

    /** {@code solved} are the runs with a result for every response, and {@code scales} the size of a notable error at each probe. */
    ProbeMetamodel(
            Runs runs,
            int[] solved,
            Probes probes,
            double[] scales,
            Map<String, Fitting.Whole> searches,
            Settings settings) {
        this.probes = probes;
        this.searches = searches;
        weights = Vectors.map(scales, scale -> 1 / (scale * scale));
        rows = IntArrays.first(ordered(runs, solved, settings.seed()), MOST_RESIDUALS);
        double[][] columns = Matrices.pick(runs.columns(), rows);
        double[][] values = Arrays.stream(rows).mapToObj(probes::solved).toArray(double[][]::new);
        // Each draw of the unknowns takes n² steps for the process's variance.
        TrainingSet training = new TrainingSet(
                        InputBases.of(runs.space(), runs.columns()),
                        columns,
                        Fields.output(values, 0),
                        IntArrays.upTo(rows.length),
                        settings.effort(),
                        settings.seed())
                .head(settings.effort().of(150, 250, 600));
        process = new SharedFit(training, Arrays.copyOf(values, training.size()), weights);
        places = process.scaled(columns);
        double[][] rest = Matrices.slice(columns, training.size(), rows.length);
        boolean all = training.size() == rows.length;
        heldOutVariance = Vectors.concat(process.heldOutVariance(), all ? new double[0] : process.variance(rest));
        double[][] heldOut = Fields.concat(
                process.heldOut(),
                all ? new double[0][] : Matrices.transpose(process.predict(IntArrays.upTo(probes.size()), rest)));
        processErrors = standardised(Fields.differences(values, heldOut), heldOutVariance);
        searchResiduals = Fields.differences(values, searchedHeldOut(runs, heldOut));
    }

    /** Each design once. The latest added runs come first, so that the process has them where it cannot take all. */
    private static int[] ordered(Runs runs, int[] solved, long seed) {
        int[] designs = Blocks.ofEqualDesigns(runs.columns(), IntArrays.upTo(runs.count()))
                .labels();
        IntPredicate refined = run -> runs.added()[run] && !runs.reuse().isKept(run);
        Set<Integer> seen = new HashSet<>();
        return IntStream.concat(
                        IntStream.range(0, solved.length)
                                .map(k -> solved[solved.length - 1 - k])
                                .filter(refined),
                        Arrays.stream(
                                IntArrays.pick(solved, Seeds.permutation(solved.length, Seeds.stream(seed, "probes")))))
                .filter(run -> seen.add(designs[run]))
                .toArray();
    }

    private static double[][] standardised(double[][] residuals, double[] variance) {
        return IntStream.range(0, residuals.length)
                .mapToObj(i -> Vectors.map(residuals[i], residual -> residual / Math.sqrt(variance[i])))
                .toArray(double[][]::new);
    }

    /** A response without a search keeps the process's, so that it does not win. */
    private double[][] searchedHeldOut(Runs runs, double[][] ofProcess) {
        double[][] heldOut = Arrays.stream(ofProcess).map(double[]::clone).toArray(double[][]::new);
        for (int r = 0; r < probes.responses().size(); r++) {
            Response response = probes.responses().get(r);
            Fitting.Whole search = searches.get(response.name());
            int[] own = probes.ofResponse(r);
            double[] positions = probes.positions(own);
            for (int i = 0; search != null && i < rows.length; i++) {
                int place = IntArrays.find(search.runs(), rows[i]);
                double[] outputs = place >= 0
                        ? search.trained().heldOut()[place]
                        : search.trained().surrogate().predict(Matrices.pick(runs.columns(), new int[] {rows[i]}));
                Vectors.place(response.support().at(outputs, positions), own, heldOut[i]);
            }
        }
        return heldOut;
    }

    SharedFit process() {
        return process;
    }

    /** The metamodel of a response's own search, where one ran. */
    Optional<Surrogate> search(Response response) {
        return Optional.ofNullable(searches.get(response.name()))
                .map(whole -> whole.trained().surrogate());
    }

    /** With all runs alike. {@code typical} is the process's variance where the errors are wanted. */
    Local everywhere(double typical) {
        return local(IntArrays.upTo(rows.length), Vectors.filled(rows.length, 1), rows, typical);
    }

    /** A response may be flat in one part of the priors and rough in another, so the runs near the points count most. */
    Local near(double[][] columns, double typical) {
        double[][] points = process.scaled(columns);
        int[] order = Sample.order(Vectors.tabulate(
                rows.length,
                i -> Sample.min(Vectors.tabulate(points.length, k -> Vectors.squaredDistance(places[i], points[k])))));
        int neighbours = Math.max(LEAST_NEIGHBOURS, 3 * points[0].length);
        return local(
                order,
                Vectors.tabulate(rows.length, rank -> Math.pow(1 + (double) rank / neighbours, -2)),
                IntArrays.pick(rows, IntArrays.first(order, neighbours)),
                typical);
    }

    private Local local(int[] order, double[] shares, int[] nearest, double typical) {
        // Only the process is known to err less nearer to the runs. Another metamodel may have a bias everywhere.
        double[][] searchErrors =
                standardised(searchResiduals, Vectors.map(heldOutVariance, variance -> Math.min(variance, typical)));
        double total = Sample.sum(shares);
        double[] factors = Vectors.map(shares, share -> Math.sqrt(INFLATION * share / total));
        double[][] errors = Fields.scaled(Matrices.transpose(Matrices.select(processErrors, order)), factors);
        double[][] others = Fields.scaled(Matrices.transpose(Matrices.select(searchErrors, order)), factors);
        boolean[] searched = new boolean[probes.responses().size()];
        for (int r = 0; r < searched.length; r++) {
            int[] own = probes.ofResponse(r);
            searched[r] = squares(others, own) < CLEARLY_BETTER * squares(errors, own);
            for (int p : searched[r] ? own : new int[0]) {
                errors[p] = others[p];
            }
        }
        return new Local(searched, errors, unseen(errors), probes.interpolationVariance(nearest));
    }

    private double squares(double[][] errors, int[] some) {
        return Arrays.stream(some)
                .mapToDouble(p -> weights[p] * Vectors.dot(errors[p], errors[p]))
                .sum();
    }

    /** With fewer runs than probes, a new error has parts that no earlier one had. Cross-validation says how large. */
    private double[] unseen(double[][] errors) {
        double[][] byRun = Matrices.transpose(Matrices.slice(errors, 0, Math.min(SHAPE_RUNS, rows.length)));
        double[] squares = new double[errors.length];
        for (int k = 0; k < FOLDS; k++) {
            int fold = k;
            double[][] modes = PrincipalModes.leading(
                    Matrices.select(byRun, IntArrays.where(byRun.length, i -> i % FOLDS != fold)), weights);
            for (int i = fold; i < byRun.length; i += FOLDS) {
                double[] rest = byRun[i].clone();
                Arrays.stream(modes)
                        .forEach(mode ->
                                Vectors.addScaled(rest, -Vectors.dot(Vectors.product(mode, weights), rest), mode));
                Vectors.addProducts(squares, rest, rest, rest.length);
            }
        }
        return squares;
    }

    /** Maps points to one array for each of these probes, which must rise. */
    UnaryOperator<double[][]> at(int[] wanted, Local local) {
        List<Part> parts = new ArrayList<>();
        int[] shared = IntArrays.upTo(wanted.length);
        for (int r = 0; r < local.searched.length; r++) {
            int[] all = probes.ofResponse(r);
            int[] own = IntArrays.where(wanted.length, k -> Arrays.binarySearch(all, wanted[k]) >= 0);
            if (local.searched[r] && own.length > 0) {
                parts.add(new Part(
                        own, searchedAt(probes.responses().get(r), probes.positions(IntArrays.pick(wanted, own)))));
                shared = Arrays.stream(shared)
                        .filter(k -> Arrays.binarySearch(own, k) < 0)
                        .toArray();
            }
        }
        int[] outputs = IntArrays.pick(wanted, shared);
        if (outputs.length > 0) {
            parts.add(new Part(shared, columns -> process.predict(outputs, columns)));
        }
        return columns -> {
            double[][] values = new double[wanted.length][];
            for (Part part : parts) {
                double[][] found = part.predictor.apply(columns);
                IntStream.range(0, found.length).forEach(k -> values[part.places[k]] = found[k]);
            }
            return values;
        };
    }

    private UnaryOperator<double[][]> searchedAt(Response response, double[] positions) {
        Support support = response.support();
        Surrogate whole = search(response).orElseThrow();
        if (support.isNumber()) {
            return columns -> new double[][] {whole.predict(columns)};
        }
        int[] outputs = Arrays.stream(positions)
                .mapToInt(place -> Axis.above(support.positions(), place))
                .flatMap(above -> IntStream.of(above - 1, above))
                .distinct()
                .sorted()
                .toArray();
        Surrogate part = whole.at(outputs);
        double[] axis = Vectors.pick(support.positions(), outputs);
        return columns -> Matrices.transpose(Arrays.stream(Fields.split(part.predict(columns), outputs.length))
                .map(curve -> Axis.interpolate(axis, curve, positions))
                .toArray(double[][]::new));
    }
}
