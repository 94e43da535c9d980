package dev.prognosis.internal.values;

/** Whether more runs would raise the CoP. */
public enum NoiseOutlook {
    COMPLETE,
    MORE_RUNS_HELP,
    NOISE,
    UNCLEAR
}
