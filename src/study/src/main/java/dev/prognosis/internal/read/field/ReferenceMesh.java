package dev.prognosis.internal.read.field;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Locator;
import dev.prognosis.internal.mesh.Transfer;
import dev.prognosis.internal.read.mesh.NoResult;
import dev.prognosis.internal.read.mesh.Snapshot;
import dev.prognosis.internal.read.study.Region;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.table.Unit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The mesh to which the runs of a field are brought, with its regions. Runs from any table or solver share it. */
public final class ReferenceMesh {
    /** Parts seldom vary in size by so large a factor, and metric units of length differ by more. */
    private static final double OTHER_UNIT = 8;

    /** So many of a run's outputs show a share of it to about 1%. */
    private static final int SAMPLE = 500;

    private final StudyField.Source source;
    private final RunField own;
    private final String unit;
    private final String origin;
    private final boolean byPlace;
    private final Map<String, int[]> outputs = new HashMap<>();
    private final Map<String, Domain> domains = new HashMap<>();
    private final FieldNumbers numbers;

    /**
     * One run on this mesh.
     *
     * @param values NaN where the run has none
     * @param lost the outputs whose values it has lost, or may have
     * @param numbers by the names of the responses; NaN where it has no value there
     */
    public record Run(double[] values, BitSet lost, Match match, double time, Map<String, Double> numbers) {}

    /**
     * How a run's mesh lies to this one.
     *
     * @param byNode whether it matches node by node
     * @param distance as {@link Transfer#distance}
     * @param slides whether its nodes have moved, though the part has kept its bounds and its size
     * @param further how many outputs it has beyond the reference, where it matches
     * @param outside the share of it that lies outside the reference, where it does not
     * @param holed whether values that it lacks are lost in the run itself, and do not merely lie beyond its shape
     */
    public record Match(boolean byNode, double distance, boolean slides, int further, double outside, boolean holed) {
        public boolean morphed() {
            return byNode && distance > 0;
        }
    }

    /**
     * {@code first} is a run's field, which says whether the values lie on cells. {@code origin} is the file or the run that the
     * mesh is from. With {@code byPlace}, morphed runs are interpolated too.
     */
    ReferenceMesh(
            Study study, StudyField.Source source, Snapshot mesh, Snapshot first, String origin, boolean byPlace) {
        this.source = source;
        this.origin = origin;
        this.byPlace = byPlace;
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
                                + own.extent());
            }
            outputs.put(field.name(), within);
            domains.put(field.name(), own.domain().subset(within));
        }
        numbers = new FieldNumbers(
                own,
                study.numbersOf(source),
                location -> location.distance() <= source.reach().orElse(location.tolerance()));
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

    public boolean byPlace() {
        return byPlace;
    }

    /** That of the field or one of its regions. */
    public Domain domain(String field) {
        return Objects.requireNonNull(domains.get(field));
    }

    /** Those of the field or one of its regions. */
    int[] outputs(String field) {
        return Objects.requireNonNull(outputs.get(field));
    }

    Run take(Snapshot snapshot) throws NoResult {
        if (snapshot.onCells() != own.domain().onCells()) {
            throw new NoResult("has no values on its " + location() + "s, as the first run has; export all runs alike");
        }
        RunField run = RunField.of(converted(snapshot), snapshot.onCells(), source.part());
        double ratio = Geometry.extent(run.domain().mesh().points())
                / Geometry.extent(own.domain().mesh().points());
        if (source.match().isEmpty() && Math.max(ratio, 1 / ratio) > OTHER_UNIT) {
            throw new NoResult("has a mesh of " + Digits.significant(ratio, 2)
                    + " times the reference's size; write all in one unit of length, or set `match`");
        }
        Transfer transfer = Transfer.of(run.domain(), run.values(), own.domain(), source.reach(), byPlace);
        if (transfer.sources().isEmpty() && source.match().equals(StudyField.BY_NODE)) {
            throw new NoResult("has other cells than the reference mesh; remove `match`, or name another `mesh`");
        }
        if (Arrays.stream(transfer.values()).allMatch(Double::isNaN)) {
            throw new NoResult("has no value on the reference mesh; check that both have the same coordinates");
        }
        return new Run(
                transfer.values(),
                lost(run, transfer),
                match(run, transfer),
                snapshot.time(),
                numbers.of(run, transfer));
    }

    private BitSet lost(RunField run, Transfer transfer) {
        boolean byNode = transfer.sources().isPresent();

        BitSet lost = (byNode ? source.erodes() : source.mayOmitErodedCells())
                ? (BitSet) transfer.absent().clone()
                : new BitSet();
        if (byNode) {
            IntStream.range(0, own.domain().size())
                    .filter(p -> Double.isNaN(transfer.values()[p])
                            && !transfer.absent().get(p))
                    .forEach(lost::set);
        } else {
            IntStream.range(0, run.values().length)
                    .filter(p -> Double.isNaN(run.values()[p]) && run.domain().sizes()[p] > 0)
                    .forEach(p -> lost.set(own.domain()
                            .locator()
                            .locate(run.domain().site(p))
                            .stencil()
                            .heaviest()));
        }
        return lost;
    }

    private Match match(RunField run, Transfer transfer) {
        boolean byNode = transfer.sources().isPresent();
        return new Match(
                byNode,
                transfer.distance(),
                byNode && transfer.distance() > 0 && run.domain().sameShape(own.domain()),
                byNode ? Math.max(0, run.domain().size() - own.domain().size()) : 0,
                byNode ? 0 : Locator.shareOutside(run.domain(), own.domain(), SAMPLE),
                byNode || Arrays.stream(run.values()).anyMatch(Double::isNaN));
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
}
