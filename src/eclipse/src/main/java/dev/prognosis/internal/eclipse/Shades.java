package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.numeric.Vectors;
import org.eclipse.swt.graphics.Color;

/** One hue from white to dark blue, which reads the same with any colour vision. */
final class Shades {
    private Shades() {}

    static Color of(double share) {
        double t = Vectors.clamp(share, 0, 1);
        return new Color((int) (255 - 247 * t), (int) (255 - 190 * t), (int) (255 - 120 * t));
    }
}
