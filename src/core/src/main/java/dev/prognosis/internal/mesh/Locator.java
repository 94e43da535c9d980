package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.Sample;

/** Reads the values on a domain at any place. */
public interface Locator {
    /**
     * How to read a place.
     *
     * @param distance of the place from the mesh
     * @param tolerance the distance that the mesh's coarseness explains there
     */
    record Location(Stencil stencil, double distance, double tolerance) {
        public boolean within() {
            return distance <= tolerance;
        }
    }

    Location locate(double[] place);

    /** About what share of one domain lies outside another, from so many of its outputs, which are chosen by their sizes. */
    static double shareOutside(Domain own, Domain other, int sample) {
        Locator locator = other.locator();
        double step = Sample.sum(own.sizes()) / sample;
        double sum = step / 2;
        int outside = 0;
        for (int p = 0; p < own.size(); p++) {
            int before = (int) (sum / step);
            sum += own.sizes()[p];
            int hits = (int) (sum / step) - before;
            outside += hits > 0 && !locator.locate(own.site(p)).within() ? hits : 0;
        }
        return (double) outside / sample;
    }
}
