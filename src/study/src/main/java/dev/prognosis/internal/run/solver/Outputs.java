package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.field.FieldArchive;
import dev.prognosis.internal.read.formula.Formula;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the responses of a run are found.
 *
 * @param read what is read from the run's files: responses, and numbers that only expressions use
 * @param derived what is then computed, in this order
 */
record Outputs(
        List<String> responses,
        Map<String, Output> read,
        Map<String, Formula> derived,
        Map<String, Output> curves,
        Map<String, FieldOutput> fields,
        OutputUnits units) {
    static final String EXPRESSION = "expression";

    /** {@code numbers} are the inputs and parameters, which expressions may use too. */
    static Outputs read(Node node, List<String> responses, Study study, List<String> numbers) {
        List<StudyCurve> declared = study.curves();
        Map<String, Output> curves = new LinkedHashMap<>();
        declared.forEach(curve ->
                node.find(curve.name()).ifPresent(rule -> curves.put(curve.name(), Output.readCurve(curve, rule))));
        Map<String, FieldOutput> fields = new LinkedHashMap<>();
        study.fieldSources()
                .forEach(source -> node.find(source.name())
                        .ifPresent(rule -> fields.put(source.name(), FieldOutput.read(source, rule))));
        Map<String, Output> read = new LinkedHashMap<>();
        Map<String, Formula> derived = new LinkedHashMap<>();
        List<String> known = new ArrayList<>(numbers);
        node.entries()
                .forEach((name, rule) -> known.addAll(
                        rule.find(EXPRESSION).isEmpty() && !curves.containsKey(name) && !fields.containsKey(name)
                                ? List.of(name)
                                : List.of()));
        Set<String> wanted = new LinkedHashSet<>(responses);
        node.entries()
                .forEach((name, rule) -> rule.find(EXPRESSION).ifPresent(text -> {
                    rule.allowKeys(EXPRESSION);
                    Formula formula = new Formula(text, List.copyOf(known));
                    derived.put(name, formula);
                    known.add(name);
                    formula.names().stream().filter(node.entries()::containsKey).forEach(wanted::add);
                }));
        node.allowKeys(Stream.of(
                        wanted.stream(),
                        declared.stream().map(StudyCurve::name),
                        study.fieldSources().stream().map(StudyField.Source::name))
                .flatMap(names -> names)
                .toList());
        wanted.stream()
                .filter(name -> !derived.containsKey(name))
                .forEach(name -> read.put(name, Output.read(name, node.get(name))));
        return new Outputs(responses, read, derived, curves, fields, OutputUnits.of(study, node));
    }

    /** A change of it makes finished runs be read again. Expressions may use the {@code parameters}. */
    String digest(Collection<Formula> parameters) {
        Digest rules = new Digest();
        Map<String, Output> all = new LinkedHashMap<>(read);
        all.putAll(curves);
        all.forEach((name, output) -> {
            rules.add(name, output.file(), output.kind(), output.selector(), output.take())
                    .addNumbers(output.scale());
            if (!output.over().isEmpty()) {
                rules.add(output.over());
            }
        });
        fields.forEach((name, output) -> rules.add(name, output.file(), FieldArchive.describe(output.quantity())));
        derived.forEach((name, formula) -> rules.add(name, formula.source()));
        if (!derived.isEmpty()
                && Stream.concat(derived.values().stream(), parameters.stream())
                        .map(Formula::source)
                        .anyMatch(Formula::hasSignedExponent)) {
            rules.add(Formula.GRAMMAR);
        }
        return rules.name();
    }

    Map<String, RunRecord.Series> extractCurves(Attempt attempt, List<String> reasons, Map<String, String> stored) {
        Map<String, RunRecord.Series> found = new LinkedHashMap<>();
        curves.forEach((name, output) -> {
            try {
                Output.Found curve = units.withSuffixesApplied(name, output.find(attempt), stored);
                found.put(
                        name,
                        new RunRecord.Series(
                                units.convert(
                                        OutputUnits.axis(name),
                                        curve.positions(),
                                        curve.series().positions(),
                                        stored),
                                units.convert(
                                        name, curve.values(), curve.series().values(), stored)));
            } catch (Output.Missing e) {
                reasons.add("no " + Wording.quoted(name) + ": " + e.getMessage());
            }
        });
        return found;
    }

    /** Puts each field into the store, and gives their keys. */
    Map<String, String> extractFields(Attempt attempt, List<String> reasons, FieldStore store) {
        Map<String, String> keys = new LinkedHashMap<>();
        fields.forEach((name, output) -> {
            try {
                keys.put(name, store.put(output.find(attempt)));
            } catch (Output.Missing e) {
                reasons.add("no " + Wording.quoted(name) + ": " + e.getMessage());
            }
        });
        return keys;
    }

    /**
     * The responses that an attempt left. {@code reasons} gets a sentence for each number that it did not, and
     * {@code stored} the units that headings gave. Expressions see the numbers in the solver's units.
     */
    Map<String, Double> extract(
            Attempt attempt, Map<String, Double> numbers, List<String> reasons, Map<String, String> stored) {
        Map<String, Double> values = new HashMap<>(numbers);
        Map<String, Double> converted = new HashMap<>();
        read.forEach((name, output) -> {
            try {
                Output.Found found = units.withSuffixesApplied(name, output.find(attempt), stored);
                double value = output.taken(found.series());
                converted.put(name, units.convert(name, found.values(), new double[] {value}, stored)[0]);
                values.put(name, value);
                if (!found.positions().unit().isEmpty()) {
                    stored.put(OutputUnits.axis(name), found.positions().unit());
                }
            } catch (Output.Missing e) {
                values.remove(name);
                reasons.add("no " + Wording.quoted(name) + ": " + e.getMessage());
            }
        });
        derived.forEach((name, formula) -> {
            double value = formula.of(values);
            if (Double.isFinite(value)) {
                values.put(name, value);
            } else if (values.keySet().containsAll(formula.names())) {
                reasons.add("no " + Wording.quoted(name) + ": " + Wording.quoted(formula.source()) + " is " + value);
            }
        });
        values.putAll(converted);
        Map<String, Double> found = new LinkedHashMap<>();
        responses.stream().filter(values::containsKey).forEach(name -> found.put(name, values.get(name)));
        return found;
    }
}
