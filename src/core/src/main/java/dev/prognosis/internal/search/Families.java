package dev.prognosis.internal.search;

import dev.prognosis.internal.kriging.AnisotropicKriging;
import dev.prognosis.internal.kriging.IsotropicKriging;
import dev.prognosis.internal.learning.NeuralNetworks;
import dev.prognosis.internal.learning.SupportVectors;
import dev.prognosis.internal.metamodel.Family;
import dev.prognosis.internal.mls.AnisotropicMls;
import dev.prognosis.internal.mls.IsotropicMls;
import dev.prognosis.internal.polynomial.ClassicalPolynomials;
import dev.prognosis.internal.polynomial.SparsePolynomials;
import dev.prognosis.internal.polynomial.StepwisePolynomials;
import dev.prognosis.internal.regime.RegimeModels;
import dev.prognosis.internal.treed.TreedProcesses;
import java.util.List;
import java.util.stream.Stream;

/** The registry of metamodels. A search tries them in this order, so a later one may build on an earlier one. */
public final class Families {
    private static final List<Family> SMOOTH =
            List.of(new ClassicalPolynomials(), new AnisotropicKriging(), new SparsePolynomials());

    /** Each of two regimes may be divided once more. */
    private static final List<Family> WITHIN_REGIME = with(SMOOTH, new RegimeModels(side -> Search.fit(SMOOTH, side)));

    private static final List<Family> DEFAULT = with(
            SMOOTH,
            new RegimeModels(side -> Search.fit(WITHIN_REGIME, side)),
            new TreedProcesses(),
            new IsotropicKriging(),
            new IsotropicMls(),
            new AnisotropicMls());

    private static final List<Family> ON_REQUEST =
            List.of(new StepwisePolynomials(), new SupportVectors(), new NeuralNetworks());

    private Families() {}

    public static List<String> names() {
        return all().map(Family::name).toList();
    }

    /** The default search where no name is given. */
    static List<Family> named(List<String> names) {
        for (String name : names) {
            if (!names().contains(name)) {
                throw new IllegalArgumentException("there is no metamodel " + name + "; choose from " + names());
            }
        }
        return names.isEmpty()
                ? DEFAULT
                : all().filter(family -> names.contains(family.name())).toList();
    }

    private static List<Family> with(List<Family> first, Family... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }

    private static Stream<Family> all() {
        return Stream.concat(DEFAULT.stream(), ON_REQUEST.stream());
    }
}
