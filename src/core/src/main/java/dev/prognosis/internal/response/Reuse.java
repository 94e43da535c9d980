package dev.prognosis.internal.response;

import java.util.Arrays;

/**
 * What the runs owe to earlier samples of a study that has since changed.
 *
 * @param kept in rising order, the positions of the earlier runs that are no part of the present sample
 * @param inSample whether other earlier runs are part of it, so that it only nearly follows its scheme
 */
public record Reuse(int[] kept, boolean inSample) {
    public static final Reuse NONE = new Reuse(new int[0], false);

    public boolean isKept(int run) {
        return Arrays.binarySearch(kept, run) >= 0;
    }
}
