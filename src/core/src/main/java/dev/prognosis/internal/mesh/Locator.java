package dev.prognosis.internal.mesh;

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

    static Locator of(Domain domain) {
        return domain.dimension() == 0 ? new CloudLocator(domain.sites()) : new CellLocator(domain);
    }
}
