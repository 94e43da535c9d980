package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.analysis.sensitivity.LocalIndices;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.FieldBasis;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Gaps;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.modal.FactoredModel;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.validation.Validation;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Takes the fit of a field from its coordinates back to the mesh, and finds the figures at each node. */
final class FieldAnalysis {
    /** An sd below this share of the largest value is the rounding of the basis, and nothing to predict. */
    private static final double ROUNDING = 1e-11;

    private final Runs runs;
    private final ResponseFit fit;
    private final FieldBasis basis;
    private final Response field;
    private final Gaps gaps;
    private final int size;

    /** How many sampled runs have a value at each node. */
    private final int[] present;

    private final double[] mean;
    private final double[] variance;

    /** Held-out errors where the field is explained, and else the runs less their mean; zero in the gaps. */
    private final double[][] residuals;

    private final double[] error;
    private final Optional<FactoredModel> factored;

    FieldAnalysis(Runs runs, ResponseFit fit, FieldBasis basis) {
        this.runs = runs;
        this.fit = fit;
        this.basis = basis;
        field = basis.field();
        size = field.support().size();
        int[] sampled = fit.sampledRuns();
        gaps = field.gaps().among(sampled);
        present = Arrays.stream(gaps.counts(size))
                .map(count -> sampled.length - count)
                .toArray();
        double[][] values = sampled.length == 0 ? new double[1][size] : Matrices.select(field.values(), sampled);
        mean = gaps.mean(values);
        Optional<Validation> explained = fit.validation().filter(any -> fit.status() == Status.OK);
        variance = meanSquares(less(values, run -> mean));
        residuals = less(
                values,
                run -> explained
                        .map(found -> basis.lift(found.predicted()[run]))
                        .orElse(mean));
        error = meanSquares(residuals);
        factored = explained.map(found -> lifted(found.whole().surrogate()));
    }

    private double[][] less(double[][] values, IntFunction<double[]> expected) {
        return Parallel.map(values.length, run -> {
                    double[] rest = Vectors.difference(values[run], expected.apply(run));
                    Arrays.stream(gaps.in(run)).forEach(p -> rest[p] = 0);
                    return rest;
                })
                .toArray(double[][]::new);
    }

    private double[] meanSquares(double[][] rows) {
        double[] squares = Fields.meanSquares(rows);
        return Vectors.tabulate(size, p -> squares[p] * rows.length / Math.max(1, present[p]));
    }

    private FactoredModel lifted(Surrogate surrogate) {
        return FactoredModel.of((ModalModel) surrogate).mapped(basis::lift);
    }

    /** The metamodel on the mesh. A node that too few runs have gets no prediction. */
    Optional<ResponseModel> model(Fitting fitting) {
        return fit.model()
                .map(any -> factored.isEmpty()
                        ? ResponseModel.constant(field, mean)
                        : fitting.calibrated(
                                field,
                                fit,
                                factored.get().expanded(),
                                gaps.holding(residuals, Vectors.map(error, Math::sqrt)),
                                heldOutVariances()))
                .map(model -> model.only(p -> present[p] >= Math.min(Blocks.LEAST, residuals.length)));
    }

    private double[][] heldOutVariances() {
        Validation validation = fit.validation().orElseThrow();
        double[][] variances = new double[fit.observations().size()][];
        for (int fold = 0; fold < validation.folds().size(); fold++) {
            int[] tested = validation.tested().get(fold);
            double[][] own = Fields.split(
                    lifted(validation.folds().get(fold))
                            .expanded()
                            .variance(Matrices.pick(fit.observations().columns(), tested)),
                    size);
            IntStream.range(0, tested.length).forEach(k -> variances[tested[k]] = own[k]);
        }
        return Matrices.select(variances, fit.observations().sampled());
    }

    /** {@code whole} has the indices of the whole field, and {@code indices} finds those of a number. */
    FieldFindings findings(InputSpace space, Indices whole, Fitting fitting, Function<ResponseFit, Indices> indices) {
        double[] sd = where(Fitting.LEAST_FOR_STATISTICS, p -> Math.sqrt(variance[p] * present[p] / (present[p] - 1)));
        double rounding = ROUNDING * Sample.max(Vectors.map(mean, Math::abs));
        // Where held-out runs do not stand for new designs, the CoP and all that rests on it may be anything.
        boolean judged = fit.status().analysed() && runs.blocks().validated();
        double[] cop = where(
                Blocks.LEAST, p -> judged && sd[p] > rounding ? Math.max(0, 1 - error[p] / variance[p]) : Double.NaN);
        Map<Integer, double[]> shares = new LinkedHashMap<>();
        int[] inputs = Arrays.stream(whole.ranking())
                .filter(j -> whole.inputs().get(j).selected()
                        || whole.inputs().get(j).leading() > 0)
                .toArray();
        factored.filter(any -> judged)
                .ifPresent(model -> LocalIndices.of(space, model, inputs, fitting.seed())
                        .forEach((input, index) -> shares.put(input, Vectors.product(index, cop))));
        double[] known = where(1, p -> mean[p]);
        Optional<double[]> beyond =
                field.limited() && judged ? Optional.of(beyondLimits(space, fitting.seed())) : Optional.empty();
        List<HotSpots.Peak> peaks =
                fit.status().analysed() ? HotSpots.of(field, known, where(Blocks.LEAST, p -> sd[p])) : List.of();
        return new FieldFindings(
                known,
                sd,
                where(Blocks.LEAST, p -> judged ? Math.sqrt(error[p]) : Double.NaN),
                cop,
                shares,
                IntStream.range(0, size).map(p -> leading(shares, cop, p)).toArray(),
                Optional.of(Vectors.tabulate(size, p -> 1 - (double) present[p] / residuals.length))
                        .filter(any -> gaps.any()),
                beyond,
                Parallel.map(peaks.size(), k -> hotSpot(peaks.get(k), fitting, indices)));
    }

    /** A figure at the nodes that at least so many runs have, and NaN at the others. */
    private double[] where(int least, IntToDoubleFunction figure) {
        return Vectors.tabulate(size, p -> present[p] >= least ? figure.applyAsDouble(p) : Double.NaN);
    }

    private static int leading(Map<Integer, double[]> shares, double[] cop, int node) {
        int leading = -1;
        double most = 1 - cop[node];
        for (Map.Entry<Integer, double[]> share : shares.entrySet()) {
            if (share.getValue()[node] > most) {
                leading = share.getKey();
                most = share.getValue()[node];
            }
        }
        return leading;
    }

    /** The field's metamodel serves the whole part, and may pass over an input that acts only in a small spot. */
    private FieldFindings.HotSpot hotSpot(HotSpots.Peak peak, Fitting fitting, Function<ResponseFit, Indices> indices) {
        double[] values = Vectors.tabulate(
                runs.count(),
                run -> field.failed(run) || Arrays.binarySearch(field.gaps().in(run), peak.output()) >= 0
                        ? Double.NaN
                        : field.values()[run][peak.output()]);
        ResponseFit own = fitting.validate(Response.of(field.name(), values));
        return new FieldFindings.HotSpot(
                peak.output(),
                peak.extreme(),
                peak.scatters(),
                own.status(),
                own.cop(),
                own.copInterval(),
                indices.apply(own));
    }

    private double[] beyondLimits(InputSpace space, long seed) {
        double[] shares = new ExceedanceMap(
                        Matrices.select(field.values(), fit.sampledRuns()), residuals, gaps, field.limits())
                .of(factored, mean, space, seed);
        return where(Blocks.LEAST, p -> shares[p]);
    }
}
