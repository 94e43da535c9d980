package dev.prognosis.internal.metamodel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What one search has found so far. Later families use it to start well and to skip what is hopeless. */
public final class Shortlist {
    /** An error below this is of no consequence, so no further family is tried. */
    public static final double NEGLIGIBLE = 1e-7;

    private static final double SMOOTH_HANDICAP = 3;

    private final TrainingSet training;
    private final boolean everyFamilyWanted;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private boolean jumps;

    /** {@code everyFamilyWanted} is true where the user named the families, so that none may excuse itself. */
    public Shortlist(TrainingSet training, boolean everyFamilyWanted) {
        this.training = training;
        this.everyFamilyWanted = everyFamilyWanted;
    }

    /** The runs on plain axes, with the response as it is. */
    public TrainingSet training() {
        return training;
    }

    public boolean everyFamilyWanted() {
        return everyFamilyWanted;
    }

    public void add(Family family, TrainingSet view, Fit fit) {
        Candidate candidate = Candidate.of(family.name(), view, fit);
        if (Double.isFinite(candidate.error()) && candidate.predictor().inputs().length > 0) {
            candidates.add(candidate);
        }
    }

    /**
     * Notes that the response jumps beyond doubt, and that this error remains where the jump is modelled. No smooth
     * metamodel can place a jump better, so one that seems to has been lucky in the few runs beside it.
     */
    public void proveJump(double error) {
        jumps = true;
        candidates.replaceAll(candidate -> candidate.noBetterThan(SMOOTH_HANDICAP * error));
    }

    public boolean jumps() {
        return jumps;
    }

    public List<Candidate> candidates() {
        return candidates;
    }

    public Optional<Candidate> best() {
        return candidates.stream().min(Comparator.comparingDouble(Candidate::error));
    }

    public double leastError() {
        return best().map(Candidate::error).orElse(Double.POSITIVE_INFINITY);
    }

    /** Work that several families need, done once by the first that asks. */
    public <T> T shared(Class<T> kind, Function<Shortlist, T> work) {
        T known = kind.cast(shared.get(kind));
        if (known == null) {
            known = work.apply(this);
            shared.put(kind, known);
        }
        return known;
    }
}
