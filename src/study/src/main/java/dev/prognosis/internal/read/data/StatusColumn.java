package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A column that tells whether each run succeeded. */
record StatusColumn(Column column, Predicate<String> good) {
    private static final Pattern NEUTRAL =
            Pattern.compile("(run|job|solver|design|sim|simulation|update|exit)?(status|state)|zustand|statut|estado");
    private static final Pattern POSITIVE =
            Pattern.compile("(is)?(success(ful)?|succeeded|converged|convergence|valid|ok|completed?|solved)");
    private static final Pattern NEGATIVE = Pattern.compile(
            "(is|has)?(fail(ed|ure)?|crashed|diverged|aborted|(not|non)converged)|(exit|return|error)code");
    private static final Pattern GOOD = Pattern.compile(
            "ok(ay)?|success(ful)?|succeeded|done|completed?|finished|converged|solved|calculated|valid|good|pass(ed)?|up-?to-?date|updated|needsreevaluation|normal|erfolgreich|fertig|réussi");
    private static final Pattern BAD = Pattern.compile(
            ".*(fail|error|abort|crash|diverg|time-?d?-?out|cancel|kill|invalid|incomplete|fehl|échec).*|(not|non-?|un)(converged|succeeded|successful|solved|finished|started|calculated|ok)|nok|abandoned|early-?stopped|pruned|interrupted|terminated|candidate|staged|waiting|pending|running|idle|queued|skipped|stopped|outofdate|na|nan|");
    private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1", "1.0", "wahr", "ja", "vrai");
    private static final Set<String> NO = Set.of("false", "no", "n", "f", "0", "0.0", "falsch", "nein", "faux");

    /** 1 for a word such as true, 0 for one such as false, and NaN for any other. */
    static double truth(String cell) {
        String word = Names.loose(cell);
        return YES.contains(word) ? 1 : NO.contains(word) ? 0 : Double.NaN;
    }

    /** The name without a prefix or the word flag, as in case:converged and failed_flag. A count keeps its prefix. */
    private static String meaningfulName(Column column) {
        List<String> words = Names.words(column.name()).stream()
                .filter(word -> !word.equals("flag"))
                .toList();
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        boolean twoValued = column.texts()
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .limit(3)
                        .count()
                <= 2;
        boolean negated = words.contains("not") || words.contains("non") || words.contains("no");
        return last.equals("status")
                        || (twoValued
                                && !negated
                                && (POSITIVE.matcher(last).matches()
                                        || NEGATIVE.matcher(last).matches()))
                ? last
                : String.join("", words);
    }

    boolean failed(int row) {
        return !column.absent(row) && !good.test(Names.loose(column.text(row)));
    }

    /** Empty where the column is no status column. A word that could mean either is an error, never a guess. */
    static Optional<StatusColumn> of(
            Table table, Column column, boolean declared, List<String> succeeded, List<Column> responses) {
        String name = meaningfulName(column);
        boolean positive = POSITIVE.matcher(name).matches();
        boolean negative = NEGATIVE.matcher(name).matches();
        if (!(declared || positive || negative || NEUTRAL.matcher(name).matches())) {
            return Optional.empty();
        }
        if (!succeeded.isEmpty() && (declared || NEUTRAL.matcher(name).matches())) {
            Set<String> words = succeeded.stream().map(Names::loose).collect(Collectors.toSet());
            return Optional.of(new StatusColumn(column, words::contains));
        }
        Set<String> words = column.texts().map(Names::loose).collect(Collectors.toCollection(LinkedHashSet::new));
        if (words.equals(Set.of(""))) {
            return Optional.of(new StatusColumn(column, word -> true));
        }
        // Where only failures are marked, an empty cell is a good run.
        boolean blankIsGood = words.stream().allMatch(word -> BAD.matcher(word).matches());
        Map<String, Boolean> meaning = new HashMap<>();
        for (String word : words) {
            if (word.isEmpty()) {
                meaning.put(word, negative || blankIsGood);
            } else if (GOOD.matcher(word).matches() || BAD.matcher(word).matches()) {
                meaning.put(word, GOOD.matcher(word).matches());
            } else if (negative && (YES.contains(word) || NO.contains(word) || word.matches("-?\\d+"))) {
                meaning.put(word, NO.contains(word));
            } else if ((YES.contains(word) || NO.contains(word)) && (positive || !Character.isDigit(word.charAt(0)))) {
                meaning.put(word, YES.contains(word));
            }
        }
        List<String> unknown =
                words.stream().filter(word -> !meaning.containsKey(word)).toList();
        if (!declared && !unknown.isEmpty() && meaning.isEmpty() && !name.endsWith("status")) {
            return Optional.empty();
        }
        // A run without any response has failed whatever its status says, so only the other words need a meaning.
        int[] open = IntStream.range(0, column.size())
                .filter(row -> unknown.contains(Names.loose(column.text(row)))
                        && responses.stream().anyMatch(response -> Double.isFinite(response.number(row))))
                .toArray();
        long openWords = Arrays.stream(open).mapToObj(column::text).distinct().count();
        if (openWords > 1 || (openWords == 1 && meaning.containsValue(true))) {
            // The advice must keep the runs that are known to be good, or else the most.
            List<String> good = column.texts()
                    .distinct()
                    .filter(word -> meaning.getOrDefault(Names.loose(word), false) && !word.isEmpty())
                    .toList();
            String commonest = Arrays.stream(open)
                    .mapToObj(column::text)
                    .collect(Collectors.groupingBy(word -> word, LinkedHashMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
            throw table.error(
                    open[0],
                    "it is not clear whether " + Wording.quoted(column.text(open[0])) + " in "
                            + Wording.quoted(column.name())
                            + " marks a good run; list the good values in the study, as with `table: {status: "
                            + column.name() + ", succeeded: [" + (good.isEmpty() ? commonest : String.join(", ", good))
                            + "]}`, or ignore the column");
        }
        return Optional.of(new StatusColumn(column, word -> meaning.getOrDefault(word, true)));
    }
}
