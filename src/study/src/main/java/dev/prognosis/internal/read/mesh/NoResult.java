package dev.prognosis.internal.read.mesh;

/**
 * A file that is missing, cut short or damaged, or that lacks the wanted array or step, as after a crash. The message completes
 * "the file ...", and names no path. Where the study may be at fault, it ends with a remedy after a semicolon.
 */
public final class NoResult extends Exception {
    private static final long serialVersionUID = 1;

    public NoResult(String reason) {
        super(reason);
    }

    static NoResult cutShort() {
        return new NoResult("is cut short");
    }

    static NoResult damaged(String how) {
        return new NoResult("is damaged: " + how);
    }
}
