package dev.prognosis.internal.analysis.reliability;

/** One way in which a design fails. */
interface FailureMode {
    /** The inputs that it reads, in rising order. */
    int[] inputs();

    /**
     * How far each design is from failing, in standard deviations of what is limited; negative where it fails.
     * {@code draws} are standard normal, one a design, and stand for what no input decides.
     */
    double[] margins(double[][] columns, double[] draws, Reading reading);
}
