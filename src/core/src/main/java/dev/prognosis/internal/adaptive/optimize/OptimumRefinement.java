package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Round;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Has the best design solved, learns from that and searches again, until the solver gives what was predicted.
 *
 * @param fitter gives a metamodel of every response that the goal names
 */
public record OptimumRefinement(Function<Observed, Model> fitter, DecisionSpace designs, Goal goal, long seed)
        implements AdaptiveLoop.Strategy<OptimumRefinement.Best> {
    /** A prediction within this share of the response's sd of the solver's value leaves nothing to learn. */
    private static final double AGREEMENT = 0.002;

    public enum Check {
        PENDING,
        AGREES,
        DIFFERS
    }

    /** The best design on some metamodels, and what the solver says of it. */
    public record Best(Model model, Optimum optimum, Check check) {
        /** The design, and then the unfavourable scatter of each constraint. */
        List<double[]> points() {
            return Stream.concat(
                            Stream.of(optimum.point()), optimum.tails().stream().map(Optimum.Tail::point))
                    .toList();
        }
    }

    /** A design that was solved stays where the budget could not verify a better one. */
    @Override
    public Best assess(Observed observed, List<Round<Best>> earlier, int room) {
        if (!earlier.isEmpty()) {
            Best last = earlier.get(earlier.size() - 1).state();
            boolean agrees =
                    observed.responses().stream().allMatch(response -> agrees(last, observed.runs(), response));
            if (agrees || room < last.points().size()) {
                return new Best(last.model, last.optimum, agrees ? Check.AGREES : Check.DIFFERS);
            }
        }
        Model model = fitter.apply(observed);
        return new Best(model, new DesignSearch(model, designs, goal, seed).best(), Check.PENDING);
    }

    /** Whether the last runs keep the response's constraint, and are as predicted. */
    private boolean agrees(Best best, Runs runs, Response response) {
        int from = runs.count() - best.points().size();
        double[] values = response.numbers();
        double[] predicted = best.model
                .response(response.name())
                .surrogate()
                .predict(Matrices.slice(runs.columns(), from, runs.count()));
        double allowed = AGREEMENT
                * Sample.sd(
                        Arrays.stream(values, 0, from).filter(Double::isFinite).toArray());
        return IntStream.range(from, values.length)
                .noneMatch(run -> Math.abs(values[run] - predicted[run - from]) > allowed
                        || goal.constraints().stream()
                                .anyMatch(constraint -> constraint.response().equals(response.name())
                                        && constraint.margin(values[run]) < 0));
    }

    @Override
    public boolean met(List<Round<Best>> rounds) {
        return rounds.get(rounds.size() - 1).state().check == Check.AGREES;
    }

    /** All points of a design, however few are wanted, since a part of them verifies nothing. */
    @Override
    public List<double[]> propose(Observed observed, Best best, int wanted) {
        return best.optimum.feasible() && best.check == Check.PENDING ? best.points() : List.of();
    }
}
