package dev.prognosis.internal.analysis.sensitivity;

/** How a metamodel's variance divides among independent inputs. All figures are shares of that variance. */
public interface Decomposition {
    /** What the inputs cause alone and with each other. */
    double first(int... inputs);

    /** All that the inputs have a part in. */
    double total(int... inputs);

    /** What two inputs cause only together. */
    double pair(int a, int b);
}
