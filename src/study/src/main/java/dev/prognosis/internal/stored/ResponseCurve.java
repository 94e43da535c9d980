package dev.prognosis.internal.stored;

import java.util.List;

/**
 * Responses that lie along an axis, such as a level at many frequencies.
 *
 * @param unit that of the axis; empty where there is none
 * @param points by rising position
 */
public record ResponseCurve(String axis, String unit, List<Point> points) {

    public record Point(String response, double position) {}
}
