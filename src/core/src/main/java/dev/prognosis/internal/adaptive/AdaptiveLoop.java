package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Fits, proposes runs and has them solved, round after round, until an aim is met or a budget is spent. */
public final class AdaptiveLoop {
    /** The runs so far, of which {@code added} count against the budget. */
    public record Observed(Runs runs, List<Response> responses, int added) {}

    /** What a loop is for. {@code S} is what it makes of the runs in one round. */
    public interface Strategy<S> {
        /** {@code room} is what the budget has left. */
        S assess(Observed observed, List<Round<S>> earlier, int room);

        /** The stopping rule. */
        boolean met(List<Round<S>> rounds);

        /** The next designs, each with a value for every input; none where nothing is left to try. */
        List<double[]> propose(Observed observed, S state, int wanted);
    }

    public record Round<S>(int added, S state) {}

    public enum Stop {
        MET,
        BUDGET_SPENT,
        NOTHING_TO_TRY,
        SOLVER_FAILED
    }

    /** How a loop went. It has at least one round. */
    public record History<S>(List<Round<S>> rounds, Stop stop) {
        public Round<S> last() {
            return rounds.get(rounds.size() - 1);
        }
    }

    /** Solves designs, and gives all runs so far; or nothing, where the loop cannot go on. */
    public interface Evaluator {
        Optional<Observed> solve(List<double[]> designs);
    }

    private AdaptiveLoop() {}

    /** {@code continuing} hears of each round that is not the last. */
    public static <S> History<S> run(
            Strategy<S> strategy,
            Observed start,
            Evaluator solver,
            int budget,
            int batch,
            Consumer<Round<S>> continuing) {
        List<Round<S>> rounds = new ArrayList<>();
        for (Optional<Observed> next = Optional.of(start); next.isPresent(); ) {
            Observed observed = next.get();
            int room = budget - observed.added();
            Round<S> round =
                    new Round<>(observed.added(), Parallel.onAllCores(() -> strategy.assess(observed, rounds, room)));
            rounds.add(round);
            if (strategy.met(rounds)) {
                return new History<>(rounds, Stop.MET);
            }
            List<double[]> designs = room > 0
                    ? Parallel.onAllCores(() -> strategy.propose(observed, round.state, Math.min(batch, room)))
                    : List.of();
            if (designs.isEmpty()) {
                return new History<>(rounds, room > 0 ? Stop.NOTHING_TO_TRY : Stop.BUDGET_SPENT);
            }
            continuing.accept(round);
            next = solver.solve(designs);
        }
        return new History<>(rounds, Stop.SOLVER_FAILED);
    }
}
