package dev.prognosis.internal.format;

import dev.prognosis.internal.surrogate.modal.ModalSearch;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the details of a curve and of a field both have. With the CoP and the indices, it makes the result of any response. */
interface CommonDetails {
    Status status();

    String unit();

    String summary();

    String metamodel();

    RunCount runs();

    List<String> warnings();

    @Nullable
    Noise noise();

    @Nullable
    WildRuns wild();

    @Nullable
    List<HeldOutRun> heldOut();

    @Nullable
    ValidationResult validation();

    @Nullable
    LowFidelityResult lowFidelity();

    /** The arguments that may be null are missing in older files. */
    default ResponseResult asResponse(
            double cop,
            Interval copInterval,
            Map<String, CurveResult.Effect> inputs,
            @Nullable Double interactions,
            @Nullable List<PairEffect> pairs,
            @Nullable Map<String, GroupEffect> groups) {
        Map<String, InputEffect> effects = new LinkedHashMap<>();
        inputs.forEach((name, effect) -> effects.put(name, effect.inFull(cop)));
        double alone = effects.values().stream().mapToDouble(InputEffect::first).sum();
        boolean explained = status() == Status.OK;
        return new ResponseResult(
                status(),
                unit(),
                summary(),
                runs(),
                explained ? ModalSearch.NAME : "none",
                metamodel(),
                cop,
                copInterval,
                Objects.requireNonNullElse(interactions, explained ? Math.max(0, 1 - alone) : 0),
                effects,
                Objects.requireNonNullElse(pairs, List.of()),
                Objects.requireNonNullElse(groups, Map.of()),
                Map.of(),
                null,
                null,
                null,
                List.of(),
                List.of(),
                noise(),
                null,
                Objects.requireNonNullElse(heldOut(), List.of()),
                warnings(),
                wild(),
                null,
                null,
                null,
                validation(),
                lowFidelity());
    }
}
