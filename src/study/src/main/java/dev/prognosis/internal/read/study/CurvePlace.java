package dev.prognosis.internal.read.study;

/** Where a response lies on a curve, such as the level at 120 Hz on the curve of levels against frequency. */
public record CurvePlace(String curve, String axis, String axisUnit, double position) {}
