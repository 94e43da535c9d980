package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.adaptive.optimize.Contender.Standing;
import dev.prognosis.internal.adaptive.optimize.DesignSearch.Found;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where an optimisation stands after a round: the designs that the solver has checked, beside the best on the metamodels. */
public final class Standings {
    /** As a share of the objective's scale: under scatter, a smaller gain is lost in the simulation's error, and worth no further check. */
    private static final double LEAST_GAIN_UNDER_SCATTER = 0.02;

    /** A bound moves with every run. So a design varies by about this share of what the bound costs, and a smaller gain is chance. */
    private static final double UNSTEADY = 0.3;

    /** As a share of the objective's scale: the least gain in a nominal design, whose check is one run. */
    private static final double LEAST_GAIN = 1e-4;

    /** As a share of the ranges: a run this near to a design speaks for it. */
    private static final double NEAR = 0.15;

    final DesignModels models;
    final Checks checks;
    final Neighbours tried;
    final DesignSearch search;
    final List<Contender> checked;

    /** The best designs with the metamodels' errors against them, or else as they are expected. */
    final List<Found> predicted;

    /** Whether those allow for the errors. */
    private final boolean safe;

    private final boolean infeasible;

    /** The difference in each objective that does not count. */
    final double[] tolerances;

    Standings(DesignModels models, List<Trial> trials, boolean solver) {
        this.models = models;
        checks = new Checks(models, trials);
        checked = checks.contenders();
        tried = checks.neighbours(checked, solver);
        search = new DesignSearch(
                models,
                tried,
                verified().stream().findFirst().map(Contender::design).orElseGet(models.box::start));
        // Only a run or a probability can show that a design on a limit is wrong, so without either none is kept away
        // from it.
        List<Found> cautious = search.designs(solver || models.goal.failure() != null ? Stance.SAFE : Stance.EXPECTED);
        safe = cautious.get(0).feasible();
        predicted = safe ? cautious : search.designs(Stance.EXPECTED);
        // A solver may still find what the metamodels only leave possible.
        infeasible = !predicted.get(0).feasible()
                && checked.stream().allMatch(each -> each.standing() == Standing.REFUTED)
                && (!admitted() || (models.conclusive() && !(solver && (search.mayBeFeasible() || !borneOut()))));
        double caution = safe && models.goal.failure() != null
                ? predicted.get(0).costs()[0]
                        - search.best(Stance.EXPECTED, Double.POSITIVE_INFINITY).costs()[0]
                : 0;
        tolerances = Vectors.tabulate(
                models.costs.size(),
                k -> Math.max(
                        // Half the spacing of a front.
                        Math.abs(predicted.get(0).costs()[k]
                                        - predicted.get(predicted.size() - 1).costs()[k])
                                / (2 * (DesignSearch.FRONT_POINTS - 1)),
                        Math.max(
                                k == 0 ? UNSTEADY * caution : 0,
                                models.costs.get(k).scale()
                                        * (models.goal.failure() == null ? LEAST_GAIN : LEAST_GAIN_UNDER_SCATTER))));
    }

    /** Where runs have been spent, one of them must have failed at the design that comes nearest. */
    private boolean borneOut() {
        double[] nearest = models.box.position(predicted.get(0).design());
        int[] own = checks.own();
        return own.length == 0
                || Arrays.stream(own)
                        .anyMatch(run -> models.result(run) != DesignModels.Result.PASSES
                                && models.box.distance(
                                                nearest,
                                                models.box.position(
                                                        checks.trial(run).design()))
                                        < NEAR * NEAR);
    }

    public DesignModels models() {
        return models;
    }

    /** Those that no other verified design beats, the best in the first objective first. */
    List<Contender> verified() {
        return undominated(checked.stream().filter(Contender::verified).toList());
    }

    private static List<Contender> undominated(List<Contender> all) {
        List<Contender> front = new ArrayList<>();
        all.stream()
                .sorted(Comparator.comparing(Contender::costs, Arrays::compare))
                .forEach(each -> {
                    if (front.stream()
                            .noneMatch(other -> other.covers(each.costs(), new double[each.costs().length]))) {
                        front.add(each);
                    }
                });
        return front;
    }

    /** The predicted designs that keep the limits, and that no verified design is as good as. */
    List<Found> open() {
        List<Contender> verified = verified();
        return predicted.stream()
                .filter(found ->
                        found.feasible() && verified.stream().noneMatch(each -> each.covers(found.costs(), tolerances)))
                .toList();
    }

    boolean wasChecked(Found found) {
        return checked.stream().anyMatch(each -> Arrays.equals(each.design(), found.design()));
    }

    /** The checks of up to so many of these designs, spread over a front. */
    List<Trial> plan(List<Found> designs, int most) {
        List<Found> fresh = designs.stream().filter(found -> !wasChecked(found)).toList();
        return Arrays.stream(IntArrays.spread(fresh.size(), most))
                .mapToObj(fresh::get)
                .flatMap(found -> TailCheck.plan(models, search, found.design(), checks.batches() + 1).stream())
                .toList();
    }

    /** Whether no check has passed, and the metamodels show no design that keeps the limits. */
    boolean infeasible() {
        return infeasible;
    }

    /** The best design so far, or the front. A verified design goes before a better one that is not. */
    public List<Contender> best() {
        List<Contender> verified = verified();
        List<Contender> best;
        if (models.costs.size() == 1) {
            best = List.of(verified.isEmpty() ? unverified() : verified.get(0));
        } else if (!verified.isEmpty() && !predicted.get(0).feasible()) {
            best = Arrays.stream(IntArrays.spread(verified.size(), DesignSearch.FRONT_POINTS))
                    .mapToObj(verified::get)
                    .toList();
        } else {
            List<Contender> each = predicted.stream()
                    .map(found -> nearest(verified, found)
                            .or(() -> nearest(unsettled(), found))
                            .orElseGet(() -> unchecked(found)))
                    .distinct()
                    .toList();
            best = Stream.concat(each.stream().filter(Contender::verified), undominated(each).stream())
                    .distinct()
                    .sorted(Comparator.comparing(Contender::costs, Arrays::compare))
                    .toList();
        }
        return Parallel.map(best.size(), k -> checks.estimated(best.get(k)));
    }

    /** Those whose checks have not been refuted, the latest last. */
    List<Contender> unsettled() {
        return checked.stream()
                .filter(each -> each.standing() == Standing.UNSETTLED || each.standing() == Standing.INTERRUPTED)
                .toList();
    }

    /** The design that was checked last, as it has the solver's word. After further runs or under a limit that none keeps, the predicted one. */
    private Contender unverified() {
        int last = models.runs.count() - 1;
        return checked.stream()
                .filter(each -> !infeasible() && checks.trial(each.runs()[0]).purpose() == Trial.Purpose.CHECK)
                .filter(each -> each.standing() != Standing.REFUTED || IntArrays.find(each.runs(), last) >= 0)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> unchecked(predicted.get(0)));
    }

    private Optional<Contender> nearest(List<Contender> among, Found found) {
        return among.stream()
                .filter(each -> each.covers(found.costs(), tolerances))
                .min(Comparator.comparingDouble(each -> Sample.max(Vectors.tabulate(
                        tolerances.length, k -> (each.costs()[k] - found.costs()[k]) / tolerances[k]))));
    }

    private Contender unchecked(Found found) {
        return new Contender(
                found.design(),
                found.costs(),
                infeasible() ? Standing.INFEASIBLE : Standing.UNCHECKED,
                new int[0],
                Map.of());
    }

    /** The first of the best designs, without its probabilities. */
    public Contender leader() {
        return verified().stream().findFirst().orElseGet(() -> unchecked(predicted.get(0)));
    }

    /** Whether a design keeps the limits with the metamodels' errors against it. */
    boolean safe() {
        return safe;
    }

    /** Whether the metamodels expect a design to keep the limits. */
    public boolean promising() {
        return predicted.get(0).feasible();
    }

    /** Whether any design keeps its bounds and the constraints between inputs. */
    public boolean admitted() {
        return predicted.get(0).admitted();
    }

    /** The study's nominal design, by the metamodels. */
    public Contender start() {
        double[] design = models.box.start();
        return checks.estimated(new Contender(design, models.costs(design), Standing.UNCHECKED, new int[0], Map.of()));
    }

    /** The first run of its check that refutes a design. */
    public OptionalInt refutation(Contender contender) {
        return Arrays.stream(contender.runs()).filter(checks::refutes).findFirst();
    }

    /** The responses whose limits keep a design from being better; and an empty name where the solver's failures do. */
    public List<String> binding(Contender contender) {
        // At the first end of a front, the second objective holds nothing back.
        boolean first = contender.costs()[0] <= predicted.get(0).costs()[0] + tolerances[0];
        return Arrays.stream(search.binding(
                        first ? Double.POSITIVE_INFINITY : DesignSearch.cap(contender.costs()), tolerances[0] / 4))
                .mapToObj(k -> k < models.limits.size()
                        ? models.limits.get(k).response().name()
                        : "")
                .toList();
    }

    /** The unfavourable scatter of a limit. {@code run} is the one that was made there. */
    public record Tail(double[] point, OptionalInt run) {}

    /** For each response with limits, where a probability is asked. */
    public Map<String, Tail> tails(Contender contender) {
        Map<String, Tail> tails = new LinkedHashMap<>();
        if (models.goal.failure() != null && contender.runs().length == 0) {
            List<double[]> points = TailCheck.tails(models, search, contender.design());
            IntStream.range(0, points.size())
                    .forEach(k -> tails.put(
                            models.limits.get(k).response().name(), new Tail(points.get(k), OptionalInt.empty())));
        }
        for (int run : contender.runs()) {
            Trial trial = checks.trial(run);
            if (models.goal.failure() != null && !trial.tail().isEmpty()) {
                tails.put(trial.tail(), new Tail(trial.point(), OptionalInt.of(run)));
            }
        }
        return tails;
    }
}
