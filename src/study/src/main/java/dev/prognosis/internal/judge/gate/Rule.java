package dev.prognosis.internal.judge.gate;

import java.util.Arrays;

/** What a gate can ask. */
public enum Rule {
    MIN_COP("minCop", Topic.RESPONSE, true, "CoP"),
    MIN_COP_LOWER_BOUND("minCopLowerBound", Topic.RESPONSE, true, "lower bound of the CoP"),
    MIN_VALIDATION_COP("minValidationCop", Topic.RESPONSE, true, "CoP on the validation runs"),
    MAX_FAILED_SHARE("maxFailedShare", Topic.RESPONSE, false, "share of failed runs"),
    MIN_INDEX("minIndex", Topic.INPUT, true, "index of "),
    MAX_INDEX("maxIndex", Topic.INPUT, false, "index of "),
    MIN("min", Topic.STATISTIC, true, ""),
    MAX("max", Topic.STATISTIC, false, ""),
    MIN_LOWER_BOUND("minLowerBound", Topic.STATISTIC, true, "lower bound of "),
    MAX_UPPER_BOUND("maxUpperBound", Topic.STATISTIC, false, "upper bound of "),
    MAX_WIDTH("maxWidth", Topic.STATISTIC, false, "interval width of "),
    MAX_RELATIVE_WIDTH("maxRelativeWidth", Topic.STATISTIC, false, "relative interval width of "),
    MATCHES_MEASUREMENTS("matchesMeasurements", Topic.MEASUREMENTS, true, "a match within the uncertainties"),
    MAX_MISFIT("maxMisfit", Topic.MEASUREMENTS, false, "misfit"),
    MAX_RELATIVE_MISFIT("maxRelativeMisfit", Topic.MEASUREMENTS, false, "relative misfit"),
    MAX_COP_DROP("maxCopDrop", Topic.BASELINE, false, "drop in the CoP"),
    MAX_INDEX_SHIFT("maxIndexShift", Topic.BASELINE, false, "change in "),
    MAX_STATISTIC_SHIFT("maxStatisticShift", Topic.BASELINE, false, "change in "),
    MAX_RESPONSE_SHIFT("maxResponseShift", Topic.BASELINE, false, "change in the response"),
    MAX_FAILED_SHARE_RISE("maxFailedShareRise", Topic.BASELINE, false, "rise in the share of failed runs");

    /** What a rule looks at. */
    enum Topic {
        RESPONSE,
        INPUT,
        STATISTIC,
        MEASUREMENTS,
        BASELINE
    }

    final String key;
    final Topic topic;
    final boolean floor;
    final String phrase;

    Rule(String key, Topic topic, boolean floor, String phrase) {
        this.key = key;
        this.topic = topic;
        this.floor = floor;
        this.phrase = phrase;
    }

    /** Whether the rule with this key in the study file compares with a baseline. */
    public static boolean isRegression(String key) {
        return isOn(Topic.BASELINE, key);
    }

    public static boolean isOnMeasurements(String key) {
        return isOn(Topic.MEASUREMENTS, key);
    }

    private static boolean isOn(Topic topic, String key) {
        return Arrays.stream(values()).anyMatch(rule -> rule.topic == topic && rule.key.equals(key));
    }

    /** Whether the figure means something only where held-out runs stand for new designs. */
    boolean restsOnValidation() {
        return topic == Topic.INPUT || this == MIN_COP || this == MIN_COP_LOWER_BOUND;
    }

    boolean takesRange() {
        return this == MIN_COP || topic == Topic.INPUT || this == MAX_MISFIT || this == MAX_RELATIVE_MISFIT;
    }

    boolean takesInput() {
        return topic == Topic.INPUT || this == MAX_INDEX_SHIFT;
    }

    boolean takesStatistic() {
        return topic == Topic.STATISTIC || this == MAX_STATISTIC_SHIFT;
    }

    /** Whether the limit is a share, from 0 to 1. */
    boolean share() {
        return !takesStatistic() && this != MAX_RESPONSE_SHIFT && this != MAX_MISFIT;
    }

    /** Whether the limit is a size, which cannot be negative. */
    boolean size() {
        return this == MAX_MISFIT
                || this == MAX_WIDTH
                || this == MAX_RELATIVE_WIDTH
                || this == MAX_STATISTIC_SHIFT
                || this == MAX_RESPONSE_SHIFT;
    }
}
