package dev.prognosis.internal.write.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a user's name is called in source code, after a prefix such as {@code predict_}.
 *
 * @param former what the first release called it, with an underscore for all that is not ASCII. Callers may still use it.
 */
record Identifier(String name, String former) {
    /** One for each name. No two have a name or a former name in common. */
    static List<Identifier> of(List<String> names, Language language) {
        Set<String> taken = new HashSet<>();
        List<String> former = names.stream()
                .map(name -> unused(name.replaceAll("[^A-Za-z0-9]+", "_"), taken))
                .toList();
        List<Identifier> identifiers = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            String name = names.get(k);
            String spelled = language == Language.C ? Transliteration.ascii(name) : Transliteration.unicode(name);
            boolean lostNothing = spelled.equals(Transliteration.ascii(name.replaceAll("\\P{ASCII}", "_")));
            identifiers.add(new Identifier(lostNothing ? former.get(k) : unused(spelled, taken), former.get(k)));
        }
        return identifiers;
    }

    private static String unused(String wanted, Set<String> taken) {
        String name = wanted;
        for (int copy = 2; !taken.add(name); copy++) {
            name = wanted + "_" + copy;
        }
        return name;
    }

    boolean renamed() {
        return !name.equals(former);
    }
}
