package dev.prognosis.internal.report;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Limit;
import dev.prognosis.internal.format.Optimization.Objective;
import dev.prognosis.internal.format.Optimization.Outcome;
import dev.prognosis.internal.format.Optimization.Probability;
import dev.prognosis.internal.format.Optimization.Purpose;
import dev.prognosis.internal.format.Optimization.Result;
import dev.prognosis.internal.format.Optimization.Role;
import dev.prognosis.internal.format.Optimization.Run;
import dev.prognosis.internal.format.Optimization.Value;
import dev.prognosis.internal.format.Optimization.Variable;
import dev.prognosis.internal.format.Optimization.Verdict;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.stream.IntStream;

/** Made-up optimisations of a bracket, whose stress may be at most 235 MPa. {@code suffix} ends each name. */
record MadeUpOptimization(String suffix) {
    static final MadeUpOptimization PLAIN = new MadeUpOptimization("");

    private static final double ALLOWED = 1e-3;

    Optimization single(Verdict verdict) {
        return of(verdict, List.of(design(verdict, 11.372, 1)), 1);
    }

    /** The third design is refuted, and the fifth unsettled. */
    Optimization front(int designs) {
        return of(
                Verdict.REFUTED,
                IntStream.range(0, designs)
                        .mapToObj(i -> design(
                                i == 2 ? Verdict.REFUTED : i == 4 ? Verdict.UNSETTLED : Verdict.VERIFIED,
                                9 + 7.0 * i * i / (designs * designs),
                                2))
                        .toList(),
                2);
    }

    /** A front whose second design has no values. */
    Optimization frontWithUnknowns() {
        return of(
                Verdict.UNSETTLED,
                List.of(
                        design(Verdict.VERIFIED, 9, 2),
                        design(Verdict.UNSETTLED, NaN, 2),
                        design(Verdict.VERIFIED, 12, 2)),
                2);
    }

    private Optimization of(Verdict verdict, List<Design> designs, int objectives) {
        List<Run> history = verdict == Verdict.PREDICTED ? List.of() : history(objectives);
        return new Optimization(
                "Bracket" + suffix,
                new Provenance(
                        "0.1.0",
                        "org.example:bracket",
                        "2.4",
                        null,
                        "2026-03-01T12:00:00Z",
                        List.of(new Provenance.SourceFile("runs.csv", MadeUpStudy.CHECKSUM)),
                        null),
                4711,
                0.95,
                List.of(
                                new Objective("mass" + suffix, "mass" + suffix, "kg", false),
                                new Objective("f1" + suffix + ":mean", "f1" + suffix, "Hz", true))
                        .subList(0, objectives),
                verdict == Verdict.PREDICTED ? null : ALLOWED,
                verdict,
                "The summary of `mass" + suffix + "`.",
                "No better design was expected.",
                history.isEmpty() ? 0 : 30,
                history.size(),
                60,
                List.of(
                        new Variable("height" + suffix, "mm", Role.DESIGN, "8 to 16, ± 0.2"),
                        new Variable("alloy" + suffix, "", Role.DESIGN, "steel or brass" + suffix),
                        new Variable("ribs", "", Role.FIXED, "2, 3 or 4"),
                        new Variable("load", "N", Role.SCATTER, "normal, mean 500, sd 60"),
                        new Variable("modulus", "Pa", Role.CONSTANT, "")),
                design(Verdict.PREDICTED, 13, objectives),
                designs,
                history,
                verdict == Verdict.VERIFIED ? List.of() : List.of("The solver fails at small `height" + suffix + "`."));
    }

    private Design design(Verdict verdict, double height, int objectives) {
        boolean solved = verdict != Verdict.PREDICTED && verdict != Verdict.INFEASIBLE;
        double mass = 0.21 * height;
        double frequency = 40 * Math.sqrt(height - 8);
        double stress =
                verdict == Verdict.REFUTED ? 235.00004 : verdict == Verdict.INFEASIBLE ? 251.3 : 260 - 5 * height;
        double actualMass = solved ? 1.001 * mass : NaN;
        return new Design(
                List.of(
                        new Value(height, ""),
                        new Value(NaN, "brass" + suffix),
                        new Value(3, ""),
                        new Value(500, ""),
                        new Value(2.1e11, "")),
                verdict,
                verdict == Verdict.VERIFIED ? "" : "The reason is `stress" + suffix + "`.",
                List.of(solved ? actualMass : mass, frequency).subList(0, objectives),
                List.of(
                        new Outcome("mass" + suffix, "kg", mass, mass - 0.004, mass + 0.004, actualMass),
                        new Outcome(
                                "stress" + suffix, "MPa", stress - 1, stress - 4, stress + 2, solved ? stress : NaN),
                        new Outcome("gap", "m", 4.2e-5, NaN, NaN, NaN)),
                List.of(
                        stressLimit(verdict, stress),
                        new Limit(
                                "gap",
                                "m",
                                1e-5,
                                POSITIVE_INFINITY,
                                3.2e-5,
                                false,
                                null,
                                new Probability(1e-12, new Interval(0, 2.01e-6), false),
                                "")),
                List.of("`height" + suffix + "` at its least value"));
    }

    private Limit stressLimit(Verdict verdict, double stress) {
        double tail = verdict == Verdict.VERIFIED ? 233.1 : stress + 30;
        return new Limit(
                "stress" + suffix,
                "MPa",
                NEGATIVE_INFINITY,
                235,
                235 - stress,
                true,
                verdict == Verdict.INFEASIBLE
                        ? null
                        : new Outcome("stress" + suffix, "MPa", tail, tail - 3, tail + 3, tail + 0.4),
                switch (verdict) {
                    case VERIFIED -> new Probability(6.2e-4, new Interval(3.99e-4, 9.41e-4), true);
                    case UNSETTLED -> new Probability(7e-4, new Interval(4e-4, 1.004e-3), true);
                    case REFUTED -> new Probability(0.5, new Interval(0.41, 0.58), true);
                    case INFEASIBLE, PREDICTED -> null;
                },
                verdict == Verdict.INFEASIBLE ? "The metamodel is too unsure near the limit." : "");
    }

    private static List<Run> history(int objectives) {
        return IntStream.range(0, 24)
                .mapToObj(i -> new Run(
                        "opt-" + (i + 1),
                        i / 4 + 1,
                        i < 14 ? Purpose.IMPROVE : i < 21 ? Purpose.SETTLE : Purpose.CHECK,
                        i < 14 || i == 21,
                        i == 5 ? Result.FAILED : i % 4 == 2 ? Result.VIOLATES : Result.PASSES,
                        (i == 5 ? List.of(NaN, NaN) : List.of(2.39 + Math.cos(1.6 * i) / (i + 2), 60.0 + 7 * i % 30))
                                .subList(0, objectives)))
                .toList();
    }
}
