package dev.prognosis.internal.read.mesh;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What to take from a result file.
 *
 * @param array empty where the file is to have only one
 * @param component a name such as {@code x} or {@code xy}, a number from 0, {@code magnitude} or {@code mises}; empty for a scalar
 * @param step counted from 1. Without it and without a {@code time}, the last one is read.
 * @param mode the number of a natural or a buckling mode
 * @param alive an array that is 0 where the material is eroded; else empty
 */
public record Quantity(
        String array,
        String component,
        OptionalInt step,
        OptionalInt mode,
        OptionalDouble time,
        String alive,
        List<Part> parts) {
    public static Quantity of(String array, String component) {
        return new Quantity(
                array, component, OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty(), "", List.of());
    }
}
