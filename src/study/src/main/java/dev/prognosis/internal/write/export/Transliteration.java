package dev.prognosis.internal.write.export;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Spells a user's name in the letters of an identifier: {@code Δp} is {@code Delta_p}, and {@code Höhe} {@code Hohe}. */
final class Transliteration {
    /** From α to ω. Unicode has the final sigma before the other. */
    private static final List<String> GREEK =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu"
                            + " nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega")
                    .split(" "));

    /** From а to я. The hard and the soft sign have no letter. */
    private static final List<String> CYRILLIC =
            List.of("a,b,v,g,d,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya".split(",", -1));

    /** The Latin letters that are no other letter with an accent, and then their spellings. */
    private static final String LATIN = "ßæœøłđðþı";

    private static final List<String> LATIN_SPELLED = List.of("ss", "ae", "oe", "o", "l", "d", "d", "th", "i");

    private Transliteration() {}

    /** A letter of any other script becomes its code point, such as {@code u529b}. */
    static String ascii(String name) {
        return spelled(name, false);
    }

    /** The letters of other scripts stay, in the normal form by which Python compares identifiers. */
    static String unicode(String name) {
        return Normalizer.normalize(spelled(name, true), Normalizer.Form.NFKC);
    }

    private static String spelled(String name, boolean keepOtherScripts) {
        StringBuilder text = new StringBuilder();
        // The compatibility form makes μ of the micro sign, θ of ϑ and 1 of a subscript.
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .codePoints()
                .forEach(character -> text.append(character(character, keepOtherScripts)));
        return text.toString().replaceAll("_+", "_").replaceAll("^_|_$", "");
    }

    private static String character(int character, boolean keepOtherScripts) {
        int base = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .codePointAt(0);
        int lower = Character.toLowerCase(base);
        if (base < 0x80) {
            return Character.isLetterOrDigit(base) ? Character.toString(base) : "_";
        } else if (lower >= 'α' && lower <= 'ω') {
            return "_" + inCaseOf(base, GREEK.get(lower - 'α')) + "_";
        } else if (lower >= 'а' && lower <= 'я') {
            return inCaseOf(base, CYRILLIC.get(lower - 'а'));
        } else if (LATIN.indexOf(lower) >= 0) {
            return inCaseOf(base, LATIN_SPELLED.get(LATIN.indexOf(lower)));
        } else if (Character.isLetterOrDigit(character) || isMark(character)) {
            Character.UnicodeScript script = Character.UnicodeScript.of(character);
            // Of the signs that belong to no script, Python refuses some, and an accent would attach to an underscore.
            boolean kept = keepOtherScripts
                    && script != Character.UnicodeScript.COMMON
                    && script != Character.UnicodeScript.INHERITED;
            return kept ? Character.toString(character) : "_u" + Integer.toHexString(character) + "_";
        }
        return "_";
    }

    private static boolean isMark(int character) {
        return Character.getType(character) == Character.NON_SPACING_MARK
                || Character.getType(character) == Character.COMBINING_SPACING_MARK;
    }

    private static String inCaseOf(int letter, String spelling) {
        return Character.isUpperCase(letter) && !spelling.isEmpty()
                ? spelling.substring(0, 1).toUpperCase(Locale.ROOT) + spelling.substring(1)
                : spelling;
    }
}
