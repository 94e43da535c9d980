package dev.prognosis.internal.chart;

/** The charts' colours. Series follow Okabe and Ito and surfaces viridis, so the colour-blind can tell them apart. */
public final class Palette {
    public static final int INK = 0x1c2733;
    public static final int MUTED = 0x55626f;
    static final int AXIS = 0x8995a1;
    static final int GRID = 0xe4e8ec;
    static final int PANEL = 0xf3f5f7;
    public static final int WHITE = 0xffffff;
    public static final int BLUE = 0x14609c;
    static final int SOFT_BLUE = 0x8fb8da;
    static final int PALE_BLUE = 0xd3e4f2;
    static final int RUN = 0xa4afba;
    static final int ALERT = 0xc24e00;
    public static final int PASSED = 0x00705a;
    public static final int CAUTION = 0x8a5f00;

    private static final int[] SERIES = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0x1c2733};
    private static final int[] HEIGHTS = {0x46327e, 0x365c8d, 0x277f8e, 0x1fa187, 0x4ac16d, 0xa0da39, 0xfde725};

    /** The size from which a cell is dark enough for white text, and below which it is light enough for black. */
    private static final double DARK = 0.6;

    /** How many series one chart can tell apart. */
    public static final int SERIES_COUNT = SERIES.length;

    private Palette() {}

    static int series(int index) {
        return SERIES[index % SERIES.length];
    }

    /** The colour of a height from 0 to 1. */
    static int height(double share) {
        double position = Math.max(0, Math.min(1, share)) * (HEIGHTS.length - 1);
        int below = Math.min(HEIGHTS.length - 2, (int) position);
        return mix(HEIGHTS[below], HEIGHTS[below + 1], position - below);
    }

    /** The ground of a table cell that holds a value from -1 to 1. The root keeps small values visible. */
    public static int shade(double value) {
        double size = Math.min(1, Math.abs(value));
        return dark(value)
                ? mix(value < 0 ? 0xb85200 : 0x2470b0, value < 0 ? 0x7d3200 : 0x0b4070, (size - DARK) / (1 - DARK))
                : mix(PANEL, value < 0 ? 0xe8913f : 0x58a0db, Math.pow(size / DARK, 0.7));
    }

    /** Whether text on the {@link #shade} of this value must be white. */
    public static boolean dark(double value) {
        return Math.abs(value) > DARK;
    }

    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((1 - share) * ((from >> shift) & 0xff) + share * ((to >> shift) & 0xff)) << shift;
        }
        return mixed;
    }

    public static String css(int colour) {
        return "#" + Integer.toHexString(0x1000000 | colour).substring(1);
    }
}
