package dev.prognosis.internal.surrogate.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.AnisotropicKriging;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.values.Skipped;
import dev.prognosis.internal.values.Skipped.Reason;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each rule by which the search leaves a family out. */
class SearchPolicyTest {
    private static Choice choose(ToDoubleFunction<double[]> function) {
        return SearchPolicy.of(List.of()).choose(Studies.training(Studies.unit(3), 100, 1, function), null);
    }

    private static Candidate candidate(String family, double error) {
        return new Candidate(
                family, "", Polynomial.constant(0), new double[] {Math.sqrt(error)}, 0, Double.POSITIVE_INFINITY);
    }

    @Test
    void anExactFitEndsTheSearch() {
        assertThat(choose(x -> x[0] + x[1]).skipped()).hasSize(6).allMatch(skipped -> skipped.reason() == Reason.EXACT);
    }

    @Test
    void aSparsePolynomialFarBehindIsNotCrossValidated() {
        SearchContext context = new SearchContext(Studies.training(Studies.unit(2), 60, 1, x -> Math.abs(x[0] - x[1])));
        double error = context.screening().views().get(0).error();
        assertThat(SkipRules.screeningFarBehind(context, List.of(candidate("kriging", error / 3))))
                .isTrue();
        assertThat(SkipRules.screeningFarBehind(context, List.of(candidate("kriging", error))))
                .isFalse();
    }

    @Test
    void aSmoothResponseIsNotSearchedForJumps() {
        assertThat(choose(x -> Math.sin(5 * x[0] * x[1]) + x[2]).skipped())
                .contains(
                        new Skipped("regimes", Reason.NO_SIGN_OF_JUMP),
                        new Skipped("treed-gp", Reason.NO_SIGN_OF_JUMP));
    }

    @Test
    void anObliqueSharpJumpRulesOutTreesAndSmoothCandidatesButLeavesTheirScores() {
        ToDoubleFunction<double[]> jump = x -> (x[0] + x[1] > 1 ? 3 : 0) + x[2];
        Choice choice = choose(jump);
        assertThat(choice.skipped())
                .contains(new Skipped("treed-gp", Reason.OBLIQUE_BOUNDARY), new Skipped("kriging", Reason.SHARP_JUMP));
        assertThat(choice.metamodel()).isEqualTo("regimes");
        assertThat(choice.candidates())
                .extracting(Candidate::error)
                .containsAll(new AnisotropicKriging()
                        .candidates(new SearchContext(Studies.training(Studies.unit(3), 100, 1, jump))).stream()
                                .map(Candidate::error)
                                .toList());
    }

    @Test
    void aJumpIsSharpOnlyIfKnowingItsSidesRemovesMostOfTheError() {
        Candidate smooth = candidate("kriging", 0.1);
        assertThat(SkipRules.sharpJump(List.of(smooth, candidate("regimes", 0.2).withSharpJump(0.01))))
                .isTrue();
        assertThat(SkipRules.sharpJump(
                        List.of(smooth, candidate("regimes", 0.05).withSharpJump(0.04))))
                .isFalse();
    }

    @Test
    void aNamedFamilyAlwaysRuns() {
        assertThat(SearchPolicy.of(List.of("polynomial", "kriging"))
                        .choose(Studies.training(Studies.unit(2), 30, 1, x -> x[0]), null)
                        .candidates())
                .extracting(Candidate::metamodel)
                .contains("polynomial", "kriging");
    }

    @Test
    void noTwoCandidatesShareADescription() {
        Predictor line = choose(x -> x[0]).predictor();
        List<Candidate> twins = Stream.of(Polynomial.constant(0), line, line)
                .map(predictor -> new Candidate("kriging", "Kriging", predictor, new double[1], 0, 0))
                .toList();
        assertThat(new Choice(twins, new double[3], line, List.of()).descriptions())
                .containsExactly("Kriging, in 0 inputs", "Kriging, in 1 input, fit 1", "Kriging, in 1 input, fit 2");
    }
}
