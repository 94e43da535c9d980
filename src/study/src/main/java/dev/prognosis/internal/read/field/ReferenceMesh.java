package dev.prognosis.internal.read.field;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Locator;
import dev.prognosis.internal.mesh.Stencil;
import dev.prognosis.internal.mesh.Transfer;
import dev.prognosis.internal.read.mesh.NoResult;
import dev.prognosis.internal.read.mesh.Snapshot;
import dev.prognosis.internal.read.study.FieldNumber;
import dev.prognosis.internal.read.study.Region;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.table.Unit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The mesh to which the runs of a field are brought, with its regions. Runs from any table or solver share it. */
public final class ReferenceMesh {
    private final StudyField.Source source;
    private final RunField own;
    private final String unit;
    private final String origin;
    private final Map<String, int[]> outputs = new HashMap<>();
    private final Map<String, Domain> domains = new HashMap<>();
    private final Map<String, FieldNumber> numbers = new LinkedHashMap<>();
    private final Map<String, Stencil> points = new HashMap<>();

    /**
     * One run on this mesh.
     *
     * @param values NaN where the run has none
     * @param matched whether it matches node by node
     * @param distance as {@link Transfer#distance}
     * @param further how many outputs it has beyond the reference, where it matches
     * @param numbers by the names of the responses; NaN where it has no value there
     */
    public record Run(
            double[] values, boolean matched, double distance, int further, double time, Map<String, Double> numbers) {}

    /** {@code first} is a run's field, which says whether the values lie on cells. {@code origin} is the file or the run that the mesh is from. */
    ReferenceMesh(Study study, StudyField.Source source, Snapshot mesh, Snapshot first, String origin) {
        this.origin = origin;
        this.source = source;
        if (first.onCells() && mesh.mesh().cellCount() == 0) {
            throw source.mesh()
                    .orElseThrow()
                    .error("this file has no cells, and the runs have their values on cells; name a mesh with cells");
        }
        own = RunField.of(mesh, first.onCells(), source.part());
        unit = source.unit().isEmpty() ? first.unit() : source.unit();
        for (StudyField field : study.fieldsOf(source)) {
            int[] within = own.outputs(field.region());
            if (within.length < 2) {
                throw field.region()
                        .map(Region::place)
                        .orElse(source.from())
                        .error("this holds " + Wording.count(within.length, location()) + ", and a field needs two; "
                                + extent());
            }
            outputs.put(field.name(), within);
            domains.put(field.name(), own.domain().subset(within));
        }
        study.responses()
                .forEach(response -> response.ofField()
                        .filter(number -> number.field().source().equals(source))
                        .ifPresent(number -> add(response.name(), number)));
    }

    private void add(String response, FieldNumber number) {
        numbers.put(response, number);
        if (number.take().equals("integral") && own.domain().dimension() == 0) {
            throw number.place().error("points without cells have no area or volume; take the `mean`");
        }
        if (number.at().length > 0) {
            Locator.Location location = Locator.of(own.domain()).locate(number.at());
            if (!near(location)) {
                throw number.place()
                        .get("at")
                        .error("this point lies " + Wording.rounded(location.distance()) + " off the mesh; "
                                + extent());
            }
            points.put(response, location.stencil());
        }
    }

    private boolean near(Locator.Location location) {
        return location.distance() <= source.reach().orElse(location.tolerance());
    }

    private String extent() {
        double[] box = Geometry.bounds(own.domain().sites());
        return "the mesh reaches from " + Wording.point(Geometry.at(box, 0)) + " to "
                + Wording.point(Geometry.at(box, 1));
    }

    public String location() {
        return own.domain().onCells() ? "cell" : "node";
    }

    public String origin() {
        return origin;
    }

    public String unit() {
        return unit;
    }

    /** That of the field or one of its regions. */
    public Domain domain(String field) {
        return Objects.requireNonNull(domains.get(field));
    }

    /** A run's values in the field or one of its regions. */
    double[] within(String field, double[] values) {
        int[] some = Objects.requireNonNull(outputs.get(field));
        return some.length == values.length ? values : Vectors.pick(values, some);
    }

    public Run take(Snapshot snapshot) throws NoResult {
        if (snapshot.onCells() != own.domain().onCells()) {
            throw new NoResult("has no values on its " + location() + "s, as the first run has; export all runs alike");
        }
        RunField run = RunField.of(converted(snapshot), snapshot.onCells(), source.part());
        Transfer transfer = Transfer.of(run.domain(), run.values(), own.domain(), source.reach());
        if (Arrays.stream(transfer.values()).allMatch(Double::isNaN)) {
            throw new NoResult(
                    "has no value on the reference mesh; check that both have the same coordinates and unit of length");
        }
        Map<String, Double> taken = new HashMap<>();
        numbers.forEach((response, number) -> taken.put(response, number(response, number, run, transfer)));
        boolean matched = transfer.sources().isPresent();
        return new Run(
                transfer.values(),
                matched,
                transfer.distance(),
                matched ? Math.max(0, run.domain().size() - own.domain().size()) : 0,
                snapshot.time(),
                taken);
    }

    private Snapshot converted(Snapshot snapshot) throws NoResult {
        if (snapshot.unit().isEmpty() || unit.isEmpty() || snapshot.unit().equals(unit)) {
            return snapshot;
        }
        int power = Unit.conversion(snapshot.unit(), unit)
                .orElseThrow(() -> new NoResult("has its values in " + snapshot.unit()
                        + ", which cannot be converted to " + unit + "; correct the field's `unit`"));
        return new Snapshot(
                snapshot.mesh(),
                snapshot.onCells(),
                Vectors.map(snapshot.values(), value -> value * Math.pow(10, power)),
                snapshot.time(),
                unit,
                snapshot.parts());
    }

    /** From the run's own mesh, so that no peak is cut. Where that is morphed, a region or a point moves with the material. */
    private double number(String response, FieldNumber number, RunField run, Transfer transfer) {
        if (number.at().length > 0) {
            return transfer.sources().isPresent()
                    ? Objects.requireNonNull(points.get(response)).of(transfer.values())
                    : Optional.of(Locator.of(run.domain()).locate(number.at()))
                            .filter(this::near)
                            .map(location -> location.stencil().of(run.values()))
                            .orElse(Double.NaN);
        }
        int[] within = transfer.sources()
                .filter(any -> number.field().region().isPresent())
                .map(sources -> Arrays.stream(Objects.requireNonNull(
                                outputs.get(number.field().name())))
                        .map(p -> sources[p])
                        .filter(p -> p >= 0)
                        .sorted()
                        .distinct()
                        .toArray())
                .orElseGet(() -> run.outputs(number.field().region()));
        return number.of(
                Vectors.pick(run.values(), within),
                () -> run.domain().subset(within).sizes());
    }
}
