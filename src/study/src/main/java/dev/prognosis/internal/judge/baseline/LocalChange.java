package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.ChangeEstimate;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;

/** The words for the change of a curve or a field that do not depend on what its outputs are. */
record LocalChange(String name, String unit, ChangeEstimate estimate, boolean wasConstant) {
    /** The sentence names the smallest part that holds this share of the squared change. */
    static final double MOST_OF_IT = 0.7;

    /** A change is told as a local one where that is so many times its size as a whole. */
    private static final double LOCAL = 3;

    private boolean local() {
        return estimate.shift() > LOCAL * estimate.wholeShift();
    }

    /** At each output, by the measure that shows it best. */
    double[] sizes() {
        return local() ? estimate.localShifts() : estimate.sizes();
    }

    /** What each output adds to it. */
    double[] mass() {
        double[] squares = Vectors.product(sizes(), sizes());
        return local() ? squares : Vectors.product(squares, estimate.support().weights());
    }

    /** {@code where} follows "mostly", and {@code place} names the output {@code peak}. */
    String sentence(String where, int peak, String place) {
        double mean = Sample.mean(Fields.output(estimate.change(), peak));
        double size = estimate.sizes()[peak];
        String amount = wasConstant
                ? " was constant, and changed"
                : (estimate.wholeShift() == 0
                                ? " changed"
                                : " changed by " + Digits.significant(estimate.wholeShift(), 2)
                                        + " of its sd as a whole, and")
                        + " by up to " + Digits.significant(estimate.shift(), 2) + " of the sd at one place";
        return size == 0
                ? Wording.quoted(name) + amount + "."
                : Wording.quoted(name) + amount + ", mostly " + where + ". At " + place
                        + (2 * mean * mean > size * size
                                ? " it is " + difference(Math.abs(mean)) + (mean > 0 ? " higher" : " lower")
                                        + " on average."
                                : " it moved by about " + difference(size) + ", by other amounts from run to run.");
    }

    private String difference(double size) {
        return Wording.difference(Digits.significant(size, 3), unit);
    }

    static String quantity(double value, String unit) {
        return (Digits.significant(value, 3) + " " + unit).strip();
    }
}
