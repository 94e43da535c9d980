import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Writes mesh.inp: a bar with an elliptic notch in its upper edge, in 20-node bricks. The arguments are the notch's depth, its
 * width and the bar's thickness. Every geometry has the same elements, so the mesh is morphed.
 */
public final class Mesh {
    private static final double LENGTH = 90;
    private static final double HEIGHT = 24;
    private static final double NOTCH_AT = 36;

    /** The elements before the notch, round it and after it; up the bar; and through it. */
    private static final int BEFORE = 9;

    private static final int ROUND = 14;
    private static final int AFTER = 12;
    private static final int ALONG = BEFORE + ROUND + AFTER;
    private static final int UP = 7;
    private static final int THROUGH = 2;

    /** The columns of elements round the notch fan out to this length of the lower edge. */
    private static final double FAN = 28;

    /** A brick's nodes in CalculiX's order, in half elements along, up and through. */
    private static final String[] BRICK =
            "000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021".split(" ");

    private Mesh() {}

    public static void main(String[] arguments) throws IOException {
        double depth = Double.parseDouble(arguments[0]);
        double width = Double.parseDouble(arguments[1]);
        double thickness = Double.parseDouble(arguments[2]);
        try (PrintWriter out = new PrintWriter("mesh.inp", StandardCharsets.US_ASCII)) {
            List<Integer> clamp = new ArrayList<>();
            List<Integer> tip = new ArrayList<>();
            out.println("*NODE, NSET=NALL");
            for (int i = 0; i <= 2 * ALONG; i++) {
                double[] edges = column(i / 2.0, depth, width);
                for (int j = 0; j <= 2 * UP; j++) {
                    // Finer towards the notch.
                    double share = 1 - 0.3 * (1 - j / (2.0 * UP)) - 0.7 * Math.pow(1 - j / (2.0 * UP), 2);
                    for (int k = 0; k <= 2 * THROUGH; k++) {
                        if (i % 2 + j % 2 + k % 2 < 2) {
                            double x = edges[0] + share * (edges[1] - edges[0]);
                            double z = thickness * (k / (2.0 * THROUGH) - 0.5);
                            out.printf(Locale.ROOT, "%d, %.5f, %.5f, %.5f%n", node(i, j, k), x, share * edges[2], z);
                            (i == 0 ? clamp : i == 2 * ALONG ? tip : new ArrayList<Integer>()).add(node(i, j, k));
                        }
                    }
                }
            }
            elements(out);
            out.println("*NSET, NSET=CLAMP");
            clamp.forEach(out::println);
            out.println("*NSET, NSET=TIP");
            tip.forEach(out::println);
        }
    }

    /** For a column of nodes: x on the lower edge, and x and y on the upper one. */
    private static double[] column(double position, double depth, double width) {
        if (position > BEFORE && position < BEFORE + ROUND) {
            double share = (position - BEFORE) / ROUND;
            double angle = Math.PI * share;
            return new double[] {
                NOTCH_AT + FAN * (share - 0.5), NOTCH_AT - width / 2 * Math.cos(angle), HEIGHT - depth * Math.sin(angle)
            };
        }
        boolean before = position <= BEFORE;
        double away = before ? 1 - position / BEFORE : (position - BEFORE - ROUND) / AFTER;
        double share = 0.4 * away + 0.6 * away * away;
        double end = before ? 0 : LENGTH;
        double lower = NOTCH_AT + (before ? -FAN : FAN) / 2;
        double upper = NOTCH_AT + (before ? -width : width) / 2;
        return new double[] {lower + (end - lower) * share, upper + (end - upper) * share, HEIGHT};
    }

    private static void elements(PrintWriter out) {
        out.println("*ELEMENT, TYPE=C3D20R, ELSET=BAR");
        for (int e = 0; e < ALONG * UP * THROUGH; e++) {
            out.print(e + 1);
            for (int n = 0; n < BRICK.length; n++) {
                int i = 2 * (e / (UP * THROUGH)) + BRICK[n].charAt(0) - '0';
                int j = 2 * (e / THROUGH % UP) + BRICK[n].charAt(1) - '0';
                int k = 2 * (e % THROUGH) + BRICK[n].charAt(2) - '0';
                // A line holds at most 16 numbers.
                out.print((n == 15 ? ",\n" : ", ") + node(i, j, k));
            }
            out.println();
        }
    }

    private static int node(int i, int j, int k) {
        return 1 + (i * (2 * UP + 1) + j) * (2 * THROUGH + 1) + k;
    }
}
