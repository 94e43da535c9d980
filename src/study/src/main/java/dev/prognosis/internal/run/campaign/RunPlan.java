package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.run.solver.DesignPoint;
import dev.prognosis.internal.run.solver.WorkFolder;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The designs of a study, as the work folder keeps them. They are stored before any is run, so that a restart, even of
 * a later version, runs the same ones.
 *
 * @param sizes each {@code sampling.size} that the plan has had, rising
 * @param counts how many sampled runs it had at each size
 * @param credited and {@code keptEarlier} are as in {@link SampleRecord}
 */
public record RunPlan(
        int format,
        List<Integer> sizes,
        List<Integer> counts,
        List<Entry> runs,
        @Nullable Integer credited,
        @Nullable List<String> keptEarlier) {
    /** One design; {@code values} follows the order of the study's inputs. */
    public record Entry(long id, Placement placement, double[] values) {
        DesignPoint design() {
            return new DesignPoint(String.valueOf(id), values);
        }

        Entry as(Placement other) {
            return new Entry(id, other, values);
        }
    }

    static final RunPlan EMPTY = new RunPlan(WorkFolder.FORMAT, List.of(), List.of(), List.of(), null, null);

    /** A plan that starts with these runs. */
    static RunPlan of(List<Entry> runs, int credit, @Nullable List<String> keptEarlier) {
        return new RunPlan(WorkFolder.FORMAT, List.of(), List.of(), runs, credit == 0 ? null : credit, keptEarlier);
    }

    int credit() {
        return credited == null ? 0 : credited;
    }

    long lastId(long lastEarlierId) {
        return runs.stream().mapToLong(Entry::id).reduce(lastEarlierId, Math::max);
    }

    /** The runs at one of the plan's sizes: a design that was extended still holds the smaller one. */
    List<Entry> at(int size) {
        Set<Entry> beyond = runs.stream()
                .filter(run -> run.placement == Placement.SAMPLED)
                .skip(counts.get(sizes.indexOf(size)))
                .collect(Collectors.toSet());
        return runs.stream().filter(run -> !beyond.contains(run)).toList();
    }

    List<double[]> values(Placement placement) {
        return runs.stream()
                .filter(run -> run.placement == placement)
                .map(Entry::values)
                .toList();
    }

    RunPlan with(List<double[]> rows, Placement placement, long lastEarlierId) {
        long last = lastId(lastEarlierId);
        return with(IntStream.range(0, rows.size())
                .mapToObj(k -> new Entry(last + k + 1, placement, rows.get(k)))
                .toList());
    }

    RunPlan with(List<Entry> more) {
        return new RunPlan(
                format,
                sizes,
                counts,
                Stream.concat(runs.stream(), more.stream()).toList(),
                credited,
                keptEarlier);
    }

    RunPlan reaching(int size) {
        return new RunPlan(
                format,
                Stream.concat(sizes.stream(), Stream.of(size)).toList(),
                Stream.concat(
                                counts.stream(),
                                Stream.of(values(Placement.SAMPLED).size()))
                        .toList(),
                runs,
                credited,
                keptEarlier);
    }
}
