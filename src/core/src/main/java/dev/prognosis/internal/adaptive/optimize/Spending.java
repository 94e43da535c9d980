package dev.prognosis.internal.adaptive.optimize;

/**
 * How an optimisation may spend solver runs.
 *
 * @param budget the most runs; 0 without a solver
 * @param improve false to stop at the first design that is verified
 */
public record Spending(int budget, int batch, boolean improve) {
    /** A design may be refuted, or its bound may rise once its check has joined the metamodel, so there is room for further checks. */
    static final int SPARE_CHECKS = 2;

    /** The most runs that it takes to check one design, against the limits of so many responses. */
    public static int checkSize(Goal goal, DecisionSpace decisions, int limits) {
        return TailCheck.size(goal, decisions, limits);
    }

    /** A budget for verifying what the metamodels give. */
    public static int usualBudget(Goal goal, DecisionSpace decisions, int limits) {
        return checkSize(goal, decisions, limits)
                * (SPARE_CHECKS + (goal.objectives().size() == 1 ? 1 : DesignSearch.FRONT_POINTS));
    }
}
