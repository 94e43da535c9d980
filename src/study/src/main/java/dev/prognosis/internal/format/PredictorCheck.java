package dev.prognosis.internal.format;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.predictor.Chained;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.MovingLeastSquares;
import dev.prognosis.internal.surrogate.predictor.Network;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Split;
import dev.prognosis.internal.surrogate.predictor.Sum;
import dev.prognosis.internal.surrogate.predictor.Transformed;
import java.util.List;
import java.util.stream.Stream;

/** Refuses a stored predictor whose lists do not fit each other or the model's inputs. */
record PredictorCheck(List<ModelInput> inputs) {
    /** Far above the rounding of a sum of weights, and far below the least weight that a search keeps. */
    private static final double WEIGHT_TOLERANCE = 1e-6;

    void check(Predictor predictor, Place place) {
        if (predictor instanceof Polynomial polynomial) {
            polynomial(polynomial, place);
        } else if (predictor instanceof KernelExpansion expansion) {
            kernels(expansion, place);
        } else if (predictor instanceof MovingLeastSquares local) {
            localFit(local, place);
        } else if (predictor instanceof Network network) {
            network(network, place);
        } else if (predictor instanceof Transformed transformed) {
            check(transformed.inner(), place.at("inner"));
        } else if (predictor instanceof Blend blend) {
            place.at("weights")
                    .requireSize(blend.weights().length, blend.members().size(), "one for each member");
            weights(blend.weights(), place);
            place.at("members").each(blend.members(), this::check);
        } else if (predictor instanceof Split split) {
            feature(split.feature(), place.at("feature"));
            check(split.below(), place.at("below"));
            check(split.above(), place.at("above"));
        } else if (predictor instanceof Boundary boundary) {
            boundary(boundary, place);
        } else if (predictor instanceof Sum sum) {
            check(sum.trend(), place.at("trend"));
            check(sum.correction(), place.at("correction"));
        } else if (predictor instanceof Chained chained) {
            chained(chained, place);
        } else {
            throw new IllegalStateException(predictor.getClass() + " has no check");
        }
    }

    /** Those of a weighted mean. */
    static void weights(double[] weights, Place place) {
        place.require(Math.abs(Sample.sum(weights) - 1) <= WEIGHT_TOLERANCE, "has weights that do not sum to one");
    }

    void feature(Feature feature, Place place) {
        place.at("input").requireIndex(feature.input(), inputs.size(), "input");
        int levels = inputs.get(feature.input()).levels().size();
        if (feature.form() == Feature.Form.LEVEL) {
            place.at("level").requireIndex(feature.level(), levels, "level");
        } else {
            place.require(levels == 0, "takes a categorical input for a number");
        }
    }

    private void polynomial(Polynomial polynomial, Place place) {
        List<Basis> bases = polynomial.bases();
        place.at("coefficients")
                .requireSize(polynomial.coefficients().length, polynomial.terms().length, "one for each term");
        int[] degrees = new int[bases.size()];
        place.at("terms").each(List.of(polynomial.terms()), (term, at) -> {
            at.require(term.length % 2 == 0, "is no list of pairs of a basis and a degree");
            for (int k = 0; k < term.length; k += 2) {
                at.at(k).requireIndex(term[k], bases.size(), "basis polynomial");
                at.at(k + 1).require(term[k + 1] > 0, "is a degree below 1");
                degrees[term[k]] = Math.max(degrees[term[k]], term[k + 1]);
            }
        });
        for (int b = 0; b < degrees.length; b++) {
            Basis basis = bases.get(b);
            Place at = place.at("bases").at(b);
            feature(basis.feature(), at.at("feature"));
            // A polynomial keeps just what its terms use, so a spare basis has displaced the others.
            at.require(degrees[b] > 0, "is used by no term");
            at.at("centres").requireSize(basis.centres().length, degrees[b], "its highest degree in the terms");
            at.at("norms").requireSize(basis.norms().length, degrees[b], "its highest degree in the terms");
        }
    }

    private void kernels(KernelExpansion expansion, Place place) {
        Kernel kernel = expansion.kernel();
        int width = kernel.features().size();
        polynomial(expansion.trend(), place.at("trend"));
        place.at("kernel").at("features").each(kernel.features(), this::feature);
        if (kernel.amplitudes().length > 0) {
            place.at("kernel").at("amplitudes").requireSize(kernel.amplitudes().length, width, "one for each feature");
        }
        place.at("centres").requireRowSizes(expansion.centres(), width, "one for each feature");
        place.at("weights").requireSize(expansion.weights().length, expansion.centres().length, "one for each centre");
    }

    private void localFit(MovingLeastSquares local, Place place) {
        int runs = local.values().length;
        polynomial(local.basis(), place.at("basis"));
        place.at("features").each(local.features(), this::feature);
        place.at("supportTerms").requireSize(local.supportTerms().length, runs, "one for each of the `values`");
        place.at("supportTerms")
                .requireRowSizes(local.supportTerms(), local.basis().terms().length, "one for each term");
        place.at("support").requireSize(local.support().length, local.features().size(), "one for each feature");
        place.at("support").requireRowSizes(local.support(), runs, "one for each of the `values`");
    }

    private void chained(Chained chained, Place place) {
        place.at("first").require(chained.first() == inputs.size(), "is not the number of the inputs");
        place.at("inner").each(chained.inner(), this::check);
        Stream<ModelInput> further = chained.inner().stream().map(any -> new ModelInput("", "", List.of(), 0, 0));
        new PredictorCheck(Stream.concat(inputs.stream(), further).toList()).check(chained.outer(), place.at("outer"));
    }

    private void network(Network network, Place place) {
        place.at("features").each(network.features(), this::feature);
        place.at("hidden")
                .requireRowSizes(network.hidden(), network.features().size() + 1, "one for each feature, and a bias");
        place.at("output").requireSize(network.output().length, network.hidden().length, "one for each neuron");
    }

    private void boundary(Boundary boundary, Place place) {
        int terms = boundary.surface().terms().length;
        polynomial(boundary.surface(), place.at("surface"));
        place.at("spread").requireSize(boundary.spread().length, terms, "one for each term");
        place.at("spread").requireRowSizes(boundary.spread(), terms, "one for each term");
        check(boundary.below(), place.at("below"));
        check(boundary.above(), place.at("above"));
    }
}
