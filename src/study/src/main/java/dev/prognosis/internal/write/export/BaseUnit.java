package dev.prognosis.internal.write.export;

import dev.prognosis.internal.read.table.Unit;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A unit as a factor times powers of the SI base units, by which an FMU's importer checks and converts connections.
 *
 * @param exponents by the names that FMI gives the base units
 */
record BaseUnit(BigDecimal factor, Map<String, Integer> exponents) {
    private static final Set<String> SI = Set.of("m", "g", "s", "A", "K", "mol", "rad");

    /** One slash at most, and brackets around a product below it: {@code W/m K} can be read in two ways. */
    private static final Pattern QUOTIENT = Pattern.compile("[^/]+(?:/(?:\\([^/]+\\)|[^/ *·.]+))?");

    /**
     * The g of an acceleration is no gram, ms-1 may be per millisecond, Nm3 a normal cubic metre and Gs a gauss. Tables use F, H, S
     * and T for degrees, hours, seconds and tonnes too.
     */
    private static final Pattern AMBIGUOUS =
            Pattern.compile("^[mμu]?g(?:\\^?2)?(?:/Hz)?$|ms\\^?[-−]|Nm\\^?3|Gs|[FHST](?!\\p{L})");

    /** Empty where the text is unknown or has several readings, as a wrong factor would be applied in silence. */
    static Optional<BaseUnit> of(String written) {
        // The compatibility form makes 2 of ², and one letter of both signs for micro.
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
        return Unit.parse(text)
                .filter(unit -> SI.containsAll(unit.bases().keySet())
                        && QUOTIENT.matcher(text).matches()
                        && !AMBIGUOUS.matcher(text).find())
                .map(BaseUnit::inKilograms);
    }

    private static BaseUnit inKilograms(Unit unit) {
        Map<String, Integer> exponents = new TreeMap<>();
        unit.bases().forEach((base, exponent) -> exponents.put(base.equals("g") ? "kg" : base, exponent));
        return new BaseUnit(BigDecimal.ONE.scaleByPowerOfTen(unit.powerInKilograms()), exponents);
    }
}
