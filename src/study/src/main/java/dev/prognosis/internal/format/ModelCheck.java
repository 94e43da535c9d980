package dev.prognosis.internal.format;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.surrogate.modal.ModalModel;
import dev.prognosis.internal.surrogate.model.ModelInput;
import dev.prognosis.internal.surrogate.model.UnsolvedRegion;
import dev.prognosis.internal.surrogate.reduction.FieldModel;
import dev.prognosis.internal.surrogate.reduction.SharedProcess;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses a model.json whose lists do not fit together. The engine trusts their sizes, and would predict nonsense. */
final class ModelCheck {
    private final PredictorCheck predictors;

    private ModelCheck(List<ModelInput> inputs) {
        predictors = new PredictorCheck(inputs);
    }

    static void check(ModelFile model, Place root) {
        Map<String, ModelFile.Curve> curves = Objects.requireNonNullElse(model.curves(), Map.of());
        Map<String, ModelFile.Field> fields = Objects.requireNonNullElse(model.fields(), Map.of());
        root.at("inputs")
                .requireDistinct(model.inputs().stream().map(ModelInput::name).toList());
        root.at("inputs").each(model.inputs(), ModelCheck::input);
        entries(RecordShape.entries(model.inputs()), model.inputEntries(), root.at("inputs"));
        root.at("curves")
                .requireDistinct(Stream.of(model.responses(), curves, fields)
                        .flatMap(kind -> kind.keySet().stream())
                        .toList());
        ModelCheck check = new ModelCheck(model.inputs());
        root.at("responses").each(model.responses(), check::number);
        root.at("curves").each(curves, check::curve);
        root.at("fields").each(fields, check::field);
        List<UnsolvedRegion> unsolved = Objects.requireNonNullElse(model.unsolved(), List.of());
        root.at("unsolved")
                .each(unsolved, (region, at) -> region(region, model.inputs().size(), at));
        entries(
                RecordShape.entries(unsolved) + RecordShape.entries(model.constraints()),
                model.flagEntries(),
                root.at(unsolved.isEmpty() ? "constraints" : "unsolved"));
    }

    private static void region(UnsolvedRegion region, int inputs, Place place) {
        place.at("terms").each(region.terms(), (term, at) -> {
            at.at("input").requireIndex(term.input(), inputs, "input");
            at.at("quantiles")
                    .require(
                            term.shape() != UnsolvedRegion.Shape.ENDS
                                    || (term.quantiles().length > 1
                                            && Arrays.equals(term.quantiles(), Sample.sorted(term.quantiles()))),
                            "needs two or more values in rising order");
        });
        place.at("planes").require(!region.planes().isEmpty(), "is empty, so nothing bounds the region");
        place.at("planes")
                .each(
                        region.planes(),
                        (plane, at) -> at.at("weights")
                                .requireSize(
                                        plane.weights().length, region.terms().size(), "one for each term"));
    }

    private static void input(ModelInput input, Place place) {
        place.at("levels").requireDistinct(input.levels());
        if (!input.levels().isEmpty()) {
            place.at("max").requireIndex((int) input.max(), input.levels().size(), "level");
        }
        if (input.unseen() != null) {
            place.at("unseen")
                    .each(
                            input.unseen(),
                            (levels, of) -> of.each(
                                    levels,
                                    (level, at) -> at.requireIndex(
                                            level, input.levels().size(), "level")));
        }
    }

    private static void entries(int found, @Nullable Integer written, Place place) {
        if (written != null && found != written) {
            throw place.error(
                    "has gained or lost list entries: " + written + " were written, and " + found + " are there");
        }
    }

    private void number(ModelFile.Scalar number, Place place) {
        predictors.check(number.predictor(), place.at("predictor"));
        entries(RecordShape.entries(number.predictor()), number.entries(), place.at("predictor"));
    }

    private void curve(ModelFile.Curve curve, Place place) {
        int size = curve.positions().length;
        place.at("positions").requireAxis(curve.positions());
        surrogate(curve.surrogate(), place);
        entries(ModelFile.entries(curve.surrogate()), curve.entries(), place);
        if (curve.floor() != null || curve.multipliers() != null) {
            place.at("floor").requireSize(length(curve.floor()), size, "one for each position");
            place.at("multipliers").requireSize(length(curve.multipliers()), size, "one for each position");
        }
    }

    private void field(ModelFile.Field field, Place place) {
        int size = Packed.count(field.ids());
        place.at("ids").require(size > 1, "holds no nodes");
        place.at("sites").requireSize(Packed.count(field.sites()), 3 * size, "three for each node");
        place.at("floor").requireSize(Packed.count(field.floor()), size, "one for each node");
        place.at("multipliers").requireSize(Packed.count(field.multipliers()), size, "one for each node");
        place.at("vectors").requireSize(field.vectors().size(), field.scores().outputs(), "one for each score");
        place.at("vectors")
                .each(field.vectors(), (vector, at) -> at.requireSize(Packed.count(vector), size, "one for each node"));
        place.at("modes").requireIndex(field.modes(), field.vectors().size(), "vector");
        surrogate(field.scores(), place.at("scores"));
        entries(ModelFile.entries(field.scores()), field.entries(), place.at("scores"));
    }

    private void surrogate(ModalModel curve, Place place) {
        place.at("features").each(curve.features(), predictors::feature);
        place.at("runs").requireSize(curve.runs().length, curve.features().size(), "one for each feature");
        place.at("runs").requireRowSizes(curve.runs(), runCount(curve), "as many as the first");
        PredictorCheck.weights(
                curve.members().stream().mapToDouble(ModalModel.Member::weight).toArray(), place.at("members"));
        place.at("members").each(curve.members(), (member, at) -> member(member, curve, at));
        if (curve.base() != null) {
            Place at = place.at("base").at("model");
            at.at("positions")
                    .requireSize(curve.base().model().outputs(), curve.outputs(), "one for each of the curve's");
            at.at("positions")
                    .require(
                            curve.outputs() == 1
                                    || Arrays.equals(
                                            curve.base().model().positions(),
                                            Sample.sorted(curve.base().model().positions())),
                            "must rise");
            surrogate(curve.base().model(), at);
        }
    }

    private void member(ModalModel.Member member, ModalModel curve, Place place) {
        ModalModel.Warp warp = member.warp();
        if (warp == null) {
            field(member.field(), curve.positions().length, curve, place.at("field"));
            return;
        }
        place.at("warp").at("template").requireAxis(warp.template());
        place.at("warp").at("knots").requireAxis(warp.knots());
        field(member.field(), warp.template().length, curve, place.at("field"));
        field(warp.places(), warp.knots().length, curve, place.at("warp").at("places"));
    }

    private void field(FieldModel field, int size, ModalModel curve, Place place) {
        int modes = field.modes().length;
        place.at("mean").requireSize(field.mean().length, size, "one for each position");
        place.at("modes").requireRowSizes(field.modes(), size, "one for each position");
        place.at("processes").each(field.processes(), (process, at) -> process(process, modes, curve, at));
        if (field.predictors() != null) {
            place.at("predictors").requireSize(field.searched().size(), modes, "one for each mode");
            place.at("predictors").each(field.searched(), predictors::check);
        } else if (modes > 0) {
            bands(field.processes(), modes, place.at("processes"));
        }
    }

    /** The first process serves all modes, and each further one a band of modes after that of the one before. */
    private static void bands(List<SharedProcess> processes, int modes, Place place) {
        place.require(!processes.isEmpty(), "is empty, so nothing predicts the modes");
        place.at(0).at("constants").requireSize(processes.get(0).constants().length, modes, "one for each mode");
        int next = 0;
        for (int k = 1; k < processes.size(); k++) {
            SharedProcess band = processes.get(k);
            place.at(k)
                    .require(
                            band.firstMode() >= next && band.constants().length < modes,
                            "repeats the modes of an earlier process");
            next = band.firstMode() + band.constants().length;
        }
    }

    private static void process(SharedProcess process, int modes, ModalModel curve, Place place) {
        int count = process.constants().length;
        for (int k = 0; k < process.features().length; k++) {
            place.at("features")
                    .at(k)
                    .requireIndex(process.features()[k], curve.features().size(), "feature");
        }
        place.at("scales").requireSize(process.scales().length, process.features().length, "one for each feature");
        place.at("weights").requireSize(process.weights().length, count, "one for each constant");
        place.at("weights").requireRowSizes(process.weights(), runCount(curve), "one for each run");
        if (process.nugget() != null || process.variances() != null) {
            place.at("nugget").require(process.nugget() != null, "is missing beside the variances");
            place.at("variances").requireSize(length(process.variances()), count, "one for each constant");
        }
        place.at("firstMode").requireIndex(process.firstMode(), modes, "mode");
        place.at("constants").requireIndex(process.firstMode() + count - 1, modes, "mode");
    }

    private static int runCount(ModalModel curve) {
        return curve.runs().length == 0 ? 0 : curve.runs()[0].length;
    }

    private static int length(double @Nullable [] values) {
        return values == null ? 0 : values.length;
    }
}
