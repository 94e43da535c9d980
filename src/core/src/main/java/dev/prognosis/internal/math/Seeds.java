package dev.prognosis.internal.math;

import java.util.SplittableRandom;

/** Random streams named by purpose, so that none depends on how many numbers another has drawn. */
public final class Seeds {
    private Seeds() {}

    public static long derive(long seed, String purpose, long index) {
        long state = new SplittableRandom(seed).nextLong();
        for (int i = 0; i < purpose.length(); i++) {
            state = new SplittableRandom(state ^ purpose.charAt(i)).nextLong();
        }
        return new SplittableRandom(state ^ index).nextLong();
    }

    public static SplittableRandom stream(long seed, String purpose, long index) {
        return new SplittableRandom(derive(seed, purpose, index));
    }

    public static SplittableRandom stream(long seed, String purpose) {
        return stream(seed, purpose, 0);
    }

    public static int[] permutation(int size, SplittableRandom random) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }
}
