package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.run.solver.DesignPoint;
import dev.prognosis.internal.run.solver.WorkFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The designs of a study, as the work folder keeps them. They are stored before any is run, so that a restart, even of
 * a later version, runs the same ones.
 *
 * @param sizes each {@code sampling.size} that the plan has had, rising
 * @param counts how many sampled runs it had at each size
 */
public record RunPlan(int format, List<Integer> sizes, List<Integer> counts, List<Entry> runs) {
    /** One design; {@code values} follows the order of the study's inputs. */
    public record Entry(long id, Placement placement, double[] values) {
        DesignPoint design() {
            return new DesignPoint(String.valueOf(id), values);
        }
    }

    static final RunPlan EMPTY = new RunPlan(WorkFolder.FORMAT, List.of(), List.of(), List.of());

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
        List<Entry> all = new ArrayList<>(runs);
        rows.forEach(row -> all.add(new Entry(lastEarlierId + all.size() + 1, placement, row)));
        return new RunPlan(format, sizes, counts, all);
    }

    RunPlan reaching(int size) {
        return new RunPlan(
                format,
                Stream.concat(sizes.stream(), Stream.of(size)).toList(),
                Stream.concat(
                                counts.stream(),
                                Stream.of(values(Placement.SAMPLED).size()))
                        .toList(),
                runs);
    }
}
