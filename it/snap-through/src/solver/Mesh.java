import java.io.PrintWriter;
import java.util.Locale;

/**
 * Writes mesh.inp: one half of a cosine-shaped arch, as a single row of eight-node plane-stress elements.
 *
 * <p>Usage: java Mesh.java rise thickness
 */
public class Mesh {
    private static final double HALF_SPAN = 100;
    private static final int ELEMENTS = 10;

    public static void main(String[] args) throws Exception {
        double rise = Double.parseDouble(args[0]);
        double thickness = Double.parseDouble(args[1]);
        try (PrintWriter mesh = new PrintWriter("mesh.inp")) {
            mesh.println("*NODE");
            // Each station has three nodes through the thickness. Station 0 is clamped, and the last is the crown.
            for (int station = 0; station <= 2 * ELEMENTS; station++) {
                double along = station / (2.0 * ELEMENTS);
                double height = rise * (1 - Math.cos(Math.PI * along)) / 2;
                for (int layer = 0; layer < 3; layer++) {
                    double y = height + (layer - 1) * thickness / 2;
                    mesh.printf(Locale.ROOT, "%d, %.6f, %.6f%n", 3 * station + layer + 1, HALF_SPAN * along, y);
                }
            }
            mesh.println("*ELEMENT, TYPE=CPS8R, ELSET=ARCH");
            for (int element = 0; element < ELEMENTS; element++) {
                mesh.print(element + 1);
                for (int node : new int[] {1, 7, 9, 3, 4, 8, 6, 2}) {
                    mesh.print(", " + (6 * element + node));
                }
                mesh.println();
            }
            int crown = 6 * ELEMENTS + 2;
            mesh.printf("*NSET, NSET=CLAMP%n1, 2, 3%n*NSET, NSET=CROWN%n%s%n", crown);
            mesh.printf("*NSET, NSET=SYMMETRY%n%s, %s, %s%n", crown - 1, crown, crown + 1);
        }
    }
}
