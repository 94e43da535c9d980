package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.read.field.FieldRuns;
import dev.prognosis.internal.read.field.ReferenceMesh;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.study.StudyResponse;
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
    /** Two meshes of one shape seem to lie outside each other by less. */
    private static final double NOTABLE_OUTSIDE = 0.01;

    private Domain domain() {
        return response.support().domain().orElseThrow();
    }

    private Stream<ReferenceMesh.Match> matches() {
        return runs.stream().map(ReferenceMesh.Run::match);
    }

    FieldResult.Meshes meshes() {
        double[] moved = matches()
                .filter(ReferenceMesh.Match::morphed)
                .mapToDouble(ReferenceMesh.Match::distance)
                .toArray();
        double[] off = matches()
                .filter(match -> !match.byNode())
                .mapToDouble(ReferenceMesh.Match::distance)
                .toArray();
        int[] incomplete =
                IntArrays.where(response.values().length, run -> response.gaps().in(run).length > 0);
        return new FieldResult.Meshes(
                read.reference().location(),
                domain().dimension(),
                moved.length,
                Arrays.stream(moved).max().orElse(0),
                off.length,
                Arrays.stream(off).max().orElse(0),
                matches().mapToDouble(ReferenceMesh.Match::outside).max().orElse(0),
                incomplete.length,
                Arrays.stream(incomplete).mapToDouble(response::missingShare).sum() / Math.max(1, runs.size()));
    }

    void describe(DataNotes findings) {
        FieldResult.Meshes meshes = meshes();
        if (!Double.isNaN(read.completeness().time())) {
            findings.assume(name() + " was read at the time "
                    + Wording.rounded(read.completeness().time()) + ".");
        }
        if (meshes.morphed() > 0) {
            morphed(meshes, findings);
        }
        if (meshes.interpolated() > 0) {
            interpolated(meshes, findings);
        }
        if (meshes.incomplete() > 0) {
            incomplete(meshes, findings);
        }
        if (matches().anyMatch(match -> match.further() > 0)) {
            findings.warn("Some runs of " + name() + " have " + meshes.location()
                    + "s that the reference mesh lacks, which no map shows. Name an intact mesh under `mesh`.");
        }
        long weightless =
                Arrays.stream(domain().sizes()).filter(size -> size == 0).count();
        if (weightless > 0) {
            findings.warn(
                    Wording.count(weightless, meshes.location()) + " of " + name() + " have no "
                            + List.of("size", "length", "area", "volume").get(meshes.dimension())
                            + ", so they count in its maps but not in its CoP and indices. Analyse cells of another kind as a field of their own, with `part`.");
        }
    }

    private String name() {
        return Wording.quoted(field.name());
    }

    private void morphed(FieldResult.Meshes meshes, DataNotes findings) {
        String origin = read.reference().origin();
        findings.assume(name() + " has a morphed mesh in " + Wording.count(meshes.morphed(), "run") + ". Its "
                + meshes.location() + "s are matched one by one, and lie up to " + Wording.rounded(meshes.moved())
                + " from those of " + origin + ", whose mesh the maps, regions and points refer to.");
        if (field.source().match().isEmpty()
                && matches().filter(ReferenceMesh.Match::morphed).allMatch(ReferenceMesh.Match::slides)) {
            findings.warn(
                    "The nodes of " + name()
                            + " move from run to run, though the part keeps its bounds and its size. If only the mesh varies, give the field `match: place`; if the nodes follow the material, `match: node`.");
        }
        boolean placed = study.numbersOf(field.source()).stream()
                        .anyMatch(each -> each.ofField().orElseThrow().at().length > 0)
                || study.fieldsOf(field.source()).stream()
                        .flatMap(each -> each.region().stream())
                        .anyMatch(region -> region.shape().borders() > 0);
        if (field.source().mesh().isEmpty() && placed) {
            findings.warn(
                    "The regions and points of " + name() + " are placed on the mesh of " + origin
                            + ", and move with it. Another first run would place them elsewhere; name the nominal mesh under `mesh`.");
        }
    }

    private void interpolated(FieldResult.Meshes meshes, DataNotes findings) {
        findings.assume(name() + " has another mesh in " + Wording.count(meshes.interpolated(), "run")
                + ", and was interpolated to that of " + read.reference().origin() + ", whose " + meshes.location()
                + "s lie "
                + (meshes.distance() == 0
                        ? "on each run's mesh wherever they have a value."
                        : "up to " + Wording.rounded(meshes.distance()) + " outside a run's mesh."));
        if (read.reference().byPlace() && field.source().match().isEmpty()) {
            findings.warn(
                    "Some runs of " + name()
                            + " are morphed and others have other cells or numbers, so all are compared at fixed places. To follow the material, keep the same nodes in all files, and mark eroded cells with `alive`. `match: place` keeps it as it is.");
        }
        if (meshes.outside() > NOTABLE_OUTSIDE) {
            findings.warn(
                    "Up to " + Digits.percent(meshes.outside()) + " of a run of " + name()
                            + " lies outside the mesh of " + read.reference().origin()
                            + ". Its maps, its CoP and its indices leave that out, though the numbers from it do not. Name a `mesh` that covers all shapes, or morph one.");
        }
    }

    private void incomplete(FieldResult.Meshes meshes, DataNotes findings) {
        findings.warn(name() + " lacks values in " + Wording.count(meshes.incomplete(), "run") + ", on "
                + Digits.significant(100 * meshes.missing(), 2)
                + "% of the part on average. Its figures describe only the material that is there."
                + (meshes.interpolated() > 0
                        ? " If the shape only moved a little, raise the field's `maxDistance`."
                        : ""));
        for (StudyResponse number : study.numbersOf(field.source())) {
            long open = runs.stream().filter(run -> read.undecided(number, run)).count();
            if (open > 0) {
                findings.warn(Wording.quoted(number.name()) + " has no value in the " + Wording.count(open, "run")
                        + " where some of its values are lost, since those may have broken its limit. If erosion is allowed there, put the limit on a region that stays whole."
                        + (field.source().erodes()
                                ? " If nothing erodes, and the runs only differ in shape or leave a part out, give the field `erosion: false`."
                                : ""));
            }
        }
    }
}
