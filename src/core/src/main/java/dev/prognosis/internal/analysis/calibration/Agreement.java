package dev.prognosis.internal.analysis.calibration;

/** What a comparison with measurements can say. The later of two goes first. */
public enum Agreement {
    MATCH,
    /** The unknowns are as many as the values, and could take up any misfit. */
    NOT_TESTED,
    /** The simulated curve does not reach all values. */
    BEYOND_CURVE,
    /** There is a misfit, and no stated error to hold it against. */
    ERROR_NOT_STATED,
    POOR_METAMODEL,
    MISMATCH,
    /** A test's conditions or the best fit lie where there are no runs. */
    BEYOND_RUNS,
    /** The runs nearest to a test have no result. */
    SOLVER_FAILS,

    NOT_CONVERGED,
    /** Too few values to estimate both the unknowns and the errors. It and those after it leave no figure. */
    TOO_FEW_VALUES,
    /** The runs do not vary the inputs as the comparison needs. */
    NOT_COVERED,
    TOO_FEW_RUNS;

    /** Whether a posterior that comes with it may be used. */
    public boolean leavesPosterior() {
        return compareTo(MISMATCH) < 0;
    }

    /** Whether it asks for runs that there are not. */
    public boolean lacksRuns() {
        return this == BEYOND_RUNS || this == SOLVER_FAILS || this == NOT_COVERED || this == TOO_FEW_RUNS;
    }
}
