package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.SobolPoints;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.surrogate.Surrogate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Shapley effects under a Gaussian copula and constraints. Each point takes the inputs in an order of its own and draws them anew one
 * by one, given those not yet drawn anew. An input is credited with the variance that its step adds.
 */
final class Shapley {
    private static final int ORDERS = 1024;
    private static final int TABLE = 2048;
    private static final double REACH = 6;

    private static final int MOST_POINTS = 32768;

    /** Where the constraints admit a smaller share, the points that would make up for rejection take too long. */
    private static final double AMPLE_SHARE = 0.05;

    private final InputSpace space;
    private final int[] players;
    private final int points;
    private final int[][] orders = new int[ORDERS][];
    private final double[][] renewal;
    private final double[][][] factors = new double[ORDERS][][];
    private final double[][] scores;
    private final DoubleUnaryOperator[] values;
    private final List<LinkedPlayers> linked = new ArrayList<>();

    private Shapley(InputSpace space, int[] players, int points, SplittableRandom random) {
        this.space = space;
        this.players = players;
        this.points = points;
        int count = players.length;
        for (int o = 0; o < ORDERS; o++) {
            int[] before = orders[Math.max(0, o - 1)];
            orders[o] = o % 2 == 0
                    ? Seeds.permutation(count, random)
                    : IntStream.range(0, count).map(k -> before[count - 1 - k]).toArray();
            factors[o] = factor(orders[o]);
        }
        double[][] normal = Matrices.map(new SobolPoints(2 * count, points).shifted(random), Gaussian::quantile);
        scores = new double[count][points];
        renewal = new double[count][points];
        for (int i = 0; i < points; i++) {
            for (int k = 0; k < count; k++) {
                int player = orders[order(i)][k];
                shift(i, k, normal[2 * player][i]);
                renewal[k][i] = normal[2 * player + 1][i] - normal[2 * player][i];
            }
        }
        values = Arrays.stream(players)
                .mapToObj(j -> byScore(space.inputs().get(j).distribution()))
                .toArray(DoubleUnaryOperator[]::new);
        for (int input : space.conditioned()) {
            int[] set = space.linked(new int[] {input});
            if (input == set[0] && IntArrays.find(players, input) >= 0) {
                int[] members =
                        Arrays.stream(set).map(j -> IntArrays.find(players, j)).toArray();
                linked.add(new LinkedPlayers(space.subspace(set), members, values, normal, random.nextLong()));
            }
        }
        linked.forEach(set ->
                IntStream.range(0, points).forEach(i -> set.start(i, orders[order(i)], factors[order(i)], scores)));
    }

    /** How far an effect may be off by sampling, where rejection undoes the evenness of the Sobol' points. Its standard error is about 2 / √n. */
    static double rejectionError(InputSpace space, List<Surrogate> surrogates) {
        return space.constraints().isEmpty()
                ? 0
                : 4
                        / Math.sqrt(points(
                                space,
                                players(space, surrogates),
                                surrogates.get(0).outputs()));
    }

    /**
     * For each metamodel and each input, the variance that is put down to it at each output. The metamodels after the first
     * get an eighth of the points, which is enough to compare them.
     */
    static double[][][] parts(InputSpace space, List<Surrogate> surrogates, long seed) {
        int[] players = players(space, surrogates);
        return new Shapley(
                        space,
                        players,
                        points(space, players, surrogates.get(0).outputs()),
                        Seeds.stream(seed, "shapley"))
                .walk(surrogates);
    }

    private static int[] players(InputSpace space, List<Surrogate> surrogates) {
        int[] players = surrogates.stream().map(Surrogate::inputs).reduce(new int[0], IntArrays::union);
        for (int k = 0; k < players.length; k++) {
            int player = players[k];
            players = IntArrays.union(players, IntArrays.where(space.size(), j -> space.copula(player, j) != 0));
        }
        return space.withLinked(players);
    }

    private static int points(InputSpace space, int[] players, int outputs) {
        int points = outputs > Segments.MOST
                ? 2048
                : players.length > 16 || outputs > 1 ? 4096 : players.length > 6 ? 8192 : MOST_POINTS;
        return space.constraints().isEmpty()
                ? points
                : Math.min(4 * points, space.admittedShare() < AMPLE_SHARE ? MOST_POINTS / 4 : MOST_POINTS);
    }

    private int order(int point) {
        return point / (points / ORDERS);
    }

    private double[][] factor(int[] order) {
        int[] inputs = IntArrays.pick(players, order);
        double[][] copula = new double[inputs.length][];
        Arrays.setAll(copula, a -> Vectors.tabulate(inputs.length, b -> space.copula(inputs[a], inputs[b])));
        return Cholesky.ofNearlySingular(copula).lower();
    }

    /** Changes one of a point's independent normal numbers, which moves the scores from that place in its order on. */
    private void shift(int point, int place, double change) {
        int[] order = orders[order(point)];
        double[][] factor = factors[order(point)];
        for (int k = place; k < order.length; k++) {
            scores[order[k]][point] += factor[k][place] * change;
        }
    }

    private static DoubleUnaryOperator byScore(Distribution distribution) {
        if (distribution.atoms().length > 0) {
            return z -> distribution.quantile(Gaussian.cdf(z));
        }
        double[] table =
                Vectors.tabulate(TABLE + 1, k -> distribution.quantile(Gaussian.cdf(REACH * (2.0 * k / TABLE - 1))));
        return z -> Sample.quantileOfSorted(table, 0.5 + 0.5 * z / REACH);
    }

    private List<double[]> predict(List<Surrogate> surrogates) {
        double[][] columns = new double[players.length][];
        Arrays.setAll(columns, k -> Vectors.map(scores[k], values[k]));
        double[][] all = Sampler.embed(columns, players, space.size(), points);
        double[][] few = Sampler.embed(Matrices.slice(columns, 0, points / 8), players, space.size(), points / 8);
        return Parallel.map(surrogates.size(), m -> surrogates.get(m).predict(m == 0 ? all : few));
    }

    private double[][][] walk(List<Surrogate> surrogates) {
        int outputs = surrogates.get(0).outputs();
        double[][][] parts = new double[surrogates.size()][space.size()][outputs];
        List<double[]> start = predict(surrogates);
        List<double[]> before = start;
        for (int place = players.length - 1; place >= 0; place--) {
            for (int i = 0; i < points; i++) {
                shift(i, place, renewal[place][i]);
                for (LinkedPlayers set : linked) {
                    set.renew(i, place, orders[order(i)], factors[order(i)], scores);
                }
            }
            List<double[]> after = predict(surrogates);
            for (int m = 0; m < parts.length; m++) {
                for (int k = 0; k < start.get(m).length; k++) {
                    double old = before.get(m)[k] - start.get(m)[k];
                    double now = after.get(m)[k] - start.get(m)[k];
                    parts[m][players[orders[order(k / outputs)][place]]][k % outputs] += now * now - old * old;
                }
            }
            before = after;
        }
        return parts;
    }

    /** The inputs' parts as shares of their sum. */
    static double[] asShares(double[] effects) {
        double[] positive = Vectors.map(effects, effect -> Math.max(0, effect));
        double sum = Sample.sum(positive);
        return Vectors.map(positive, effect -> sum > 0 ? effect / sum : 0);
    }
}
