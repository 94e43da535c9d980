package dev.prognosis.internal.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** Shortens a name to its start, its end, and the words between that tell it from its peers. */
final class Abbreviation {
    /** Of a word in which two names differ, so many letters are kept on each side of the first difference. */
    private static final int CONTEXT = 4;

    private final int[] letters;
    private final List<Overlap> overlaps;

    /** How many letters a peer shares with the name at the start, and at the end. */
    private record Overlap(int start, int end) {}

    private Abbreviation(String name, Collection<String> peers) {
        letters = name.codePoints().toArray();
        int[] reversed = reversed(name);
        overlaps = peers.stream()
                .filter(peer -> !peer.equals(name))
                .map(peer -> new Overlap(
                        Arrays.mismatch(letters, peer.codePoints().toArray()),
                        Arrays.mismatch(reversed, reversed(peer))))
                .distinct()
                .toList();
    }

    /** The longest form that fits, of those that keep at most so many letters at the two ends. */
    static String of(String name, Collection<String> peers, int most, Predicate<String> fits) {
        Abbreviation abbreviation = new Abbreviation(name, peers);
        for (int context = CONTEXT; context >= 0; context -= CONTEXT) {
            for (int kept = Math.min(abbreviation.letters.length - 1, most); kept > 0; kept--) {
                String form = abbreviation.keeping(kept - kept / 2, kept / 2, context);
                if (fits.test(form)) {
                    return form;
                }
            }
        }
        return peers.isEmpty() ? "…" : of(name, List.of(), most, fits);
    }

    private static int[] reversed(String name) {
        return new StringBuilder(name).reverse().codePoints().toArray();
    }

    private String keeping(int head, int tail, int context) {
        BitSet kept = new BitSet();
        kept.set(0, head);
        kept.set(letters.length - tail, letters.length);
        for (Overlap overlap : overlaps) {
            if (overlap.start >= head && overlap.end >= tail) {
                keepWord(kept, Math.min(overlap.start, letters.length - 1), context);
            }
        }
        StringBuilder form = new StringBuilder();
        for (int k = 0; k < letters.length; k++) {
            if (kept.get(k)) {
                form.appendCodePoint(letters[k]);
            } else if (k == 0 || kept.get(k - 1)) {
                form.append('…');
            }
        }
        return form.toString();
    }

    private void keepWord(BitSet kept, int at, int context) {
        int from = at;
        while (from > Math.max(0, at - context) && Character.isLetterOrDigit(letters[from - 1])) {
            from--;
        }
        int to = at + 1;
        while (to < Math.min(letters.length, at + context + 1) && Character.isLetterOrDigit(letters[to])) {
            to++;
        }
        kept.set(from, to);
    }
}
