package dev.prognosis.internal.read.data;

/**
 * A curve or a field in every row of the runs.
 *
 * @param causes why a row has no values; else empty
 */
record RowValues(double[][] values, String[] causes) {}
