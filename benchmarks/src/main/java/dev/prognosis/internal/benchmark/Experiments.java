package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.IsotropicMls;
import dev.prognosis.internal.surrogate.family.NeuralNetworks;
import dev.prognosis.internal.surrogate.family.SupportVectors;
import dev.prognosis.internal.surrogate.family.kriging.GaussianProcesses;
import dev.prognosis.internal.surrogate.family.kriging.HyperparameterOptimizer;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalMeasures;
import dev.prognosis.internal.surrogate.family.polynomial.StepwiseSelection;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.PolynomialFit;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The experiments of Most and Will (2011) on their equation 12. Each figure is the median of five Latin hypercubes. */
final class Experiments {
    private static final int SEEDS = 5;
    private static final int RUNS = 100;
    private static final List<String> PAPERS_MOP = List.of("polynomial", "mls");
    private static final Case FIVE = Case.coupled(5);

    private Experiments() {}

    static void run() {
        againstSampleSize();
        subspaces();
        againstInputs();
        selection();
    }

    private static double cop(TrainingSet training, double[] heldOut) {
        return Math.max(
                0,
                1
                        - Vectors.squaredDistance(training.y(), heldOut)
                                / heldOut.length
                                / Sample.centralMoment(training.y(), 2));
    }

    private static double explained(Case response, Predictor predictor) {
        return Math.max(0, 1 - response.error(predictor));
    }

    private static void againstSampleSize() {
        MarkdownTable table = new MarkdownTable(
                2,
                "Runs",
                "Linear: CoD",
                "Quadratic: CoD",
                "Adjusted",
                "CoP",
                "True",
                "MLS, 5 inputs: CoP",
                "True",
                "MLS, 3 inputs: CoP",
                "True");
        for (int size : new int[] {25, 35, 50, 100, 200, 500}) {
            table.row(size, MarkdownTable.medians(SEEDS, seed -> {
                TrainingSet training = FIVE.training(size, seed);
                List<PolynomialFit> fits = ClassicalMeasures.of(training).fits();
                PolynomialFit full = fits.get(fits.size() - 1);
                Fit five = IsotropicMls.fit(training, IntArrays.upTo(5), ClassicalBasis.QUADRATIC);
                Fit three = IsotropicMls.fit(training, IntArrays.upTo(3), ClassicalBasis.QUADRATIC);
                return new double[] {
                    fits.get(0).cod(),
                    full.cod(),
                    full.adjustedCod(),
                    full.cop(),
                    explained(
                            FIVE,
                            ClassicalBasis.QUADRATIC_COUPLED
                                    .fit(training, IntArrays.upTo(5))
                                    .polynomial()),
                    cop(training, five.heldOut()),
                    explained(FIVE, five.predictor()),
                    cop(training, three.heldOut()),
                    explained(FIVE, three.predictor())
                };
            }));
        }
    }

    private static void subspaces() {
        MarkdownTable table = new MarkdownTable(2, "Inputs", "Linear", "Quadratic", "MLS, linear", "MLS, quadratic");
        IntStream.range(1, 32)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .forEach(set -> {
                    int[] features = IntArrays.where(5, f -> (set >> f & 1) == 1);
                    table.row(
                            Arrays.stream(features).mapToObj(f -> "X" + (f + 1)).collect(Collectors.joining(" ")),
                            MarkdownTable.medians(SEEDS, seed -> {
                                TrainingSet training = FIVE.training(RUNS, seed);
                                return Stream.of(
                                                ClassicalBasis.LINEAR
                                                        .fit(training, features)
                                                        .heldOut(),
                                                ClassicalBasis.QUADRATIC_COUPLED
                                                        .fit(training, features)
                                                        .heldOut(),
                                                IsotropicMls.fit(training, features, ClassicalBasis.LINEAR)
                                                        .heldOut(),
                                                IsotropicMls.fit(training, features, ClassicalBasis.QUADRATIC_COUPLED)
                                                        .heldOut())
                                        .mapToDouble(heldOut -> cop(training, heldOut))
                                        .toArray();
                            }));
                });
    }

    private static void againstInputs() {
        MarkdownTable table = new MarkdownTable(
                2,
                "Inputs",
                "Linear",
                "Quadratic",
                "MLS",
                "Kriging",
                "SVR",
                "Network",
                "Stepwise linear",
                "Stepwise quadratic",
                "Paper's MOP",
                "Default search");
        for (int inputs : new int[] {3, 5, 10, 20, 30, 50}) {
            Case response = Case.coupled(Math.max(5, inputs));
            int[] features = IntArrays.upTo(inputs);
            table.row(inputs, MarkdownTable.medians(SEEDS, seed -> {
                TrainingSet whole = response.training(RUNS, seed);
                InputBases axes = new InputBases(
                        whole.axes().inputs(), whole.axes().linear().subList(0, inputs), List.of());
                TrainingSet training =
                        new TrainingSet(axes, whole.columns(), whole.y(), IntArrays.upTo(RUNS), Effort.DEFAULT, seed);
                return Stream.of(
                                ClassicalBasis.LINEAR.fit(training, features).polynomial(),
                                (ClassicalBasis.QUADRATIC_COUPLED.size(inputs) < RUNS
                                                ? ClassicalBasis.QUADRATIC_COUPLED
                                                : ClassicalBasis.QUADRATIC)
                                        .fit(training, features)
                                        .polynomial(),
                                IsotropicMls.fit(
                                                training,
                                                features,
                                                inputs <= 5 ? ClassicalBasis.QUADRATIC_COUPLED : ClassicalBasis.LINEAR)
                                        .predictor(),
                                GaussianProcesses.isotropic(training, new HyperparameterOptimizer(training), features)
                                        .predictor(),
                                SupportVectors.fit(training, features).predictor(),
                                NeuralNetworks.fit(training, features).predictor(),
                                StepwiseSelection.select(training, ClassicalBasis.LINEAR)
                                        .polynomial(),
                                StepwiseSelection.select(training, ClassicalBasis.QUADRATIC_COUPLED)
                                        .polynomial(),
                                new Search(PAPERS_MOP, null).run(training).predictor(),
                                new Search(List.of(), null).run(training).predictor())
                        .mapToDouble(predictor -> explained(response, predictor))
                        .toArray();
            }));
        }
    }

    private static void selection() {
        MarkdownTable table = new MarkdownTable(3, "Inputs", "CoP", "X1", "X2", "X3", "X4", "X5", "Idle inputs kept");
        for (int inputs : new int[] {5, 20, 50}) {
            double[] medians = MarkdownTable.medians(SEEDS, seed -> {
                ResponseResult result = Case.result(Case.coupled(inputs)
                        .analyse(Scheme.LHS, RUNS, seed, Settings.DEFAULTS.withMetamodels(PAPERS_MOP)));
                Collection<InputEffect> effects = result.inputs().values();
                return Stream.of(
                                DoubleStream.of(result.cop()),
                                effects.stream().limit(5).mapToDouble(InputEffect::total),
                                DoubleStream.of((double) effects.stream()
                                        .skip(5)
                                        .filter(InputEffect::selected)
                                        .count()))
                        .flatMapToDouble(part -> part)
                        .toArray();
            });
            table.row(inputs, Arrays.copyOf(medians, 6), Math.round(medians[6]));
        }
        table.row("exact", "", new double[] {0.1811, 0.3077, 0.6416, 0.0068, 0.0017}, "");
    }
}
