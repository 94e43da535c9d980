package dev.prognosis.internal.surrogate.model;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The metamodels of a study.
 *
 * @param responses only those with a metamodel or a constant value
 * @param omitted the study's other responses
 * @param unsolved where the solver tends to fail
 * @param constraints the texts of those between the inputs
 */
public record Model(
        List<ModelInput> inputs,
        Map<String, ResponseModel> responses,
        List<String> omitted,
        List<UnsolvedRegion> unsolved,
        List<String> constraints) {

    /** The range of an input extends past the extreme runs by this many strata, which takes in the rest of their own. */
    private static final double MARGIN = 1.5;

    public Model(List<ModelInput> inputs, Map<String, ResponseModel> responses, List<String> omitted) {
        this(inputs, responses, omitted, List.of(), List.of());
    }

    /** The responses keep their order. */
    public static Model of(Runs runs, Map<String, Optional<ResponseModel>> found) {
        Map<String, ResponseModel> responses = new LinkedHashMap<>();
        found.forEach((name, model) -> model.ifPresent(known -> responses.put(name, known)));
        // No held-out run lies beyond the present ranges, and a metamodel may have done without the runs there.
        int[] within = IntArrays.where(runs.count(), run -> !runs.outside(run));
        return new Model(
                IntStream.range(0, runs.space().size())
                        .mapToObj(j ->
                                trainedRange(runs.space().inputs().get(j), Vectors.pick(runs.columns()[j], within)))
                        .toList(),
                responses,
                found.keySet().stream()
                        .filter(name -> !responses.containsKey(name))
                        .toList(),
                List.of(),
                runs.space().constraints().stream().map(InputConstraint::text).toList());
    }

    public Model withUnsolved(List<UnsolvedRegion> regions) {
        return new Model(inputs, responses, omitted, regions, constraints);
    }

    /** With the levels for which each response has no result in these runs. */
    public Model withUnseenLevels(Runs runs, List<Response> results) {
        return new Model(
                IntStream.range(0, inputs.size())
                        .mapToObj(j -> withUnseenLevels(inputs.get(j), runs.columns()[j], results))
                        .toList(),
                responses,
                omitted,
                unsolved,
                constraints);
    }

    private ModelInput withUnseenLevels(ModelInput input, double[] column, List<Response> results) {
        Map<String, List<Integer>> unseen = new LinkedHashMap<>();
        for (Response response : results) {
            List<Integer> levels = ModelInput.unseenLevels(input.levels().size(), column, run -> !response.failed(run))
                    .boxed()
                    .toList();
            if (!levels.isEmpty() && responses.containsKey(response.name())) {
                unseen.put(response.name(), levels);
            }
        }
        return new ModelInput(
                input.name(), input.unit(), input.levels(), input.min(), input.max(), unseen.isEmpty() ? null : unseen);
    }

    private static ModelInput trainedRange(Input input, double[] column) {
        Distribution marginal = input.distribution();
        double least = column.length == 0 ? marginal.mean() : Sample.min(column);
        double most = column.length == 0 ? marginal.mean() : Sample.max(column);
        double margin = input.categorical() ? 0 : MARGIN * (most - least) / Math.max(Blocks.LEAST, column.length);
        return new ModelInput(
                input.name(),
                input.unit(),
                input.levels(),
                Math.min(least, Math.max(marginal.min(), least - margin)),
                Math.max(most, Math.min(marginal.max(), most + margin)));
    }

    public ResponseModel response(String name) {
        return Objects.requireNonNull(responses.get(name), name);
    }

    public Map<String, ResponseModel> numbers() {
        return where(Support::isNumber);
    }

    public Map<String, ResponseModel> curves() {
        return where(support -> !support.isNumber() && support.ordered());
    }

    public Map<String, ResponseModel> fields() {
        return where(support -> support.domain().isPresent());
    }

    private Map<String, ResponseModel> where(Predicate<Support> wanted) {
        Map<String, ResponseModel> kept = new LinkedHashMap<>(responses);
        kept.values().removeIf(model -> !wanted.test(model.support()));
        return kept;
    }

    /** Predicts at points given as one array an input, in the order of {@link #inputs}. */
    public Prediction predict(String response, double[][] columns) {
        return response(response).predict(columns);
    }

    /**
     * Whether each point lies outside the range of the runs in an input that a response's metamodel uses, or has a level that
     * no run has. The search may have dropped that input only because it never saw the level.
     */
    public boolean[] extrapolates(String response, double[][] columns) {
        boolean[] outside = extrapolates(response(response).surrogate().inputs(), columns);
        for (int j = 0; j < inputs.size(); j++) {
            for (int level : inputs.get(j).unseenBy(response)) {
                for (int i = 0; i < outside.length; i++) {
                    outside[i] |= columns[j][i] == level;
                }
            }
        }
        return outside;
    }

    /** Whether each point lies outside the range of the runs in any of these inputs. */
    public boolean[] extrapolates(int[] among, double[][] columns) {
        boolean[] outside = new boolean[columns[0].length];
        for (int j : among) {
            for (int i = 0; i < outside.length; i++) {
                outside[i] |= columns[j][i] < inputs.get(j).min()
                        || columns[j][i] > inputs.get(j).max();
            }
        }
        return outside;
    }

    /** Whether each point lies in a region where the solver tends to fail. */
    public boolean[] mayFail(double[][] columns) {
        boolean[] within = new boolean[columns[0].length];
        for (UnsolvedRegion region : unsolved) {
            for (int i = 0; i < within.length; i++) {
                within[i] |= region.contains(columns, i);
            }
        }
        return within;
    }
}
