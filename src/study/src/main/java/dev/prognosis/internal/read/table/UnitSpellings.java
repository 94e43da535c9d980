package dev.prognosis.internal.read.table;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings units as tools and people write them, such as mNewtonMeter, KPa and kNm2, to the symbols of the SI. */
final class UnitSpellings {
    private static final Map<String, String> PREFIXES =
            pairs("pico=p nano=n micro=u milli=m centi=c kilo=k mega=M meg=M giga=G");
    private static final Map<String, String> NAMES = pairs("meter=m metre=m gram=g second=s ampere=A amp=A kelvin=K"
            + " radian=rad hertz=Hz newton=N pascal=Pa joule=J watt=W volt=V ohm=Ω farad=F henry=H weber=Wb tesla=T"
            + " liter=l litre=l");

    private static final Pattern PER = Pattern.compile("[_ ]per[_ ]");
    private static final Pattern WORD =
            Pattern.compile("(?i)(" + anyOf(PREFIXES) + ")?(" + anyOf(NAMES) + ")(?:s(?!\\p{L}))?(?=(\\p{L})?)");

    /** Only where the case cannot matter: pA is a current, and mpa may be meant as MPa. */
    private static final Pattern MISCASED =
            Pattern.compile("(?<!\\p{L})([kKMG](?=[pP])|[kKMGg]?(?=[hH]))(?i:(pa)|hz)(?!\\p{L})");

    private static final Pattern CAPITAL_KILO = Pattern.compile("(?<!\\p{L})K(?=Pa|Hz|[gNVWJΩ])");

    /** The gap in kNm2 and ms-1, whose power belongs to the last symbol alone, and in W/mK and mPas. */
    private static final Pattern JOINED = Pattern.compile(
            "(?<=N|kg)(?=[cm]?m(?!\\p{L}))|(?<=m)(?=s\\^?-\\d)|(?<=W/m|/kg)(?=K)|(?<=N|Pa)(?=s(?!\\p{L}))");

    private UnitSpellings() {}

    static String standard(String written) {
        // The compatibility form makes 2 of ², and one letter of both signs for micro and for ohm.
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC).replace('−', '-');
        text = PER.matcher(text).replaceAll("/").strip();
        text = WORD.matcher(text)
                .replaceAll(word -> (word.group(1) == null ? "" : symbol(PREFIXES, word.group(1)))
                        + symbol(NAMES, word.group(2))
                        + (word.group(3) == null ? "" : " "));
        text = MISCASED.matcher(text)
                .replaceAll(unit -> unit.group(1).replace('g', 'G') + (unit.group(2) == null ? "Hz" : "Pa"));
        return text.equals("-")
                ? "1"
                : JOINED.matcher(CAPITAL_KILO.matcher(text).replaceAll("k")).replaceAll(" ");
    }

    private static String symbol(Map<String, String> symbols, String word) {
        return symbols.getOrDefault(word.toLowerCase(Locale.ROOT), word);
    }

    private static Map<String, String> pairs(String text) {
        return Stream.of(text.split(" ", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private static String anyOf(Map<String, String> words) {
        return words.keySet().stream().sorted(Comparator.reverseOrder()).collect(Collectors.joining("|"));
    }
}
