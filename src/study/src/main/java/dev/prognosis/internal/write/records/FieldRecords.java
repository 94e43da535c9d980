package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.FieldFindings;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.format.Checksum;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.Packed;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Geometry;
import dev.prognosis.internal.mesh.Patches;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored record of a field: that of any response, with its hot spots and its runs in patches. Its maps are kept apart. */
public final class FieldRecords {
    /** For the runs of all fields together. In base64 that is 3.5 MB, which keeps a baseline under 5 MB. */
    private static final int TABLE_BYTES = 2_600_000;

    /** The place, the size and the gaps of a patch. */
    private static final int PATCH_BYTES = 32;

    /** The test of change takes time for each, and more would show no more in a picture. */
    private static final int MOST_PATCHES = 8192;

    /** A gap in the CoP beyond what two searches on a few tens of runs differ by. */
    private static final double MISSED_SPOT = 0.15;

    private FieldRecords() {}

    /** By their names. */
    public static Map<String, FieldResult> of(
            Outcome outcome, List<StudyField> fields, Map<String, FieldResult.Meshes> meshes) {
        Map<String, FieldResult> results = new LinkedHashMap<>();
        Set<String> files = new HashSet<>();
        for (StudyField field : fields) {
            ResponseResult result = ResponseRecords.of(outcome, field.name());
            ResponseFindings found = outcome.response(field.name());
            Map<String, CurveResult.Effect> inputs = new LinkedHashMap<>();
            result.inputs().forEach((name, effect) -> inputs.put(name, CurveResult.Effect.of(effect)));
            results.put(
                    field.name(),
                    new FieldResult(
                            result.cop(),
                            result.copInterval(),
                            inputs,
                            field.lowerLimit(),
                            field.upperLimit(),
                            field.region().map(any -> field.source().name()).orElse(null),
                            result.interactions(),
                            result.pairs(),
                            result.groups(),
                            new FieldResult.Details(
                                    result.status(),
                                    result.unit(),
                                    result.summary(),
                                    result.description(),
                                    result.runs(),
                                    found.response().support().size(),
                                    Objects.requireNonNull(meshes.get(field.name())),
                                    file(field.name(), files),
                                    found.field().orElseThrow().hotSpots().stream()
                                            .map(spot -> hotSpot(found, spot, new Names(outcome.runs())))
                                            .toList(),
                                    Stream.concat(result.warnings().stream(), missedSpots(found).stream())
                                            .toList(),
                                    result.noise(),
                                    result.wild(),
                                    result.heldOut(),
                                    table(found.response(), TABLE_BYTES / fields.size()),
                                    result.validation(),
                                    result.lowFidelity())));
        }
        return results;
    }

    /** The metamodel of the whole part may pass over a small spot, which then has a search of its own but poor maps. */
    private static Optional<String> missedSpots(ResponseFindings found) {
        FieldFindings field = found.field().orElseThrow();
        List<String> missed = IntStream.range(0, field.hotSpots().size())
                .filter(k -> field.hotSpots().get(k).cop()
                                - field.cop()[field.hotSpots().get(k).output()]
                        > MISSED_SPOT)
                .mapToObj(k -> String.valueOf(k + 1))
                .toList();
        return Optional.of(missed)
                .filter(any -> !any.isEmpty())
                .map(
                        spots -> "The field's metamodel predicts hot spot " + Names.listed(spots)
                                + " clearly worse than a search of its own does, so its maps and predictions are poor there. Declare the spot under `regions`, which gives it a metamodel.");
    }

    /** A name that every file system takes, and that differs from the others in more than its case. */
    private static String file(String field, Set<String> taken) {
        String stem = field.replaceAll("[^\\w-]+", "-");
        stem = stem.substring(0, Math.min(stem.length(), 60));
        String name = stem;
        for (int k = 2; !taken.add(name.toLowerCase(Locale.ROOT)); k++) {
            name = stem + "-" + k;
        }
        return "fields/" + name + ".vtu";
    }

    private static FieldResult.HotSpot hotSpot(ResponseFindings found, FieldFindings.HotSpot spot, Names names) {
        FieldFindings maps = found.field().orElseThrow();
        Domain domain = found.response().support().domain().orElseThrow();
        Map<String, FieldResult.Driver> drivers = new LinkedHashMap<>();
        for (int input : spot.indices().leading()) {
            Indices.Effect effect = spot.indices().inputs().get(input);
            drivers.put(
                    names.input(input).name(),
                    new FieldResult.Driver(
                            effect.leading(),
                            effect.shapley().orElse(effect.total()).interval()));
        }
        boolean analysed = spot.status().analysed();
        return new FieldResult.HotSpot(
                domain.id(spot.output()),
                spot.output(),
                CurveRecords.rounded(domain.site(spot.output()), CurveRecords.VALUE_DIGITS),
                Stream.of(spot.extreme() ? "value" : "", spot.scatters() ? "scatter" : "")
                        .filter(word -> !word.isEmpty())
                        .toList(),
                maps.mean()[spot.output()],
                maps.sd()[spot.output()],
                maps.beyondLimits().map(shares -> shares[spot.output()]).orElse(null),
                analysed ? spot.cop() : null,
                analysed ? spot.copInterval() : null,
                drivers);
    }

    private static FieldResult.@Nullable Table table(Response field, int bytes) {
        int[] solved = IntArrays.where(field.values().length, run -> !field.failed(run));
        if (solved.length == 0) {
            return null;
        }
        Domain domain = field.support().domain().orElseThrow();
        IntUnaryOperator most = copies ->
                Math.max(2, Math.min(MOST_PATCHES, bytes / (copies * Float.BYTES * solved.length + PATCH_BYTES)));
        boolean single = domain.size() <= most.applyAsInt(1);
        int level = Patches.level(domain.size(), most.applyAsInt(single ? 1 : 2));
        Patches patches = Patches.of(domain.neighbours(), level);
        int[] links = Arrays.stream(domain.neighbours())
                .flatMapToInt(list -> IntStream.concat(IntStream.of(list.length), Arrays.stream(list)))
                .toArray();
        double[][] rows = Matrices.select(field.values(), solved);
        double[] variance = Fields.variance(rows);
        int[] lacking = field.gaps().among(solved).counts(domain.size());
        int[] sampled = IntStream.range(0, patches.count())
                .mapToObj(patches::members)
                .mapToInt(members -> members[IntArrays.descending(Vectors.pick(variance, members))[0]])
                .toArray();
        Function<UnaryOperator<double[]>, byte[]> packed =
                map -> Packed.single(Fields.joined(Arrays.stream(rows).map(map).toArray(double[][]::new)));
        return new FieldResult.Table(
                Checksum.of(Packed.whole(links)),
                level,
                Packed.exact(Geometry.pick(domain.sites(), sampled)),
                Packed.single(patches.sums(field.support().bySize().weights())),
                Arrays.stream(solved).boxed().toList(),
                CurveRecords.rounded(
                        Arrays.stream(solved).mapToDouble(field::missingShare).toArray(), CurveRecords.VALUE_DIGITS),
                field.gaps().any()
                        ? Packed.single(Vectors.tabulate(
                                patches.count(),
                                patch -> Arrays.stream(patches.members(patch))
                                                .map(p -> lacking[p])
                                                .max()
                                                .orElse(0)
                                        / (double) solved.length))
                        : null,
                packed.apply(patches::means),
                single ? null : packed.apply(values -> Vectors.pick(values, sampled)));
    }

    /** Those of every field, by its name. */
    public static Map<String, FieldMaps> maps(Outcome outcome) {
        Map<String, FieldMaps> maps = new LinkedHashMap<>();
        outcome.responses()
                .forEach((name, found) ->
                        found.field().ifPresent(field -> maps.put(name, maps(field, new Names(outcome.runs())))));
        return maps;
    }

    private static FieldMaps maps(FieldFindings found, Names names) {

        Map<FieldMaps.Kind, double[]> plain = new LinkedHashMap<>();
        plain.put(FieldMaps.Kind.MEAN, found.mean());
        plain.put(FieldMaps.Kind.SD, found.sd());
        plain.put(FieldMaps.Kind.COP, found.cop());
        plain.put(FieldMaps.Kind.ERROR, found.error());
        plain.put(
                FieldMaps.Kind.LEADING,
                Arrays.stream(found.leading())
                        .mapToDouble(input -> input < 0 ? Double.NaN : input)
                        .toArray());
        found.beyondLimits().ifPresent(shares -> plain.put(FieldMaps.Kind.BEYOND_LIMITS, shares));
        found.missing().ifPresent(shares -> plain.put(FieldMaps.Kind.MISSING, shares));
        List<FieldMaps.Layer> layers = new ArrayList<>();
        plain.forEach((kind, values) -> {
            if (!Arrays.stream(values).allMatch(Double::isNaN)) {
                layers.add(FieldMaps.Layer.of(kind, values));
            }
        });
        found.shares()
                .forEach((input, shares) -> layers.add(new FieldMaps.Layer(
                        FieldMaps.Kind.SHARE, names.input(input).name(), Packed.single(shares))));
        return new FieldMaps(
                layers, names.runs().space().inputs().stream().map(Input::name).toList());
    }
}
