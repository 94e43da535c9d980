package dev.prognosis.internal.format;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.mesh.Mesh;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.modal.FactoredModel;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.modal.ModalSearch;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.surrogate.model.UnsolvedRegion;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What model.json holds. {@code omitted} and the fields after it are null where there are none.
 *
 * <p>No other list implies the length of some, such as the inputs and their levels. So {@code inputEntries} and each
 * response's {@code entries} count the entries of all lists in the inputs and in the metamodel, and {@code flagEntries} those in {@code unsolved} and {@code constraints}.
 *
 * @param name that of the study; null in older files, as are the counts
 */
record ModelFile(
        int format,
        @Nullable String name,
        List<ModelInput> inputs,
        @Nullable Integer inputEntries,
        Map<String, Scalar> responses,
        @Nullable List<String> omitted,
        @Nullable Map<String, Curve> curves,
        @Nullable Map<String, Field> fields,
        @Nullable List<UnsolvedRegion> unsolved,
        @Nullable List<String> constraints,
        @Nullable Integer flagEntries) {
    static final int FORMAT = 1;

    record Scalar(
            String unit,
            String metamodel,
            double cop,
            Predictor predictor,
            @Nullable Integer entries,
            double floor,
            double multiplier) {
        ResponseModel model() {
            return new ResponseModel(
                    unit, Support.NUMBER, metamodel, cop, predictor, new double[] {floor}, new double[] {multiplier});
        }
    }

    /** {@code floor} and {@code multipliers} are null in a file that was written without prediction intervals. */
    record Curve(
            String unit,
            String axis,
            String axisUnit,
            double cop,
            double[] positions,
            List<Feature> features,
            double[][] runs,
            List<ModalModel.Member> members,
            ModalModel.@Nullable Base base,
            @Nullable Integer entries,
            double @Nullable [] floor,
            double @Nullable [] multipliers) {
        ModalModel surrogate() {
            return new ModalModel(positions, features, runs, members, base);
        }

        /** A prediction needs no weights, so the file has none. */
        ResponseModel model() {
            return new ResponseModel(
                    unit,
                    Support.linear(axis, axisUnit, positions),
                    ModalSearch.NAME,
                    cop,
                    surrogate(),
                    Objects.requireNonNullElse(floor, new double[0]),
                    Objects.requireNonNullElse(multipliers, new double[0]));
        }
    }

    /**
     * A field as a {@link FactoredModel}. The bytes are {@link Packed}, and have a number for each node or cell.
     *
     * @param sites three for each, and {@code ids} as whole numbers
     */
    record Field(
            String unit,
            double cop,
            byte[] sites,
            byte[] ids,
            ModalModel scores,
            int entries,
            int modes,
            List<byte[]> vectors,
            byte[] floor,
            byte[] multipliers) {
        static Field of(ResponseModel model) {
            Domain domain = model.support().domain().orElseThrow();
            FactoredModel factored = FactoredModel.of(model.modal());
            return new Field(
                    model.unit(),
                    model.cop(),
                    Packed.exact(domain.sites()),
                    Packed.whole(
                            IntStream.range(0, domain.size()).map(domain::id).toArray()),
                    factored.scores(),
                    ModelFile.entries(factored.scores()),
                    factored.modes(),
                    Arrays.stream(factored.vectors()).map(Packed::exact).toList(),
                    Packed.exact(model.floor()),
                    Packed.exact(model.multipliers()));
        }

        /** A prediction needs no cells and no weights, so the file has none. */
        ResponseModel model() {
            Domain domain = new Domain(Mesh.cloud(Packed.values(sites), Packed.wholeValues(ids)), false);
            return new ResponseModel(
                    unit,
                    Support.on(domain, Vectors.filled(domain.size(), 1)),
                    ModalSearch.NAME,
                    cop,
                    new FactoredModel(
                                    scores, vectors.stream().map(Packed::values).toArray(double[][]::new), modes)
                            .expanded(),
                    Packed.values(floor),
                    Packed.values(multipliers));
        }
    }

    static ModelFile of(String study, Model model) {
        Map<String, Scalar> numbers = new LinkedHashMap<>();
        Map<String, Curve> curves = new LinkedHashMap<>();
        Map<String, Field> fields = new LinkedHashMap<>();
        model.responses().forEach((name, each) -> {
            if (each.support().domain().isPresent()) {
                fields.put(name, Field.of(each));
            } else if (each.surrogate() instanceof ModalModel curve) {
                curves.put(
                        name,
                        new Curve(
                                each.unit(),
                                each.support().axis(),
                                each.support().unit(),
                                each.cop(),
                                curve.positions(),
                                curve.features(),
                                curve.runs(),
                                curve.members(),
                                curve.base(),
                                entries(curve),
                                each.hasIntervals() ? each.floor() : null,
                                each.hasIntervals() ? each.multipliers() : null));
            } else {
                numbers.put(
                        name,
                        new Scalar(
                                each.unit(),
                                each.metamodel(),
                                each.cop(),
                                each.predictor(),
                                RecordShape.entries(each.predictor()),
                                each.floor()[0],
                                each.multipliers()[0]));
            }
        });
        int flagEntries =
                RecordShape.entries(model.unsolved()) + model.constraints().size();
        return new ModelFile(
                FORMAT,
                study,
                model.inputs(),
                RecordShape.entries(model.inputs()),
                numbers,
                model.omitted().isEmpty() ? null : model.omitted(),
                curves.isEmpty() ? null : curves,
                fields.isEmpty() ? null : fields,
                model.unsolved().isEmpty() ? null : model.unsolved(),
                model.constraints().isEmpty() ? null : model.constraints(),
                flagEntries == 0 ? null : flagEntries);
    }

    static int entries(ModalModel curve) {
        return curve.positions().length + RecordShape.entries(curve.members()) + RecordShape.entries(curve.base());
    }

    Model model() {
        Map<String, ResponseModel> all = new LinkedHashMap<>();
        responses.forEach((response, number) -> all.put(response, number.model()));
        Objects.requireNonNullElse(curves, Map.<String, Curve>of())
                .forEach((response, curve) -> all.put(response, curve.model()));
        Objects.requireNonNullElse(fields, Map.<String, Field>of())
                .forEach((response, field) -> all.put(response, field.model()));
        return new Model(
                inputs,
                all,
                Objects.requireNonNullElse(omitted, List.of()),
                Objects.requireNonNullElse(unsolved, List.of()),
                Objects.requireNonNullElse(constraints, List.of()));
    }
}
