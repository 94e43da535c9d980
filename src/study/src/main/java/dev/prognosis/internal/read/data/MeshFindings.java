package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.read.field.FieldRuns;
import dev.prognosis.internal.read.field.ReferenceMesh;
import dev.prognosis.internal.read.study.FieldNumber;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.response.Response;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the reader of a field's figures must know of its meshes.
 *
 * @param runs those that count
 */
record MeshFindings(Study study, StudyField field, FieldRuns read, Response response, List<ReferenceMesh.Run> runs) {
    /** As a share of the part's size: files have six digits, so a lesser distance is rounding. */
    private static final double ROUNDING = 1e-5;

    private Domain domain() {
        return response.support().domain().orElseThrow();
    }

    FieldResult.Meshes meshes() {
        double least = ROUNDING * Geometry.extent(domain().sites());
        double[] moved = runs.stream()
                .filter(ReferenceMesh.Run::matched)
                .mapToDouble(ReferenceMesh.Run::distance)
                .filter(distance -> distance > least)
                .toArray();
        double[] off = runs.stream()
                .filter(run -> !run.matched())
                .mapToDouble(ReferenceMesh.Run::distance)
                .toArray();
        int[] incomplete =
                IntArrays.where(response.values().length, run -> response.gaps().in(run).length > 0);
        return new FieldResult.Meshes(
                read.reference().location(),
                domain().dimension(),
                moved.length,
                Arrays.stream(moved).max().orElse(0),
                off.length,
                Arrays.stream(off).filter(distance -> distance > least).max().orElse(0),
                incomplete.length,
                Arrays.stream(incomplete).mapToDouble(response::missingShare).sum() / Math.max(1, runs.size()));
    }

    void describe(DataNotes findings) {
        FieldResult.Meshes meshes = meshes();
        String name = Wording.quoted(field.name());
        String outputs = meshes.location() + "s";
        if (meshes.morphed() > 0) {
            findings.assume(name + " has a morphed mesh in " + Wording.count(meshes.morphed(), "run") + ". Its "
                    + outputs + " are matched one by one, and lie up to " + Wording.rounded(meshes.moved())
                    + " from those of " + read.reference().origin()
                    + ", whose mesh the maps, regions and points refer to.");
            if (field.source().mesh().isEmpty() && numbers().anyMatch(number -> number.at().length > 0)) {
                findings.warn(
                        "The points on " + name + " are placed on the mesh of "
                                + read.reference().origin()
                                + ", and move with it. Another sample would place them elsewhere; name the nominal mesh under `mesh`.");
            }
        }
        if (meshes.interpolated() > 0) {
            findings.assume(name + " has another mesh in " + Wording.count(meshes.interpolated(), "run")
                    + ", and was interpolated to that of " + read.reference().origin() + ", whose " + outputs + " lie "
                    + (meshes.distance() == 0
                            ? "on each run's mesh."
                            : "up to " + Wording.rounded(meshes.distance()) + " outside a run's mesh."));
        }
        if (meshes.incomplete() > 0) {
            findings.warn(name + " lacks values in " + Wording.count(meshes.incomplete(), "run") + ", on "
                    + Digits.significant(100 * meshes.missing(), 2)
                    + "% of the part on average. Its maps"
                    + (numbers().findAny().isPresent() ? " and the numbers from it" : "")
                    + " describe only the material that is left, so erosion breaks no limit."
                    + (meshes.interpolated() > 0
                            ? " If the shape only moved, raise the field's `maxDistance`, or morph one mesh."
                            : ""));
        }
        if (runs.stream().anyMatch(run -> run.further() > 0)) {
            findings.warn("Some runs of " + name + " have " + outputs
                    + " that the reference mesh lacks, which no map shows. Name an intact mesh under `mesh`.");
        }
        long weightless =
                Arrays.stream(domain().sizes()).filter(size -> size == 0).count();
        if (weightless > 0) {
            findings.warn(
                    Wording.count(weightless, meshes.location()) + " of " + name + " have no "
                            + List.of("size", "length", "area", "volume").get(meshes.dimension())
                            + ", so they count in its maps but not in its CoP and indices. Analyse cells of another kind as a field of their own, with `part`.");
        }
        long times = runs.stream()
                .mapToDouble(ReferenceMesh.Run::time)
                .filter(Double::isFinite)
                .map(time -> Digits.rounded(time, 3))
                .distinct()
                .count();
        if (times > 1 && field.source().quantity().time().isEmpty()) {
            findings.warn("The runs of " + name + " were read at different times, each at the end of "
                    + (field.source().quantity().step().isEmpty() ? "its last step" : "the step")
                    + ". If some stopped early, give the field the `time` that a good run reaches.");
        }
    }

    private Stream<FieldNumber> numbers() {
        return study.responses().stream()
                .flatMap(each -> each.ofField().stream())
                .filter(number -> number.field().source().equals(field.source()));
    }
}
